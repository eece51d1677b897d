//! Parallel loops.

use std::ops::Range;

use super::{Context, Roots};

pub(super) fn reduce_halves<R: Roots>(
    cx: &Context,
    Range { start, end }: Range<usize>,
    map: &(impl Fn(&Context, usize) -> R + Sync),
    reduce: &(impl Fn(&Context, R, R) -> R + Sync),
) -> R {
    if end - start == 1 {
        return map(cx, start);
    }
    let middle = start.midpoint(end);
    cx.scope(|cx| {
        let (left, right) = cx.fork(
            |cx| reduce_halves(cx, start..middle, map, reduce),
            |cx| reduce_halves(cx, middle..end, map, reduce),
        );
        reduce(cx, left, right)
    })
}

/// Like [`Context::for_each`], for the parts of a table, which is never left half done.
pub fn for_each_part(cx: &Context, parts: usize, action: impl Fn(usize) + Sync) {
    cx.critical(|| cx.for_each(parts, |_, part| action(part)));
}

/// Adds up `action` over runs of slots that together are `0..extent`, without interruption.
pub fn sum_over_slots(
    cx: &Context,
    extent: usize,
    action: impl Fn(&Context, Range<usize>) -> usize + Sync,
) -> usize {
    const RUN: usize = 1 << 15;
    let run = |cx: &Context, part: usize| action(cx, part * RUN..extent.min((part + 1) * RUN));
    cx.critical(|| cx.map_reduce(0..extent.div_ceil(RUN), &run, &|_, a, b| a + b)).unwrap_or(0)
}

/// Calls `action` with runs of slots that together are `0..extent`.
pub fn for_each_slot_run(cx: &Context, extent: usize, action: impl Fn(Range<usize>) + Sync) {
    sum_over_slots(cx, extent, |_, run| {
        action(run);
        0
    });
}
