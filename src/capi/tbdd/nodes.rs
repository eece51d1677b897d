//! Making, reading and counting nodes, and making domains.

use crate::capi::prelude::*;
use crate::tbdd::{self, END, checked, domain};

/// Checks that the package is initialised. Tagged BDDs need nothing more.
#[export]
pub extern "C" fn sylvan_init_tbdd() {
    accessor("sylvan_init_tbdd", (), || ());
}

/// If `variable` then `high`, else `low`. Both are over the rest of the domain, which begins with
/// `next`; that is `tbdd_end` if `variable` is the last.
#[export]
pub extern "C" fn tbdd_makenode(variable: u32, low: TBDD, high: TBDD, next: u32) -> TBDD {
    operation("tbdd_makenode", (low, high), |cx| {
        if checked(variable) >= next || next > low.tag().min(high.tag()) {
            fail!(
                "tbdd_makenode needs variable {variable} before the next variable, {next}, and no child's tag before that"
            );
        }
        tbdd::node(cx, variable, low, high, next)
    })
}

/// The edge to the same node as `dd`, with the tag `tag`: the skipped variables from `tag` on are
/// zero-suppressed. It is an error if `tag` is past the variable of that node. The result lives for
/// as long as `dd` does.
#[export]
pub extern "C" fn tbdd_settag(dd: TBDD, tag: u32) -> TBDD {
    accessor("tbdd_settag", dd, || {
        if tag > dd.variable() {
            fail!("tbdd_settag was given the tag {tag}, which is past the variable of the node");
        }
        dd.zeros_from(tag)
    })
}

/// The cofactor of `dd` for `variable` = `value`. `variable` and `next` are the first two variables
/// of the domain, and the result is over the domain from `next` on. It lives for as long as `dd`
/// does.
#[export]
pub extern "C" fn tbdd_eval(dd: TBDD, variable: u32, value: c_int, next: u32) -> TBDD {
    accessor("tbdd_eval", dd, || {
        if checked(variable) > dd.tag() || variable >= next {
            fail!(
                "tbdd_eval needs the first two variables of the domain, not {variable} and {next}"
            );
        }
        dd.cofactors(variable, next.min(END))[usize::from(value != 0)]
    })
}

/// `variable` as a function, over any domain that has it.
#[export]
pub extern "C" fn tbdd_ithvar(variable: u32) -> TBDD {
    operation("tbdd_ithvar", (), |cx| domain::of_variables(cx, [checked(variable)]))
}

/// The negation of `variable`, over any domain that ends with it. For others, use `tbdd_not`.
#[export]
pub extern "C" fn tbdd_nithvar(variable: u32) -> TBDD {
    Tbdd::TRUE.zeros_from(checked(variable))
}

/// Whether `dd` leads straight to a terminal, whatever its tag.
#[export]
pub extern "C" fn tbdd_isleaf(dd: TBDD) -> c_int {
    dd.is_leaf().into()
}

/// Whether `dd` leads to a node with a variable and two children.
#[export]
pub extern "C" fn tbdd_isnode(dd: TBDD) -> c_int {
    (!dd.is_leaf()).into()
}

/// The variable of the node that `dd` leads to, or `tbdd_end` for a terminal.
#[export]
pub extern "C" fn tbdd_getvar(dd: TBDD) -> u32 {
    accessor("tbdd_getvar", dd, || dd.variable())
}

/// The low edge of the node that `dd` leads to. It lives for as long as `dd` does.
#[export]
pub extern "C" fn tbdd_getlow(dd: TBDD) -> TBDD {
    accessor("tbdd_getlow", dd, || dd.top().1[0])
}

/// The high edge of the node that `dd` leads to. It lives for as long as `dd` does.
#[export]
pub extern "C" fn tbdd_gethigh(dd: TBDD) -> TBDD {
    accessor("tbdd_gethigh", dd, || dd.top().1[1])
}

/// The domain, or set, of `count` variables, given in any order.
///
/// # Safety
/// `variables` has `count` elements.
#[export]
pub unsafe extern "C" fn tbdd_from_array(variables: *const u32, count: usize) -> TBDD {
    // SAFETY: the client's promise.
    let variables = unsafe { array("tbdd_from_array", variables, count) };
    operation("tbdd_from_array", (), |cx| domain::of_variables(cx, variables.iter().copied()))
}

/// The union of the domains `a` and `b`.
#[export]
pub extern "C" fn tbdd_merge_domains(a: TBDD, b: TBDD) -> TBDD {
    operation("tbdd_merge_domains", (a, b), |cx| domain::merge(cx, a, b))
}

/// The number of nodes of `dd`, without the terminals.
#[export]
pub extern "C" fn tbdd_nodecount(dd: TBDD) -> usize {
    query("tbdd_nodecount", dd, |cx| cx.count_nodes(&[dd], |_| true))
}

/// `tbdd_nodecount` of `count` diagrams together. What they share counts once.
///
/// # Safety
/// `dds` has `count` elements.
#[export]
pub unsafe extern "C" fn tbdd_nodecount_more(dds: *const TBDD, count: usize) -> usize {
    // SAFETY: the client's promise.
    let dds = unsafe { array("tbdd_nodecount_more", dds, count) };
    query("tbdd_nodecount_more", dds, |cx| cx.count_nodes(dds, |_| true))
}
