//! The transitions as a graph of rules, in which equal rests are shared.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::encoding::{Effect, Encoding};

/// The rest of some transitions: an index into the rules.
pub type RuleId = u32;
pub const DONE: RuleId = 0;

pub type Branches = Vec<(Effect, RuleId)>;

/// The alternatives at the next level that some of the transitions touch.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Rule {
    pub level: u32,
    pub branches: Branches,
}

/// The transitions that start at one level.
pub struct Stage {
    pub branches: Branches,
    pub mostly_rises: bool,
}

/// Which is quicker depends on the net.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Firing {
    /// Each transition by itself, so that those that end alike share their results.
    Apart,
    /// Transitions that begin alike go down together and share the walk, and tests are carried down.
    Together,
}

struct Compiler {
    rules: Vec<Rule>,
    ids: FxHashMap<Rule, RuleId>,
}

pub fn compile(encoding: &Encoding, firing: Firing) -> (Vec<Rule>, Vec<Stage>) {
    let mut compiler = Compiler { rules: vec![Rule::default()], ids: FxHashMap::default() };
    let mut starting = vec![Branches::new(); encoding.initial.len()];
    for program in encoding.programs.iter().flatten() {
        if program.iter().any(|(_, effect)| effect.changes()) {
            let rest = program[1..].iter().rfold(DONE, |rest, &(level, effect)| {
                compiler.intern(Rule { level, branches: vec![(effect, rest)] })
            });
            starting[program[0].0 as usize].push((program[0].1, rest));
        }
    }
    let rise = |&(effect, _): &(Effect, RuleId)| match effect {
        Effect::Tokens { takes, gives } => gives.cmp(&takes) as i64,
        Effect::Move { from, to } => to.cmp(&from) as i64,
        _ => 0,
    };
    let stage = |mut branches: Branches| {
        branches.sort_unstable();
        branches.dedup();
        let mostly_rises = branches.iter().map(rise).sum::<i64>() > 0;
        let branches = if firing == Firing::Apart { branches } else { compiler.merge(branches) };
        Stage { branches, mostly_rises }
    };
    let stages = starting.into_iter().map(stage).collect();
    (compiler.rules, stages)
}

impl Compiler {
    fn intern(&mut self, rule: Rule) -> RuleId {
        *self.ids.entry(rule).or_insert_with_key(|rule| {
            self.rules.push(rule.clone());
            self.rules.len() as RuleId - 1
        })
    }

    /// One branch for each effect, and perhaps another for transitions that end with it.
    fn merge(&mut self, branches: Branches) -> Branches {
        let mut rests = BTreeMap::<_, Vec<_>>::new();
        for (effect, rest) in branches {
            rests.entry((effect, rest == DONE)).or_default().push(rest);
        }
        rests.into_iter().map(|((effect, _), rests)| (effect, self.unite(&rests))).collect()
    }

    fn unite(&mut self, rules: &[RuleId]) -> RuleId {
        let levels = rules.iter().map(|&id| self.rules[id as usize].level);
        let Some(level) = levels.min().filter(|_| rules.len() > 1) else { return rules[0] };
        let first = |&id: &RuleId| match &self.rules[id as usize] {
            rule if rule.level == level => rule.branches[0],
            _ => (Effect::Keep, id),
        };
        let branches = self.merge(rules.iter().map(first).collect());
        self.intern(Rule { level, branches })
    }
}
