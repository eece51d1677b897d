//! Starting and stopping the team, and keeping the list of threads.

use std::io;
use std::ops::Deref;
use std::sync::Arc;

use crossbeam_utils::CachePadded;

use super::deque::Injector;
use super::worker::Peer;
use super::{Local, Task, Worker};
use crate::sys::sync::{AtomicBool, AtomicUsize, Mutex, Ordering, lock, thread};
use crate::sys::{Region, fatal};

/// An external thread forks only in its first steps, and after each hand-over.
const EXTERNAL_TASK_SLOTS: usize = if cfg!(loom) { 4 } else { 4096 };

/// All threads that use the library. It outlives every team.
pub struct Pool<L: Local> {
    pub(super) world: AtomicUsize,
    /// Nonzero while the world is being stopped, for C code to poll.
    pub(super) stop_flag: &'static AtomicUsize,
    pub(super) threads: Mutex<Vec<Peer<L>>>,
    pub(super) team: Mutex<Option<Arc<Team<L>>>>,
    workers: AtomicUsize,
    pub(super) handles: Mutex<Vec<thread::JoinHandle<()>>>,
    /// What the team was started with. A forked process has these, and starts its own on demand.
    pub(super) settings: Mutex<Option<Settings>>,
}

/// The pool's own threads, from one start to the next stop.
pub(super) struct Team<L: Local> {
    pub members: Vec<Peer<L>>,
    pub injected: Injector<Injected<L>>,
    /// Members that are searching or asleep.
    pub idle: CachePadded<AtomicUsize>,
    pub searching: CachePadded<AtomicUsize>,
    /// The members that there is no processor for.
    pub surplus: usize,
    /// By frame, modulo the length, since a nested frame may have barriers of its own.
    pub barrier_arrivals: [AtomicUsize; 8],
    pub dismissed: AtomicBool,
    /// One member has called `fork`, and this is the new process, where it is alone.
    pub orphaned: AtomicBool,
}

/// Says that a slot of an external thread's task stack may have a task to claim. The owner may have
/// taken that back since, and the slot may have another.
pub(super) struct Injected<L: Local> {
    pub owner: Peer<L>,
    pub slot: *mut Task,
}

// SAFETY: the slot lives as long as its owner, and only who claims it uses more than its state.
unsafe impl<L: Local> Send for Injected<L> {}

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
            world: AtomicUsize::new(0),
            stop_flag,
            threads: Mutex::default(),
            team: Mutex::default(),
            workers: AtomicUsize::new(0),
            handles: Mutex::default(),
            settings: Mutex::default(),
        }
    }

    /// The size of the team, or 0 if there is none.
    pub fn workers(&self) -> usize {
        self.workers.load(Ordering::Relaxed)
    }

    /// Starts a team. There must be none. After an error there still is none.
    pub fn start(&'static self, settings: Settings) -> io::Result<()> {
        let mut started = lock(&self.settings);
        self.start_team(settings).inspect(|()| *started = Some(settings))
    }

    /// The team, for a thread that has work for it.
    pub(super) fn team(&'static self) -> Arc<Team<L>> {
        let started = lock(&self.settings);
        let Some(settings) = *started else {
            drop(started);
            fatal!("Lace is not running; call lace_start first");
        };
        if lock(&self.team).is_none() {
            let started = self.start_team(settings);
            started.unwrap_or_else(|error| fatal!("cannot start workers after fork(): {error}"));
        }
        lock(&self.team).clone().expect("the team has been started")
    }

    fn start_team(&'static self, settings: Settings) -> io::Result<()> {
        let member = |id| Ok(Peer::new(self, Some(id), Region::reserve(settings.task_slots)?));
        let team = Arc::new(Team {
            members: (0..settings.workers).map(member).collect::<io::Result<_>>()?,
            injected: Injector::new(),
            idle: CachePadded::default(),
            searching: CachePadded::default(),
            surplus: settings.workers.saturating_sub(settings.processors),
            barrier_arrivals: Default::default(),
            dismissed: AtomicBool::new(false),
            orphaned: AtomicBool::new(false),
        });
        lock(&self.threads).extend(team.members.iter().cloned());
        *lock(&self.team) = Some(Arc::clone(&team));
        self.workers.store(settings.workers, Ordering::Relaxed);
        for id in 0..settings.workers {
            let team = Arc::clone(&team);
            let builder = thread::Builder::new().name(format!("lace-{id}"));
            let builder =
                if cfg!(loom) { builder } else { builder.stack_size(settings.stack_bytes) };
            let handle =
                builder.spawn(move || team.serve_as(id)).inspect_err(|_| self.stop_team())?;
            lock(&self.handles).push(handle);
        }
        Ok(())
    }

    /// Ends the team, if any, once it has finished its work. Not for a worker to call.
    pub fn stop(&self) {
        self.stop_team();
        *lock(&self.settings) = None;
        self.workers.store(0, Ordering::Relaxed);
    }

    fn stop_team(&self) {
        let Some(team) = lock(&self.team).take() else { return };
        team.dismissed.store(true, Ordering::Release);
        team.wake_all();
        let handles = std::mem::take(&mut *lock(&self.handles));
        for handle in handles {
            handle.join().expect("a worker does not panic");
        }
        self.workers.store(0, Ordering::Relaxed);
        lock(&self.threads).retain(Peer::is_external);
    }

    /// Registers the calling thread as an external thread.
    pub fn register(&'static self) -> io::Result<ExternalThread<L>> {
        let tasks = Region::reserve(EXTERNAL_TASK_SLOTS)?;
        let thread = ExternalThread(Peer::new(self, None, tasks), std::marker::PhantomData);
        thread.measure_stack();
        lock(&self.threads).push(thread.0.clone());
        Ok(thread)
    }
}

impl<L: Local> Team<L> {
    fn serve_as(&self, id: usize) {
        // SAFETY: this is the thread that was started for member `id`.
        let worker = unsafe { self.members[id].worker() };
        worker.team.set(self);
        worker.measure_stack();
        L::adopt(worker);
        worker.serve();
    }

    pub fn is_orphaned(&self) -> bool {
        self.orphaned.load(Ordering::Relaxed)
    }

    pub fn wake_all(&self) {
        for member in &self.members {
            member.presence.parker.unpark();
        }
    }
}

/// An external thread's registration, which stays on its thread.
pub struct ExternalThread<L: Local>(Peer<L>, std::marker::PhantomData<*const ()>);

impl<L: Local> Deref for ExternalThread<L> {
    type Target = Worker<L>;

    fn deref(&self) -> &Worker<L> {
        // SAFETY: this type cannot leave the thread that registered.
        unsafe { self.0.worker() }
    }
}

impl<L: Local> Drop for ExternalThread<L> {
    fn drop(&mut self) {
        self.signals.presence.running.store(false, Ordering::Release);
        lock(&self.pool.threads).retain(|thread| !thread.is(self));
    }
}
