//! The diagrams of a job. All ranks make each call, with the same arguments, and get one result.
//!
//! An operation starts on the rank that holds the fewest nodes, and spreads by stealing. If it
//! fills the table it unwinds, and starts again after a collection. So a collection never has to
//! find the intermediate results of other ranks: the roots are all there is.

use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::FxHashMap;
use sylvan_common::bdd_rules::BooleanEdge;

use crate::cache::Cache;
use crate::edge::Edge;
use crate::job::Job;
use crate::layout::{HEADER, Layout, MIN_MEMORY};
use crate::operations::Worker;
use crate::relation::Relation;
use crate::table::Table;
use crate::task::{Call, Outcome, Stop, outcome_from_word, outcome_to_word};
use crate::window::Window;

pub struct Forest {
    /// Dropped before the job, whose end is the end of MPI.
    pub(crate) worker: Worker,
    /// How often each plain edge is held.
    roots: FxHashMap<Edge, u64>,
    /// The nodes in each rank's memory, garbage included.
    held: Vec<u64>,
    operations: u64,
    /// How many nodes the largest operation since the last collection has made.
    appetite: u64,
    statistics: Statistics,
    pub job: Job,
}

/// The lists have an entry for each rank.
#[derive(Clone, Default)]
pub struct Statistics {
    /// The nodes in the rank's memory when the table as a whole was fullest.
    pub nodes: Vec<u64>,
    pub steals: Vec<u64>,
    pub round_trips: Vec<u64>,
    pub nodes_created: u64,
    pub collections: u64,
}

fn total(counts: &[u64]) -> u64 {
    counts.iter().sum()
}

impl Forest {
    /// With at most `memory` bytes of tables on each rank.
    pub fn new(job: Job, memory: usize) -> Self {
        let memory = job.minimum(memory.min(isize::MAX as usize) as u64) as usize;
        if memory < MIN_MEMORY {
            job.fail(format_args!("{memory} bytes of memory are too few: give at least 64K"));
        }
        let layout = Layout::new(memory, job.size);
        let Some(window) = Window::new(&job, layout.words) else {
            job.fail(format_args!(
                "MPI cannot open a window of {memory} bytes on each rank: ask for less memory, or \
                 choose a one-sided transport (with Open MPI over TCP, --mca osc sm,pt2pt)"
            ))
        };
        window.own()[..HEADER].iter().for_each(|word| word.store(0, Relaxed));
        let (table, cache) = (Table::new(&window, layout, 0), Cache::new(&window, layout));
        let mut worker =
            Worker { table, cache, deque: Default::default(), relations: Vec::new(), window };
        let marks = worker.mark(&job, []);
        worker.sweep(&job, &marks, layout.slots);
        let held = vec![0; job.size];
        let statistics = Statistics { nodes: held.clone(), ..Default::default() };
        Self {
            worker,
            roots: FxHashMap::default(),
            held,
            operations: 0,
            appetite: 0,
            statistics,
            job,
        }
    }

    pub fn statistics(&self) -> Statistics {
        Statistics {
            steals: self.job.gather(self.worker.deque.steals),
            round_trips: self.job.gather(self.worker.window.round_trips.get()),
            ..self.statistics.clone()
        }
    }

    pub(crate) fn is_held(&self, edge: Edge) -> bool {
        edge.plain() == Edge::FALSE || self.roots.contains_key(&edge.plain())
    }

    pub(crate) fn hold(&mut self, edge: Edge) -> Edge {
        if !edge.is_constant() {
            *self.roots.entry(edge.plain()).or_default() += 1;
        }
        edge
    }

    pub(crate) fn release(&mut self, edge: Edge) {
        match self.roots.get_mut(&edge.plain()) {
            Some(1) => _ = self.roots.remove(&edge.plain()),
            Some(holds) => *holds -= 1,
            None => {}
        }
    }

    /// The result is held.
    pub(crate) fn call(&mut self, call: Call) -> Edge {
        match call {
            Call::Is(result) => self.hold(result),
            _ => self.run(|worker| worker.call(call)),
        }
    }

