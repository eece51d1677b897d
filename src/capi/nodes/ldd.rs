//! The bytes of LDD nodes.

use super::{address_of, with};
use crate::capi::prelude::*;
use crate::ldd::layout::{self, Label};
use crate::store::table::Node;

const MARK: u64 = 1;

/// The 16 bytes of an LDD node.
#[repr(C)]
pub struct mddnode {
    a: u64,
    b: u64,
}

pub type mddnode_t = *mut mddnode;

node_struct!(mddnode);

impl mddnode {
    /// Rewrites the label, down and right, and keeps the mark.
    fn change(&mut self, change: impl FnOnce((Label, u64, u64)) -> (Label, u64, u64)) {
        let (mark, (label, down, right)) = (self.a & MARK, change(layout::decode(self.get())));
        self.set(layout::encode(label, down, right));
        self.a |= mark;
    }
}

/// The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
/// The functions that take a node do not check it for null.
#[export]
pub extern "C" fn LDD_GETNODE(dd: MDD) -> mddnode_t {
    address_of("LDD_GETNODE", dd)
}

/// The node's value, or 0 for a copy node.
#[export]
pub extern "C" fn mddnode_getvalue(node: &mddnode) -> u32 {
    layout::decode(node.get()).0.value()
}

/// Whether it is a copy node.
#[export]
pub extern "C" fn mddnode_getcopy(node: &mddnode) -> u8 {
    layout::decode(node.get()).0.is_copy().into()
}

/// The node's down edge.
#[export]
pub extern "C" fn mddnode_getdown(node: &mddnode) -> u64 {
    layout::decode(node.get()).1
}

/// The node's right edge.
#[export]
pub extern "C" fn mddnode_getright(node: &mddnode) -> u64 {
    layout::decode(node.get()).2
}

/// The bit that `mddnode_setmark` writes.
#[export]
pub extern "C" fn mddnode_getmark(node: &mddnode) -> u8 {
    (node.a & MARK) as u8
}

/// Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
/// node, so clear all marks before any node is made.
#[export]
pub extern "C" fn mddnode_setmark(node: &mut mddnode, mark: u8) {
    node.a = with(node.a, MARK, mark != 0);
}

/// Changes the value of a node that is not in the table. A copy node has none to change.
#[export]
pub extern "C" fn mddnode_setvalue(node: &mut mddnode, value: u32) {
    node.change(|(old, down, right)| {
        (if old.is_copy() { old } else { Label::of(value) }, down, right)
    });
}

/// Changes the down edge of a node that is not in the table.
#[export]
pub extern "C" fn mddnode_setdown(node: &mut mddnode, down: u64) {
    node.change(|(label, _, right)| (label, down, right));
}

/// Changes the right edge of a node that is not in the table.
#[export]
pub extern "C" fn mddnode_setright(node: &mut mddnode, right: u64) {
    node.change(|(label, down, _)| (label, down, right));
}

/// Fills in a node, for `llmsset_lookup`. Unlike in `lddmc_makenode`, `right` comes first.
#[export]
pub extern "C" fn mddnode_make(node: &mut mddnode, value: u32, right: u64, down: u64) {
    node.set(layout::encode(Label::of(value), down, right));
}

/// Fills in a copy node, for `llmsset_lookup`.
#[export]
pub extern "C" fn mddnode_makecopy(node: &mut mddnode, right: u64, down: u64) {
    node.set(layout::encode(Label::COPY, down, right));
}
