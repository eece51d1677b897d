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

/// The node with `value` and the edges `down` and `right`: the vectors of `down` prefixed with
/// `value`, and the vectors of `right`. It is an error unless `right` is false or starts with a
/// larger value.
#[export]
pub extern "C" fn lddmc_makenode(value: u32, down: MDD, right: MDD) -> MDD {
    make("lddmc_makenode", Label::of(value), down, right)
}

/// Like `lddmc_makenode`, for a copy node. In a relation it matches any value and leaves it
/// unchanged. It comes before all values in a list.
#[export]
pub extern "C" fn lddmc_make_copynode(down: MDD, right: MDD) -> MDD {
    make("lddmc_make_copynode", Label::COPY, down, right)
}

/// The value of the root node of `dd`, or 0 for a terminal or a copy node.
#[export]
pub extern "C" fn lddmc_getvalue(dd: MDD) -> u32 {
    read("lddmc_getvalue", dd).label.value()
}

/// The down edge of `dd`, or false for a terminal. It lives for as long as `dd` does.
#[export]
pub extern "C" fn lddmc_getdown(dd: MDD) -> MDD {
    read("lddmc_getdown", dd).down
}

/// The right edge of `dd`, or false for a terminal. It lives for as long as `dd` does.
#[export]
pub extern "C" fn lddmc_getright(dd: MDD) -> MDD {
    read("lddmc_getright", dd).right
}

/// Whether `dd` starts with a copy node.
#[export]
pub extern "C" fn lddmc_iscopy(dd: MDD) -> c_int {
    read("lddmc_iscopy", dd).label.is_copy().into()
}

/// The down edge for `value` in the list `dd`, or false if it has no such value. A terminal gives
/// itself. The result lives for as long as `dd` does.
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

/// The list `dd` with the down edge for `value` set to `down`, in place of any earlier one. If
/// `down` is false, the value is removed.
#[export]
pub extern "C" fn lddmc_extendnode(dd: MDD, value: u32, down: MDD) -> MDD {
    operation("lddmc_extendnode", (dd, down), |cx| {
        ldd::cube::replace(cx, dd, Label::of(value), down)
    })
}
