//! If-then-else and the relational product, as one rank works on them.

use std::array;

use sylvan_common::bdd_rules::{self as rules, BooleanEdge};

use crate::cache::Cache;
use crate::edge::{Edge, LEAF_LEVEL};
use crate::relation::Relation;
use crate::steal::{Deque, with_stack};
use crate::table::Table;
use crate::task::{Call, Outcome, Stop, Task};
use crate::window::Window;

pub struct Worker {
    pub table: Table,
    pub cache: Cache,
    pub deque: Deque,
    pub relations: Vec<Relation>,
    pub window: Window,
}

impl Worker {
    #[inline(always)]
    pub fn call(&mut self, call: Call) -> Outcome {
        match call {
            Call::Is(result) => Ok(result),
            Call::Needs(task, negate) => Ok(self.perform(task)?.negated_if(negate)),
        }
    }

    #[inline(always)]
    pub fn perform(&mut self, task: Task) -> Outcome {
        match task {
            Task::And(operands) => self.expand(operands, Task::And, |[a, b]| Call::and(a, b)),
            Task::Xor(operands) => self.expand(operands, Task::Xor, |[a, b]| Call::xor(a, b)),
            Task::Ite(operands) => self.expand(operands, Task::Ite, |[f, g, h]| Call::ite(f, g, h)),
            Task::Relnext(set, node, relation) => self.relnext_step(set, node, relation),
            Task::Image(set, first, end) => self.image_step(set, first, end),
        }
    }

    pub fn node(&mut self, level: u32, low: Edge, high: Edge) -> Outcome {
        self.table.node(&self.window, level, low, high)
    }

    /// The cached result of `task`, or else that of `compute`, which is given the cofactors of
    /// `operands` at `level`. The cache entry and the nodes come in one round trip.
    #[inline(always)]
    fn memo<const N: usize>(
        &mut self,
        task: Task,
        (level, operands): (u32, [Edge; N]),
        compute: impl FnOnce(&mut Self, [[Edge; 2]; N]) -> Outcome,
    ) -> Outcome {
        self.serve();
        let Self { table, cache, window, .. } = self;
        let key = cache.key(window, task);
        let tops = || operands.map(|edge| if edge.level() == level { edge } else { Edge::FALSE });
        if let Some(result) =
            cache.get(window, &key, |entry| table.gather(window, tops(), Some(entry)))
        {
            return Ok(result);
        }
        if window.is_networked {
            table.gather(window, tops(), None);
        }
        let mut cofactors = operands.map(|edge| [edge; 2]);
        for pair in cofactors.iter_mut().filter(|pair| pair[0].level() == level) {
            *pair = table.children(window, pair[0]);
        }
        let result = with_stack(|| compute(self, cofactors))?;
        self.cache.put(&self.window, &key, result);
        Ok(result)
    }

    /// Makes a node, unless it is one of `operands`, which have these `cofactors` at `level`.
    #[inline(always)]
    fn rejoin<const N: usize>(
        &mut self,
        (level, operands): (u32, [Edge; N]),
        cofactors: [[Edge; 2]; N],
        [low, high]: [Edge; 2],
    ) -> Outcome {
        match cofactors.iter().position(|pair| pair[0] == low && pair[1] == high) {
            Some(unchanged) => Ok(operands[unchanged]),
            None => self.node(level, low, high),
        }
    }

    /// Shannon's expansion.
    #[inline(never)]
    fn expand<const N: usize>(
        &mut self,
        operands: [Edge; N],
        task: impl Fn([Edge; N]) -> Task,
        call: impl Fn([Edge; N]) -> Call,
    ) -> Outcome {
        let top = (operands.iter().fold(LEAF_LEVEL, |top, edge| top.min(edge.level())), operands);
        self.memo(task(operands), top, |worker, cofactors| {
            let branch = |value: usize| call(array::from_fn(|operand| cofactors[operand][value]));
            let children = worker.fork([branch(0), branch(1)])?;
            worker.rejoin(top, cofactors, children)
        })
    }

    #[inline(always)]
    fn relnext(&self, set: Edge, node: Edge, relation: u32) -> Call {
        match rules::image(set, node) {
            Some(result) => Call::Is(result),
            None if node == Edge::TRUE
                && self.relations[relation as usize].ends_above(set.level()) =>
            {
                Call::Is(set)
            }
            None => Call::Needs(Task::Relnext(set, node, relation), false),
        }
    }

    #[inline(never)]
    fn relnext_step(&mut self, set: Edge, node: Edge, number: u32) -> Outcome {
        let level = set.level().min(node.level());
        let is_pair = self.relations[number as usize].speaks_of(level);
        let level = if is_pair { level & !1 } else { level };
        let top = (level, [set]);
        self.memo(Task::Relnext(set, node, number), top, |worker, [[set0, set1]]| {
            let relation = &worker.relations[number as usize];
            let [node0, node1] = relation.cofactors(node, level);
            let next = |set, node| worker.relnext(set, node, number);
            let children = if is_pair {
                if set0.level().min(set1.level()) == level + 1 {
                    return Err(Stop::TargetInSet);
                }
                let (from0, from1) =
                    (relation.cofactors(node0, level + 1), relation.cofactors(node1, level + 1));
                let [a, b, c, d] = worker.fork([
                    next(set0, from0[0]),
                    next(set1, from1[0]),
                    next(set0, from0[1]),
                    next(set1, from1[1]),
                ])?;
                worker.fork([Call::or(a, b), Call::or(c, d)])?
            } else if node.level() == level {
                return worker.union([next(set, node0), next(set, node1)]);
            } else {
                worker.fork([next(set0, node), next(set1, node)])?
            };
            worker.rejoin(top, [[set0, set1]], children)
        })
    }

    /// The successors of `set` under the relations from `first` up to `end`.
    pub fn image(&self, set: Edge, first: u32, end: u32) -> Call {
        match end - first {
            0 => Call::Is(Edge::FALSE),
            1 => self.relnext(set, self.relations[first as usize].root, first),
            _ => Call::Needs(Task::Image(set, first, end), false),
        }
    }

    #[inline(never)]
    fn image_step(&mut self, set: Edge, first: u32, end: u32) -> Outcome {
        let middle = first.midpoint(end);
        self.union([self.image(set, first, middle), self.image(set, middle, end)])
    }

    fn union(&mut self, calls: [Call; 2]) -> Outcome {
        let [a, b] = self.fork(calls)?;
        self.call(Call::or(a, b))
    }
}
