//! Making and reading LDD nodes.

use crate::capi::prelude::*;
use crate::ldd::{self, Item, Label};

/// Checks that the package is initialised. LDDs need nothing more.
#[export]
pub extern "C" fn sylvan_init_ldd() {
    accessor("sylvan_init_ldd", (), || ());
}

#[inline(always)]
fn make(name: &str, label: Label, down: MDD, right: MDD) -> MDD {
    operation(name, (down, right), |cx| {
        if right == Ldd::TRUE || right != Ldd::FALSE && right.first().label <= label {
            fail!("{name} was given a right sibling that is not a list of larger values");
        }
        ldd::node(cx, label, down, right)
    })
}

/// A terminal reads as the value 0 with two false children, which clients rely on.
#[inline(always)]
fn read(name: &str, dd: MDD) -> Item {
    let terminal = Item { label: Label::of(0), down: Ldd::FALSE, right: Ldd::FALSE, edge: dd };
    accessor(name, dd, || if dd.is_terminal() { terminal } else { dd.first() })
}

/// The vectors of `down` with `value` in front, and those of `right`, which start with more.
#[export]
pub extern "C" fn lddmc_makenode(value: u32, down: MDD, right: MDD) -> MDD {
    make("lddmc_makenode", Label::of(value), down, right)
}

/// Like `lddmc_makenode`, for a relation's "any value, unchanged", which comes first in a list.
#[export]
pub extern "C" fn lddmc_make_copynode(down: MDD, right: MDD) -> MDD {
    make("lddmc_make_copynode", Label::COPY, down, right)
}

/// The smallest first value of `dd`.
#[export]
pub extern "C" fn lddmc_getvalue(dd: MDD) -> u32 {
    read("lddmc_getvalue", dd).label.value()
}

/// What follows the smallest first value. It lives for as long as `dd` does.
#[export]
pub extern "C" fn lddmc_getdown(dd: MDD) -> MDD {
    read("lddmc_getdown", dd).down
}

/// The vectors with a larger first value. They live for as long as `dd` does.
#[export]
pub extern "C" fn lddmc_getright(dd: MDD) -> MDD {
    read("lddmc_getright", dd).right
}

/// Whether `dd` starts with a copy node.
#[export]
pub extern "C" fn lddmc_iscopy(dd: MDD) -> c_int {
    read("lddmc_iscopy", dd).label.is_copy().into()
}

/// The rest of the vectors that start with `value`. It lives for as long as `dd` does. A terminal
/// gives itself.
#[export]
pub extern "C" fn lddmc_follow(dd: MDD, value: u32) -> MDD {
    accessor("lddmc_follow", dd, || if dd.is_terminal() { dd } else { dd.follow(Label::of(value)) })
}

/// What is below the copy node that `dd` starts with, or false if it starts with none.
#[export]
pub extern "C" fn lddmc_followcopy(dd: MDD) -> MDD {
    let item = read("lddmc_followcopy", dd);
    if item.label.is_copy() { item.down } else { Ldd::FALSE }
}

/// `dd` with `down` after `value`, instead of whatever was there. False removes the value.
#[export]
pub extern "C" fn lddmc_extendnode(dd: MDD, value: u32, down: MDD) -> MDD {
    operation("lddmc_extendnode", (dd, down), |cx| {
        ldd::cube::replace(cx, dd, Label::of(value), down)
    })
}
