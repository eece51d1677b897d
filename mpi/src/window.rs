//! The memory of all ranks, as one array of words for each.
//!
//! A rank on this host is *near*: its words are loaded and stored directly. Other ranks' words go
//! through MPI's one-sided operations. This relies on MPI's unified memory model, and on aligned
//! words never being torn. Several words read together may be from different moments.

use std::cell::{Cell, RefCell};
use std::ffi::{c_int, c_void};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Release, SeqCst};
use std::sync::atomic::{AtomicU64, fence};
use std::{ptr, slice};

use mpi::ffi::{self, MPI_Aint, MPI_Win};
use mpi::topology::SimpleCommunicator;
use mpi::traits::{AsRaw, Communicator, CommunicatorCollectives, Source};

use crate::job::Job;

const CACHE_LINE: usize = 64;
/// How many calls of `post` may be under way.
const POSTS: usize = 1024;

#[derive(Clone, Copy)]
pub struct Place {
    pub rank: usize,
    pub word: usize,
}

/// Words to be fetched, and where they go.
pub type Read<'a> = (Place, &'a mut [u64]);

pub struct Window {
    pub rank: usize,
    /// Whether any rank is not near.
    pub is_networked: bool,
    /// All ranks: this one, then the near ones, then the others.
    pub nearest_first: Vec<usize>,
    /// How often this rank has waited for the network.
    pub round_trips: Cell<u64>,
    /// Empty for a rank that is not near. Lent out for no longer than `self`.
    parts: Vec<&'static [AtomicU64]>,
    /// In the order of making. If the job is networked, the last one spans all ranks.
    handles: Vec<MPI_Win>,
    world: SimpleCommunicator,
    /// MPI reads these until the next flush, so the vector must not move.
    posted: RefCell<Vec<[u64; 4]>>,
    requests: RefCell<Vec<ffi::MPI_Request>>,
}

/// Whether loads and stores see the same memory as other ranks' one-sided operations.
fn is_unified(window: MPI_Win) -> bool {
    let (mut model, mut is_known) = (ptr::null::<c_int>(), 0);
    // SAFETY: the window is open, and the value of this attribute is a pointer to an `int`.
    unsafe {
        let key = ffi::MPI_WIN_MODEL as c_int;
        ffi::MPI_Win_get_attr(window, key, (&raw mut model).cast(), &mut is_known);
        is_known != 0 && *model == ffi::MPI_WIN_UNIFIED as c_int
    }
}

impl Window {
    /// Collective. The words start with any value. Returns `None` on all ranks if MPI refuses.
    pub fn new(job: &Job, words: usize) -> Option<Self> {
        let (host, world) = (job.host(), job.world.duplicate());
        let mut members = vec![0; host.size() as usize];
        host.all_gather_into(&job.rank, &mut members[..]);
        let bytes = (words * 8) as MPI_Aint;
        let (mut parts, mut handles) = (vec![&[][..]; job.size], Vec::new());
        let wants_sharing = job.any(members.len() > 1);

        // SAFETY: each out-parameter is a local of the type that MPI writes. Each part lies within
        // memory that MPI has just allotted, which stays until `drop`, and is only used atomically.
        unsafe {
            let (info, mut handle) = (ffi::RSMPI_INFO_NULL, ffi::RSMPI_WIN_NULL);
            let mut base = ptr::null_mut::<u8>();
            let out = (&raw mut base).cast::<c_void>();
            let all_succeed = |status: c_int| !job.any(status != 0);
            for communicator in [&host, &world] {
                ffi::MPI_Comm_set_errhandler(communicator.as_raw(), ffi::RSMPI_ERRORS_RETURN);
            }
            let padded = bytes + CACHE_LINE as MPI_Aint;
            if wants_sharing
                && all_succeed(ffi::MPI_Win_allocate_shared(
                    padded,
                    8,
                    info,
                    host.as_raw(),
                    out,
                    &mut handle,
                ))
            {
                for (member, &rank) in members.iter().enumerate() {
                    ffi::MPI_Win_shared_query(handle, member as c_int, &mut 0, &mut 0, out);
                    let start = base.add(base.align_offset(CACHE_LINE));
                    parts[rank] = slice::from_raw_parts(start.cast::<AtomicU64>(), words);
                }
                handles.push(handle);
                if members.len() < job.size {
                    let own = parts[job.rank].as_ptr().cast_mut().cast();
                    let status =
                        ffi::MPI_Win_create(own, bytes, 8, info, world.as_raw(), &mut handle);
                    handles.push(all_succeed(status).then_some(handle)?);
                }
            } else {
                let status =
                    ffi::MPI_Win_allocate(bytes, 8, info, world.as_raw(), out, &mut handle);
                handles.push(all_succeed(status).then_some(handle)?);
                parts[job.rank] = slice::from_raw_parts(base.cast::<AtomicU64>(), words);
            }
            ffi::MPI_Comm_set_errhandler(world.as_raw(), ffi::RSMPI_ERRORS_ARE_FATAL);
            ffi::MPI_Win_lock_all(ffi::MPI_MODE_NOCHECK as c_int, handle);
        }

        if job.any(!handles.iter().all(|&handle| is_unified(handle))) {
            job.fail(format_args!(
                "this MPI keeps a separate copy of a window's memory; choose a one-sided transport \
                 whose MPI_WIN_MODEL is MPI_WIN_UNIFIED"
            ));
        }

        let mut nearest_first: Vec<_> = (job.rank..job.size).chain(0..job.rank).collect();
        nearest_first.sort_by_key(|&rank| parts[rank].is_empty());
        Some(Self {
            rank: job.rank,
            is_networked: parts.iter().any(|part| part.is_empty()),
            nearest_first,
            round_trips: Cell::new(0),
            parts,
            handles,
            world,
            posted: RefCell::new(Vec::with_capacity(POSTS)),
            requests: RefCell::default(),
        })
    }

