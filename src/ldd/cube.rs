//! Single vectors: building, finding, adding and picking them.

use smallvec::SmallVec;

use super::{Label, Ldd, node};
use crate::engine::Context;
use crate::engine::fail;

impl Ldd {
    /// The rest of the vectors that start with `label`.
    #[inline(always)]
    pub fn follow(self, label: Label) -> Self {
        let found = self.items().find(|item| item.label >= label);
        found.filter(|item| item.label == label).map_or(Self::FALSE, |item| item.down)
    }

    /// The smallest vector of a set that is not empty.
    pub fn first_vector(mut self) -> impl Iterator<Item = Label> {
        std::iter::from_fn(move || {
            let item = (!self.is_terminal()).then(|| self.first())?;
            self = item.down;
            Some(item.label)
        })
    }
}

/// The set of this one vector.
pub fn cube(cx: &Context, vector: impl DoubleEndedIterator<Item = Label>) -> Ldd {
    cx.fold(vector.rev(), Ldd::TRUE, |rest, label| node(cx, label, rest, Ldd::FALSE))
}

/// Whether `set` has `vector`, of which positions beyond the set's last are ignored.
#[inline]
pub fn contains(mut set: Ldd, mut vector: impl Iterator<Item = Label>) -> bool {
    while !set.is_terminal() {
        set = set.follow(vector.next().unwrap_or_else(|| wrong_length()));
    }
    set == Ldd::TRUE
}

/// `set` and `vector` together. Only the nodes on the way to the new branch are made again.
pub fn union_cube(
    cx: &Context,
    set: Ldd,
    mut vector: impl DoubleEndedIterator<Item = Label>,
) -> Ldd {
    let (mut trail, mut list) = (Trail::default(), set);
    while let Some(label) = vector.next() {
        if list == Ldd::TRUE {
            wrong_length();
        }
        list = trail.pass_smaller(list, label);
        if list == Ldd::FALSE || list.first().label != label {
            return trail.rebuild(cx, node(cx, label, cube(cx, vector), list));
        }
        trail.0.push(Step::Down(list));
        list = list.first().down;
    }
    match list {
        Ldd::FALSE => Ldd::TRUE,
        Ldd::TRUE => set,
        _ => wrong_length(),
    }
}

/// `list` with `down` after `label`, instead of whatever was there.
pub fn replace(cx: &Context, list: Ldd, label: Label, down: Ldd) -> Ldd {
    let mut trail = Trail::default();
    let rest = trail.pass_smaller(list, label);
    let larger = rest.items().find(|item| item.label > label).map_or(Ldd::FALSE, |item| item.edge);
    trail.rebuild(cx, node(cx, label, down, larger))
}

#[cold]
pub fn wrong_length() -> ! {
    fail!(
        "a vector's length differs from that of the LDD's vectors; pass the same number of values"
    )
}

/// A node that a search passed, and the edge by which it left.
enum Step {
    Down(Ldd),
    Right(Ldd),
}

/// The way from a root to the place that is about to change.
#[derive(Default)]
struct Trail(SmallVec<[Step; 128]>);

impl Trail {
    /// Returns `list` without the items below `label`.
    #[inline(always)]
    fn pass_smaller(&mut self, mut list: Ldd, label: Label) -> Ldd {
        for item in list.items().take_while(|item| item.label < label) {
            self.0.push(Step::Right(item.edge));
            list = item.right;
        }
        list
    }

    /// The root that has `end` where the trail ends.
    fn rebuild(&self, cx: &Context, end: Ldd) -> Ldd {
        cx.fold(self.0.iter().rev(), end, |child, step| match *step {
            Step::Down(edge) => edge.first().with(cx, (child, edge.first().right)),
            Step::Right(edge) => edge.first().with(cx, (edge.first().down, child)),
        })
    }
}
