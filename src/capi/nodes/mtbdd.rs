//! The bytes of BDD and MTBDD nodes.

use super::{address_of, has, with};
use crate::bdd::layout::{self, COMPLEMENT, LEAF, MAP};
use crate::capi::prelude::*;
use crate::engine::order;
use crate::store::table::Node;

const MARK: u64 = 1 << 61;

/// The 16 bytes of a BDD or MTBDD node. Fill one in only through the functions below: they also set
/// the bits that tell the families apart.
#[repr(C)]
pub struct mtbddnode {
    a: u64,
    b: u64,
}

pub type mtbddnode_t = *mut mtbddnode;

node_struct!(mtbddnode);

/// The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
/// The functions that take a node do not check it for null.
#[export]
pub extern "C" fn MTBDD_GETNODE(dd: MTBDD) -> mtbddnode_t {
    address_of("MTBDD_GETNODE", dd)
}

/// Whether the edge is complemented.
#[export(alias = "BDD_HASMARK")]
pub extern "C" fn MTBDD_HASMARK(dd: MTBDD) -> c_int {
    dd.is_complemented().into()
}

/// The edge with its complement toggled.
#[export(alias = "BDD_TOGGLEMARK")]
pub extern "C" fn MTBDD_TOGGLEMARK(dd: MTBDD) -> MTBDD {
    !dd
}

/// The edge without its complement.
#[export(alias = "BDD_STRIPMARK")]
pub extern "C" fn MTBDD_STRIPMARK(dd: MTBDD) -> MTBDD {
    dd.regular()
}

/// `to`, with its complement toggled if `from` is complemented.
#[export(alias = "BDD_TRANSFERMARK")]
pub extern "C" fn MTBDD_TRANSFERMARK(from: MTBDD, to: MTBDD) -> MTBDD {
    to.negated_if(from.is_complemented())
}

/// Whether two edges lead to the same node.
#[export(alias = "BDD_EQUALM")]
pub extern "C" fn MTBDD_EQUALM(a: MTBDD, b: MTBDD) -> c_int {
    (a.regular() == b.regular()).into()
}

/// Whether the node is a leaf.
#[export]
pub extern "C" fn mtbddnode_isleaf(node: &mtbddnode) -> c_int {
    has(node.a, LEAF)
}

/// Whether the node is an entry of a map.
#[export(alias = "bddnode_ismapnode")]
pub extern "C" fn mtbddnode_ismapnode(node: &mtbddnode) -> c_int {
    has(node.a, MAP)
}

/// A leaf's type.
#[export]
pub extern "C" fn mtbddnode_gettype(node: &mtbddnode) -> u32 {
    node.a as u32
}

/// A leaf's value.
#[export]
pub extern "C" fn mtbddnode_getvalue(node: &mtbddnode) -> u64 {
    node.b
}

/// An inner node's level, which is its variable until the client reorders; or a map entry's key.
#[export(alias = "bddnode_getvariable")]
pub extern "C" fn mtbddnode_getvariable(node: &mtbddnode) -> u32 {
    layout::level(node.get())
}

/// The stored low edge, which is never complemented.
#[export(alias = "bddnode_getlow")]
pub extern "C" fn mtbddnode_getlow(node: &mtbddnode) -> u64 {
    layout::low(node.get())
}

/// The stored high edge.
#[export(alias = "bddnode_gethigh")]
pub extern "C" fn mtbddnode_gethigh(node: &mtbddnode) -> u64 {
    layout::high(node.get())
}

/// Whether the stored high edge is complemented.
#[export(alias = "bddnode_getcomp")]
pub extern "C" fn mtbddnode_getcomp(node: &mtbddnode) -> c_int {
    has(node.a, COMPLEMENT)
}

/// The low child of `dd`, whose node is `node`.
#[export(alias = "node_getlow", alias = "node_low")]
pub extern "C" fn mtbddnode_followlow(dd: MTBDD, node: &mtbddnode) -> MTBDD {
    MTBDD_TRANSFERMARK(dd, Bdd(mtbddnode_getlow(node)))
}

/// The high child of `dd`, whose node is `node`.
#[export(alias = "node_gethigh", alias = "node_high")]
pub extern "C" fn mtbddnode_followhigh(dd: MTBDD, node: &mtbddnode) -> MTBDD {
    MTBDD_TRANSFERMARK(dd, Bdd(mtbddnode_gethigh(node)))
}

/// The bit that `mtbddnode_setmark` writes.
#[export(alias = "bddnode_getmark")]
pub extern "C" fn mtbddnode_getmark(node: &mtbddnode) -> c_int {
    has(node.a, MARK)
}

/// Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
/// node, so clear all marks before any node is made.
#[export(alias = "bddnode_setmark")]
pub extern "C" fn mtbddnode_setmark(node: &mut mtbddnode, mark: c_int) {
    node.a = with(node.a, MARK, mark != 0);
}

/// Fills in a leaf, for `llmsset_lookup` or, if its type is a custom one, `llmsset_lookupc`.
#[export]
pub extern "C" fn mtbddnode_makeleaf(node: &mut mtbddnode, leaf_type: u32, value: u64) {
    node.set(layout::leaf(leaf_type, value));
}

/// Fills in an inner node, for `llmsset_lookup`. `low` is not complemented, and is not `high`.
#[export(alias = "bddnode_makenode")]
pub extern "C" fn mtbddnode_makenode(node: &mut mtbddnode, level: u32, low: u64, high: u64) {
    node.set(layout::branch(order::checked(level), low, high));
}

/// Fills in the entry from `key` to `value` in front of the map `next`, for `llmsset_lookup`.
#[export(alias = "bddnode_makemapnode")]
pub extern "C" fn mtbddnode_makemapnode(node: &mut mtbddnode, key: u32, next: u64, value: u64) {
    mtbddnode_makenode(node, key, next, value);
    node.a |= MAP;
}
