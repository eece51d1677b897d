//! How far a recursion may go on the stack that a thread is on.

use std::cell::Cell;
use std::ops::Range;

use corosensei::stack::DefaultStack;

use crate::sys::stack;

/// The least and the most stack that is kept free below a recursion, for callbacks.
const STACK_RESERVE: Range<usize> = 96 << 10..8 << 20;

#[derive(Default)]
pub(super) struct Stacks {
    /// Recursion may go on between these two addresses.
    pub lowest: Cell<usize>,
    pub highest: Cell<usize>,
    /// Kept so that a recursion that hovers at the end of a stack does not map one for each step.
    pub spare: Cell<Option<DefaultStack>>,
}

impl Stacks {
    /// An empty range means that the bounds are unknown, and so every recursion gets a segment.
    pub fn set_bounds(&self, Range { start, end }: Range<usize>) {
        let reserve = ((end - start) / 4).clamp(STACK_RESERVE.start, STACK_RESERVE.end);
        self.lowest.set(start + reserve);
        self.highest.set(end);
    }

    pub fn has_room(&self) -> bool {
        cfg!(loom) || (self.lowest.get()..self.highest.get()).contains(&stack::position())
    }
}
