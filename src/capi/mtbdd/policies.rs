//! How an export calls a built-in operator: on whole diagrams, or for one step of the client's.

use crate::capi::prelude::*;
use crate::mtbdd::abstraction::{Abstraction, abstract_over};
use crate::mtbdd::apply::{Operator, apply};

pub(crate) fn pointwise<const N: usize>(
    name: &str,
    operator: impl Operator<N>,
    operands: [Bdd; N],
) -> Bdd {
    operation(name, operands, |cx| apply(cx, operator, operands))
}

pub(crate) fn abstracted(name: &str, abstraction: impl Abstraction, f: Bdd, variables: Bdd) -> Bdd {
    operation(name, (f, variables), |cx| abstract_over(cx, abstraction, f, variables))
}

pub(crate) fn decide_one(name: &str, operator: impl Operator<1>, f: Bdd) -> Bdd {
    operation(name, f, |cx| operator.decide(cx, &mut [f])).unwrap_or(Bdd::INVALID)
}

pub(crate) unsafe fn decide_pair(
    name: &str,
    operator: impl Operator<2>,
    places: [*mut Bdd; 2],
) -> Bdd {
    // SAFETY: the client's promise.
    let mut operands = places.map(|place| unsafe { array(name, place, 1)[0] });
    let result = operation(name, operands, |cx| operator.decide(cx, &mut operands));
    for (place, operand) in places.into_iter().zip(operands) {
        // SAFETY: as above.
        unsafe { place.write(operand) };
    }
    result.unwrap_or(Bdd::INVALID)
}

pub(crate) fn merge_or_repeat(
    name: &str,
    abstraction: impl Abstraction,
    [a, b]: [Bdd; 2],
    skipped: c_int,
) -> Bdd {
    match u32::try_from(skipped) {
        Ok(0) => operation(name, (a, b), |cx| abstraction.merge(cx, a, b)),
        Ok(count) => operation(name, a, |cx| abstraction.repeat(cx, a, count)),
        Err(_) => fail!("{name} was given {skipped} skipped variables; use 0 or more"),
    }
}
