//! Making, reading and counting the inner nodes of BDDs and MTBDDs.

use crate::bdd::{self, LEAF_LEVEL, count, layout};
use crate::capi::prelude::*;
use crate::engine::order;

/// Checks that the package is initialised. BDDs and MTBDDs need nothing more.
#[export(alias = "sylvan_init_bdd")]
pub extern "C" fn sylvan_init_mtbdd() {
    accessor("sylvan_init_mtbdd", (), || ());
}

/// The reduced node "if `variable` then `high`, else `low`". It is an error unless all variables of
/// the children are larger. After a reordering any children are allowed, but it is fastest if they
/// are at deeper levels.
#[export(alias = "sylvan_makenode")]
pub extern "C" fn mtbdd_makenode(variable: u32, low: MTBDD, high: MTBDD) -> MTBDD {
    operation("mtbdd_makenode", (low, high), |cx| {
        let level = order::level_of(variable);
        if low == high || level < low.level().min(high.level()) {
            bdd::node(cx, level, low, high)
        } else if !order::bdd().has_changed() {
            fail!(
                "mtbdd_makenode was given variable {variable} with a child that has no larger variable; use an if-then-else"
            );
        } else {
            bdd::any_order::node(cx, level, low, high)
        }
    })
}

/// Like `mtbdd_makenode`, but it makes a node even if the children are equal. Such a node is not
/// canonical: use it only as an intermediate value within an operation of your own.
#[export]
pub extern "C" fn _mtbdd_makenode(variable: u32, low: MTBDD, high: MTBDD) -> MTBDD {
    if low != high {
        return mtbdd_makenode(variable, low, high);
    }
    operation("_mtbdd_makenode", low, |cx| {
        let level = order::level_of(variable);
        if level >= low.level() {
            fail!(
                "_mtbdd_makenode was given variable {variable} with a child that is not below it"
            );
        }
        bdd::redundant_node(cx, level, low)
    })
}

/// The BDD of the positive literal of `variable`.
#[export(alias = "sylvan_ithvar")]
pub extern "C" fn mtbdd_ithvar(variable: u32) -> MTBDD {
    operation("mtbdd_ithvar", (), |cx| bdd::literal(cx, order::level_of(variable)))
}

/// Whether `dd` is a leaf, true or false. The invalid handle counts as one.
#[export(on_failure = 1)]
pub extern "C" fn mtbdd_isleaf(dd: MTBDD) -> c_int {
    accessor("mtbdd_isleaf", dd, || dd.is_leaf().into())
}

/// Whether `dd` has a variable and two children.
#[export]
pub extern "C" fn mtbdd_isnode(dd: MTBDD) -> c_int {
    accessor("mtbdd_isnode", dd, || (!dd.is_leaf()).into())
}

/// The variable at the top of `dd`, which is no leaf. The invalid handle gives `UINT32_MAX`.
#[export(alias = "sylvan_var", on_failure = u32::MAX)]
pub extern "C" fn mtbdd_getvar(dd: MTBDD) -> u32 {
    accessor("mtbdd_getvar", dd, || {
        order::bdd().steadily(|| match dd.level() {
            LEAF_LEVEL => 0,
            key if dd.node().a & layout::MAP != 0 => key,
            level => order::variable_at(level),
        })
    })
}

/// `dd` with its top variable false. It lives for as long as `dd` does.
#[export(alias = "sylvan_low")]
pub extern "C" fn mtbdd_getlow(dd: MTBDD) -> MTBDD {
    accessor("mtbdd_getlow", dd, || dd.low())
}

/// `dd` with its top variable true. It lives for as long as `dd` does.
#[export(alias = "sylvan_high")]
pub extern "C" fn mtbdd_gethigh(dd: MTBDD) -> MTBDD {
    accessor("mtbdd_gethigh", dd, || dd.high())
}

/// Whether the edge `dd` is complemented.
#[export]
pub extern "C" fn mtbdd_hascomp(dd: MTBDD) -> c_int {
    dd.is_complemented().into()
}

/// `dd` with its complement toggled, which negates a BDD.
#[export(alias = "mtbdd_comp")]
pub extern "C" fn mtbdd_not(dd: MTBDD) -> MTBDD {
    if dd == Bdd::INVALID { dd } else { !dd }
}

/// The set of variables that `dd` depends on.
#[export(task, alias = "sylvan_support")]
pub extern "C" fn mtbdd_support(dd: MTBDD) -> MTBDD {
    operation("mtbdd_support", dd, |cx| bdd::support(cx, dd))
}

/// The number of nodes and leaves of `dd`. True and false together count as one.
#[export(alias = "sylvan_nodecount")]
pub extern "C" fn mtbdd_nodecount(dd: MTBDD) -> usize {
    query("mtbdd_nodecount", dd, |cx| count::nodecount(cx, &[dd]))
}

/// `mtbdd_nodecount` of `count` diagrams together. What they share counts once.
///
/// # Safety
/// `dds` has `count` elements.
#[export]
pub unsafe extern "C" fn mtbdd_nodecount_more(dds: *const MTBDD, count: usize) -> usize {
    // SAFETY: the client's promise.
    let dds = unsafe { array("mtbdd_nodecount_more", dds, count) };
    query("mtbdd_nodecount_more", dds, |cx| count::nodecount(cx, dds))
}

/// The number of different leaves of `dd`, without true and false.
#[export]
pub extern "C" fn mtbdd_leafcount(dd: MTBDD) -> usize {
    query("mtbdd_leafcount", dd, |cx| count::leafcount(cx, &[dd]))
}

/// `mtbdd_leafcount` of `count` diagrams together. What they share counts once.
///
/// # Safety
/// `dds` has `count` elements.
#[export]
pub unsafe extern "C" fn mtbdd_leafcount_more(dds: *const MTBDD, count: usize) -> usize {
    // SAFETY: the client's promise.
    let dds = unsafe { array("mtbdd_leafcount_more", dds, count) };
    query("mtbdd_leafcount_more", dds, |cx| count::leafcount(cx, dds))
}
