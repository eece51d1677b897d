//! Saturation as Ciardo, Marmorstein and Siminiceanu give it: every list is closed under the
//! transitions that start at its level or below, before it enters the table.

use std::cell::Cell;
use std::ops::ControlFlow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use smallvec::SmallVec;

use super::encoding::{Effect, Encoding, Overflow};
use super::rules::{self, DONE, Firing, Rule, RuleId, Stage};
use crate::engine::{Context, Op};
use crate::ldd::{self, Label, Ldd};
use crate::reach::Progress;
use crate::reach::row::{self, Row};

/// A thread takes this many steps before it adds them to the search's count.
const STEPS_PER_BATCH: u64 = 128;

thread_local!(static UNCOUNTED: Cell<u64> = const { Cell::new(0) });

/// How far a search came.
pub struct Outcome {
    /// All reachable markings if the search `is_complete`, and otherwise some.
    pub states: Ldd,
    pub is_complete: bool,
    pub steps: u64,
    /// The level whose value did not fit, if that ended the search.
    pub overflow: Option<u32>,
}

pub fn saturate(
    cx: &Context,
    encoding: &Encoding,
    firing: Firing,
    budget: u64,
    progress: &Progress,
) -> Outcome {
    let (rules, stages) = rules::compile(encoding, firing);
    UNCOUNTED.set(0);
    let own = Progress::new(None).token(cx, 0);
    let token = |rule| ldd::node(cx, Label::of(rule), own, Ldd::FALSE);
    let search = Search {
        tokens: (0..rules.len() as RuleId).map(token).collect(),
        rules,
        stages,
        progress,
        firing,
        budget,
        steps: 0.into(),
        is_stopped: false.into(),
        overflow: OnceLock::new(),
    };
    let levels = encoding.initial.iter().enumerate().rev();
    let states = cx.fold(levels, Ldd::TRUE, |below, (level, &value)| {
        search.close(cx, level as u32, &[(value, below)], &[])
    });
    Outcome {
        states,
        is_complete: !search.is_stopped.into_inner(),
        steps: search.steps.into_inner() + UNCOUNTED.take(),
        overflow: search.overflow.into_inner(),
    }
}

struct Search<'a> {
    rules: Vec<Rule>,
    stages: Vec<Stage>,
    /// For each rule, a cache operand. Being a node, it keeps its entries through collections.
    tokens: Vec<Ldd>,
    progress: &'a Progress<'a>,
    firing: Firing,
    budget: u64,
    steps: AtomicU64,
    is_stopped: AtomicBool,
    overflow: OnceLock<u32>,
}

type Items = SmallVec<[(u32, Ldd); 6]>;

/// An effect on an old value with the rule that follows it, and a set to apply that rule to.
type Firings = SmallVec<[((u32, Effect, RuleId), Ldd); 6]>;

