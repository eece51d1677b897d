//! When reordering happens, and what is remembered between one time and the next.

use std::ops::Range;
use std::sync::Mutex;
use std::time::Instant;

use super::sift::Sifter;
use super::snapshot::{Snapshot, count_branches};
use super::{Refusal, Settings, Work, blocks};
use crate::engine::{Context, NoRoots, alarm, calls_under_way, collect, forest, hooks, order};
use crate::sys::sync::lock;

type Outcome = Result<Work, Refusal>;

#[derive(Default)]
struct State {
    /// The client's blocks, by variable.
    blocks: Vec<Range<u32>>,
    automatic: Option<Automatic>,
    latest: Option<Outcome>,
    reorderings: u64,
}

#[derive(Clone, Copy)]
struct Automatic {
    settings: Settings,
    /// The client's threshold.
    least_nodes: usize,
    /// What the latest reordering left.
    last_nodes: usize,
}

impl Automatic {
    fn threshold(&self) -> usize {
        self.least_nodes.max(2 * self.last_nodes)
    }
}

fn with_state<R>(action: impl FnOnce(&mut State) -> R) -> R {
    static STATE: Mutex<Option<State>> = Mutex::new(None);
    action(lock(&STATE).get_or_insert_with(|| {
        hooks::at_quit(|| {
            *lock(&STATE) = None;
            alarm::cancel();
        });
        State::default()
    }))
}

/// The outcome of the latest request, and how many reorderings have taken place.
pub fn report() -> (Outcome, u64) {
    with_state(|state| (state.latest.unwrap_or(Ok(Work::default())), state.reorderings))
}

fn record(outcome: Outcome) -> Outcome {
    with_state(|state| {
        state.latest = Some(outcome);
        if let Ok(work) = outcome {
            state.reorderings += 1;
            state
                .automatic
                .iter_mut()
                .for_each(|automatic| automatic.last_nodes = work.nodes_after);
        }
    });
    outcome
}

