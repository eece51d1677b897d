//! Showing that a net is unbounded: if a marking leads to a larger one, the same transitions can
//! fire again and again (Karp and Miller).

use super::{Net, Random};

/// Whether random walks of about `budget` steps in all find such a pair. Every unbounded net has
/// one, and longer walks are tried as the budget grows.
pub fn is_shown_unbounded(net: &Net, budget: u64) -> bool {
    let (mut random, mut steps) = (Random(budget), 0);
    let mut gains = vec![0_i64; net.initial.len()];
    while steps < budget {
        let mut marking: Vec<i64> = net.initial.iter().map(|&tokens| tokens.into()).collect();
        let mut path = Vec::new();
        for _ in 0..16_usize << random.below(budget.ilog2() as usize / 2 + 1) {
            let enabled = net
                .transitions
                .iter()
                .filter(|arcs| arcs.iter().all(|arc| marking[arc.place] >= i64::from(arc.takes)));
            let enabled = Vec::from_iter(enabled);
            steps += 1 + net.transitions.len() as u64;
            if enabled.is_empty() || steps > budget {
                break;
            }
            path.push(enabled[random.below(enabled.len())]);
            path[path.len() - 1].iter().for_each(|arc| marking[arc.place] += arc.change());

            // Looking far back is left to a few steps, so that a walk takes near linear time.
            let recent = &path[path.len().saturating_sub(32 << path.len().trailing_zeros())..];
            let (mut losing, mut gaining) = (0, 0);
            for arcs in recent.iter().rev() {
                for arc in *arcs {
                    let gain = &mut gains[arc.place];
                    let before = std::mem::replace(gain, *gain + arc.change());
                    losing += i64::from(*gain < 0) - i64::from(before < 0);
                    gaining += i64::from(*gain > 0) - i64::from(before > 0);
                }
                if losing == 0 && gaining > 0 {
                    return true;
                }
            }
            recent.iter().copied().flatten().for_each(|arc| gains[arc.place] = 0);
            steps += recent.len() as u64;
        }
        steps += 1 + marking.len() as u64;
    }
    false
}
