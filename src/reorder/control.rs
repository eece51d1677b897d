//! Carrying out a request to reorder, and what is remembered between one and the next.

use std::ops::Range;
use std::sync::Mutex;
use std::time::Instant;

use super::sift::Sifter;
use super::snapshot::Snapshot;
use super::{Family, Refusal, Settings, Work, automatic, blocks};
use crate::engine::{Context, NoRoots, collect, exclusion, forest, hooks, order};
use crate::sys::sync::lock;

pub type Outcome = Result<Work, Refusal>;

#[derive(Default)]
struct State {
    /// The client's blocks of BDD variables.
    blocks: Vec<Range<u32>>,
    latest: Option<Outcome>,
    reorderings: u64,
    /// For each encoding of ZDDs, the versions of both orders when aligning was last refused.
    refused_at: [u64; 2],
}

fn with_state<R>(action: impl FnOnce(&mut State) -> R) -> R {
    static STATE: Mutex<Option<State>> = Mutex::new(None);
    action(lock(&STATE).get_or_insert_with(|| {
        hooks::at_quit(|| *lock(&STATE) = None);
        State::default()
    }))
}

/// The outcome of the latest request, and how many reorderings have taken place.
pub fn report() -> (Outcome, u64) {
    with_state(|state| (state.latest.unwrap_or(Ok(Work::default())), state.reorderings))
}

pub(super) fn record(outcome: Outcome) -> Outcome {
    with_state(|state| *state.latest.insert(outcome))
}

pub(super) fn was_refused(encoding: usize, versions: u64) -> bool {
    with_state(|state| state.refused_at[encoding] == versions)
}

pub(super) fn note_refusal(encoding: usize, versions: u64) {
    with_state(|state| state.refused_at[encoding] = versions);
}

/// Has `count` variables from `first` on move as one.
pub fn add_block(first: u32, count: u32) -> Outcome {
    let end = first.checked_add(count).filter(|&end| end <= order::VARIABLES);
    let checked = end.ok_or(Refusal::BadBlock).and_then(|end| {
        order::bdd().steadily(|| blocks::span(&(first..end), order::level_of)).map(|_| first..end)
    });
    match checked {
        Ok(block) if block.len() > 1 => with_state(|state| state.blocks.push(block)),
        Ok(_) => {}
        Err(refusal) => return record(Err(refusal)),
    }
    Ok(Work::default())
}

pub fn clear_blocks() {
    with_state(|state| state.blocks.clear());
}

fn block_spans(family: Family, level_of: impl Fn(u32) -> u32) -> Result<Vec<Range<u32>>, Refusal> {
    with_state(|state| {
        let blocks = if family == Family::Bdd { &state.blocks[..] } else { &[] };
        blocks.iter().map(|block| blocks::span(block, &level_of)).collect()
    })
}

pub fn sift(cx: &Context, family: Family, settings: Result<Settings, Refusal>) -> Outcome {
    record(settings.and_then(|settings| {
        between_operations(cx, |cx, roots| sift_stopped(cx, family, roots, settings))
    }))
}

/// Puts the first variables in the order `variable_at`, and the rest at their own levels.
pub fn set_order(cx: &Context, family: Family, variable_at: &[u32]) -> Outcome {
    record(arrange(cx, family, variable_at, usize::MAX))
}

/// Like [`set_order`], but it gives up if the nodes grow by more than the factor `growth`.
pub(super) fn arrange(cx: &Context, family: Family, variable_at: &[u32], growth: usize) -> Outcome {
    /// So many nodes are no burden, however few there were.
    const FEW_NODES: usize = 1 << 16;
    let levels = levels_in(variable_at)?;
    let level_of = |variable: u32| levels.get(variable as usize).copied().unwrap_or(variable);
    block_spans(family, level_of)?;
    between_operations(cx, |cx, roots| {
        reorder(cx, family, roots, |snapshot, work| {
            let limit =
                work.nodes_before.saturating_mul(growth).max(FEW_NODES).min(snapshot.room());
            let target = |&level: &u32| level_of(family.order().variable_at(level));
            let targets: Vec<u32> = snapshot.levels.iter().map(target).collect();
            work.swaps = super::arrange::sort(cx, &mut snapshot.graph, &targets, limit)?;
            Ok(variable_at.to_vec())
        })
    })
}

