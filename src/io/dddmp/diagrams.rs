//! Between a [`File`] and the forest. A BDD's file has the terminal true and regular high edges,
//! where the forest has false and regular low ones. An ADD's has no complements.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{File, Node, Reference, names};
use crate::bdd::{self, Bdd};
use crate::engine::{Context, Pace, order};
use crate::mtbdd::compose::ite;
use crate::mtbdd::leaf::{DOUBLE, INTEGER, Leaf};

/// What a file's terminals become.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    Boolean,
    /// Leaves of this built-in type.
    Numbers(u32),
}

fn truth_of(value: &str) -> Option<bool> {
    match value {
        "1" | "T" => Some(true),
        "0" | "F" => Some(false),
        _ => None,
    }
}

fn number_of(value: &str, kind: u32) -> Option<Leaf> {
    let value = truth_of(value).map_or(value, |truth| if truth { "1" } else { "0" });
    let double = value.parse::<f64>().ok();
    let bits = match kind {
        // CUDD writes large integers with an exponent.
        INTEGER => (value.parse::<i64>().ok())
            .or(double.filter(|x| x.fract() == 0.0 && x.abs() < i64::MAX as f64).map(|x| x as i64))?
            .cast_unsigned(),
        // Adding zero makes a negative zero positive.
        _ => (double? + 0.0).to_bits(),
    };
    Some(Leaf { kind, value: bits })
}

fn text_of(leaf: Bdd) -> Result<String, String> {
    let Leaf { kind, value } = Leaf::in_node(leaf.node());
    match kind {
        _ if leaf.is_constant() => Ok(u8::from(leaf == Bdd::TRUE).to_string()),
        _ if leaf.is_complemented() => Err("DDDMP has no place for a complemented number".into()),
        INTEGER => Ok(value.cast_signed().to_string()),
        DOUBLE => Ok(format!("{:?}", f64::from_bits(value)).trim_end_matches(".0").into()),
        _ => Err(format!("DDDMP holds integers and doubles, and no leaves of type {kind}")),
    }
}

impl File {
    /// Truth values if the file holds BDDs, and else doubles.
    pub fn natural_values(&self) -> Values {
        if !self.is_add && self.is_boolean() { Values::Boolean } else { Values::Numbers(DOUBLE) }
    }

    fn is_boolean(&self) -> bool {
        self.values.iter().all(|value| truth_of(value).is_some())
    }

    /// Whether [`build`](Self::build) can give such values.
    pub fn check(&self, values: Values) -> Result<(), String> {
        let fits = |value: &&String| match values {
            Values::Boolean => truth_of(value).is_some(),
            Values::Numbers(kind) => number_of(value, kind).is_some(),
        };
        if let Some(value) = self.values.iter().find(|value| !fits(value)) {
            let wanted = match values {
                Values::Boolean => "true or false",
                Values::Numbers(INTEGER) => "an integer",
                Values::Numbers(_) => "a number",
            };
            return Err(format!("the terminal {value:?} is not {wanted}"));
        }
        let is_signed = |node: &Node| matches!(*node, Node::Branch { then, otherwise, .. } if then.min(otherwise) < 0);
        let has_signs = self.roots.iter().any(|&root| root < 0) || self.nodes.iter().any(is_signed);
        match has_signs && !self.is_boolean() {
            true => Err("a diagram with numbers has a complemented edge".into()),
            false => Ok(()),
        }
    }

    /// The roots, in the forest's order. `values` must have passed [`check`](Self::check).
    pub fn build(&self, cx: &Context, values: Values) -> Vec<Bdd> {
        let number = |value: &str, kind| number_of(value, kind).expect("it is checked").intern(cx);
        let is_boolean = self.is_boolean();
        let follow = |edges: &[Bdd], reference: Reference| {
            edges[reference.unsigned_abs() as usize - 1].negated_if(reference < 0)
        };
        let (mut edges, mut pace) = (Vec::with_capacity(self.nodes.len()), Pace::default());
        for &node in &self.nodes {
            pace.tick();
            edges.push(match (node, values) {
                (Node::Terminal(index), Values::Numbers(kind)) if !is_boolean => {
                    number(&self.values[index as usize], kind)
                }
                (Node::Terminal(index), _) => {
                    Bdd::constant(truth_of(&self.values[index as usize]) == Some(true))
                }
                (Node::Branch { rank, then, otherwise }, _) => {
                    let level = order::level_of(self.support[rank as usize]);
                    bdd::any_order::node(cx, level, follow(&edges, otherwise), follow(&edges, then))
                }
            });
        }
        let finish = |&root: &Reference| match (follow(&edges, root), values) {
            (f, Values::Numbers(kind)) if is_boolean => {
                ite(cx, f, number("1", kind), number("0", kind))
            }
            (f, _) => f,
        };
        self.roots.iter().map(finish).collect()
    }