    /// The result is held.
    pub(crate) fn run(&mut self, operation: impl Fn(&mut Worker) -> Outcome) -> Edge {
        self.try_run(operation).unwrap_or_else(|| {
            let nodes = self.worker.table.layout.max_slots * self.job.size;
            self.job.fail(format_args!(
                "the table is full at {nodes} nodes: give each rank more memory, or add ranks"
            ))
        })
    }

    /// The held result, or `None` if the largest table has no room for it even after a collection.
    pub(crate) fn try_run(&mut self, operation: impl Fn(&mut Worker) -> Outcome) -> Option<Edge> {
        let capacity = (self.worker.table.layout.slots * self.job.size) as u64;
        let mut is_last_chance = total(&self.held) + self.appetite > capacity && self.collect();
        loop {
            match self.attempt(&operation) {
                Ok(result) => return Some(self.hold(result)),
                Err(Stop::Full) if is_last_chance => return None,
                Err(Stop::Full) => is_last_chance = self.collect(),
                Err(Stop::TargetInSet) => {
                    self.job.fail("a set depends on a target variable of the relation: keep sets to even variables")
                }
            }
        }
    }

    fn attempt(&mut self, operation: &impl Fn(&mut Worker) -> Outcome) -> Outcome {
        let Self { worker, job, held, statistics, .. } = self;
        self.operations += 1;
        let mut outcome = 0;
        if (0..job.size).min_by_key(|&rank| held[rank]) == Some(job.rank) {
            outcome = outcome_to_word(operation(worker));
            worker.announce(self.operations);
        } else {
            worker.help_until(self.operations);
        }
        worker.window.complete();
        let mut sums = job.sums(&[&[outcome], &worker.table.placed[..]].concat(), || worker.idle());
        let before = std::mem::replace(held, sums.split_off(1));
        let created = total(held) - total(&before);
        statistics.nodes_created += created;
        self.appetite = self.appetite.max(created);
        if total(held) > total(&statistics.nodes) {
            statistics.nodes.clone_from(held);
        }
        outcome_from_word(sums[0])
    }

    /// Also doubles the table if it may. Returns whether it is now as large as it can be.
    fn collect(&mut self) -> bool {
        let Layout { slots, max_slots, .. } = self.worker.table.layout;
        let marks = self.worker.mark(&self.job, self.roots.keys().copied());
        self.worker.sweep(&self.job, &marks, max_slots.min(2 * slots));
        self.held = self.job.gather(marks.count());
        self.appetite = 0;
        self.statistics.collections += 1;
        2 * slots >= max_slots
    }

    /// The value of `edge` where each variable has the value that `value_of` gives, if it does.
    pub(crate) fn evaluate(
        &mut self,
        mut edge: Edge,
        value_of: impl Fn(u32) -> Option<bool>,
    ) -> bool {
        while !edge.is_constant() {
            let Some(value) = value_of(edge.level()) else {
                self.job.fail(format_args!("the assignment ends before variable {}", edge.level()))
            };
            edge = self.worker.table.children(&self.worker.window, edge)[usize::from(value)];
        }
        self.job.barrier();
        edge == Edge::TRUE
    }

    /// Copies `root` to every rank as a relation over the pairs of `levels`, and returns its number.
    pub(crate) fn add_relation(&mut self, root: Edge, levels: &[u32]) -> u32 {
        let Worker { table, window, relations, .. } = &mut self.worker;
        let mut relation = Relation::new(levels.iter().copied());
        // A node and its negation are copied apart, as quantifying does not commute with negating.
        let mut copies = FxHashMap::from_iter([Edge::FALSE, Edge::TRUE].map(|leaf| (leaf, leaf)));
        let mut path = vec![root];
        while let Some(&edge) = path.last().filter(|_| !copies.contains_key(&root)) {
            let children = table.children(window, edge);
            match children.iter().find(|child| !copies.contains_key(child)) {
                Some(&child) => path.push(child),
                None => {
                    let [low, high] = children.map(|child| copies[&child]);
                    copies.insert(edge, relation.node(edge.level(), low, high));
                    path.pop();
                }
            }
        }
        relation.root = copies[&root];
        relations.push(relation);
        self.job.barrier();
        relations.len() as u32 - 1
    }
}
