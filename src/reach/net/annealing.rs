//! Shortening the spans of weighted groups of slots, by simulated annealing.

use super::Random;

/// Slots that belong together, and the cost of each level between the first and the last.
pub type Group = (Vec<usize>, f64);

/// How far a slot can move in one step.
const REACH: usize = 24;
/// The first and the last temperature, in units of the mean weight on a slot.
const TEMPERATURES: [f64; 2] = [1.5, 0.05];

pub fn cost(groups: &[Group], order: &[usize]) -> f64 {
    let mut levels = vec![0; order.len()];
    order.iter().enumerate().for_each(|(level, &slot)| levels[slot] = level);
    let span = |members: &Vec<usize>| {
        let levels = members.iter().map(|&slot| levels[slot]);
        levels.clone().max().unwrap_or(0) - levels.min().unwrap_or(0)
    };
    groups.iter().map(|(members, weight)| weight * span(members) as f64).sum()
}

/// An order, and where each group begins and ends in it.
struct Layout<'a> {
    groups: &'a [Group],
    groups_of: Vec<Vec<usize>>,
    order: Vec<usize>,
    ends: Vec<[usize; 2]>,
    /// The groups of the slot that is moving.
    is_moving: Vec<bool>,
    is_passed: Vec<bool>,
    steps: usize,
}

impl Layout<'_> {
    /// Exchanges the slots at `level` and below it, and returns the change in cost.
    fn swap(&mut self, level: usize) -> f64 {
        let [upper, lower] = [level, level + 1].map(|level| &self.groups_of[self.order[level]]);
        upper.iter().for_each(|&group| self.is_moving[group] = true);
        lower.iter().for_each(|&group| self.is_passed[group] = true);
        let mut change = 0.0;
        for (groups, shared, from, to) in
            [(upper, &self.is_passed, level, level + 1), (lower, &self.is_moving, level + 1, level)]
        {
            for &group in groups.iter().filter(|&&group| !shared[group]) {
                for (end, sign) in self.ends[group].iter_mut().zip([-1.0, 1.0]) {
                    if *end == from {
                        *end = to;
                        change += sign * (to as f64 - from as f64) * self.groups[group].1;
                    }
                }
            }
        }
        upper.iter().for_each(|&group| self.is_moving[group] = false);
        lower.iter().for_each(|&group| self.is_passed[group] = false);
        self.steps += 4 + upper.len() + lower.len();
        self.order.swap(level, level + 1);
        change
    }
}

/// Improves `order` for about `budget` steps. The less `heat`, from 0 to 1, the more of it stays.
pub fn anneal(
    groups: &[Group],
    order: Vec<usize>,
    heat: f64,
    budget: usize,
    random: &mut Random,
) -> Vec<usize> {
    let count = order.len();
    if count < 3 || groups.is_empty() {
        return order;
    }
    let (mut groups_of, mut ends) = (vec![Vec::new(); count], vec![[usize::MAX, 0]; groups.len()]);
    for (group, (members, _)) in groups.iter().enumerate() {
        members.iter().for_each(|&slot| groups_of[slot].push(group));
    }
    for (level, &slot) in order.iter().enumerate() {
        groups_of[slot].iter().for_each(|&group| ends[group] = [ends[group][0].min(level), level]);
    }
    let flags = vec![false; groups.len()];
    let (is_moving, is_passed) = (flags.clone(), flags);
    let mut layout =
        Layout { groups, groups_of, order: order.clone(), ends, is_moving, is_passed, steps: 0 };
    let unit = 2.0 * groups.iter().map(|group| group.1).sum::<f64>() / count as f64;
    let [hot, cold] = TEMPERATURES;
    while layout.steps < budget {
        let left = 1.0 - layout.steps as f64 / budget as f64;
        let temperature = unit * cold * (hot / cold).powf(heat * left);
        // The slot goes some way up or down, and back to the best of its stops, give or take noise.
        let (start, goes_down) = (random.below(count), random.below(2) == 0);
        let room = if goes_down { count - 1 - start } else { start };
        let distance = room.min(1 + random.below(REACH));
        let level = |step: usize| if goes_down { start + step } else { start - 1 - step };
        let (mut change, mut best) = (0.0, (-temperature * random.fraction().ln(), 0));
        for step in 0..distance {
            change += layout.swap(level(step));
            if change < best.0 || best.1 > 0 && change == best.0 {
                best = (change, step + 1);
            }
        }
        (best.1..distance).rev().for_each(|step| _ = layout.swap(level(step)));
    }
    if cost(groups, &layout.order) < cost(groups, &order) { layout.order } else { order }
}
