//! A worker's memory for its tasks: the scratch area, and the arguments of large tasks.

use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use memmap2::{MmapOptions, MmapRaw};
use rustc_hash::FxHashMap;

use super::stand_in::Visible;
use crate::capi::prelude::*;
use crate::engine::threads::{self, POOL};
use crate::sys::{limits, pages, stack};

const ALIGNMENT: usize = 16;
const UNSET: usize = usize::MAX;
const DEFAULT_SCRATCH: usize = 1 << 30;
/// Stack that stays with a worker, for the call that releases the rest.
const STACK_MARGIN: usize = 16 << 10;
/// Rooms for large tasks are allocated for this many slots at a time.
const ROOMS: usize = 256;

static SCRATCH_BYTES: AtomicUsize = AtomicUsize::new(UNSET);
static BAND_BYTES: AtomicUsize = AtomicUsize::new(1 << 20);

/// Offsets into an area that is reserved when it is first used.
struct Scratch {
    area: Option<MmapRaw>,
    top: usize,
    /// Pages from here on have not been used since they were released.
    touched: usize,
}

/// A task of `lace14.h`.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
struct Room([u8; 128]);

thread_local! {
    static SCRATCH: RefCell<Scratch> = const { RefCell::new(Scratch { area: None, top: 0, touched: 0 }) };
    static LARGE_TASKS: RefCell<FxHashMap<usize, Vec<Room>>> = RefCell::default();
}

impl Scratch {
    fn area(&mut self) -> &MmapRaw {
        self.area.get_or_insert_with(|| {
            let share = |free: usize| DEFAULT_SCRATCH.min(free / 8 / POOL.workers().max(1));
            let bytes = match SCRATCH_BYTES.load(Relaxed) {
                UNSET => limits::free_address_space().map_or(DEFAULT_SCRATCH, share),
                bytes => bytes,
            };
            let area = MmapOptions::new().len(bytes).no_reserve_swap().map_anon();
            area.unwrap_or_else(|error| fail!("no scratch area of {bytes} bytes: {error}")).into()
        })
    }

    /// Gives back what is more than a band above the top.
    fn trim(&mut self) {
        let kept = self.top.saturating_add(BAND_BYTES.load(Relaxed));
        if let Some(area) = self.area.as_ref().filter(|_| kept < self.touched) {
            let at = |offset| area.as_mut_ptr().wrapping_add(offset);
            // SAFETY: the area is this thread's, and all above the top has been freed.
            unsafe { pages::release(at(kept)..at(self.touched)) };
            self.touched = kept;
        }
    }
}

/// Sets how many bytes each worker of the next `lace_start` may have in its scratch area. The
/// default is 1 GiB, which costs memory only as it is used.
#[export]
pub extern "C" fn lace_set_scratch_size(bytes: usize) {
    SCRATCH_BYTES.store(bytes.min(UNSET - 1), Relaxed);
}

/// Sets how many freed bytes of a scratch area keep their memory for reuse. The default is 1 MiB.
#[export]
pub extern "C" fn lace_set_scratch_band(bytes: usize) {
    BAND_BYTES.store(bytes, Relaxed);
}

/// Takes `bytes` from the top of the calling worker's scratch area, aligned to 16. They are valid
/// until `lace_scratch_reset` frees them. It is an error if the area is too small.
#[export]
pub extern "C" fn lace_scratch_alloc(_worker: *mut WorkerP, bytes: usize) -> *mut c_void {
    SCRATCH.with_borrow_mut(|scratch| {
        let (start, size) = (scratch.area().as_mut_ptr(), scratch.area().len());
        let offset = scratch.top.next_multiple_of(ALIGNMENT);
        if offset.saturating_add(bytes) > size {
            fail!("a scratch area of {size} bytes is full; give lace_set_scratch_size more");
        }
        scratch.top = offset + bytes;
        scratch.touched = scratch.touched.max(scratch.top);
        start.wrapping_add(offset).cast()
    })
}

/// The top of the calling worker's scratch area, for `lace_scratch_reset`.
#[export]
pub extern "C" fn lace_scratch_mark(_worker: *mut WorkerP) -> *mut c_void {
    SCRATCH.with_borrow_mut(|scratch| scratch.area().as_mut_ptr().wrapping_add(scratch.top).cast())
}

/// Frees all that this worker has taken from its scratch area since `mark`.
#[export]
pub extern "C" fn lace_scratch_reset(_worker: *mut WorkerP, mark: *mut c_void) {
    SCRATCH.with_borrow_mut(|scratch| {
        let top = mark.addr().wrapping_sub(scratch.area().as_ptr().addr());
        if top > scratch.top {
            fail!("lace_scratch_reset was given a mark that is freed already, or another worker's");
        }
        scratch.top = top;
        // Only at twice the band, so that a top that goes up and down makes no system calls.
        if (scratch.touched - top) / 2 > BAND_BYTES.load(Relaxed) {
            scratch.trim();
        }
    });
}

/// Has the workers give back the memory of the unused parts of their stacks, task stacks and
/// scratch areas. It does nothing inside a task.
#[export]
pub extern "C" fn lace_release_memory() {
    if POOL.workers() > 0 && threads::with_thread(Thread::is_external) {
        threads::enter(|cx| cx.on_worker(|cx| cx.thread().broadcast(&release_own_memory)));
    }
}

fn release_own_memory(worker: &Thread) {
    SCRATCH.with_borrow_mut(Scratch::trim);
    let at = std::ptr::without_provenance_mut::<u8>;
    let bounds = stack::bounds();
    // SAFETY: these are this thread's free task slots, and its stack below the frames in use.
    unsafe {
        let visible = &*std::ptr::from_ref(worker).cast::<Visible>();
        pages::release(worker.head().cast()..visible.end.cast());
        if bounds.contains(&stack::position()) {
            pages::release(at(bounds.start)..at(stack::position() - STACK_MARGIN));
        }
    }
}

/// For `SPAWN` only: 128 bytes that belong to `slot`, for a task that is too large for the slot.
#[export]
pub extern "C" fn lace_room_for(slot: *mut Task) -> *mut c_void {
    let index = slot.addr() / size_of::<Task>();
    LARGE_TASKS.with_borrow_mut(|blocks| {
        let block = blocks.entry(index / ROOMS).or_insert_with(|| vec![Room([0; 128]); ROOMS]);
        block.as_mut_ptr().wrapping_add(index % ROOMS).cast()
    })
}