/// Has `count` variables from `first` on move as one.
pub fn add_block(first: u32, count: u32) -> Outcome {
    let end = first.checked_add(count).filter(|&end| end <= order::VARIABLES);
    let checked = end
        .ok_or(Refusal::BadBlock)
        .and_then(|end| blocks::span(&(first..end), order::level_of).map(|_| first..end));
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

fn block_spans(level_of: impl Fn(u32) -> u32) -> Result<Vec<Range<u32>>, Refusal> {
    with_state(|state| state.blocks.iter().map(|block| blocks::span(block, &level_of)).collect())
}

pub fn sift(cx: &Context, settings: Result<Settings, Refusal>) -> Outcome {
    record(settings.and_then(|settings| {
        between_operations(cx, |cx, roots| {
            reorder(cx, roots, |snapshot| by_sifting(snapshot, settings))
        })
    }))
}

/// Puts the first variables in the order `variable_at`, and the rest at their own levels.
pub fn set_order(cx: &Context, variable_at: &[u32]) -> Outcome {
    record(levels_in(variable_at).and_then(|levels| {
        let level_of = |variable: u32| levels.get(variable as usize).copied().unwrap_or(variable);
        block_spans(level_of)?;
        between_operations(cx, |cx, roots| {
            reorder(cx, roots, |snapshot| {
                arrange(snapshot, level_of).map(|()| (variable_at.to_vec(), false))
            })
        })
    }))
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

/// Sifts whenever `least_nodes` are live, and twice what the last time left. Zero means never.
pub fn set_automatic(least_nodes: usize, settings: Result<Settings, Refusal>) -> Outcome {
    let settings = settings.inspect_err(|&refusal| _ = record(Err(refusal)))?;
    let automatic = Automatic { settings, least_nodes, last_nodes: 0 };
    with_state(|state| state.automatic = (least_nodes > 0).then_some(automatic));
    set_alarm(0);
    Ok(Work::default())
}

/// Only a collection tells how many nodes are live, so one is due when the threshold may have
/// been reached, but not before the new nodes are worth its cost.
fn set_alarm(live: usize) {
    let Some(automatic) = with_state(|state| state.automatic) else { return alarm::cancel() };
    let cost = (live / 2).max(forest().table.extent() / 16).max(forest().cache.size() / 64);
    alarm::set(automatic.threshold().saturating_sub(live).max(cost), sift_if_grown);
}

fn sift_if_grown(cx: &Context) {
    let Some(automatic) = with_state(|state| state.automatic) else { return };
    let live = between_operations(cx, |cx, roots| {
        let live = count_branches(cx);
        if live < automatic.threshold() {
            return Ok(live);
        }
        let outcome = reorder(cx, roots, |snapshot| by_sifting(snapshot, automatic.settings));
        outcome.and_then(|work| record(Ok(work))).map(|work| work.nodes_after)
    });
    set_alarm(live.inspect_err(|&refusal| _ = record(Err(refusal))).unwrap_or(0));
}

/// Stops the world, collects, and gives `action` the roots, if the caller's is the only call.
fn between_operations<R: Send>(
    cx: &Context,
    action: impl FnOnce(&Context, &[u64]) -> Result<R, Refusal> + Send,
) -> Result<R, Refusal> {
    let stopped = |cx: &Context| {
        if calls_under_way(cx) > 1 {
            Err(Refusal::InOperation)
        } else if !forest().policy.may_collect() {
            Err(Refusal::CollectionDisabled)
        } else {
            action(cx, &collect::collect_listing_roots(cx))
        }
    };
    cx.on_worker(|cx| NoRoots(cx.in_new_frame(|| stopped(cx)))).0
}

/// `change` returns the order that it has put the graph in, and whether it met a limit.
fn reorder(
    cx: &Context,
    roots: &[u64],
    change: impl FnOnce(&mut Snapshot) -> Result<(Vec<u32>, bool), Refusal>,
) -> Outcome {
    let start = Instant::now();
    let mut snapshot = Snapshot::take(roots)?;
    let nodes_before = snapshot.graph.size();
    let (variable_at, met_limit) = change(&mut snapshot)?;
    let (nodes_after, swaps) = (snapshot.graph.size(), snapshot.graph.swaps());
    snapshot.write_back(cx, variable_at)?;
    Ok(Work { nodes_before, nodes_after, swaps, met_limit, seconds: start.elapsed().as_secs_f64() })
}

fn by_sifting(snapshot: &mut Snapshot, settings: Settings) -> Result<(Vec<u32>, bool), Refusal> {
    if settings.keeps_pairs && !order::keeps_pairs() {
        return Err(Refusal::SplitPair);
    }
    let blocks =
        blocks::divide(&snapshot.levels, block_spans(order::level_of)?, settings.keeps_pairs);
    let room = snapshot.room();
    let mut sifter = Sifter::new(&mut snapshot.graph, &blocks, settings, room)?;
    sifter.run()?;
    let top = blocks.first().map_or(0, |block| block.levels.start);
    let bottom = blocks.last().map_or(0, |block| block.levels.end);
    let moved = sifter.order.iter().flat_map(|&block| blocks[block].levels.clone());
    let old_levels = (0..top).chain(moved).chain(bottom..order::extent());
    Ok((old_levels.map(order::variable_at).collect(), sifter.met_limit))
}

/// Sorts the layers by insertion, which swaps each pair at most once.
fn arrange(snapshot: &mut Snapshot, level_of: impl Fn(u32) -> u32) -> Result<(), Refusal> {
    let target = |&level: &u32| level_of(order::variable_at(level));
    let mut layers: Vec<(u32, usize)> = snapshot.levels.iter().map(target).zip(0..).collect();
    for next in 1..layers.len() {
        let mut place = next;
        while place > 0 && layers[place - 1] > layers[place] {
            snapshot.graph.swap(layers[place - 1].1, layers[place].1)?;
            if snapshot.graph.size() > snapshot.room() {
                return Err(Refusal::NoRoom);
            }
            layers.swap(place - 1, place);
            place -= 1;
        }
    }
    Ok(())
}
