//! Taking an order from elsewhere: from a file, or for ZDDs from the BDDs that they are made of.

use super::control::{self, Outcome};
use super::{Family, Work, automatic};
use crate::bdd::{self, Bdd, layout};
use crate::engine::{Context, forest, order, roots};

/// A diagram with no more variables than this is small in every order.
const FEW_VARIABLES: usize = 12;
/// An order that nobody has asked for may multiply the live nodes by this much.
const TOLERATED_GROWTH: usize = 16;

/// The order in which `variables`, given from the top, share out the levels that they have now.
fn with_sequence(family: Family, variables: &[u32]) -> Option<Vec<u32>> {
    let order = family.order();
    let mut levels: Vec<u32> = variables.iter().map(|&variable| order.level_of(variable)).collect();
    if levels.is_sorted() {
        return None;
    }
    levels.sort_unstable();
    let extent = order.extent().max(levels.last()? + 1);
    let mut variable_at: Vec<u32> = (0..extent).map(|level| order.variable_at(level)).collect();
    levels.iter().zip(variables).for_each(|(&level, &v)| variable_at[level as usize] = v);
    Some(variable_at)
}

/// Puts these different `variables` in this sequence, and moves no others.
pub fn adopt(cx: &Context, family: Family, variables: &[u32]) -> Outcome {
    with_sequence(family, variables)
        .map_or(Ok(Work::default()), |order| control::set_order(cx, family, &order))
}

/// Like [`adopt`], if that is worth its cost and does little harm. Says whether it was refused.
fn offer(cx: &Context, family: Family, variables: &[u32]) -> bool {
    variables.len() > FEW_VARIABLES
        && with_sequence(family, variables)
            .is_some_and(|order| control::arrange(cx, family, &order, TOLERATED_GROWTH).is_err())
}

/// Takes a file's order if the forest is free to: if it sifts automatically, or has no more yet
/// than chains, such as variables, sets and cubes.
pub fn adopt_if_free(cx: &Context, family: Family, variables: &[u32]) {
    let is_chain = |mut slot: u64| {
        while family.has_branch(forest().table.node(slot)) {
            let node = forest().table.node(slot);
            let [low, high] = [layout::low(node), layout::high(node) & !layout::COMPLEMENT];
            if low != 0 && high != 0 && (low != high || family == Family::Bdd) {
                return false;
            }
            slot = low.max(high);
        }
        true
    };
    if variables.len() > FEW_VARIABLES
        && (automatic::setting(family).is_some() || roots::gather(cx).into_iter().all(is_chain))
    {
        offer(cx, family, variables);
    }
}

/// How the variables of a ZDD stand for those of a BDD.
#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Same,
    /// Variables 2v and 2v + 1 are the literals of v.
    Literals,
}

/// Gives ZDDs the order that suits one made from a BDD with these `variables`, if they lack it.
/// Otherwise a diagram that sifting has made small could become huge on its way.
pub fn align_zdds(cx: &Context, encoding: Encoding, variables: impl FnOnce() -> Bdd) {
    let versions = order::bdd().version() + order::zdd().version();
    if order::bdd().is_natural() && order::zdd().is_natural()
        || control::was_refused(encoding as usize, versions)
    {
        return;
    }
    let encode = |level: u32| match (order::variable_at(level), encoding) {
        (variable, Encoding::Same) => variable..variable + 1,
        (variable, Encoding::Literals) => 2 * variable..2 * variable + 2,
    };
    let levels: Vec<u32> = bdd::set::levels(variables()).collect();
    let zdd_levels =
        levels.iter().flat_map(|&level| encode(level)).map(|v| order::zdd().level_of(v));
    if levels.len() > FEW_VARIABLES && !zdd_levels.is_sorted() {
        // All variables go along, so that the next conversion finds its own in place too.
        let later = levels.iter().copied().filter(|&level| level >= order::extent());
        let all = (0..order::extent()).chain(later).flat_map(encode);
        if offer(cx, Family::Zdd, &Vec::from_iter(all.filter(|&v| v < order::VARIABLES))) {
            control::note_refusal(encoding as usize, versions);
        }
    }
}
