//! Picking, sampling and weighing solutions.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::iter::{self, Product, Sum};
use std::ops::{Add, Mul};

use super::limits::{require, throw};
use super::nodes::{Branch, Node, list};
use super::root::{operation, query};
use super::variables::checked;
use super::{Bdd, Error, Forest, Ldd, VariableSet, Zdd};
use crate::bdd::set::Domain;
use crate::bdd::{self, Bdd as Edge};
use crate::engine::order;
use crate::exact::{self, Assignments, Members, Solutions, Vectors};
use crate::zdd;

impl Bdd {
    /// One satisfying assignment, if there is any, with the values of `variables` by increasing number.
    ///
    /// # Panics
    /// If the function depends on another variable.
    #[track_caller]
    pub fn pick(&self, variables: &VariableSet) -> Option<Vec<bool>> {
        let [f, set] = self.over(variables);
        let mut values = vec![0; variables.as_slice().len()];
        (f != Edge::FALSE).then(|| {
            query([f, set], |_| bdd::cube::pick_assignment(f, &Domain::of(set), &mut values));
            values.iter().map(|&value| value == 1).collect()
        })
    }

    /// Disjoint cubes that make up the function, found one at a time. Each lists the variables that
    /// it fixes, with their values. They are the diagram's paths, unless it is reordered meanwhile.
    pub fn cubes(&self) -> impl Iterator<Item = Vec<(u32, bool)>> + use<> {
        let (mut cube, mut pending) = (Vec::new(), vec![(self.clone(), 0, None)]);
        iter::from_fn(move || {
            loop {
                // Nothing changes before this, so an iteration that fails can go on.
                let branch = pending.last()?.0.branch();
                let (f, depth, literal) = pending.pop()?;
                cube.truncate(depth);
                cube.extend(literal);
                match branch {
                    Some(Branch { variable, low, high }) => pending.extend([
                        (high, cube.len(), Some((variable, true))),
                        (low, cube.len(), Some((variable, false))),
                    ]),
                    None if f.is_true() => return Some(cube.clone()),
                    None => {}
                }
            }
        })
    }

    /// `count` independent solutions, each exactly uniform, or none if the function is false. They
    /// look like those of [`pick`](Self::pick), and depend only on `seed` and the order.
    ///
    /// # Panics
    /// If the function depends on another variable.
    #[track_caller]
    pub fn sample(&self, variables: &VariableSet, count: usize, seed: u64) -> Vec<Vec<bool>> {
        let [f, set] = self.over(variables);
        let mut rows = Rows::new(count, variables.as_slice().len());
        query([f, set], |_| rows.fill(&Assignments::new(f, set), seed));
        rows.map(|row| row.iter().map(|&value| value == 1).collect())
    }

    /// The probability that the function is true, if each variable is true with its own probability,
    /// independently. Rare events keep their precision.
    ///
    /// # Panics
    /// If a probability is not from 0 to 1, or the function depends on a variable that has none.
    #[track_caller]
    pub fn probability(&self, probabilities: impl IntoIterator<Item = (u32, f64)>) -> f64 {
        self.weighted_count(probabilities.into_iter().map(|(variable, p)| {
            require!((0.0..=1.0).contains(&p), "a probability must be from 0 to 1, not {p}");
            (variable, [1.0 - p, p])
        }))
    }

