//! Binding workers to processors.

use std::collections::BTreeMap;
use std::sync::Mutex;

use crate::capi::prelude::*;
use crate::engine::threads::{self, POOL};
use crate::sys::affinity::{self, Shared};
use crate::sys::sync::lock;

/// What each worker may run on, among the processors of the thread that calls `lace_start`.
#[derive(Clone, Copy)]
#[repr(C)]
pub enum lace_pin_mode {
    /// Anything. This is the default.
    LACE_PIN_OFF = 0,
    /// `LACE_PIN_CPU` if there is a worker for every core, and otherwise `LACE_PIN_ALL`.
    LACE_PIN_AUTO = 1,
    /// The first hardware thread of any core.
    LACE_PIN_ALL = 2,
    /// One hardware thread. Every core gets a worker before any gets two.
    LACE_PIN_CPU = 3,
    /// The cores that share one level 3 cache.
    LACE_PIN_L3 = 4,
    /// The cores of one NUMA node.
    LACE_PIN_NUMA = 5,
    /// One core.
    LACE_PIN_CORE = 6,
    /// The cores that share one level 2 cache.
    LACE_PIN_L2 = 7,
}
use lace_pin_mode::*;

static MODE: Mutex<Option<lace_pin_mode>> = Mutex::new(None);
static LIST: Mutex<Vec<usize>> = Mutex::new(Vec::new());

/// Chooses how the next `lace_start` binds its workers, in place of the environment variable
/// `LACE_PIN`: `off`, `auto`, `all`, `cpu`, `core`, `l2`, `l3`, `numa`, or such as `list:0,2,4-7`.
/// Workers are not bound if there are more of them than places, nor on other systems than Linux.
#[export]
pub extern "C" fn lace_set_pinning(mode: lace_pin_mode) {
    *lock(&MODE) = Some(mode);
}

/// Has the next `lace_start` bind worker i to `cpus[i % count]`, whatever the mode. Processors that
/// the thread may not use are left out of the list, and a count of 0 undoes this.
///
/// # Safety
/// `cpus` has `count` elements.
#[export]
pub unsafe extern "C" fn lace_set_pin_cpus(cpus: *const c_int, count: c_uint) {
    // SAFETY: the client's promise.
    let cpus = unsafe { array("lace_set_pin_cpus", cpus, count as usize) };
    *lock(&LIST) = cpus.iter().map(|&cpu| cpu as usize).collect();
}

/// Binds the workers that have just been started, if the client has asked for that.
pub(super) fn pin_workers() {
    let (list, mode) = (lock(&LIST).clone(), *lock(&MODE));
    let places = match (mode, std::env::var("LACE_PIN").unwrap_or_default().as_str()) {
        _ if !list.is_empty() => listed(list),
        (Some(mode), _) => places(mode),
        (None, "") => Vec::new(),
        (None, "off") => places(LACE_PIN_OFF),
        (None, "auto") => places(LACE_PIN_AUTO),
        (None, "all") => places(LACE_PIN_ALL),
        (None, "cpu") => places(LACE_PIN_CPU),
        (None, "core") => places(LACE_PIN_CORE),
        (None, "l2") => places(LACE_PIN_L2),
        (None, "l3") => places(LACE_PIN_L3),
        (None, "numa") => places(LACE_PIN_NUMA),
        (None, other) => match other.strip_prefix("list:").and_then(affinity::parse_list) {
            Some(list) => listed(list),
            None => {
                eprintln!(
                    "sylvan: LACE_PIN={other} is ignored; use a mode such as cpu, or list:0-3"
                );
                Vec::new()
            }
        },
    };
    if !places.is_empty() {
        let pin =
            |worker: &Thread| affinity::confine(&places[worker.id().unwrap_or(0) % places.len()]);
        threads::enter(|cx| cx.on_worker(|cx| cx.thread().broadcast(&pin)));
    }
}

fn listed(list: Vec<usize>) -> Vec<Vec<usize>> {
    let allowed = affinity::allowed();
    list.into_iter().filter(|cpu| allowed.contains(cpu)).map(|cpu| vec![cpu]).collect()
}

fn places(mode: lace_pin_mode) -> Vec<Vec<usize>> {
    arrange(mode, POOL.workers(), &affinity::allowed(), affinity::group_of)
}

/// The processors of each worker in turn, or nothing if the workers stay unbound.
fn arrange(
    mode: lace_pin_mode,
    workers: usize,
    allowed: &[usize],
    group_of: impl Fn(usize, Shared) -> Option<usize>,
) -> Vec<Vec<usize>> {
    let groups = |processors: &[usize], shared| {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for &cpu in processors {
            let unknown = if matches!(shared, Shared::Core) { cpu } else { 0 };
            groups.entry(group_of(cpu, shared).unwrap_or(unknown)).or_default().push(cpu);
        }
        groups.into_values().collect::<Vec<_>>()
    };
    let cores = groups(allowed, Shared::Core);
    let firsts: Vec<_> = cores.iter().map(|core| core[0]).collect();
    // Each group has a place for each of its cores, and the groups fill up in proportion.
    let spread = |shared| {
        let mut places = Vec::new();
        for group in groups(allowed, shared) {
            let count = group.iter().filter(|cpu| firsts.contains(cpu)).count();
            places.extend((0..count).map(|place| (place * cores.len() / count, group.clone())));
        }
        places.sort();
        places.into_iter().map(|(_, group)| group).collect()
    };
    let threads = || {
        let at_rank = |rank| cores.iter().filter_map(move |core| Some(vec![*core.get(rank)?]));
        (0..allowed.len()).flat_map(at_rank).collect()
    };
    let places: Vec<Vec<usize>> = match mode {
        LACE_PIN_OFF => Vec::new(),
        LACE_PIN_CPU => threads(),
        LACE_PIN_AUTO if workers >= cores.len() => threads(),
        LACE_PIN_AUTO | LACE_PIN_ALL => vec![firsts.clone(); cores.len()],
        LACE_PIN_CORE => cores.clone(),
        LACE_PIN_L2 => spread(Shared::Cache { level: 2 }),
        LACE_PIN_L3 => spread(Shared::Cache { level: 3 }),
        LACE_PIN_NUMA => spread(Shared::Memory),
    };
    if workers > places.len() { Vec::new() } else { places }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two nodes of two cores, whose hardware threads are i and i + 4.
    fn on_two_nodes(mode: lace_pin_mode, workers: usize) -> Vec<Vec<usize>> {
        let group_of = |cpu, shared| match shared {
            Shared::Core | Shared::Cache { level: 2 } => Some(cpu % 4),
            _ => Some(cpu % 4 / 2 * 2),
        };
        let places = arrange(mode, workers, &[0, 1, 2, 3, 4, 5, 6, 7], group_of);
        places.into_iter().take(workers).collect()
    }

    #[test]
    fn workers_are_spread_over_the_machine() {
        assert_eq!(on_two_nodes(LACE_PIN_AUTO, 5), [[0], [1], [2], [3], [4]]);
        assert_eq!(on_two_nodes(LACE_PIN_AUTO, 1), [[0, 1, 2, 3]]);
        assert_eq!(on_two_nodes(LACE_PIN_CORE, 2), [[0, 4], [1, 5]]);
        assert_eq!(on_two_nodes(LACE_PIN_NUMA, 2), [[0, 1, 4, 5], [2, 3, 6, 7]]);
        assert!(
            on_two_nodes(LACE_PIN_L2, 5).is_empty() && on_two_nodes(LACE_PIN_CPU, 9).is_empty()
        );
    }
}
