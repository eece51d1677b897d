//! Making, reading and counting nodes.

use crate::bdd;
use crate::capi::prelude::*;
use crate::engine::order;
use crate::zdd;

/// Checks that the package is initialised. ZDDs need nothing more.
#[export]
pub extern "C" fn sylvan_init_zdd() {
    accessor("sylvan_init_zdd", (), || ());
}

/// The reduced node with the sets of `low`, and those of `high` with `variable` added. It is an
/// error unless all variables of the children are larger. After ZDDs have been reordered, the
/// children may have any other variables, but it is fastest if they are at deeper levels.
#[export]
pub extern "C" fn zdd_makenode(variable: u32, low: ZDD, high: ZDD) -> ZDD {
    operation("zdd_makenode", (low, high), |cx| {
        if high == Zdd::FALSE {
            low
        } else if order::zdd().has_changed() {
            zdd::any_order::checked_node(cx, order::zdd().level_of(variable), low, high)
        } else {
            zdd::node(cx, above(variable, low, high), low, high)
        }
    })
}

/// Like `zdd_makenode`, but it makes a node even if `high` is false. Such a node is not canonical:
/// use it only as an intermediate value within an operation of your own.
#[export]
pub extern "C" fn _zdd_makenode(variable: u32, low: ZDD, high: ZDD) -> ZDD {
    if high != Zdd::FALSE {
        return zdd_makenode(variable, low, high);
    }
    operation("_zdd_makenode", (low, high), |cx| {
        zdd::unreduced_node(cx, above(variable, low, high), low, high)
    })
}

/// The level of `variable`, which must be above both children.
fn above(variable: u32, low: ZDD, high: ZDD) -> u32 {
    let level = order::zdd().level_of(variable);
    if level >= low.level().min(high.level()) {
        fail!(
            "zdd_makenode was given variable {variable} with a child that has no larger variable"
        );
    }
    level
}

/// The family whose one member is the set of `variable` alone.
#[export]
pub extern "C" fn zdd_ithvar(variable: u32) -> ZDD {
    operation("zdd_ithvar", (), |cx| {
        zdd::node(cx, order::zdd().level_of(variable), Zdd::FALSE, Zdd::TRUE)
    })
}

/// The negation of `variable`, in the domain of that variable alone. This is `zdd_true`.
#[export]
pub extern "C" fn zdd_nithvar(variable: u32) -> ZDD {
    order::checked(variable);
    Zdd::TRUE
}

/// Whether `dd` is true, false or a leaf with a value. The invalid handle counts as one.
#[export(on_failure = 1)]
pub extern "C" fn zdd_isleaf(dd: ZDD) -> c_int {
    accessor("zdd_isleaf", dd, || dd.is_leaf().into())
}

/// Whether `dd` has a variable and two children.
#[export]
pub extern "C" fn zdd_isnode(dd: ZDD) -> c_int {
    accessor("zdd_isnode", dd, || (!dd.is_leaf()).into())
}

/// The topmost variable of `dd`, which is no leaf. Of a set, that is the first member; of a map,
/// the first key.
#[export(alias = "zdd_set_first", alias = "zdd_map_key")]
pub extern "C" fn zdd_getvar(dd: ZDD) -> u32 {
    accessor("zdd_getvar", dd, || {
        order::zdd().steadily(|| match dd.level() {
            zdd::LEAF_LEVEL => 0,
            key if dd.node().a & zdd::layout::MAP != 0 => key,
            level => order::zdd().variable_at(level),
        })
    })
}

/// The low child: the members without the top variable. For a map, the remaining entries. It lives
/// for as long as `dd` does.
#[export(alias = "zdd_map_next")]
pub extern "C" fn zdd_getlow(dd: ZDD) -> ZDD {
    accessor("zdd_getlow", dd, || dd.low())
}

/// The high child: the members with the top variable, with that variable removed. For a variable
/// set, the remaining variables; for a map, the first value. It lives for as long as `dd` does.
#[export(alias = "zdd_set_next", alias = "zdd_map_value")]
pub extern "C" fn zdd_gethigh(dd: ZDD) -> ZDD {
    accessor("zdd_gethigh", dd, || dd.high())
}

/// The number of different nodes and leaves of `count` diagrams. True and false count as one.
///
/// # Safety
/// `dds` has `count` elements.
#[export]
pub unsafe extern "C" fn zdd_nodecount(dds: *const ZDD, count: usize) -> usize {
    // SAFETY: the client's promise. Both kinds of edge are one word, and their nodes are laid out alike.
    let dds = unsafe { array("zdd_nodecount", dds.cast::<Bdd>(), count) };
    query("zdd_nodecount", dds, |cx| bdd::count::nodecount(cx, dds))
}

/// `zdd_nodecount` of one diagram.
#[export]
pub extern "C" fn zdd_nodecount_one(dd: ZDD) -> usize {
    query("zdd_nodecount_one", dd, |cx| bdd::count::nodecount(cx, &[Bdd(dd.0)]))
}
