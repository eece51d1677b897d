//! Sets of vectors.

use super::limits::require;
use super::operators::operators;
use super::root::{Root, query};
use super::{BigUint, Forest};
use crate::engine::Context;
use crate::exact;
use crate::ldd::enumerate::Cursor;
use crate::ldd::{self, Label, Ldd as Edge, count, cube};

/// A set of vectors of one width, with the operators `|`, `&` and `-`. They panic if the widths of
/// their operands differ.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let set = forest.ldd(2, [[1, 7], [0, 9]]) | forest.ldd(2, [[1, 8]]);
/// assert!(set.contains(&[1, 8]));
/// assert_eq!(set.project(&[0]).vectors().collect::<Vec<_>>(), [[0], [1]]);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Ldd {
    pub(super) root: Root<Edge>,
    pub(super) width: usize,
}

#[track_caller]
pub(super) fn require_width(found: usize, expected: usize) {
    require!(found == expected, "vectors of {found} values were given where {expected} are needed");
}

pub(super) fn singleton(cx: &Context, vector: &[u32]) -> Edge {
    cube::cube(cx, vector.iter().copied().map(Label::of))
}

impl Forest {
    /// The set of these vectors.
    ///
    /// # Panics
    /// If a vector does not have `width` values.
    pub fn ldd(&self, width: usize, vectors: impl IntoIterator<Item: AsRef<[u32]>>) -> Ldd {
        let mut vectors: Vec<_> = vectors.into_iter().map(|v| v.as_ref().to_vec()).collect();
        vectors.iter().for_each(|vector| require_width(vector.len(), width));
        vectors.sort_unstable();
        let root = Root::make((), |cx| {
            let one = |cx: &Context, i: usize| singleton(cx, &vectors[i]);
            cx.map_reduce(0..vectors.len(), &one, &ldd::union).unwrap_or(Edge::FALSE)
        });
        Ldd { root, width }
    }
}

impl Ldd {
    /// The number of values in each vector.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Whether the set has no vector.
    pub fn is_empty(&self) -> bool {
        self.edge() == Edge::FALSE
    }

    /// Whether the set has `vector`.
    ///
    /// # Panics
    /// If `vector` has another width.
    #[track_caller]
    pub fn contains(&self, vector: &[u32]) -> bool {
        require_width(vector.len(), self.width);
        query(self.edge(), |_| cube::contains(self.edge(), vector.iter().copied().map(Label::of)))
    }

    /// Whether every vector is also one of `other`.
    ///
    /// # Panics
    /// If the widths differ.
    pub fn is_subset(&self, other: &Self) -> bool {
        (self - other).is_empty()
    }

    /// The first values of the vectors, in increasing order, each with the set of what follows it.
    pub fn branches(&self) -> Vec<(u32, Self)> {
        if self.width == 0 {
            return Vec::new();
        }
        query(self.edge(), |cx| {
            let rest = |down| Self { root: Root::new(cx, down), width: self.width - 1 };
            self.edge().items().map(|item| (item.label.value(), rest(item.down))).collect()
        })
    }

    /// The vectors whose values at these positions make a vector of `pattern`.
    ///
    /// # Panics
    /// Unless the positions increase, are below the width, and are as many as the pattern's.
    #[track_caller]
    pub fn select(&self, positions: &[usize], pattern: &Self) -> Self {
        require_width(pattern.width, positions.len());
        let is_kept = self.mask(positions);
        self.with_any_width(pattern, |cx, set, pattern| {
            ldd::matching(cx, set, pattern, singleton(cx, &is_kept))
        })
    }

    /// The vectors, cut down to these positions.
    ///
    /// # Panics
    /// Unless the positions increase and are below the width.
    #[track_caller]
    pub fn project(&self, positions: &[usize]) -> Self {
        let is_kept = self.mask(positions);
        let set = self.edge();
        let root = Root::make(set, |cx| ldd::project(cx, set, singleton(cx, &is_kept)));
        Self { root, width: positions.len() }
    }

    /// The number of vectors, rounded to a double.
    pub fn count(&self) -> f64 {
        query(self.edge(), |cx| count::satcount(cx, self.edge()))
    }

    /// The number of vectors.
    pub fn count_exact(&self) -> BigUint {
        query(self.edge(), |cx| exact::count(cx, &exact::Vectors(self.edge())))
    }

    /// The vectors, found one at a time in increasing order.
    pub fn vectors(&self) -> impl Iterator<Item = Vec<u32>> + use<> {
        let (set, mut cursor) = (self.clone(), None::<Cursor>);
        std::iter::from_fn(move || {
            query(set.edge(), |_| match &mut cursor {
                Some(cursor) => cursor.advance().then(|| cursor.vector.clone()),
                None if set.is_empty() => None,
                None => Some(cursor.insert(Cursor::new(Vec::new(), set.edge())).vector.clone()),
            })
        })
    }

    /// The size of the diagram. The terminals do not count.
    pub fn node_count(&self) -> usize {
        query(self.edge(), |cx| count::nodecount(cx, self.edge()))
    }

    pub(super) fn edge(&self) -> Edge {
        self.root.edge()
    }

    #[track_caller]
    fn mask(&self, positions: &[usize]) -> Vec<u32> {
        let end = positions.last().map_or(0, |last| last.saturating_add(1));
        require!(
            positions.is_sorted_by(|a, b| a < b) && end <= self.width,
            "the positions must increase and be below {}",
            self.width
        );
        let mut is_kept = vec![0; end];
        positions.iter().for_each(|&position| is_kept[position] = 1);
        is_kept
    }

    fn with(&self, other: &Self, operator: impl Fn(&Context, Edge, Edge) -> Edge) -> Self {
        require_width(other.width, self.width);
        self.with_any_width(other, operator)
    }

    fn with_any_width(
        &self,
        other: &Self,
        operator: impl Fn(&Context, Edge, Edge) -> Edge,
    ) -> Self {
        let [a, b] = [self.edge(), other.edge()];
        Self { root: Root::make([a, b], |cx| operator(cx, a, b)), width: self.width }
    }
}

operators!([] Ldd {
    BitOr bitor BitOrAssign bitor_assign => |a, b| a.with(b, ldd::union),
    BitAnd bitand BitAndAssign bitand_assign => |a, b| a.with(b, ldd::intersect),
    Sub sub SubAssign sub_assign => |a, b| a.with(b, ldd::minus),
});