    pub fn ranks(&self) -> usize {
        self.parts.len()
    }

    pub fn own(&self) -> &[AtomicU64] {
        self.parts[self.rank]
    }

    pub fn is_near(&self, rank: usize) -> bool {
        !self.parts[rank].is_empty()
    }

    /// The words at `place`, if it is near.
    #[inline(always)]
    pub fn load<const N: usize>(&self, place: Place) -> Option<[u64; N]> {
        let words = self.parts[place.rank].get(place.word..place.word + N)?;
        Some(std::array::from_fn(|i| words[i].load(Acquire)))
    }

    /// Returns whether `place` is near; if not, nothing is stored.
    #[inline(always)]
    pub fn store<const N: usize>(&self, place: Place, values: [u64; N]) -> bool {
        let words = self.parts[place.rank].get(place.word..place.word + N);
        words.inspect(|words| (0..N).for_each(|i| words[i].store(values[i], Release))).is_some()
    }

    #[inline(always)]
    pub fn prefetch(&self, place: Place) {
        #[cfg(target_arch = "x86_64")]
        if let Some(word) = self.parts[place.rank].get(place.word) {
            use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
            // SAFETY: every x86-64 has this instruction, and it changes nothing.
            unsafe { _mm_prefetch(word.as_ptr().cast(), _MM_HINT_T0) }
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = place;
    }

    pub fn read<const N: usize>(&self, place: Place) -> [u64; N] {
        self.load(place).unwrap_or_else(|| {
            let mut words = [0; N];
            self.fetch([(place, &mut words[..])]);
            words
        })
    }

    /// Makes all the reads through MPI, in one round trip.
    pub fn fetch<'a>(&self, reads: impl IntoIterator<Item = Read<'a>>) {
        let mut requests = self.requests.borrow_mut();
        // SAFETY: the buffers are borrowed for `'a`, and MPI is done with them after the wait.
        unsafe {
            for (Place { rank, word }, into) in reads {
                let (count, kind) = (into.len() as c_int, ffi::RSMPI_UINT64_T);
                let (into, mut request) = (into.as_mut_ptr().cast(), ffi::RSMPI_REQUEST_NULL);
                ffi::MPI_Rget(
                    into,
                    count,
                    kind,
                    rank as _,
                    word as _,
                    count,
                    kind,
                    self.all(),
                    &mut request,
                );
                requests.push(request);
            }
            if !requests.is_empty() {
                ffi::MPI_Waitall(
                    requests.len() as _,
                    requests.as_mut_ptr(),
                    ffi::RSMPI_STATUSES_IGNORE,
                );
                self.count_round_trip();
            }
        }
        requests.clear();
    }

    /// The words have arrived when this returns.
    #[inline(always)]
    pub fn write<const N: usize>(&self, place: Place, values: [u64; N]) {
        if !self.store(place, values) {
            // SAFETY: the flush comes before `values` is dropped.
            unsafe { self.put(place, &values) };
            self.flush(place.rank);
        }
    }

