//! Simplifying a function where only the assignments in a care set matter (Coudert and Madre).

use super::{Bdd, Split, or};
use crate::engine::{Context, Op};

/// The generalised cofactor: outside `care`, the value at the nearest assignment inside it.
pub fn constrain(cx: &Context, f: Bdd, care: Bdd) -> Bdd {
    simplify::<false>(cx, f, care)
}

/// Like `constrain`, but the result never depends on a variable that `f` does not.
pub fn restrict(cx: &Context, f: Bdd, care: Bdd) -> Bdd {
    simplify::<true>(cx, f, care)
}

fn simplify<const RESTRICT: bool>(cx: &Context, f: Bdd, care: Bdd) -> Bdd {
    static OPS: [Op; 2] = [Op::new("BDD_CONSTRAIN"), Op::new("BDD_RESTRICT")];
    if care == Bdd::FALSE || f == !care && !f.is_constant() {
        return Bdd::FALSE;
    }
    if care == Bdd::TRUE || f.is_constant() {
        return f;
    }
    if f == care {
        return Bdd::TRUE;
    }
    let regular = f.regular();
    let result = cx.memo(&OPS[usize::from(RESTRICT)], (regular, care), move |cx| {
        let split @ Split { low: [f0, care0], high: [f1, care1], .. } = Split::of([regular, care]);
        if RESTRICT && f0 == f1 {
            simplify::<RESTRICT>(cx, regular, or(cx, care0, care1))
        } else if care0 == Bdd::FALSE {
            simplify::<RESTRICT>(cx, f1, care1)
        } else if care1 == Bdd::FALSE {
            simplify::<RESTRICT>(cx, f0, care0)
        } else {
            split.make_node(cx, split.fork(cx, |cx, [f, care]| simplify::<RESTRICT>(cx, f, care)))
        }
    });
    result.negated_if(f.is_complemented())
}
