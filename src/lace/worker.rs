//! One thread's record: the part that only it touches, and the part that others signal through.

use std::cell::Cell;
use std::ffi::c_int;
use std::ops::{Deref, Range};
use std::sync::Arc;

use super::deque::{Stealer, Worker as Deque};

use super::pool::{Crew, Pool};
use super::task::{Offer, Task};
use super::world::Letter;
use super::{Local, Parcel};
use crate::sys::sync::{AtomicBool, AtomicUsize, Bell, Mutex, Ordering};
use crate::sys::{Region, fatal, stack};

/// Stack kept free below the deepest recursion, for callbacks and for reporting the overflow.
const STACK_RESERVE: usize = 96 << 10;

/// A thread, as the scheduler sees it. `lace.h` declares the fields up to `signals.wanted`.
#[repr(C)]
pub struct Worker<L: Local> {
    /// The first free slot of the task stack.
    pub(super) head: Cell<*mut Task>,
    /// Tasks below this have been offered to thieves; the rest are private.
    pub(super) split: Cell<*mut Task>,
    pub(super) end: *mut Task,
    random: Cell<u64>,
    /// The place in the crew, or -1 for a guest.
    id: c_int,
    processor: c_int,
    pub(super) signals: Signals<L>,
    pub local: L,
    pub(super) pool: &'static Pool<L>,
    /// Null for a guest. A member's thread keeps its crew alive.
    pub(super) crew: Cell<*const Crew<L>>,
    pub(super) offers: Deque<Offer>,
    /// The stack addresses at which recursion may go on.
    pub(super) safe_stack: Cell<(usize, usize)>,
    /// How many calls into the library a guest is inside.
    pub(super) entries: Cell<usize>,
    /// The steps that a guest may still take before it hands over.
    pub(super) budget: Cell<u32>,
    tasks: Option<Region<Task>>,
}

/// On cache lines of its own, so that a thief's polling does not slow the owner's forks.
#[repr(C, align(128))]
pub(super) struct Signals<L: Local> {
    /// Someone is looking for work: offer tasks at the next fork.
    pub wanted: AtomicBool,
    /// Recursion below this address calls `attend`. Raising it gets the thread's attention.
    pub stack_limit: AtomicUsize,
    pub stealer: Stealer<Offer>,
    pub presence: Presence<L>,
}

/// What changes when a thread starts or stops working.
#[repr(align(128))]
pub(super) struct Presence<L: Local> {
    /// While this is false the thread touches no shared data, and the world may stop without it.
    pub running: AtomicBool,
    /// A crew member that is in the middle of nothing.
    pub free: AtomicBool,
    /// The frame that the thread sleeps for, or `usize::MAX`.
    pub awaited_frame: AtomicUsize,
    pub bell: Bell,
    pub letter_count: AtomicUsize,
    pub letters: Mutex<Vec<Letter<L>>>,
    pub inbox: L::Inbox,
}

/// Another thread's view of a worker: its signals, and nothing else.
pub(super) struct Peer<L: Local>(Arc<Worker<L>>);

// SAFETY: a peer gives safe access only to `Signals`, which is made for sharing.
unsafe impl<L: Local> Send for Peer<L> {}
// SAFETY: as above.
unsafe impl<L: Local> Sync for Peer<L> {}

impl<L: Local> Peer<L> {
    /// A crew member with the given place and task stack, or else a guest.
    pub fn new(pool: &'static Pool<L>, member: Option<(usize, Region<Task>)>) -> Self {
        let (id, tasks) = member.map_or((-1, None), |(id, tasks)| (id as c_int, Some(tasks)));
        let slots = tasks.as_deref().unwrap_or_default().as_ptr_range();
        let offers = Deque::new_lifo();
        let presence = Presence {
            running: AtomicBool::new(false),
            free: AtomicBool::new(true),
            awaited_frame: AtomicUsize::new(usize::MAX),
            bell: Bell::default(),
            letter_count: AtomicUsize::new(0),
            letters: Mutex::default(),
            inbox: L::Inbox::default(),
        };
        let (wanted, stack_limit) = (AtomicBool::new(false), AtomicUsize::new(usize::MAX));
        Self(Arc::new(Worker {
            head: Cell::new(slots.start.cast_mut()),
            split: Cell::new(slots.start.cast_mut()),
            end: slots.end.cast_mut(),
            random: Cell::new(crate::sys::mix(id as u64, 1)),
            id,
            processor: -1,
            signals: Signals { wanted, stack_limit, stealer: offers.stealer(), presence },
            local: L::default(),
            pool,
            crew: Cell::new(std::ptr::null()),
            offers,
            safe_stack: Cell::new((0, usize::MAX)),
            entries: Cell::new(0),
            budget: Cell::new(0),
            tasks,
        }))
    }

