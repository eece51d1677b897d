//! What a finished set of markings says about the net.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::encoding::{Effect, Encoding, Program};
use crate::engine::{Context, NoRoots};
use crate::ldd::{self, Label, Ldd};
use crate::reach::{Part, Progress};

#[derive(Clone, Debug)]
pub struct Statistics {
    pub states: BigUint,
    pub firings: BigUint,
    pub max_tokens_in_place: u32,
    pub max_tokens_in_marking: u64,
}

/// A node, with its children as positions in the next layer and in its own.
#[derive(Clone, Copy)]
struct Node {
    value: u32,
    down: usize,
    right: usize,
}

/// The nodes of an LDD, level by level, each after its right neighbour. In a vector of results for
/// a layer, position 0 is for the empty set, and the nodes follow.
pub struct Layers(Vec<Vec<Node>>);

trait Count:
    Clone + Default + Send + Sync + From<u8> + Into<BigUint> + for<'a> AddAssign<&'a Self>
{
}

impl Count for u128 {}
impl Count for BigUint {}

fn add<C: Count>(mut sums: Vec<C>, terms: &[C]) -> Vec<C> {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
    sums
}

impl Layers {
    /// `set` must not be empty.
    pub fn of(set: Ldd) -> Self {
        let (mut layers, mut lists) = (Vec::<Vec<Node>>::new(), vec![set]);
        while lists[0] != Ldd::TRUE {
            let mut positions = FxHashMap::from_iter([(Ldd::FALSE, 0)]);
            let (mut layer, mut downs, mut fresh) = (Vec::new(), Vec::new(), Vec::new());
            for (parent, list) in lists.iter().enumerate() {
                fresh.extend(list.items().take_while(|item| !positions.contains_key(&item.edge)));
                for item in fresh.drain(..).rev() {
                    let right = positions[&item.right];
                    layer.push(Node { value: item.label.value(), down: 1, right });
                    downs.push(item.down);
                    positions.insert(item.edge, layer.len());
                }
                if let Some(above) = layers.last_mut() {
                    above[parent].down = positions[list];
                }
            }
            layers.push(layer);
            lists = downs;
        }
        Self(layers)
    }

    /// For each list of a layer, the sum of `below` over its values that enable `guard`.
    fn sums<C: Count>(&self, level: usize, guard: Effect, below: &[C]) -> Vec<C> {
        let mut sums = Vec::with_capacity(self.0[level].len() + 1);
        sums.push(C::default());
        for node in &self.0[level] {
            let mut sum = sums[node.right].clone();
            if guard.is_enabled(node.value) {
                sum += &below[node.down];
            }
            sums.push(sum);
        }
        sums
    }

    /// The numbers of markings and of firings.
    fn counts<C: Count>(
        &self,
        cx: &Context,
        encoding: &Encoding,
        progress: &Progress,
    ) -> [BigUint; 2] {
        let depth = self.0.len();
        let mut guards = vec![BTreeMap::<Program, usize>::new(); depth + 1];
        for program in encoding.programs.iter().flatten() {
            let guard =
                program.iter().filter_map(|&(level, effect)| Some((level, effect.guard()?)));
            let guard: Program = guard.collect();
            let top = guard.first().map_or(depth, |&(level, _)| level as usize);
            *guards[top].entry(guard).or_default() += 1;
        }
        let (mut states, mut firings) = (vec![Vec::new(); depth + 1], vec![C::default(); 2]);
        states[depth] = vec![C::from(0), C::from(1)];
        // Each transition is counted at its first input, and carried up from there.
        for top in (0..=depth).rev() {
            if top < depth {
                states[top] = self.sums(top, Effect::Keep, &states[top + 1]);
                firings = self.sums(top, Effect::Keep, &firings);
            }
            let guards = Vec::from_iter(&guards[top]);
            let enabling = |_: &Context, i: usize| {
                let (guard, &transitions) = guards[i];
                let end = guard.last().map_or(top, |&(level, _)| level as usize + 1);
                let mut counts = states[end].clone();
                for level in (top..end).rev().take_while(|_| progress.start_long_round()) {
                    let found = guard.binary_search_by_key(&level, |&(level, _)| level as usize);
                    counts = self.sums(level, found.map_or(Effect::Keep, |i| guard[i].1), &counts);
                }
                NoRoots((1..transitions).fold(counts.clone(), |sums, _| add(sums, &counts)))
            };
            let unite = |_: &Context, NoRoots(a), NoRoots::<Vec<C>>(b)| NoRoots(add(a, &b));
            if let Some(NoRoots(more)) = cx.map_reduce(0..guards.len(), &enabling, &unite) {
                firings = add(firings, &more);
            }
            if progress.is_stopped() {
                break;
            }
        }
        [states[0].pop(), firings.pop()].map(|root| root.unwrap_or_default().into())
    }

    /// `about` is the number of markings, roughly. The result is void if `progress` stops.
    pub fn statistics(
        &self,
        cx: &Context,
        encoding: &Encoding,
        about: f64,
        progress: &Progress,
    ) -> Statistics {
        let [states, firings] = match about * (encoding.programs.len() + 1) as f64 {
            ..1e38 => self.counts::<u128>(cx, encoding, progress),
            _ => self.counts::<BigUint>(cx, encoding, progress),
        };
        let (mut max_tokens_in_place, mut totals) = (0, vec![0; 2]);
        for (level, layer) in self.0.iter().enumerate().rev() {
            let below = std::mem::replace(&mut totals, vec![0]);
            for node in layer {
                let tokens = encoding.tokens(level, node.value);
                max_tokens_in_place = tokens.max(max_tokens_in_place);
                totals.push(totals[node.right].max(u64::from(tokens) + below[node.down]));
            }
        }
        let max_tokens_in_marking = totals.pop().unwrap_or(0);
        Statistics { states, firings, max_tokens_in_place, max_tokens_in_marking }
    }

    /// The transitions as relations, on the values that these markings have.
    pub fn parts(&self, cx: &Context, encoding: &Encoding) -> Vec<Part<Ldd>> {
        let values_of = |layer: &Vec<Node>| {
            let mut values = Vec::from_iter(layer.iter().map(|node| node.value));
            values.sort_unstable();
            values.dedup();
            values
        };
        let values = Vec::from_iter(self.0.iter().map(values_of));
        let part = |program: &Program| {
            let relation = cx.fold(program.iter().rev(), Ldd::TRUE, |below, &(level, effect)| {
                let enabling = values[level as usize].iter().filter(|&&old| effect.is_enabled(old));
                enabling.rfold(Ldd::FALSE, |right, &old| {
                    let write = |new| ldd::node(cx, Label::of(new), below, Ldd::FALSE);
                    ldd::node(
                        cx,
                        Label::of(old),
                        effect.apply(old).map_or(Ldd::FALSE, write),
                        right,
                    )
                })
            });
            let touched = program.iter().map(|&(level, _)| (level as usize, true, true));
            Part { relation, shape: crate::reach::meta_of(cx, touched) }
        };
        let never = Part { relation: Ldd::FALSE, shape: Ldd::TRUE };
        encoding.programs.iter().map(|program| program.as_ref().map_or(never, part)).collect()
    }
}