/// The level of each variable in the order `variable_at`.
pub fn levels_in(variable_at: &[u32]) -> Result<Vec<u32>, Refusal> {
    if variable_at.len() > order::VARIABLES as usize {
        return Err(Refusal::BadOrder);
    }
    let mut levels = vec![None; variable_at.len()];
    for (level, &variable) in (0..).zip(variable_at) {
        *levels.get_mut(variable as usize).ok_or(Refusal::BadOrder)? = Some(level);
    }
    levels.into_iter().collect::<Option<_>>().ok_or(Refusal::BadOrder)
}

/// Waits for the calls of other threads to end, and goes on as [`with_world_stopped`].
fn between_operations<R: Send>(
    cx: &Context,
    action: impl FnOnce(&Context, &[u64]) -> Result<R, Refusal> + Send,
) -> Result<R, Refusal> {
    exclusion::when_alone(cx, || with_world_stopped(cx, action))
        .unwrap_or(Err(Refusal::InOperation))
}

/// Stops the world, collects, and gives `action` the roots, if the caller's is the only call.
pub(super) fn with_world_stopped<R: Send>(
    cx: &Context,
    action: impl FnOnce(&Context, &[u64]) -> Result<R, Refusal> + Send,
) -> Result<R, Refusal> {
    let stopped = |cx: &Context| {
        if exclusion::calls_under_way(cx) > 1 {
            Err(Refusal::InOperation)
        } else if !forest().policy.may_collect() {
            Err(Refusal::CollectionDisabled)
        } else {
            action(cx, &collect::collect_listing_roots(cx))
        }
    };
    cx.on_worker(|cx| NoRoots(cx.in_new_frame(|| stopped(cx)))).0
}

/// `change` returns the order that it has put the graph in.
fn reorder(
    cx: &Context,
    family: Family,
    roots: &[u64],
    change: impl FnOnce(&mut Snapshot, &mut Work) -> Result<Vec<u32>, Refusal>,
) -> Outcome {
    let start = Instant::now();
    let mut snapshot = Snapshot::take(cx, family, roots)?;
    let mut work = Work { nodes_before: snapshot.graph.size(), ..Work::default() };
    let variable_at = change(&mut snapshot, &mut work)?;
    work.nodes_after = snapshot.graph.size();
    cx.critical(|| snapshot.write_back(cx, &variable_at))?;
    with_state(|state| state.reorderings += 1);
    automatic::note_reordering(family, work.nodes_after);
    Ok(Work { seconds: start.elapsed().as_secs_f64(), ..work })
}

/// Sifts, inside [`with_world_stopped`].
pub(super) fn sift_stopped(
    cx: &Context,
    family: Family,
    roots: &[u64],
    settings: Settings,
) -> Outcome {
    let order = family.order();
    if settings.keeps_pairs && !order.keeps_pairs() {
        return Err(Refusal::SplitPair);
    }
    let spans = block_spans(family, |variable| order.level_of(variable))?;
    reorder(cx, family, roots, |snapshot, work| {
        let blocks = blocks::divide(&snapshot.levels, spans, settings.keeps_pairs);
        let room = snapshot.room();
        let mut sifter = Sifter::new(cx, &mut snapshot.graph, &blocks, settings, room)?;
        sifter.run(cx, snapshot.allowance.scouts)?;
        (work.swaps, work.met_limit) = (sifter.steps, sifter.met_limit);
        let top = blocks.first().map_or(0, |block| block.levels.start);
        let bottom = blocks.last().map_or(0, |block| block.levels.end);
        let moved = sifter.order.iter().flat_map(|&block| blocks[block].levels.clone());
        let old_levels = (0..top).chain(moved).chain(bottom..order.extent());
        Ok(old_levels.map(|level| order.variable_at(level)).collect())
    })
}
