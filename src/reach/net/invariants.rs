//! Sets of places whose weighted sum of tokens no transition changes. A diagram has to remember
//! such a sum from its first place to its last, so a good order keeps them together.

use super::Net;

/// The most steps to spend, and the most rows to keep for each place.
const BUDGET: usize = 20_000_000;
const ROWS_PER_PLACE: usize = 4;

/// Indices in increasing order, with coefficients that are not zero.
type Sparse = Vec<(usize, i64)>;

/// A sum of places, and what each transition adds to it.
struct Row {
    places: Sparse,
    changes: Sparse,
}

fn combine(terms: [(&Sparse, i64); 2]) -> Option<Sparse> {
    let mut all = Sparse::new();
    for (vector, factor) in terms {
        for &(index, coefficient) in vector {
            all.push((index, coefficient.checked_mul(factor).filter(|c| c.abs() < 1 << 40)?));
        }
    }
    all.sort_by_key(|&(index, _)| index);
    let sums = all.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.iter().map(|t| t.1).sum()));
    Some(sums.filter(|&(_, sum)| sum != 0).collect())
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

impl Row {
    fn change(&self, transition: usize) -> i64 {
        let found = self.changes.binary_search_by_key(&transition, |&(index, _)| index);
        found.map_or(0, |at| self.changes[at].1)
    }

    /// The sum of multiples of both that `transition` does not change.
    fn cancel(&self, other: &Self, transition: usize) -> Option<Self> {
        let (ours, theirs) = (other.change(transition).abs(), self.change(transition).abs());
        let mut places = combine([(&self.places, ours), (&other.places, theirs)])?;
        let mut changes = combine([(&self.changes, ours), (&other.changes, theirs)])?;
        let divisor = places.iter().fold(0, |divisor, term| gcd(divisor, term.1));
        places.iter_mut().chain(&mut changes).for_each(|term| term.1 /= divisor);
        Some(Self { places, changes })
    }

    fn includes(&self, other: &Self) -> bool {
        let has = |place| self.places.binary_search_by_key(place, |&(index, _)| index).is_ok();
        other.places.len() <= self.places.len() && other.places.iter().all(|(place, _)| has(place))
    }
}

/// The places of minimal semiflows, by Farkas's algorithm. There can be exponentially many, so
/// only small ones are kept.
pub fn semiflows(net: &Net) -> Vec<Vec<usize>> {
    let unit = |place| Row { places: vec![(place, 1)], changes: Vec::new() };
    let mut rows = Vec::from_iter((0..net.initial.len()).map(unit));
    for (transition, arcs) in net.transitions.iter().enumerate() {
        for arc in arcs.iter().filter(|arc| arc.change() != 0) {
            rows[arc.place].changes.push((transition, arc.change()));
        }
    }
    let (most_rows, mut steps) = (ROWS_PER_PLACE * rows.len() + 100, 0);
    while steps < BUDGET {
        let mut signs = vec![[0_i64; 2]; net.transitions.len()];
        for &(transition, change) in rows.iter().flat_map(|row| &row.changes) {
            signs[transition][usize::from(change > 0)] += 1;
            steps += 1;
        }
        steps += signs.len();
        let open = signs.iter().zip(0..).filter(|(signs, _)| **signs != [0, 0]);
        let Some((_, transition)) = open.min_by_key(|([a, b], _)| a * b - a - b) else { break };
        let changed = rows.extract_if(.., |row| row.change(transition) != 0);
        let (gaining, losing): (Vec<_>, Vec<_>) =
            changed.partition(|row| row.change(transition) > 0);
        let pairs = gaining.iter().flat_map(|a| losing.iter().map(move |b| (a, b)));
        let sums = pairs.take(4 * most_rows).filter_map(|(a, b)| a.cancel(b, transition));
        let mut sums = Vec::from_iter(sums);
        sums.sort_by_key(|row| row.places.len());
        for sum in sums {
            steps += rows.len() + sum.places.len();
            if rows.len() < most_rows && !rows.iter().any(|row| sum.includes(row)) {
                rows.push(sum);
            }
        }
    }
    let invariants = rows.into_iter().filter(|row| row.changes.is_empty());
    invariants.map(|row| row.places.into_iter().map(|(place, _)| place).collect()).collect()
}
