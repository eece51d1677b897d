//! Rudell's sifting: each block in turn tries every place, and stays at the best. The lower bounds
//! that cut a search short are those of Drechsler, Günther and Somenzi.

use std::cmp::Reverse;
use std::time::Instant;

use super::Refusal;
use super::blocks::Block;
use super::graph::Graph;
use super::interaction::Interaction;

#[derive(Clone, Copy)]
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
    /// The effort so far, in swaps of blocks, with those that changed no node.
    steps: u64,
    /// The blocks, from the top.
    pub order: Vec<usize>,
    pub met_limit: bool,
}

#[derive(Clone, Copy)]
struct Best {
    place: usize,
    size: usize,
}

impl<'a> Sifter<'a> {
    /// `blocks` are in the graph's present order.
    pub fn new(
        graph: &'a mut Graph,
        blocks: &'a [Block],
        settings: Settings,
        room: usize,
    ) -> Result<Self, Refusal> {
        let (start, interaction) = (Instant::now(), Interaction::of(graph, blocks)?);
        let order = (0..blocks.len()).collect();
        Ok(Self {
            graph,
            blocks,
            interaction,
            settings,
            room,
            start,
            steps: 0,
            order,
            met_limit: false,
        })
    }

    /// Sifts every block, the largest first, in rounds until one gains nothing.
    pub fn run(&mut self) -> Result<(), Refusal> {
        for _ in 0..self.settings.max_rounds {
            let (before, mut turns) = (self.graph.size(), self.order.clone());
            turns.sort_by_cached_key(|&block| Reverse(self.size_of(block)));
            for block in turns {
                if self.is_spent() {
                    self.met_limit = true;
                    return Ok(());
                }
                self.sift(block)?;
            }
            if self.graph.size() == before {
                break;
            }
        }
        Ok(())
    }

    fn sift(&mut self, block: usize) -> Result<(), Refusal> {
        let start = self.order.iter().position(|&other| other == block).unwrap_or_default();
        // Finding the place and the bounds takes a look at every block, even if none is passed.
        self.steps += self.order.len() as u64 / 8;
        let mut best = Best { place: start, size: self.graph.size() };
        // The nearer end first, since the way there is walked twice.
        let is_down_first = 2 * start >= self.order.len();
        let turn = self.search(start, is_down_first, &mut best)?;
        self.travel(turn, start)?;
        let end = self.search(start, !is_down_first, &mut best)?;
        self.travel(end, best.place)
    }

    /// Moves the block at `place` for as long as a better place may come, and says where it ends.
    fn search(
        &mut self,
        mut place: usize,
        is_down: bool,
        best: &mut Best,
    ) -> Result<usize, Refusal> {
        let block = self.order[place];
        let ahead = if is_down { &self.order[place + 1..] } else { &self.order[..place] };
        let mut at_stake: usize =
            ahead.iter().map(|&other| self.at_stake(block, other, is_down)).sum();
        for _ in 0..ahead.len() {
            let size = self.graph.size();
            if size - at_stake - self.size_of(block) >= best.size
                || size as f64 > best.size as f64 * self.settings.max_growth
            {
                break;
            }
            if size > self.room || self.is_spent() {
                self.met_limit = true;
                break;
            }
            let next = if is_down { place + 1 } else { place - 1 };
            at_stake -= self.at_stake(block, self.order[next], is_down);
            self.swap(place.min(next))?;
            place = next;
            if self.graph.size() < best.size {
                *best = Best { place, size: self.graph.size() };
            }
        }
        Ok(place)
    }

    /// The most nodes that `other` can lose when `block` passes it.
    fn at_stake(&self, block: usize, other: usize, is_down: bool) -> usize {
        if !self.interaction.between(block, other) {
            return 0;
        }
        // A variable that leaves from above a layer at most halves it.
        let (size, halvings) = (self.size_of(other), self.blocks[block].layers.len().min(31));
        size - if is_down { size.div_ceil(1 << halvings) } else { 1 }
    }

    fn travel(&mut self, from: usize, to: usize) -> Result<(), Refusal> {
        (from..to).chain((to..from).rev()).try_for_each(|place| self.swap(place))
    }

    /// Swaps the block at `place` with the one below it.
    fn swap(&mut self, place: usize) -> Result<(), Refusal> {
        let (above, below) = (self.order[place], self.order[place + 1]);
        self.order.swap(place, place + 1);
        self.steps += 1;
        if self.interaction.between(above, below) {
            for upper in self.blocks[above].layers.clone().rev() {
                self.blocks[below]
                    .layers
                    .clone()
                    .try_for_each(|lower| self.graph.swap(upper, lower))?;
            }
        }
        Ok(())
    }

    fn size_of(&self, block: usize) -> usize {
        self.blocks[block].layers.clone().map(|layer| self.graph.layer(layer).len()).sum()
    }

    fn is_spent(&self) -> bool {
        let Settings { max_seconds, max_swaps, .. } = self.settings;
        self.steps.max(self.graph.swaps()) >= max_swaps
            || max_seconds.is_finite() && self.start.elapsed().as_secs_f64() >= max_seconds
    }
}
