//! Whether two netlists compute the same functions.

use std::collections::HashMap;

use sylvan::Forest;
use sylvan_formats::netlist::Netlist;

use crate::circuit::{self, Port};

/// Which ports of two netlists correspond.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pairing {
    /// Whether they were matched by name, or else by position.
    pub is_by_name: bool,
    /// For each port of the second netlist, its position in the first.
    pub positions: Vec<usize>,
}

impl Pairing {
    /// By name if both lists have the same names, letter case aside, unless `by_position` is set.
    /// There is no pairing if their lengths differ.
    pub fn new(first: &[Port], second: &[Port], by_position: bool) -> Option<Self> {
        let by_key = |key: fn(&str) -> String| {
            // Ports with one name are paired in their order.
            let mut places = HashMap::<_, Vec<_>>::new();
            for (position, port) in first.iter().enumerate().rev() {
                places.entry(key(&port.name)).or_default().push(position);
            }
            second
                .iter()
                .map(|port| places.get_mut(&key(&port.name))?.pop())
                .collect::<Option<Vec<_>>>()
        };
        let named = by_key(str::to_owned).or_else(|| by_key(str::to_lowercase));
        (first.len() == second.len()).then(|| match named.filter(|_| !by_position) {
            Some(positions) => Self { is_by_name: true, positions },
            None => Self { is_by_name: false, positions: (0..first.len()).collect() },
        })
    }
}

/// Where two netlists differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The position of the output in each netlist.
    pub outputs: [usize; 2],
    /// A value for each input of the first netlist.
    pub input: Vec<bool>,
}

/// The first output of the first netlist that differs from its partner, if any does. Input `i` of
/// the first is variable `i`. `progress` gets which netlist is being built, and then what
/// [`circuit::build`] reports.
pub fn compare(
    forest: &Forest,
    netlists: [&Netlist; 2],
    [inputs, outputs]: [&Pairing; 2],
    mut progress: impl FnMut(usize, usize, usize),
) -> Option<Difference> {
    let count = inputs.positions.len() as u32;
    let variables =
        [(0..count).collect(), Vec::from_iter(inputs.positions.iter().map(|&at| at as u32))];
    let [first, second] = [0, 1].map(|side| {
        let wanted = Vec::from_iter(circuit::outputs(netlists[side]).iter().map(|port| port.wire));
        let progress = |done, all| progress(side, done, all);
        circuit::build(forest, netlists[side], &variables[side], &wanted, progress)
    });
    let pairs = outputs.positions.iter().copied().zip(0..);
    let (a, b) = pairs.filter(|&(a, b)| first[a] != second[b]).min()?;
    let input = (&first[a] ^ &second[b]).solutions(&forest.variable_set(0..count)).next()?;
    Some(Difference { outputs: [a, b], input })
}
