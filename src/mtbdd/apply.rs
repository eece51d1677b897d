//! Applying an operator at every point of its operands.

use crate::bdd::{Bdd, Split};
use crate::engine::Context;

pub trait Operator<const N: usize>: Copy + Send + Sync {
    /// The result if it needs no recursion. Otherwise it may put the operands in a normal form.
    fn decide(self, cx: &Context, operands: &mut [Bdd; N]) -> Option<Bdd>;

    /// [`Context::memo`], under a key that tells this operator from all others.
    fn memo(self, cx: &Context, operands: [Bdd; N], step: impl Step) -> Bdd;

    #[inline(always)]
    fn make_node(self, cx: &Context, split: &Split<N>, halves: (Bdd, Bdd)) -> Bdd {
        split.make_node(cx, halves)
    }
}

/// What is computed if the cache has no result.
pub trait Step: FnOnce(&Context) -> Bdd + Send {}

impl<F: FnOnce(&Context) -> Bdd + Send> Step for F {}

/// The `memo` method of a policy whose `$count` operands are the whole key.
macro_rules! cached_by_operands {
    ($count:literal, $counter:literal) => {
        #[inline(always)]
        fn memo(
            self,
            cx: &Context,
            key: [Bdd; $count],
            step: impl $crate::mtbdd::apply::Step,
        ) -> Bdd {
            static OP: $crate::engine::Op = $crate::engine::Op::new($counter);
            cx.memo(&OP, key, step)
        }
    };
}
pub(super) use cached_by_operands;

#[inline(always)]
pub fn apply<const N: usize>(
    cx: &Context,
    operator: impl Operator<N>,
    mut operands: [Bdd; N],
) -> Bdd {
    operator.decide(cx, &mut operands).unwrap_or_else(|| step(cx, operator, operands))
}

fn step<const N: usize>(cx: &Context, operator: impl Operator<N>, operands: [Bdd; N]) -> Bdd {
    operator.memo(cx, operands, move |cx: &Context| {
        let split = Split::of(operands);
        operator.make_node(cx, &split, split.fork(cx, move |cx, half| apply(cx, operator, half)))
    })
}
