//! Parallel loops.

use std::ops::Range;

use super::{Context, Roots};

impl Context {
    /// Combines `map` of every number in `range`, in a balanced tree. An empty range gives `None`.
    pub fn map_reduce<R: Roots>(
        &self,
        range: Range<usize>,
        map: &(impl Fn(&Self, usize) -> R + Sync),
        reduce: &(impl Fn(&Self, R, R) -> R + Sync),
    ) -> Option<R> {
        (!range.is_empty()).then(|| self.reduce_halves(range, map, reduce))
    }

    fn reduce_halves<R: Roots>(
        &self,
        Range { start, end }: Range<usize>,
        map: &(impl Fn(&Self, usize) -> R + Sync),
        reduce: &(impl Fn(&Self, R, R) -> R + Sync),
    ) -> R {
        if end - start == 1 {
            return map(self, start);
        }
        let middle = start.midpoint(end);
        self.scope(|cx| {
            let (left, right) = cx.fork(
                |cx| cx.reduce_halves(start..middle, map, reduce),
                |cx| cx.reduce_halves(middle..end, map, reduce),
            );
            reduce(cx, left, right)
        })
    }

    /// Calls `action` with every number below `count`.
    pub fn for_each(&self, count: usize, action: impl Fn(&Self, usize) + Sync) {
        self.map_reduce(0..count, &action, &|_, (), ()| ());
    }

    /// Like [`for_each`](Self::for_each), for the parts of a table, which is never left half done.
    pub fn for_each_part(&self, parts: usize, action: impl Fn(usize) + Sync) {
        self.critical(|| self.for_each(parts, |_, part| action(part)));
    }

    /// Adds up `action` over runs of slots that together are `0..extent`, without interruption.
    pub fn sum_over_slots(
        &self,
        extent: usize,
        action: impl Fn(&Self, Range<usize>) -> usize + Sync,
    ) -> usize {
        const RUN: usize = 1 << 15;
        let run = |cx: &Self, part: usize| action(cx, part * RUN..extent.min((part + 1) * RUN));
        self.critical(|| self.map_reduce(0..extent.div_ceil(RUN), &run, &|_, a, b| a + b))
            .unwrap_or(0)
    }

    /// Calls `action` with runs of slots that together are `0..extent`.
    pub fn for_each_slot_run(&self, extent: usize, action: impl Fn(Range<usize>) + Sync) {
        self.sum_over_slots(extent, |_, run| {
            action(run);
            0
        });
    }
}
