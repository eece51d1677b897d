//! Sifting: each block in turn goes to its best place (Rudell), and then each run of neighbours
//! does (after Panda and Somenzi). The lower bounds that cut a search short are those of Drechsler,
//! Günther and Somenzi.
//!
//! Workers forecast several turns at once. The first that gains is carried out and the later ones
//! are repeated, so the result does not depend on the number of workers.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Mutex;
use std::time::Instant;

use super::Refusal;
use super::blocks::Block;
use super::forecast::{Ascent, Descent, Forecast};
use super::graph::Graph;
use super::interaction::Interaction;
use crate::engine::{Context, NoRoots};
use crate::sys::sync::lock;

/// All runs of up to this many blocks are tried, and of one more if several rounds are allowed.
const LONGEST_RUN: usize = 3;
/// A round that gains no more than one node in so many is the last.
const LEAST_GAIN: usize = 100;
/// With more nodes, a single round gives up on runs when [`PATIENCE`] in a row gain no more than that.
const COSTLY_NODES: usize = 6000;
const PATIENCE: usize = 16;
/// In a smaller graph, a forecast takes less time than handing it to another worker.
const PARALLEL_NODES: usize = 4000;
/// Few turns in a row gain nothing, so looking further ahead is wasted.
pub const MOST_TURNS_AT_ONCE: usize = 16;
/// Inside another block, the graph may be this many times as large as at a place to stay.
const PASSING_GROWTH: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    /// A block turns back when there are this many times the nodes of its best place.
    pub max_growth: f64,
    pub max_seconds: f64,
    pub max_swaps: u64,
    pub max_rounds: u32,
    pub keeps_pairs: bool,
}

impl Settings {
    pub const DEFAULT: Self = Self {
        max_growth: 1.2,
        max_seconds: f64::INFINITY,
        max_swaps: 10_000_000,
        max_rounds: 1,
        keeps_pairs: false,
    };
}

pub struct Sifter<'a> {
    graph: &'a mut Graph,
    blocks: &'a [Block],
    interaction: Interaction,
    settings: Settings,
    /// No search goes on with more nodes than this.
    room: usize,
    start: Instant,
    /// The place of each layer, and last that of the leaves.
    places: Vec<u32>,
    /// The position of each block in `order`.
    positions: Vec<usize>,
    /// The effort so far, in blocks passed or forecast to be passed.
    pub steps: u64,
    /// The blocks, from the top.
    pub order: Vec<usize>,
    pub met_limit: bool,
}

/// A block, and how many neighbours from it downwards move together.
#[derive(Clone, Copy)]
struct Turn {
    block: usize,
    length: usize,
}

impl Turn {
    fn of(run: &[usize]) -> Self {
        Self { block: run[0], length: run.len() }
    }
}

/// The best place in one direction.
#[derive(Clone, Copy)]
struct Finding {
    size: usize,
    distance: usize,
    is_down: bool,
    steps: u64,
    met_limit: bool,
}

#[derive(Default)]
struct Scout {
    ascent: Mutex<Ascent>,
    descent: Mutex<Descent>,
}

impl<'a> Sifter<'a> {
    /// `blocks` are in the graph's present order.
    pub fn new(
        cx: &Context,
        graph: &'a mut Graph,
        blocks: &'a [Block],
        settings: Settings,
        room: usize,
    ) -> Result<Self, Refusal> {
        Ok(Self {
            start: Instant::now(),
            interaction: Interaction::of(cx, graph, blocks)?,
            places: (0..=graph.layers() as u32).collect(),
            positions: (0..blocks.len()).collect(),
            order: (0..blocks.len()).collect(),
            graph,
            blocks,
            settings,
            room,
            steps: 0,
            met_limit: false,
        })
    }

    /// Sifts in rounds until one gains next to nothing. Each of the `scouts` forecasts one turn.
    pub fn run(&mut self, cx: &Context, scouts: usize) -> Result<(), Refusal> {
        let scouts: Vec<Scout> = std::iter::repeat_with(Scout::default).take(scouts).collect();
        let longest = LONGEST_RUN + usize::from(self.settings.max_rounds > 1);
        for _ in 0..self.settings.max_rounds {
            let before = self.graph.size();
            for length in 1..=longest {
                self.take_turns(cx, &scouts, self.runs_of(length))?;
            }
            self.take_turns(cx, &scouts, self.symmetric_runs(longest))?;
            if before - self.graph.size() <= before / LEAST_GAIN {
                break;
            }
        }
        Ok(())
    }

