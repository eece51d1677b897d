//! Applying an operator at every point of its operands.

use crate::bdd::{Bdd, Split};
use crate::engine::{Cached, Context, Key, Step};

pub trait Operator<const N: usize>: Copy + Send + Sync {
    /// The result if it needs no recursion. Otherwise it may put the operands in a normal form.
    fn decide(self, cx: &Context, operands: &mut [Bdd; N]) -> Option<Bdd>;

    /// With the key, this tells the operator from all others in the cache.
    fn op(self) -> impl Cached;

    #[inline(always)]
    fn key(self, operands: [Bdd; N]) -> impl Key {
        operands
    }

    /// Guesses the normal form of `operands`, and whether they need any work.
    #[inline(always)]
    fn hint(self, operands: [Bdd; N]) -> ([Bdd; N], bool) {
        (operands, true)
    }

    #[inline(always)]
    fn make_node(self, cx: &Context, split: &Split<N>, halves: (Bdd, Bdd)) -> Bdd {
        split.make_node(cx, halves)
    }
}

/// The `op` method of a policy that is one operation.
macro_rules! own_op {
    ($counter:literal) => {
        #[inline(always)]
        fn op(self) -> impl $crate::engine::Cached {
            static OP: $crate::engine::Op = $crate::engine::Op::new($counter);
            &OP
        }
    };
}
pub(super) use own_op;

#[inline(always)]
pub fn apply<const N: usize>(
    cx: &Context,
    operator: impl Operator<N>,
    mut operands: [Bdd; N],
) -> Bdd {
    operator.decide(cx, &mut operands).unwrap_or_else(|| step(cx, operator, operands))
}

fn step<const N: usize>(cx: &Context, operator: impl Operator<N>, operands: [Bdd; N]) -> Bdd {
    let split = Split::of(operands);
    let hint = |half| {
        let (operands, goes_on) = operator.hint(half);
        (operator.key(operands), goes_on)
    };
    Step::new(operator.op(), operator.key(operands), [split.low, split.high], hint).run(
        cx,
        move |cx, half| apply(cx, operator, half),
        move |cx, halves| operator.make_node(cx, &split, halves),
    )
}
