//! Checks against truth tables and explicit sets, which each test runs in a forest of its own.

use std::collections::{BTreeMap, BTreeSet};

use sylvan::{Access, Bdd, BigUint, Forest, Ldd, Mtbdd, Number, Schedule, Search, Trace};

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    fn vectors(&mut self, count: usize, width: usize, values: usize) -> BTreeSet<Vec<u32>> {
        (0..count).map(|_| (0..width).map(|_| self.below(values) as u32).collect()).collect()
    }
}

/// The assignment of a table's row. Variable 0 changes slowest.
fn assignment(row: usize, bits: u32) -> Vec<bool> {
    (0..bits).rev().map(|bit| row >> bit & 1 == 1).collect()
}

fn tabulate<T>(bits: u32, value: impl FnMut(usize) -> T) -> Vec<T> {
    (0..1 << bits).map(value).collect()
}

fn build<D>(mut layer: Vec<D>, ite: fn(&Bdd, &D, &D) -> D) -> D {
    for variable in (0..layer.len().ilog2()).rev() {
        let variable = Forest::shared().variable(variable);
        layer = layer.chunks(2).map(|pair| ite(&variable, &pair[1], &pair[0])).collect();
    }
    layer.remove(0)
}

fn bdd_of(table: &[bool]) -> Bdd {
    let forest = Forest::shared();
    build(table.iter().map(|&value| forest.constant(value)).collect(), Bdd::ite)
}

pub fn bdds(random: &mut Random, bits: u32) {
    let forest = Forest::shared();
    let [a, b, c] = [2, 3, 2].map(|odds| tabulate(bits, |_| random.below(odds) == 0));
    let [f, g, h] = [&a, &b, &c].map(|table| bdd_of(table));
    let all = forest.variable_set(0..bits);
    let check = |f: Bdd, value: &dyn Fn(usize) -> bool| {
        let rows = (0..1 << bits).filter(|&row| value(row));
        let expected: Vec<_> = rows.map(|row| assignment(row, bits)).collect();
        assert_eq!(f.solutions(&all).collect::<Vec<_>>(), expected);
        assert_eq!(f.count(&all), expected.len() as f64);
        assert_eq!(f.count_exact(&all), BigUint::from(expected.len()));
        assert_eq!((f.is_false(), f.is_true()), (expected.is_empty(), expected.len() == 1 << bits));
    };
    (0..1 << bits).for_each(|row| assert_eq!(f.eval(&assignment(row, bits)), a[row]));
    check(&f & !&g, &|row| a[row] & !b[row]);
    check((&f | &g) ^ &h, &|row| (a[row] | b[row]) ^ c[row]);
    check(f.ite(&g, &h), &|row| if a[row] { b[row] } else { c[row] });
    let mut assigned = f.clone();
    assigned ^= &g;
    assigned &= h.clone();
    check(assigned, &|row| (a[row] ^ b[row]) & c[row]);
    check(&f & !&f, &|_| false);

    let variable = random.below(bits as usize) as u32;
    let (one, mask) = (forest.variable_set([variable]), 1 << (bits - 1 - variable));
    let both = |row: usize| [row & !mask, row | mask].into_iter();
    check(f.exists(&one), &|row| both(row).any(|row| a[row]));
    check(f.forall(&one), &|row| both(row).all(|row| a[row]));
    check(f.and_exists(&g, &one), &|row| both(row).any(|row| a[row] && b[row]));
    check(f.compose(&[(variable, g.clone())]), &|row| a[row & !mask | (mask * b[row] as usize)]);
    assert!(!f.exists(&one).support().as_slice().contains(&variable));

    let (functions, mut file) = ([f, !g, forest.constant(true)], Vec::new());
    forest.write_bdds(&mut file, &functions).unwrap();
    assert_eq!(forest.read_bdds(&file[..]).unwrap(), functions);
}

