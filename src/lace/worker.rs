//! One thread's record: the part that only it touches, and the part that others signal through.

use std::cell::Cell;
use std::ffi::c_int;
use std::ops::Deref;
use std::sync::{Arc, Weak};

use super::deque::{Stealer, Worker as Deque};

use super::Local;
use super::pool::{Pool, Team};
use super::stacks::Stacks;
use super::task::{Offer, Task};
use crate::sys::sync::{AtomicBool, AtomicUsize, Mutex, Parker};
use crate::sys::{Region, run_client_code, stack};

/// The steps between two polls. They take a few times as long as a hand-over, so an external
/// thread takes as many itself before it hands over.
pub(super) const POLL_INTERVAL: u32 = 1024;

/// A thread, as the scheduler sees it. `lace.h` declares the fields up to `signals.wanted`.
#[repr(C)]
pub struct Worker<L: Local> {
    /// The first free slot of the task stack.
    pub(super) head: Cell<*mut Task>,
    /// Tasks below this have been offered to thieves; the rest are private.
    pub(super) split: Cell<*mut Task>,
    pub(super) end: *mut Task,
    random: Cell<u64>,
    /// For object files that were compiled against Lace's own header. They keep a random state in
    /// the first half, and read their worker's number and processor in the rest.
    relinked: Cell<[i16; 12]>,
    /// The place in the team, or -1 for an external thread.
    id: c_int,
    processor: c_int,
    pub(super) signals: Signals<L>,
    pub local: L,
    pub(super) pool: &'static Pool<L>,
    /// The steps until the next poll, and those that remain after it before a hand-over.
    pub(super) fuel: Cell<u32>,
    pub(super) banked_fuel: Cell<u32>,
    /// The innermost task group, or null.
    pub(super) membership: Cell<*const Membership<L::Group>>,
    /// How many calls into the library an external thread is inside.
    pub(super) entries: Cell<usize>,
    /// Set when a stolen task turns out to be one of the library's forks.
    pub(super) has_run_fork: Cell<bool>,
    /// Null for an external thread. A worker's thread keeps its team alive.
    pub(super) team: Cell<*const Team<L>>,
    /// The team that an external thread last injected into.
    pub(super) last_team: Cell<Weak<Team<L>>>,
    pub(super) offers: Deque<Offer<L::Group>>,
    pub(super) stacks: Stacks,
    pub(super) tasks: Region<Task>,
    itself: Weak<Self>,
}

/// On cache lines of its own, so that a thief's polling does not slow the owner's forks.
#[repr(C, align(128))]
pub(super) struct Signals<L: Local> {
    /// Someone is looking for work: offer tasks at the next fork.
    pub wanted: AtomicBool,
    /// Recursion below this address calls `attend`. Raising it gets the thread's attention.
    pub stack_limit: AtomicUsize,
    pub stealer: Stealer<Offer<L::Group>>,
    pub presence: Presence<L>,
}

/// What changes when a thread starts or stops working.
#[repr(align(128))]
pub(super) struct Presence<L: Local> {
    /// While this is false the thread touches no shared data, and the world may stop without it.
    pub running: AtomicBool,
    /// A worker that is in the middle of nothing.
    pub free: AtomicBool,
    /// The frame that the thread sleeps for, or `usize::MAX`.
    pub awaited_frame: AtomicUsize,
    pub parker: Parker,
    pub broadcast_count: AtomicUsize,
    pub broadcasts: Mutex<Vec<Broadcast<L>>>,
}

/// A link in a thread's chain of groups. It lives in the frame of [`Worker::in_group`].
pub(super) struct Membership<G> {
    pub group: G,
    pub first_task: *mut Task,
    pub outer: *const Self,
}

/// Asks one worker to run its copy of a broadcast.
pub(super) struct Broadcast<L: Local> {
    pub frame: usize,
    pub group: L::Group,
    pub work: *const (dyn Fn(&Worker<L>) + Sync),
    pub unfinished: *const AtomicUsize,
    pub sender: usize,
}

