//! Starting and stopping the crew, and keeping the list of threads.

use std::io;
use std::ops::Deref;
use std::sync::Arc;

use super::deque::Injector;

use super::guest::Errand;
use super::worker::Peer;
use super::{Local, Task, Worker};
use crate::sys::Region;
use crate::sys::sync::{AtomicBool, AtomicUsize, Mutex, Ordering, lock, thread};

/// All threads that use the library. It outlives every crew.
pub struct Pool<L: Local> {
    pub(super) gate: AtomicUsize,
    /// Nonzero while the world is being stopped, for C code to poll.
    pub(super) stop_flag: &'static AtomicUsize,
    pub(super) threads: Mutex<Vec<Peer<L>>>,
    pub(super) crew: Mutex<Option<Arc<Crew<L>>>>,
    workers: AtomicUsize,
    handles: Mutex<Vec<thread::JoinHandle<()>>>,
}

/// The pool's own threads, from one start to the next stop.
pub(super) struct Crew<L: Local> {
    pub members: Vec<Peer<L>>,
    pub errands: Injector<Errand<L>>,
    /// Members that are searching or asleep.
    pub idle: AtomicUsize,
    pub searching: AtomicUsize,
    /// The members that there is no processor for.
    pub surplus: usize,
    /// By frame, modulo the length, since a nested frame may have barriers of its own.
    pub barrier_arrivals: [AtomicUsize; 8],
    pub dismissed: AtomicBool,
}

#[derive(Clone, Copy)]
pub struct Settings {
    pub workers: usize,
    pub processors: usize,
    pub task_slots: usize,
    pub stack_bytes: usize,
}

impl<L: Local> Pool<L> {
    pub fn new(stop_flag: &'static AtomicUsize) -> Self {
        Self {
            gate: AtomicUsize::new(0),
            stop_flag,
            threads: Mutex::default(),
            crew: Mutex::default(),
            workers: AtomicUsize::new(0),
            handles: Mutex::default(),
        }
    }

    /// The size of the crew, or 0 if there is none.
    pub fn workers(&self) -> usize {
        self.workers.load(Ordering::Relaxed)
    }

    /// Starts a crew. There must be none. After an error there still is none.
    pub fn start(&'static self, settings: Settings) -> io::Result<()> {
        let member = |id| Ok(Peer::new(self, Some((id, Region::reserve(settings.task_slots)?))));
        let crew = Arc::new(Crew {
            members: (0..settings.workers).map(member).collect::<io::Result<_>>()?,
            errands: Injector::new(),
            idle: AtomicUsize::new(0),
            searching: AtomicUsize::new(0),
            surplus: settings.workers.saturating_sub(settings.processors),
            barrier_arrivals: Default::default(),
            dismissed: AtomicBool::new(false),
        });
        lock(&self.threads).extend(crew.members.iter().cloned());
        *lock(&self.crew) = Some(Arc::clone(&crew));
        self.workers.store(settings.workers, Ordering::Relaxed);
        for id in 0..settings.workers {
            let crew = Arc::clone(&crew);
            let builder = thread::Builder::new().name(format!("lace-{id}"));
            let builder =
                if cfg!(loom) { builder } else { builder.stack_size(settings.stack_bytes) };
            let handle = builder.spawn(move || crew.serve_as(id)).inspect_err(|_| self.stop())?;
            lock(&self.handles).push(handle);
        }
        Ok(())
    }

    /// Ends the crew, if any, once it has finished its work. Not for a crew member to call.
    pub fn stop(&self) {
        let Some(crew) = lock(&self.crew).take() else { return };
        crew.dismissed.store(true, Ordering::Release);
        crew.wake_all();
        let handles = std::mem::take(&mut *lock(&self.handles));
        for handle in handles {
            handle.join().expect("a worker does not panic");
        }
        self.workers.store(0, Ordering::Relaxed);
        lock(&self.threads).retain(Peer::is_external);
    }

    /// Registers the calling thread as a guest.
    pub fn admit(&'static self) -> Guest<L> {
        let guest = Guest(Peer::new(self, None), std::marker::PhantomData);
        guest.measure_stack();
        lock(&self.threads).push(guest.0.clone());
        guest
    }
}

impl<L: Local> Crew<L> {
    fn serve_as(&self, id: usize) {
        // SAFETY: this is the thread that was started for member `id`.
        let worker = unsafe { self.members[id].worker() };
        worker.crew.set(self);
        worker.measure_stack();
        L::adopt(worker);
        worker.serve();
    }

    pub fn owner_of(&self, task: *const Task) -> &Peer<L> {
        self.members.iter().find(|member| member.owns(task)).expect("a stolen task has an owner")
    }

    pub fn wake_all(&self) {
        for member in &self.members {
            member.presence.bell.ring();
        }
    }
}

/// A guest's registration, which stays on its thread.
pub struct Guest<L: Local>(Peer<L>, std::marker::PhantomData<*const ()>);

impl<L: Local> Deref for Guest<L> {
    type Target = Worker<L>;

    fn deref(&self) -> &Worker<L> {
        // SAFETY: a `Guest` cannot leave the thread that was admitted.
        unsafe { self.0.worker() }
    }
}

impl<L: Local> Drop for Guest<L> {
    fn drop(&mut self) {
        self.signals.presence.running.store(false, Ordering::Release);
        lock(&self.pool.threads).retain(|thread| !thread.is(self));
    }
}
