//! The search on LDDs.

use std::ops::ControlFlow;

use super::Progress;
use super::ldd_stages::Stage;
use super::row::{self, Row};
use crate::engine::{Context, Op};
use crate::ldd::{Label, Ldd, Position, cube, union};

/// A round takes the image of a whole list. After this many, the search goes on value by value.
const WHOLE_ROUNDS: usize = 12;

/// Gives steps that join at a position, among them all those from a set that starts there.
type Learn<'a> = &'a (dyn Fn(&Context, usize, Ldd) -> Ldd + Sync);

pub struct Search<'a> {
    progress: &'a Progress<'a>,
    token: Ldd,
    /// With the number of stages.
    learn: Option<(usize, Learn<'a>)>,
}

impl<'a> Search<'a> {
    pub fn new(cx: &Context, progress: &'a Progress) -> Self {
        Self { progress, token: progress.token(cx, 0), learn: None }
    }

    /// Has `learn` give the steps of the stages, of which there are `count`.
    pub fn learning(self, count: usize, learn: Learn<'a>) -> Self {
        Self { learn: Some((count, learn)), ..self }
    }

    /// Closes `set` under the `carried` steps and under those that join at `stages`.
    pub fn close(&self, cx: &Context, set: Ldd, carried: Ldd, stages: &[Stage]) -> Ldd {
        static CLOSE: Op = Op::new("LDD_CLOSE");
        let Some(stage) = stages.first().filter(|_| set != Ldd::FALSE) else {
            return set;
        };
        let carried = if carried == stage.identity { Ldd::FALSE } else { carried };
        cx.memo(&CLOSE, (set, carried, self.token), move |cx| {
            let close = |set, own| self.close_under(cx, set, union(cx, carried, own), stages);
            let Some((count, learn)) = self.learn else { return close(set, stage.steps) };
            let learn = |set| learn(cx, count - stages.len(), set);
            cx.iterate((set, learn(set)), |(set, known)| {
                let closed = close(set, known);
                match learn(closed) {
                    more if more == known || self.progress.is_stopped() => {
                        ControlFlow::Break(closed)
                    }
                    more => ControlFlow::Continue((closed, more)),
                }
            })
        })
    }

    /// Closes `set` under `steps`, and under those that join after the first of `stages`.
    #[inline(always)]
    fn close_under(&self, cx: &Context, set: Ldd, steps: Ldd, stages: &[Stage]) -> Ldd {
        let (for_any, reads) = (steps.follow(Label::COPY), steps.starting_at(Label::of(0)));
        let close_each = |set| self.close_each(cx, set, for_any, reads, &stages[1..]);
        let (changing, mut rounds) = (changing(cx, steps), 0);
        if changing == Ldd::FALSE {
            return close_each(set);
        }
        cx.iterate(set, |set| {
            rounds += 1;
            if !self.progress.start_round() {
                return ControlFlow::Break(set);
            }
            if rounds > WHOLE_ROUNDS {
                return ControlFlow::Break(self.close_by_value(cx, set, steps, &stages[1..]));
            }
            let closed = close_each(set);
            match union(cx, closed, self.image(cx, closed, changing, stages)) {
                larger if larger == set => ControlFlow::Break(set),
                larger => ControlFlow::Continue(larger),
            }
        })
    }

    /// The same, with work only for the values below which something is new.
    #[inline(never)]
    fn close_by_value(&self, cx: &Context, set: Ldd, steps: Ldd, lower: &[Stage]) -> Ldd {
        let (for_any, reads) = (steps.follow(Label::COPY), Vec::from_iter(steps.items()));
        let mut row = Row::new(true);
        set.items().for_each(|item| row.add(cx, item.label.value(), item.down));
        let may_go_on = || self.progress.start_round();
        row.close(cx, may_go_on, |row, value, down| {
            let label = Label::of(value);
            let own = reads.binary_search_by_key(&label, |read| read.label);
            let own = own.map_or(Ldd::FALSE, |at| reads[at].down);
            let closed = self.close(cx, down, keeping(cx, [for_any, own], label), lower);
            row.replace(value, closed);
            let writes = for_any.items().chain(own.items());
            let moves = writes.filter(|write| write.label != label && !write.label.is_copy());
            let mut moves = Vec::from_iter(moves.map(|write| (write.label.value(), write.down)));
            row::fill(cx, &mut moves, &|cx, _, rest| self.image(cx, closed, rest, lower));
            moves.into_iter().for_each(|(value, down)| row.add(cx, value, down));
        })
    }

    /// Closes what follows each value of `list` under the steps that keep that value: those whose
    /// writes are `for_any` value, and those in the list of `reads`.
    fn close_each(
        &self,
        cx: &Context,
        list: Ldd,
        for_any: Ldd,
        reads: Ldd,
        lower: &[Stage],
    ) -> Ldd {
        if list == Ldd::FALSE {
            return list;
        }
        cx.scope(move |cx| {
            let item = list.first();
            let reads = reads.starting_at(item.label);
            let carried = keeping(cx, [for_any, reads.follow(item.label)], item.label);
            let down = move |cx: &Context| self.close(cx, item.down, carried, lower);
            item.with(
                cx,
                cx.fork(down, move |cx| self.close_each(cx, item.right, for_any, reads, lower)),
            )
        })
    }

    /// `relprod`, which stops where the rest of the relation changes nothing.
    #[inline(always)]
    fn image(&self, cx: &Context, set: Ldd, steps: Ldd, stages: &[Stage]) -> Ldd {
        match stages.first() {
            Some(stage) if steps != stage.identity => self.image_step(cx, set, steps, &stages[1..]),
            _ => set,
        }
    }

    fn image_step(&self, cx: &Context, set: Ldd, steps: Ldd, lower: &[Stage]) -> Ldd {
        static IMAGE: Op = Op::new("LDD_RELPROD");
        let below = move |cx: &Context, set, steps, _| self.image(cx, set, steps, lower);
        Position::READ_AND_WRITE.image(cx, &IMAGE, [set, steps, Ldd::TRUE], below)
    }
}

/// The rests of the steps in two lists of writes that leave `label` as it is.
#[inline(always)]
fn keeping(cx: &Context, writes: [Ldd; 2], label: Label) -> Ldd {
    let [a, b] = writes.map(|writes| union(cx, writes.follow(Label::COPY), writes.follow(label)));
    union(cx, a, b)
}

/// `steps` without those that are sure to leave the first position alone.
fn changing(cx: &Context, steps: Ldd) -> Ldd {
    static CHANGING: Op = Op::new("LDD_CHANGING");
    if steps == Ldd::FALSE {
        return steps;
    }
    cx.memo(&CHANGING, [steps], move |cx| {
        let read = steps.first();
        let writes = cube::replace(cx, read.down.starting_at(Label::of(0)), read.label, Ldd::FALSE);
        read.with(cx, (writes, changing(cx, read.right)))
    })
}