    /// The runs of this length in which each block interacts with the next.
    fn runs_of(&self, length: usize) -> Vec<Turn> {
        let is_linked =
            |run: &&[usize]| run.windows(2).all(|two| self.interaction.between(two[0], two[1]));
        self.order.windows(length).filter(is_linked).map(Turn::of).collect()
    }

    fn symmetric_runs(&self, longer_than: usize) -> Vec<Turn> {
        let runs = self.order.chunk_by(|&above, &below| {
            let (above, below) = (&self.blocks[above].layers, &self.blocks[below].layers);
            self.graph.are_symmetric(above.end - 1, below.start)
        });
        runs.filter(|run| run.len() > longer_than).map(Turn::of).collect()
    }

    /// The largest go first.
    fn take_turns(
        &mut self,
        cx: &Context,
        scouts: &[Scout],
        mut turns: Vec<Turn>,
    ) -> Result<(), Refusal> {
        turns.sort_by_cached_key(|&turn| {
            Reverse(self.order[self.run_of(turn)].iter().map(|&b| self.size_of(b)).sum::<usize>())
        });
        let mut turns = &turns[..];
        let is_hurried = self.settings.max_rounds == 1 && turns.iter().any(|turn| turn.length > 1);
        let (mut left_at_gain, mut size_at_gain) = (turns.len(), self.graph.size());
        while !turns.is_empty() {
            if self.is_spent(0) {
                self.met_limit = true;
                break;
            }
            for [up, down] in self.look_ahead(cx, scouts, turns) {
                let size = self.graph.size();
                if size_at_gain - size > size / LEAST_GAIN {
                    (left_at_gain, size_at_gain) = (turns.len(), size);
                } else if is_hurried
                    && size > COSTLY_NODES
                    && left_at_gain - turns.len() >= PATIENCE
                {
                    return Ok(());
                }
                let run = self.run_of(turns[0]);
                turns = &turns[1..];
                // Finding the bounds takes a look at every block, even if none is passed.
                self.steps += up.steps + down.steps + self.order.len() as u64 / 8;
                self.met_limit |= up.met_limit | down.met_limit;
                let best = if (up.size, Reverse(up.distance)) < (down.size, Reverse(down.distance))
                {
                    up
                } else {
                    down
                };
                if best.distance > 0 {
                    self.travel(cx, run, best)?;
                    debug_assert_eq!(self.graph.size(), best.size);
                    break;
                }
            }
        }
        Ok(())
    }

    /// What the first few `turns` would find, upwards and downwards.
    fn look_ahead(&self, cx: &Context, scouts: &[Scout], turns: &[Turn]) -> Vec<[Finding; 2]> {
        let is_large = self.graph.size() >= PARALLEL_NODES;
        let both_ways = |cx: &Context, index: usize| {
            let (run, scout) = (self.run_of(turns[index]), &scouts[index]);
            let (up, down) = cx.fork_if(
                is_large,
                |cx| NoRoots(self.search(cx, &mut *lock(&scout.ascent), run.clone(), false)),
                |cx| NoRoots(self.search(cx, &mut *lock(&scout.descent), run.clone(), true)),
            );
            NoRoots(vec![[up.0, down.0]])
        };
        let count = if is_large { scouts.len().min(turns.len()) } else { 1 };
        let join =
            |_: &Context, a: NoRoots<Vec<_>>, b: NoRoots<Vec<_>>| NoRoots([a.0, b.0].concat());
        cx.map_reduce(0..count, &both_ways, &join).map_or(Vec::new(), |findings| findings.0)
    }