    /// The sum over the solutions of the product of their weights. Each variable to count over has a
    /// weight for being false and one for being true, of any type of number.
    ///
    /// ```
    /// let forest = sylvan::Forest::shared();
    /// let either = forest.variable(0) | forest.variable(1);
    /// assert_eq!(either.weighted_count([(0, [1, 10]), (1, [1, 100])]), 1110);
    /// ```
    ///
    /// # Panics
    /// If the function depends on a variable that has no weights.
    #[track_caller]
    pub fn weighted_count<T>(&self, weights: impl IntoIterator<Item = (u32, [T; 2])>) -> T
    where
        T: Clone + Add<Output = T> + Mul<Output = T> + Sum + Product,
    {
        let weights = BTreeMap::from_iter(weights.into_iter().map(|(v, w)| (checked(v), w)));
        let mut variables = Vec::from_iter(weights.keys().copied());
        let [f, _] = self.over(&Forest.variable_set(variables.iter().copied()));
        let nodes = query(f, |cx| {
            variables.sort_by_key(|&variable| order::level_of(variable));
            list(cx, f, |leaf| leaf == Edge::TRUE)
        });
        let ranks = BTreeMap::from_iter(variables.iter().zip(0..));
        let free = Products::new(variables.iter().map(|v| weights[v].iter().cloned().sum()));
        // For each node, its variable's rank and its sum over the variables from there on. False
        // has rank 0, so that it is never multiplied by a product that has overflowed.
        let mut sums: Vec<(usize, T)> = Vec::with_capacity(nodes.len());
        let from = |rank, (own, sum): &(usize, T)| free.times(rank, *own, sum.clone());
        for node in nodes {
            sums.push(match node {
                Node::Leaf(true) => (variables.len(), iter::empty::<T>().product()),
                Node::Leaf(false) => (0, iter::empty::<T>().sum()),
                Node::Branch(Branch { variable, low, high }) => {
                    let (rank, [off, on]) = (ranks[&variable], weights[&variable].clone());
                    (rank, off * from(rank + 1, &sums[low]) + on * from(rank + 1, &sums[high]))
                }
            });
        }
        from(0, &sums[sums.len() - 1])
    }
}

impl Zdd {
    /// `count` independent members, as [`Bdd::sample`] draws solutions.
    pub fn sample(&self, count: usize, seed: u64) -> Vec<Vec<u32>> {
        let (family, elements) = (self.edge(), self.elements());
        let mut rows = Rows::new(count, elements.len());
        operation(family, |cx| rows.fill(&Members::over(family, zdd::support(cx, family)), seed));
        rows.map(|row| iter::zip(&elements, row).filter(|it| *it.1 == 1).map(|it| *it.0).collect())
    }
}

impl Ldd {
    /// `count` independent vectors, as [`Bdd::sample`] draws solutions.
    pub fn sample(&self, count: usize, seed: u64) -> Vec<Vec<u32>> {
        let mut rows = Rows::new(count, self.width);
        query(self.edge(), |_| rows.fill(&Vectors(self.edge()), seed));
        rows.map(<[u32]>::to_vec)
    }
}

/// Room for samples.
struct Rows<T> {
    values: Vec<T>,
    count: usize,
    width: usize,
}

impl<T: Clone + Default> Rows<T> {
    fn new(count: usize, width: usize) -> Self {
        let mut values = Vec::new();
        if values.try_reserve_exact(count.saturating_mul(width.max(1))).is_err() {
            throw(Error::OutOfMemory(format!("there is no memory for {count} samples")));
        }
        values.resize(count * width, T::default());
        Self { values, count, width }
    }

    fn fill(&mut self, diagram: &impl Solutions<Value = T>, seed: u64) {
        if !exact::sample(diagram, seed, self.width, &mut self.values) {
            self.count = 0;
        }
    }

    fn map<R>(&self, convert: impl Fn(&[T]) -> R) -> Vec<R> {
        (0..self.count).map(|row| convert(&self.values[row * self.width..][..self.width])).collect()
    }
}

/// Products of runs of factors, in logarithmic time and with no division. Layer `k` has those of
/// the aligned runs of 2^k. Each is found when it is first needed, since others may overflow.
struct Products<T>(Vec<Vec<OnceCell<T>>>);

impl<T: Clone + Mul<Output = T>> Products<T> {
    fn new(factors: impl Iterator<Item = T>) -> Self {
        let above =
            |layer: &Vec<_>| (layer.len() > 1).then(|| vec![OnceCell::new(); layer.len() / 2]);
        Self(iter::successors(Some(factors.map(OnceCell::from).collect()), above).collect())
    }

    fn run(&self, layer: usize, index: usize) -> T {
        let halves = || self.run(layer - 1, 2 * index) * self.run(layer - 1, 2 * index + 1);
        self.0[layer][index].get_or_init(halves).clone()
    }

    /// `value` times the factors from `start` up to `end`.
    fn times(&self, mut start: usize, end: usize, mut value: T) -> T {
        while start < end {
            let layer = start.trailing_zeros().min((end - start).ilog2());
            value = value * self.run(layer as usize, start >> layer);
            start += 1 << layer;
        }
        value
    }
}