// SAFETY: both pointers are to `Sync` values, which the sender keeps until the broadcast is answered.
unsafe impl<L: Local> Send for Broadcast<L> {}

/// Another thread's view of a worker: its signals, and nothing else.
pub(super) struct Peer<L: Local>(Arc<Worker<L>>);

// SAFETY: a peer gives safe access only to `Signals`, which is made for sharing.
unsafe impl<L: Local> Send for Peer<L> {}
// SAFETY: as above.
unsafe impl<L: Local> Sync for Peer<L> {}

impl<L: Local> Peer<L> {
    /// A worker with the given place in the team, or else an external thread.
    pub fn new(pool: &'static Pool<L>, id: Option<usize>, tasks: Region<Task>) -> Self {
        let () = Worker::<L>::LAYOUT;
        let id = id.map_or(-1, |id| id as c_int);
        // The last slot is kept for a hand-over.
        let slots = tasks[..tasks.len() - 1].as_ptr_range();
        let offers = Deque::new_lifo();
        let presence = Presence {
            running: AtomicBool::new(false),
            free: AtomicBool::new(true),
            awaited_frame: AtomicUsize::new(usize::MAX),
            parker: Parker::default(),
            broadcast_count: AtomicUsize::new(0),
            broadcasts: Mutex::default(),
        };
        let (wanted, stack_limit) = (AtomicBool::new(false), AtomicUsize::new(usize::MAX));
        Self(Arc::new_cyclic(|itself| Worker {
            head: Cell::new(slots.start.cast_mut()),
            split: Cell::new(slots.start.cast_mut()),
            end: slots.end.cast_mut(),
            random: Cell::new(crate::sys::mix(id as u64, 1)),
            relinked: Cell::new([id as i16, 0, -1, -1, 0, 0, id as i16, 0, -1, 0, id as i16, 0]),
            id,
            processor: -1,
            signals: Signals { wanted, stack_limit, stealer: offers.stealer(), presence },
            local: L::default(),
            pool,
            fuel: Cell::new(POLL_INTERVAL),
            banked_fuel: Cell::new(0),
            membership: Cell::new(std::ptr::null()),
            entries: Cell::new(0),
            has_run_fork: Cell::new(false),
            team: Cell::new(std::ptr::null()),
            last_team: Cell::default(),
            offers,
            stacks: Stacks::default(),
            tasks,
            itself: itself.clone(),
        }))
    }

    pub fn is(&self, worker: &Worker<L>) -> bool {
        std::ptr::eq(Arc::as_ptr(&self.0), worker)
    }

    pub fn is_external(&self) -> bool {
        self.0.is_external()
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
    /// The place in the team; an external thread has none.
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

    pub(super) fn as_peer(&self) -> Peer<L> {
        Peer(self.itself.upgrade().expect("a record that is in use is alive"))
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
    /// `task` is filled in and no other thread uses it, and `self` is a worker.
    pub unsafe fn run(&self, task: *mut Task) {
        // SAFETY: the caller's promise.
        unsafe {
            if let Some(run) = (*task).function() {
                run_client_code(|| {
                    run(std::ptr::from_ref(self).cast_mut().cast(), self.head(), task)
                });
            }
        }
    }

    /// Notes where the calling thread, which must be this record's, has its stack.
    pub(super) fn measure_stack(&self) {
        self.stacks.set_bounds(stack::bounds());
    }

    pub(super) fn team(&self) -> &Team<L> {
        // SAFETY: see the field.
        unsafe { self.team.get().as_ref() }.expect("only workers take part in scheduling")
    }

    /// Checks the offsets that `lace.h` relies on.
    const LAYOUT: () = {
        use std::mem::offset_of;
        assert!(offset_of!(Self, head) == 0 && offset_of!(Self, split) == 8);
        assert!(offset_of!(Self, end) == 16 && offset_of!(Self, id) == 56);
        assert!(offset_of!(Self, processor) == 60 && offset_of!(Self, signals.wanted) == 128);
    };
}