    /// Forecasts the moves of `run` for as long as a better place may come.
    fn search(
        &self,
        cx: &Context,
        forecast: &mut impl Forecast,
        run: Range<usize>,
        is_down: bool,
    ) -> Finding {
        let (graph, members) = (&*self.graph, &self.order[run.clone()]);
        let layers = self.layers_of(members);
        let others = if is_down { &self.order[run.end..] } else { &self.order[..run.start] };
        let ahead: Vec<(usize, usize)> = (1..)
            .zip(in_direction(others.iter().copied(), is_down))
            .filter(|&(_, other)| self.interacts(members, other))
            .collect();
        // The most nodes that a block can lose. A variable that leaves from above at most halves it.
        let stake = |other: usize| match (self.size_of(other), is_down) {
            (size, true) => size - size.div_ceil(1 << layers.len().min(31)),
            (size, false) => size - 1,
        };
        let mut at_stake: usize = ahead.iter().map(|&(_, other)| stake(other)).sum();
        // Runs cost more to move, and seldom come back from far.
        let growth = self.settings.max_growth;
        let growth = if run.len() == 1 { growth } else { growth.midpoint(1.0) };
        let mut size = graph.size();
        let mut best = Finding { size, distance: 0, is_down, steps: 0, met_limit: false };
        forecast.start(graph, &self.places, &layers);
        for (distance, other) in ahead {
            let allowed = (best.size as f64 * growth) as usize;
            if size > allowed || size - at_stake - forecast.group_size() >= best.size {
                break;
            }
            let limit = allowed.min(self.room).saturating_mul(PASSING_GROWTH);
            for layer in in_direction(self.blocks[other].layers.clone(), is_down) {
                if size > limit {
                    return best;
                }
                if size > self.room || self.is_spent(best.steps) {
                    return Finding { met_limit: true, ..best };
                }
                cx.poll();
                size = forecast.pass(graph, &self.places, layer, limit);
                best.steps += 1;
            }
            at_stake -= stake(other);
            // A single block also takes a place that is only as good, which often opens a way.
            if size < best.size || size == best.size && run.len() == 1 {
                best = Finding { size, distance, ..best };
            }
        }
        best
    }

    /// One layer at a time crosses the whole run, so the graph has the sizes of the forecast on the
    /// way, and in between at most about twice those.
    fn travel(&mut self, cx: &Context, run: Range<usize>, to: Finding) -> Result<(), Refusal> {
        let members = self.order[run.clone()].to_vec();
        let layers = self.layers_of(&members);
        let (passed, changed) = match to.is_down {
            true => (run.end..run.end + to.distance, run.start..run.end + to.distance),
            false => (run.start - to.distance..run.start, run.start - to.distance..run.end),
        };
        for position in in_direction(passed, to.is_down) {
            let other = self.order[position];
            if self.interacts(&members, other) {
                for layer in in_direction(self.blocks[other].layers.clone(), to.is_down) {
                    for &own in in_direction(layers.iter(), !to.is_down) {
                        let (upper, lower) = if to.is_down { (own, layer) } else { (layer, own) };
                        cx.poll();
                        self.graph.swap(upper, lower)?;
                    }
                }
            }
        }
        let mut place = self.places[self.blocks[self.order[changed.start]].layers.start];
        self.order[changed.clone()].rotate_left(if to.is_down { run.len() } else { to.distance });
        for position in changed {
            self.positions[self.order[position]] = position;
            for layer in self.blocks[self.order[position]].layers.clone() {
                (self.places[layer], place) = (place, place + 1);
            }
        }
        Ok(())
    }

    fn run_of(&self, turn: Turn) -> Range<usize> {
        let start = self.positions[turn.block];
        start..self.order.len().min(start + turn.length)
    }

    fn layers_of(&self, blocks: &[usize]) -> Vec<usize> {
        blocks.iter().flat_map(|&block| self.blocks[block].layers.clone()).collect()
    }

    fn interacts(&self, blocks: &[usize], other: usize) -> bool {
        blocks.iter().any(|&block| self.interaction.between(other, block))
    }

    fn size_of(&self, block: usize) -> usize {
        self.blocks[block].layers.clone().map(|layer| self.graph.layer(layer).len()).sum()
    }

    fn is_spent(&self, further_steps: u64) -> bool {
        let Settings { max_seconds, max_swaps, .. } = self.settings;
        self.steps + further_steps >= max_swaps
            || max_seconds.is_finite() && self.start.elapsed().as_secs_f64() >= max_seconds
    }
}

/// `items` are given from the top.
fn in_direction<I: DoubleEndedIterator>(
    mut items: I,
    is_down: bool,
) -> impl Iterator<Item = I::Item> {
    std::iter::from_fn(move || if is_down { items.next() } else { items.next_back() })
}