impl Search<'_> {
    fn count(&self, steps: usize) {
        let steps = UNCOUNTED.get() + steps as u64;
        UNCOUNTED.set(if steps < STEPS_PER_BATCH { steps } else { 0 });
        if steps >= STEPS_PER_BATCH
            && (self.steps.fetch_add(steps, Relaxed) > self.budget || !self.progress.start_round())
        {
            self.is_stopped.store(true, Relaxed);
        }
    }

    /// The closed set that `rule` leads to from the closed `set`, which starts at `level`.
    #[inline]
    fn fire(&self, cx: &Context, set: Ldd, level: u32, rule: RuleId) -> Ldd {
        static FIRE: Op = Op::new("LDD_RELPROD");
        if rule == DONE {
            return set;
        }
        if self.is_stopped.load(Relaxed) {
            return Ldd::FALSE;
        }
        cx.memo(&FIRE, (set, self.tokens[rule as usize]), move |cx| {
            let (mut firings, next) = (Firings::new(), &self.rules[rule as usize]);
            let keep = [(Effect::Keep, rule)];
            let branches = if next.level == level { &next.branches[..] } else { &keep };
            for item in set.items() {
                enabled(&mut firings, branches, item.label.value(), item.down);
            }
            let mut images = Items::new();
            self.take(cx, level, &mut firings, |value, down| images.push((value, down)));
            self.close(cx, level, &images, &[])
        })
    }

    /// Passes each new value to `add`, with the set below it.
    fn take(&self, cx: &Context, level: u32, firings: &mut Firings, mut add: impl FnMut(u32, Ldd)) {
        self.count(firings.len() + 1);
        row::fill(cx, firings, &|cx, (_, _, rule), set| self.fire(cx, set, level + 1, rule));
        for &((old, effect, _), down) in firings.iter().filter(|(_, down)| *down != Ldd::FALSE) {
            match effect.apply(old) {
                Ok(new) => add(new, down),
                Err(Overflow) => {
                    self.overflow.get_or_init(|| level);
                    self.is_stopped.store(true, Relaxed);
                }
            }
        }
    }

    /// Closes the closed `set` under `rule` as well. A transition that only tests its first slots is
    /// carried down like this, and repeats where it first writes instead of at its top.
    fn carry(&self, cx: &Context, set: Ldd, level: u32, rule: RuleId) -> Ldd {
        static CARRY: Op = Op::new("LDD_CLOSE");
        if rule == DONE || self.is_stopped.load(Relaxed) {
            return set;
        }
        cx.memo(&CARRY, (set, self.tokens[rule as usize]), move |cx| {
            let mut items =
                Items::from_iter(set.items().map(|item| (item.label.value(), item.down)));
            self.count(items.len());
            let next = &self.rules[rule as usize];
            if next.level == level {
                return self.close(cx, level, &items, &next.branches);
            }
            row::fill(cx, &mut items, &|cx, _, down| self.carry(cx, down, level + 1, rule));
            if set.items().zip(&items).all(|(old, new)| old.down == new.1) {
                return set;
            }
            match self.stages[level as usize].branches[..] {
                [] => self.close(cx, level, &items, &[]),
                _ => self.close(cx, level, &items, &[(Effect::Keep, rule)]),
            }
        })
    }

    /// The closure of some values with their closed rests, under the level's own transitions and
    /// the `carried` ones.
    fn close(
        &self,
        cx: &Context,
        level: u32,
        items: &[(u32, Ldd)],
        carried: &[(Effect, RuleId)],
    ) -> Ldd {
        let Stage { branches, mostly_rises } = &self.stages[level as usize];
        let has_work = !branches.is_empty() || !carried.is_empty();
        if items.is_empty() || !has_work && items.is_sorted_by(|a, b| a.0 < b.0) {
            let prepend = |right, &(value, down)| ldd::node(cx, Label::of(value), down, right);
            return items.iter().rfold(Ldd::FALSE, prepend);
        }
        let mut row = Row::new(*mostly_rises);
        items.iter().for_each(|&(value, down)| row.add(cx, value, down));
        let may_go_on = || !self.is_stopped.load(Relaxed);
        row.close(cx, may_go_on, |row, value, down| {
            let mut firings = Firings::new();
            enabled(&mut firings, branches, value, down);
            enabled(&mut firings, carried, value, down);
            if self.firing == Firing::Together
                && firings.iter().any(|((_, effect, _), _)| !effect.changes())
            {
                let closed = self.carry_tests(cx, level, down, &firings);
                row.replace(value, closed);
                firings.retain(|((_, effect, _), _)| effect.changes());
                firings.iter_mut().for_each(|(_, set)| *set = closed);
            }
            self.take(cx, level, &mut firings, |value, down| row.add(cx, value, down));
        })
    }

    /// Closes `down` under those of `firings` that leave the value above it alone.
    fn carry_tests(&self, cx: &Context, level: u32, down: Ldd, firings: &Firings) -> Ldd {
        let tests = firings.iter().filter(|((_, effect, _), _)| !effect.changes());
        let (count, mut turns, mut settled) = (tests.clone().count(), tests.cycle(), 0);
        cx.iterate(down, |set| match turns.next().filter(|_| settled < count) {
            Some(&((_, _, rule), _)) => {
                self.count(1);
                let closed = self.carry(cx, set, level + 1, rule);
                settled = if closed == set { settled + 1 } else { 1 };
                ControlFlow::Continue(closed)
            }
            None => ControlFlow::Break(set),
        })
    }
}

#[inline(always)]
fn enabled(firings: &mut Firings, branches: &[(Effect, RuleId)], value: u32, down: Ldd) {
    for &(effect, rest) in branches.iter().filter(|(effect, _)| effect.is_enabled(value)) {
        firings.push(((value, effect, rest), down));
    }
}
