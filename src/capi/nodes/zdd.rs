//! The bytes of ZDD nodes, whose fields are where a BDD node has them.

use super::{address_of, has, with};
use crate::bdd::layout::leaf;
use crate::capi::prelude::*;
use crate::engine::order;
use crate::store::table::{INDEX_MASK, Node};
use crate::zdd::layout::{self, COMPLEMENT, LEAF, MAP};
use crate::zdd::{Zdd, Zdd as ZDD};

const MARK: u64 = 1 << 60;

/// The 16 bytes of a ZDD node. Fill one in only through the functions below: they also set
/// the bits that tell the families apart.
#[repr(C)]
pub struct zddnode {
    a: u64,
    b: u64,
}

pub type zddnode_t = *mut zddnode;

node_struct!(zddnode);

/// The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
/// The functions that take a node do not check it for null.
#[export]
pub extern "C" fn ZDD_GETNODE(dd: ZDD) -> zddnode_t {
    address_of("ZDD_GETNODE", dd)
}

/// The index in the node table that `dd` points to.
#[export]
pub extern "C" fn ZDD_GETINDEX(dd: ZDD) -> u64 {
    dd.0 & INDEX_MASK
}

/// `dd` with its node index replaced by `index`.
#[export]
pub extern "C" fn ZDD_SETINDEX(dd: ZDD, index: u64) -> ZDD {
    Zdd(dd.0 & !INDEX_MASK | index & INDEX_MASK)
}

/// Whether the edge has its top bit set.
#[export]
pub extern "C" fn ZDD_HASMARK(dd: ZDD) -> c_int {
    has(dd.0, COMPLEMENT)
}

/// The edge with its top bit toggled.
#[export]
pub extern "C" fn ZDD_TOGGLEMARK(dd: ZDD) -> ZDD {
    Zdd(dd.0 ^ COMPLEMENT)
}

/// The edge without its top bit.
#[export]
pub extern "C" fn ZDD_STRIPMARK(dd: ZDD) -> ZDD {
    Zdd(dd.0 & !COMPLEMENT)
}

/// `to`, with its top bit toggled if `from` has that bit.
#[export]
pub extern "C" fn ZDD_TRANSFERMARK(from: ZDD, to: ZDD) -> ZDD {
    Zdd(to.0 ^ from.0 & COMPLEMENT)
}

/// Whether two edges lead to the same node.
#[export]
pub extern "C" fn ZDD_EQUALM(a: ZDD, b: ZDD) -> c_int {
    (ZDD_STRIPMARK(a) == ZDD_STRIPMARK(b)).into()
}

/// Whether the node is a leaf.
#[export]
pub extern "C" fn zddnode_isleaf(node: &zddnode) -> c_int {
    has(node.a, LEAF)
}

/// Whether the node is an entry of a map.
#[export]
pub extern "C" fn zddnode_ismapnode(node: &zddnode) -> c_int {
    has(node.a, MAP)
}

/// A leaf's type.
#[export]
pub extern "C" fn zddnode_gettype(node: &zddnode) -> u16 {
    node.a as u16
}

/// A leaf's value.
#[export]
pub extern "C" fn zddnode_getvalue(node: &zddnode) -> u64 {
    node.b
}

/// An inner node's level, or a map entry's key.
#[export]
pub extern "C" fn zddnode_getvariable(node: &zddnode) -> u32 {
    layout::level(node.get())
}

/// The stored low edge.
#[export]
pub extern "C" fn zddnode_getlow(node: &zddnode) -> u64 {
    layout::low(node.get())
}

/// The stored high edge.
#[export]
pub extern "C" fn zddnode_gethigh(node: &zddnode) -> u64 {
    layout::high(node.get())
}

/// Whether the stored high edge has its top bit set.
#[export]
pub extern "C" fn zddnode_getcomp(node: &zddnode) -> c_int {
    has(node.a, COMPLEMENT)
}

/// The low child of `dd`, whose node is `node`.
#[export]
pub extern "C" fn zddnode_low(dd: ZDD, node: &zddnode) -> ZDD {
    ZDD_TRANSFERMARK(dd, Zdd(zddnode_getlow(node)))
}

/// The high child of the ZDD whose node is `node`.
#[export]
pub extern "C" fn zddnode_high(_dd: ZDD, node: &zddnode) -> ZDD {
    Zdd(zddnode_gethigh(node))
}

/// The bit that `zddnode_setmark` writes.
#[export]
pub extern "C" fn zddnode_getmark(node: &zddnode) -> c_int {
    has(node.a, MARK)
}

/// Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
/// node, so clear all marks before any node is made.
#[export]
pub extern "C" fn zddnode_setmark(node: &mut zddnode, mark: c_int) {
    node.a = with(node.a, MARK, mark != 0);
}

/// Fills in a leaf, for `llmsset_lookup`. It is the same node as the MTBDD leaf.
#[export]
pub extern "C" fn zddnode_makeleaf(node: &mut zddnode, leaf_type: u16, value: u64) {
    node.set(leaf(leaf_type.into(), value));
}

/// Fills in an inner node, for `llmsset_lookup`. `high` is not `zdd_false`. `variable` is stored as
/// the level, so after a reordering pass `zdd_var_to_level` of the variable.
#[export]
pub extern "C" fn zddnode_makenode(node: &mut zddnode, variable: u32, low: u64, high: u64) {
    node.set(layout::branch(order::checked(variable), low, high));
}

/// Fills in the entry from `key` to `value` in front of the map `next`, for `llmsset_lookup`.
#[export]
pub extern "C" fn zddnode_makemapnode(node: &mut zddnode, key: u32, next: u64, value: u64) {
    zddnode_makenode(node, key, next, value);
    node.a |= MAP;
}
