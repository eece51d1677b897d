//! The number of solutions.

use num_bigint::BigUint;

use super::graph::{Branch, Diagram, Graph, LEAVES};
use crate::engine::{Context, Pace, Roots};

/// Stands for every count that does not fit a cache entry.
const TOO_LARGE: u128 = u128::MAX;

#[derive(Clone, Copy, PartialEq)]
struct Small(u128);

impl Roots for Small {}

pub fn count(cx: &Context, diagram: &impl Diagram) -> BigUint {
    match count_small(cx, diagram, diagram.root()).0 {
        TOO_LARGE => count_large(&Graph::of(diagram)),
        count => count.into(),
    }
}

/// `None` if the count needs more bits.
pub fn count_u64(cx: &Context, diagram: &impl Diagram) -> Option<u64> {
    count_small(cx, diagram, diagram.root()).0.try_into().ok()
}

/// Parallel and cached. It gives up as soon as a part is too large.
fn count_small<D: Diagram>(cx: &Context, diagram: &D, branch: Branch<D::Edge>) -> Small {
    let count = match diagram.branches(branch.to) {
        None => u128::from(branch.to != D::FALSE),
        Some([first, second]) => {
            let (op, scope) = diagram.counting();
            let (low, high) = cx.memo_pair(op, (branch.to, scope), move |cx| {
                let (Small(first), Small(second)) = cx.fork_absorbing(
                    Small(TOO_LARGE),
                    |cx| count_small(cx, diagram, first),
                    |cx| count_small(cx, diagram, second),
                );
                let sum = first.saturating_add(second);
                (sum as u64, (sum >> 64) as u64)
            });
            u128::from(high) << 64 | u128::from(low)
        }
    };
    let fits = count == 0 || branch.free <= count.leading_zeros();
    Small(if fits { count.unbounded_shl(branch.free) } else { TOO_LARGE })
}

/// An odd number or zero, shifted left. So doubling a million times takes a million steps.
#[derive(Clone, Default)]
struct Shifted(BigUint, u64);

impl Shifted {
    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self(zero, _), sum) | (sum, Self(zero, _)) if zero == BigUint::ZERO => sum,
            (Self(a, a_shift), Self(b, b_shift)) => {
                let shift = a_shift.min(b_shift);
                let sum = (a << (a_shift - shift)) + (b << (b_shift - shift));
                let zeros = sum.trailing_zeros().unwrap_or(0);
                Self(sum >> zeros, shift + zeros)
            }
        }
    }
}

/// One addition for each node. A node's count is dropped when its last parent has read it.
fn count_large(graph: &Graph) -> BigUint {
    let inner = &graph.nodes[LEAVES..];
    let mut readers = vec![0_usize; graph.nodes.len()];
    inner.iter().flatten().chain([&graph.root]).for_each(|branch| readers[branch.to] += 1);
    let mut read = |counts: &mut [Shifted], Branch { to, free }: Branch<usize>| {
        readers[to] -= 1;
        let Shifted(odd, shift) =
            if readers[to] == 0 { std::mem::take(&mut counts[to]) } else { counts[to].clone() };
        Shifted(odd, shift + u64::from(free))
    };
    let mut counts = vec![Shifted::default(), Shifted(1_u8.into(), 0)];
    let mut pace = Pace::default();
    for branches in inner {
        let [first, second] = branches.map(|branch| read(&mut counts, branch));
        pace.advance(1 + (first.0.bits() + second.0.bits()) as usize / 1024);
        counts.push(first.plus(second));
    }
    let Shifted(odd, shift) = read(&mut counts, graph.root);
    odd << shift
}
