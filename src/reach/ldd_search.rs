//! The search on LDDs.

use super::Progress;
use super::ldd_stages::Stage;
use crate::engine::{Context, Op};
use crate::ldd::{Label, Ldd, Position, cube, union};

pub struct Search<'a> {
    progress: &'a Progress<'a>,
    token: Ldd,
}

impl<'a> Search<'a> {
    pub fn new(cx: &Context, progress: &'a Progress) -> Self {
        Self { progress, token: progress.token(cx, 0) }
    }

    /// Closes `set` under the `carried` steps and under those that join at `stages`.
    pub fn close(&self, cx: &Context, set: Ldd, carried: Ldd, stages: &[Stage]) -> Ldd {
        static CLOSE: Op = Op::new("LDD_CLOSE");
        let Some((stage, lower)) = stages.split_first().filter(|_| set != Ldd::FALSE) else {
            return set;
        };
        let carried = if carried == stage.identity { Ldd::FALSE } else { carried };
        cx.memo(&CLOSE, (set, carried, self.token), move |cx| {
            let steps = union(cx, carried, stage.steps);
            let (for_any, reads) = (steps.follow(Label::COPY), steps.starting_at(Label::of(0)));
            let close_each = |set| self.close_each(cx, set, for_any, reads, lower);
            match changing(cx, steps) {
                Ldd::FALSE => close_each(set),
                changing => self.progress.fixpoint(cx, set, |set| {
                    let closed = close_each(set);
                    union(cx, closed, self.image(cx, closed, changing, stages))
                }),
            }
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
            let keeping =
                |writes: Ldd| union(cx, writes.follow(Label::COPY), writes.follow(item.label));
            let carried = union(cx, keeping(for_any), keeping(reads.follow(item.label)));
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