    pub fn is(&self, worker: &Worker<L>) -> bool {
        std::ptr::eq(Arc::as_ptr(&self.0), worker)
    }

    pub fn is_external(&self) -> bool {
        self.0.is_external()
    }

    pub fn owns(&self, task: *const Task) -> bool {
        self.0.tasks.as_ref().is_some_and(|tasks| tasks.as_ptr_range().contains(&task))
    }

    /// # Safety
    /// The caller is the worker's own thread, or that thread is stopped.
    pub unsafe fn worker(&self) -> &Worker<L> {
        &self.0
    }
}

impl<L: Local> Clone for Peer<L> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<L: Local> Deref for Peer<L> {
    type Target = Signals<L>;

    fn deref(&self) -> &Signals<L> {
        &self.0.signals
    }
}

impl<L: Local> Worker<L> {
    /// The place in the crew; a guest has none.
    #[inline(always)]
    pub fn id(&self) -> Option<usize> {
        usize::try_from(self.id).ok()
    }

    #[inline(always)]
    pub fn is_external(&self) -> bool {
        self.id < 0
    }

    /// The first free slot of the task stack, which C tasks take as their second argument.
    pub fn head(&self) -> *mut Task {
        self.head.get()
    }

    pub fn inbox(&self) -> &L::Inbox {
        &self.signals.presence.inbox
    }

    /// The next number of this thread's pseudo-random sequence.
    pub fn random(&self) -> u64 {
        let state = self.random.get().wrapping_add(0x9e37_79b9_7f4a_7c15);
        self.random.set(state);
        crate::sys::mix(state, state >> 32)
    }

    /// Runs a C task here and now.
    ///
    /// # Safety
    /// `task` is filled in and no other thread uses it, and `self` is a crew member.
    pub unsafe fn run(&self, task: *mut Task) {
        // SAFETY: the caller's promise.
        unsafe {
            if let Some(run) = (*task).function() {
                run(std::ptr::from_ref(self).cast_mut().cast(), self.head(), task);
            }
        }
    }

    /// Takes one step of a recursion. One comparison covers all that may need doing first: pausing
    /// for a stopped world, refusing to overflow the stack, and a guest's handing over.
    #[inline(always)]
    pub fn descend<R: Parcel<L>>(&self, step: impl FnOnce(&Self) -> R + Send) -> R {
        if stack::position() < self.signals.stack_limit.load(Ordering::Relaxed) && !self.attend() {
            // The new closure is a copy, so the usual path can keep `step` in registers.
            return self.hand_over(move |member| step(member));
        }
        step(self)
    }

    /// Says whether this thread may take the next step itself.
    #[cold]
    #[inline(never)]
    fn attend(&self) -> bool {
        let (lowest, highest) = self.safe_stack.get();
        let has_stack = (lowest..highest).contains(&stack::position());
        if self.is_external() {
            self.pause_point();
            return has_stack && self.spend_budget();
        }
        if !has_stack {
            fatal!(
                "the diagram is too deep for a worker's stack of {} MiB; \
                 call lace_set_stacksize with a larger size before lace_start",
                (highest - lowest + STACK_RESERVE) >> 20
            );
        }
        // Lowered before the gate is read, so that a later request raises it again.
        self.signals.stack_limit.swap(lowest, Ordering::AcqRel);
        self.pause_point();
        true
    }

    /// Notes where the calling thread, which must be this worker's, has its stack.
    pub(super) fn measure_stack(&self) {
        let Range { start, end } = stack::bounds();
        if !cfg!(loom) && (start < end || self.is_external()) {
            self.safe_stack.set((start + STACK_RESERVE, end));
        }
    }

    pub(super) fn crew(&self) -> &Crew<L> {
        // SAFETY: see the field.
        unsafe { self.crew.get().as_ref() }.expect("only crew members take part in scheduling")
    }
}