pub fn mtbdds<T>(random: &mut Random, bits: u32)
where
    T: Number + From<i32> + PartialEq + std::fmt::Debug,
{
    let forest = Forest::shared();
    let [a, b] = [(); 2].map(|()| tabulate(bits, |_| random.below(9) as i32 - 4));
    let leaves = |table: &[i32]| table.iter().map(|&n| forest.number(T::from(n))).collect();
    let [f, g] = [&a, &b].map(|table| build(leaves(table), Mtbdd::ite));
    let check = |f: Mtbdd<T>, value: &dyn Fn(usize) -> i32| {
        (0..1 << bits)
            .for_each(|row| assert_eq!(f.eval(&assignment(row, bits)), value(row).into()));
    };
    check(&f * &g + &f - &g, &|row| a[row] * b[row] + a[row] - b[row]);
    check(f.min(&g), &|row| a[row].min(b[row]));
    check(f.max(&g), &|row| a[row].max(b[row]));
    assert_eq!(f.less_than(&g), bdd_of(&tabulate(bits, |row| a[row] < b[row])));
    assert_eq!(f.equal_to(&g), bdd_of(&tabulate(bits, |row| a[row] == b[row])));

    // The last variable, and two that the function does not have.
    let removed = forest.variable_set(bits - 1..bits + 2);
    check(f.sum_over(&removed), &|row| 4 * (a[row] + a[row ^ 1]));
    check(f.min_over(&removed), &|row| a[row].min(a[row ^ 1]));
    check(f.max_over(&removed), &|row| a[row].max(a[row ^ 1]));

    let (functions, mut file) = ([f, g], Vec::new());
    forest.write_mtbdds(&mut file, &functions).unwrap();
    assert_eq!(forest.read_mtbdds::<T>(&file[..]).unwrap(), functions);
}

pub fn ldds(random: &mut Random, count: usize) {
    let forest = Forest::shared();
    let [a, b] = [(); 2].map(|()| random.vectors(count, 5, 4));
    let [x, y] = [&a, &b].map(|set| forest.ldd(5, set));
    let check = |set: Ldd, expected: BTreeSet<Vec<u32>>| {
        assert_eq!(set.count(), expected.len() as f64);
        assert_eq!(set.count_exact(), BigUint::from(expected.len()));
        assert_eq!(Vec::from_iter(set.vectors()), Vec::from_iter(expected));
    };
    check(&x | &y, &a | &b);
    check(&x & &y, &a & &b);
    check(&x - &y, &a - &b);
    check(x.project(&[1, 3]), a.iter().map(|vector| vec![vector[1], vector[3]]).collect());
    check(x.project(&[]), a.iter().map(|_| vec![]).collect());
    b.iter().for_each(|vector| assert_eq!(x.contains(vector), a.contains(vector)));

    let (sets, mut file) = ([forest.ldd(5, [[0; 5]; 0]), x, y], Vec::new());
    forest.write_ldds(&mut file, &sets).unwrap();
    assert_eq!(forest.read_ldds(&file[..], 5).unwrap(), sets);
}

pub fn zdds(random: &mut Random, count: usize) {
    type Family = BTreeSet<BTreeSet<u32>>;
    let forest = Forest::shared();
    let lists = [(); 2].map(|()| random.vectors(count, 4, 10));
    let [x, y] = lists.each_ref().map(|lists| forest.zdd(lists));
    let [a, b]: [Family; 2] = lists.map(|all| all.into_iter().map(BTreeSet::from_iter).collect());
    let check = |family: sylvan::Zdd, expected: Family| {
        assert_eq!(family.count(), expected.len() as f64);
        assert_eq!(family.count_exact(), BigUint::from(expected.len()));
        assert_eq!(family.members().count(), expected.len());
        assert_eq!(family.members().map(BTreeSet::from_iter).collect::<Family>(), expected);
        assert_eq!(family.is_subset(&x), expected.is_subset(&a));
    };
    check(&x | &y, &a | &b);
    check(&x & &y, &a & &b);
    check(&x ^ &y, &a ^ &b);
    check(&x - &y, &a - &b);
    check(x.project(&[5, 2]), a.iter().map(|set| set & &BTreeSet::from([2, 5])).collect());
    let is_minimal = |set: &&BTreeSet<u32>| a.iter().filter(|o| o.is_subset(set)).count() == 1;
    check(x.minimal(), a.iter().filter(is_minimal).cloned().collect());

    let (families, mut file) = ([x, y], Vec::new());
    forest.write_zdds(&mut file, &families).unwrap();
    assert_eq!(forest.read_zdds(&file[..]).unwrap(), families);
}

/// Each rule reads one position of a vector of bits, and changes another.
#[derive(Clone, Copy)]
struct Rule {
    read: (usize, u32),
    changed: (usize, u32),
}

impl Rule {
    fn apply(self, state: &[u32]) -> Option<Vec<u32>> {
        [self.read, self.changed].iter().all(|&(at, value)| state[at] == value).then(|| {
            let mut next = state.to_vec();
            next[self.changed.0] ^= 1;
            next
        })
    }
}

