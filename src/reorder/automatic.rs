//! Sifting whenever the live nodes have doubled.

use std::sync::Mutex;

use super::control::{self, Outcome, between_operations, record};
use super::snapshot::count_branches;
use super::{Family, Refusal, Settings, Work};
use crate::engine::{Context, alarm, forest, hooks};
use crate::sys::sync::lock;

#[derive(Clone, Copy)]
struct Automatic {
    settings: Settings,
    /// The client's threshold.
    least_nodes: usize,
    threshold: usize,
}

type State = [Option<Automatic>; Family::ALL.len()];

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

/// Sifts whenever `least_nodes` are live, and twice what the last time left. Zero means never.
pub fn set(family: Family, least_nodes: usize, settings: Result<Settings, Refusal>) -> Outcome {
    let settings = settings.inspect_err(|&refusal| _ = record(Err(refusal)))?;
    let automatic = Automatic { settings, least_nodes, threshold: least_nodes };
    with_state(|state| state[family as usize] = (least_nodes > 0).then_some(automatic));
    set_alarm([0; 2]);
    Ok(Work::default())
}

/// What [`set`] was given, unless that was zero.
pub fn setting(family: Family) -> Option<(usize, Settings)> {
    with_state(|state| state[family as usize]).map(|on| (on.least_nodes, on.settings))
}

pub(super) fn note_reordering(family: Family, nodes_after: usize) {
    with_state(|state| {
        if let Some(automatic) = &mut state[family as usize] {
            automatic.threshold = automatic.least_nodes.max(2 * nodes_after);
        }
    });
}

/// Only a collection tells how many nodes are `live`, so one is due when a threshold may have been
/// reached, but not before the new nodes are worth its cost.
fn set_alarm(live: [usize; 2]) {
    let to_go = |(automatic, live): (Option<Automatic>, usize)| {
        Some(automatic?.threshold.saturating_sub(live))
    };
    let Some(nodes) = with_state(|state| *state).into_iter().zip(live).filter_map(to_go).min()
    else {
        return alarm::cancel();
    };
    let forest = forest();
    let marked = forest.policy.last_live().min(forest.table.extent());
    let cost = (marked / 2).max(forest.table.extent() / 16).max(forest.cache.size() / 64);
    alarm::set(nodes.max(cost), sift_if_grown);
}

fn sift_if_grown(cx: &Context) {
    let live = between_operations(cx, |cx, roots| {
        Ok(Family::ALL.map(|family| {
            let Some(automatic) = with_state(|state| state[family as usize]) else { return 0 };
            let live = count_branches(cx, family);
            if live < automatic.threshold {
                return live;
            }
            let outcome = record(control::sift_stopped(cx, family, roots, automatic.settings));
            let live = outcome.map_or(live, |work| work.nodes_after);
            note_reordering(family, live);
            live
        }))
    });
    set_alarm(live.inspect_err(|&refusal| _ = record(Err(refusal))).unwrap_or_default());
}
