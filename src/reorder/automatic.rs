//! Sifting whenever the live nodes have doubled.

use std::sync::Mutex;

use super::control::{self, Outcome, record, with_world_stopped};
use super::snapshot::count_branches;
use super::{Family, Refusal, Settings, Work};
use crate::engine::{Context, alarm, exclusion, forest, hooks};
use crate::sys::sync::lock;

/// An operation of fewer nodes is better finished: its whole result leads to a better order.
const LEAST_GRACE: usize = 1 << 17;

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
        hooks::at_quit(|| *lock(&STATE) = None);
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

/// Doubling is the rule. But if sifting is needed again and again to keep one size, it comes a
/// little later each time; and it comes sooner as the table nears its limit.
pub(super) fn note_reordering(family: Family, nodes_after: usize) {
    let halfway_to_full = nodes_after.midpoint(forest().policy.max_table_size());
    with_state(|state| {
        if let Some(Automatic { threshold, least_nodes, .. }) = &mut state[family as usize] {
            let later =
                threshold.saturating_add(*threshold / 7).clamp(2 * nodes_after, 8 * nodes_after);
            *threshold = later.min(halfway_to_full).max(*least_nodes);
        }
    });
}

/// Only a collection tells how many nodes are `live`, so one is due when a threshold may have been
/// reached, but not before the new nodes are worth its cost.
fn set_alarm(live: [usize; 2]) {
    let families = with_state(|state| *state).into_iter().zip(live);
    let marks = families.filter_map(|(automatic, live)| Some((automatic?.threshold, live)));
    let Some((to_go, threshold)) = marks.map(|(at, live)| (at.saturating_sub(live), at)).min()
    else {
        return alarm::cancel();
    };
    let forest = forest();
    let marked = forest.policy.last_live().min(forest.table.extent());
    let cost = (marked / 4).max(forest.table.extent() / 16).max(forest.cache.size() / 64);
    let nodes = to_go.max(cost);
    let room = forest.policy.max_table_size().saturating_sub(live.iter().sum::<usize>() + nodes);
    let grace = if forest.is_checking { threshold } else { threshold.max(LEAST_GRACE) };
    let watched = Family::ALL.into_iter().filter(|&family| setting(family).is_some());
    alarm::set(
        &Vec::from_iter(watched.map(Family::kind)),
        nodes,
        grace.min(room / 2),
        sift_if_grown,
    );
}

fn sift_if_grown(cx: &Context) {
    let attend = || {
        // Another thread may have seen to it meanwhile.
        if alarm::is_due() {
            let live = with_world_stopped(cx, |cx, roots| {
                Ok(Family::ALL.map(|family| sift_family_if_grown(cx, family, roots)))
            });
            set_alarm(live.inspect_err(|&refusal| _ = record(Err(refusal))).unwrap_or_default());
        }
    };
    if exclusion::when_alone(cx, attend).is_none() {
        _ = record(Err(Refusal::InOperation));
        set_alarm([0; 2]);
    }
}

/// Returns the live nodes.
fn sift_family_if_grown(cx: &Context, family: Family, roots: &[u64]) -> usize {
    let Some(automatic) = with_state(|state| state[family as usize]) else { return 0 };
    let live = count_branches(cx, family);
    if live < automatic.threshold {
        return live;
    }
    let outcome = record(control::sift_stopped(cx, family, roots, automatic.settings));
    outcome.inspect_err(|_| note_reordering(family, live)).map_or(live, |work| work.nodes_after)
}