    /// The file of `roots`, in the present order. It has at least `variable_count` variables, which
    /// is the length of `variable_names` unless that is empty, as `root_names` may be too.
    pub fn of(
        cx: &Context,
        roots: &[Bdd],
        variable_count: u32,
        variable_names: &[String],
        root_names: &[String],
    ) -> Result<Self, String> {
        variable_names.iter().chain(root_names).try_for_each(|name| names::check(name))?;
        if !root_names.is_empty() && root_names.len() != roots.len() {
            return Err(format!("there are {} names for {} roots", root_names.len(), roots.len()));
        }
        let mut seen = BTreeSet::new();
        if let Some(name) = variable_names.iter().find(|&name| !seen.insert(name)) {
            return Err(format!("two variables have the name {name:?}"));
        }
        let is_add = bdd::count::leafcount(cx, roots) > 0;
        let mut file = Self { is_add, root_names: root_names.to_vec(), ..Self::default() };
        file.add_nodes(roots)?;
        file.add_variables(variable_count, variable_names)?;
        Ok(file)
    }

    /// Until `add_variables`, the nodes have levels in place of ranks.
    fn add_nodes(&mut self, roots: &[Bdd]) -> Result<(), String> {
        let is_add = self.is_add;
        let (mut references, mut terminals) = (FxHashMap::default(), FxHashMap::default());
        // A BDD and its negation share a node.
        let split = |f: Bdd| if is_add || !f.is_complemented() { (f, 1) } else { (!f, -1) };
        let find = |references: &FxHashMap<Bdd, Reference>, f: Bdd| {
            references.get(&split(f).0).map(|reference| reference * split(f).1)
        };
        let mut pace = Pace::default();
        let mut pending: Vec<Bdd> = roots.iter().rev().copied().collect();
        while let Some(f) = pending.pop().map(|f| split(f).0) {
            if references.contains_key(&f) {
                continue;
            }
            let next = Reference::try_from(self.nodes.len() + 1)
                .map_err(|_| "there are too many nodes")?;
            let (rank, [low, high]) = f.top();
            let reference = if f.is_leaf() {
                let (value, sign) = if is_add { (text_of(f)?, 1) } else { ("1".into(), -1) };
                sign * *terminals.entry(value.clone()).or_insert_with(|| {
                    let terminal = self.terminal(value);
                    self.nodes.push(terminal);
                    next
                })
            } else if let (Some(then), Some(otherwise)) =
                (find(&references, high), find(&references, low))
            {
                let sign = then.signum();
                self.nodes.push(Node::Branch {
                    rank,
                    then: then * sign,
                    otherwise: otherwise * sign,
                });
                next * sign
            } else {
                pending.extend([f, low, high]);
                continue;
            };
            references.insert(f, reference);
            pace.tick();
        }
        self.roots = roots.iter().filter_map(|&root| find(&references, root)).collect();
        Ok(())
    }

    fn add_variables(&mut self, count: u32, names: &[String]) -> Result<(), String> {
        let mut ranks: Vec<&mut u32> = (self.nodes.iter_mut())
            .filter_map(|node| if let Node::Branch { rank, .. } = node { Some(rank) } else { None })
            .collect();
        let levels = Vec::from_iter(BTreeSet::from_iter(ranks.iter().map(|level| **level)));
        ranks.iter_mut().for_each(|rank| **rank = levels.partition_point(|&l| l < **rank) as u32);
        self.support = levels.iter().copied().map(order::variable_at).collect();
        let needed = self.support.iter().max().map_or(0, |last| last + 1);
        if count > order::VARIABLES {
            return Err(format!("there can be at most {} variables", order::VARIABLES));
        }
        if !names.is_empty() && names.len() < needed as usize {
            return Err(format!("there are {} names for {needed} variables", names.len()));
        }
        self.variable_count = needed.max(count);
        // Variables past the file's may be in between, and do not count as levels.
        let mut all: Vec<u32> = (0..self.variable_count).map(order::level_of).collect();
        all.sort_unstable();
        self.levels =
            levels.iter().map(|&level| all.partition_point(|&l| l < level) as u32).collect();
        self.named_order = all.into_iter().take(names.len()).map(order::variable_at).collect();
        self.variable_names = (0..).zip(names.iter().cloned()).collect();
        Ok(())
    }
}