    /// Writes through MPI without waiting. The words have arrived after `complete`.
    pub fn post(&self, place: Place, values: [u64; 4]) {
        if self.posted.borrow().len() == POSTS {
            self.complete();
        }
        let mut posted = self.posted.borrow_mut();
        posted.push(values);
        // SAFETY: `posted` stays within its capacity, and is only emptied after a flush.
        unsafe { self.put(place, &posted[posted.len() - 1]) };
    }

    pub fn complete(&self) {
        if !self.posted.borrow().is_empty() {
            // SAFETY: the window is open and locked.
            unsafe { ffi::MPI_Win_flush_all(self.all()) };
            self.count_round_trip();
            self.posted.borrow_mut().clear();
        }
    }

    /// Returns what was there, and reads the words that follow into `ahead` in the same round trip.
    ///
    /// A processor's atomics and a network card's need not exclude each other. So in a networked
    /// job this goes through MPI even if `place` is near. In any other, `ahead` must be empty.
    #[inline(always)]
    pub fn compare_and_swap(&self, place: Place, old: u64, new: u64, ahead: &mut [u64]) -> u64 {
        if self.is_networked {
            return self.swap_through_mpi(place, old, new, ahead);
        }
        let word = &self.parts[place.rank][place.word];
        word.compare_exchange(old, new, AcqRel, Acquire).unwrap_or_else(|seen| seen)
    }

    fn swap_through_mpi(&self, place: Place, old: u64, new: u64, ahead: &mut [u64]) -> u64 {
        let (rank, word, mut seen) = (place.rank as c_int, place.word as MPI_Aint, 0);
        // Whoever sees the new word must see what this rank has stored before.
        fence(SeqCst);
        // SAFETY: MPI is done with the three words and with `ahead` after the flush.
        unsafe {
            let (old, new, result) = (&raw const old, &raw const new, &raw mut seen);
            let (count, kind) = (ahead.len() as c_int, ffi::RSMPI_UINT64_T);
            if count > 0 {
                ffi::MPI_Get(
                    ahead.as_mut_ptr().cast(),
                    count,
                    kind,
                    rank,
                    word + 1,
                    count,
                    kind,
                    self.all(),
                );
            }
            ffi::MPI_Compare_and_swap(
                new.cast(),
                old.cast(),
                result.cast(),
                kind,
                rank,
                word,
                self.all(),
            );
        }
        self.flush(place.rank);
        seen
    }

    /// Lets MPI serve other ranks, for which it needs the processor on networks without RDMA.
    pub fn progress(&self) {
        if self.is_networked {
            self.world.any_process().immediate_probe();
        }
    }

    /// Collective. Afterwards every rank sees what every rank has stored.
    pub fn barrier(&self) {
        // SAFETY: the window is open and locked.
        let synchronise = || unsafe { ffi::MPI_Win_sync(self.all()) };
        synchronise();
        self.world.barrier();
        synchronise();
    }

    /// # Safety
    /// `values` must stay in place until a flush.
    unsafe fn put(&self, Place { rank, word }: Place, values: &[u64]) {
        // SAFETY: the caller's promise.
        unsafe {
            let (count, kind) = (values.len() as c_int, ffi::RSMPI_UINT64_T);
            ffi::MPI_Put(
                values.as_ptr().cast(),
                count,
                kind,
                rank as _,
                word as _,
                count,
                kind,
                self.all(),
            );
        }
    }

    fn flush(&self, rank: usize) {
        // SAFETY: the window is open and locked.
        unsafe { ffi::MPI_Win_flush(rank as c_int, self.all()) };
        if rank != self.rank {
            self.count_round_trip();
        }
    }

    fn all(&self) -> MPI_Win {
        self.handles[self.handles.len() - 1]
    }

    fn count_round_trip(&self) {
        self.round_trips.set(self.round_trips.get() + 1);
    }
}

impl Drop for Window {
    /// Collective.
    fn drop(&mut self) {
        // SAFETY: no part is lent out any more, and the window that owns the memory goes last.
        unsafe {
            ffi::MPI_Win_unlock_all(self.all());
            for handle in self.handles.iter_mut().rev() {
                ffi::MPI_Win_free(handle);
            }
        }
    }
}