/// One random system, as BDDs and as LDDs, against a breadth-first search.
pub fn searches(random: &mut Random, width: usize) {
    let forest = Forest::shared();
    let rule = |_| {
        let (read, gap) = (random.below(width), 1 + random.below(width - 1));
        let [read, changed] = [read, (read + gap) % width].map(|at| (at, random.below(2) as u32));
        Rule { read, changed }
    };
    let rules: Vec<Rule> = (0..3 * width).map(rule).collect();
    let start = vec![0; width];
    let (mut distances, mut frontier) = (BTreeMap::from([(start.clone(), 0)]), vec![start.clone()]);
    while !frontier.is_empty() {
        for state in std::mem::take(&mut frontier) {
            for next in rules.iter().filter_map(|rule| rule.apply(&state)) {
                if !distances.contains_key(&next) {
                    distances.insert(next.clone(), distances[&state] + 1);
                    frontier.push(next);
                }
            }
        }
    }
    let reached = || distances.keys().cloned();
    let (goal, &distance) = distances.iter().max_by_key(|entry| entry.1).unwrap();
    let image = || reached().filter_map(|state| rules[0].apply(&state));
    let enabled = || reached().filter(|state| rules[0].apply(state).is_some());
    let replay = |steps: &[usize]| {
        let mut states = vec![start.clone()];
        steps.iter().for_each(|&i| states.push(rules[i].apply(states.last().unwrap()).unwrap()));
        assert_eq!((steps.len(), states.last()), (distance, Some(goal)));
        states
    };

    let is =
        |variable: usize, value| forest.variable(variable as u32) ^ forest.constant(value == 0);
    let minterm = |state: Vec<u32>| {
        (0..width).rev().fold(forest.constant(true), |all, at| all & is(2 * at, state[at]))
    };
    let bdd = |states: &mut dyn Iterator<Item = Vec<u32>>| {
        states.fold(forest.constant(false), |all, state| all | minterm(state))
    };
    let transitions =
        Vec::from_iter(rules.iter().map(|&Rule { read: (r, x), changed: (c, y) }| {
            let relation = is(2 * r, x) & is(2 * r + 1, x) & is(2 * c, y) & is(2 * c + 1, y ^ 1);
            relation.into_transition(&forest.variable_set([2 * r as u32, 2 * c as u32]))
        }));
    let (initial, all) = (minterm(start.clone()), bdd(&mut reached()));
    for schedule in [Schedule::Saturation, Schedule::Reach] {
        assert_eq!(Search::new(&transitions).schedule(schedule).reachable(&initial).unwrap(), all);
    }
    assert_eq!(all.successors(&transitions[0]), bdd(&mut image()));
    assert_eq!(bdd(&mut image()).predecessors(&transitions[0]), bdd(&mut enabled()));
    let mut search = Search::new(&transitions);
    let Trace { states, transitions, .. } =
        search.shortest_trace(&initial, &minterm(goal.clone())).unwrap().unwrap();
    assert_eq!(states, Vec::from_iter(replay(&transitions).into_iter().map(minterm)));
    assert_eq!(search.shortest_trace(&initial, &!all).unwrap(), None);

    let transitions =
        Vec::from_iter(rules.iter().map(|&Rule { read: (r, x), changed: (c, y) }| {
            let mut accesses = vec![Access::Keep; width];
            (accesses[r], accesses[c]) = (Access::Read, Access::ReadWrite);
            forest
                .ldd(3, [if r < c { [x, y, y ^ 1] } else { [y, y ^ 1, x] }])
                .into_transition(&accesses)
        }));
    let single = |state: &Vec<u32>| forest.ldd(width, [state]);
    let (initial, all) = (single(&start), forest.ldd(width, reached()));
    for schedule in [Schedule::Saturation, Schedule::Reach] {
        assert_eq!(Search::new(&transitions).schedule(schedule).reachable(&initial).unwrap(), all);
    }
    assert_eq!(all.successors(&transitions[0]), forest.ldd(width, image()));
    assert_eq!(all.predecessors(&transitions[0], &all), forest.ldd(width, enabled()));
    let Trace { states, transitions, .. } =
        Search::new(&transitions).shortest_trace(&initial, &single(goal)).unwrap().unwrap();
    assert_eq!(states, Vec::from_iter(replay(&transitions).iter().map(single)));
}

/// Every check once, on inputs of about 2^`bits` points.
pub fn everything(random: &mut Random, bits: u32) {
    bdds(random, bits);
    mtbdds::<i64>(random, bits);
    mtbdds::<f64>(random, bits);
    ldds(random, 1 << bits.min(9));
    zdds(random, 1 << bits.min(8));
    searches(random, bits.clamp(2, 8) as usize);
}
