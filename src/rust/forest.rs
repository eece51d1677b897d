//! Starting the library.

use std::sync::Mutex;

use super::Error;
use super::limits::{fallible, throw};
use super::root::query;
use crate::engine::sizes::Sizes;
use crate::engine::threads::{self, POOL};
use crate::engine::{collect, forest, lifecycle};
use crate::sys::sync::lock;

const MOST_WORKERS: usize = 4096;

/// The workers and tables that all diagrams of the process share. It starts once and never ends.
///
/// ```
/// use sylvan::{Forest, Options};
///
/// let forest = Forest::start(Options::default().workers(2).memory(64 << 20))?;
/// let kept = forest.variable(0) ^ forest.variable(1);
/// forest.collect_garbage();
/// assert!(kept.eval(&[true, false]));
/// # Ok::<(), sylvan::Error>(())
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Forest;

/// What [`Forest::start`] takes.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    workers: usize,
    memory: Option<usize>,
}

impl Options {
    /// The number of threads for large operations. Zero, the default, means one for each processor.
    pub fn workers(self, workers: usize) -> Self {
        Self { workers, ..self }
    }

    /// The most bytes for the node table and the cache, which start small and grow. The default is
    /// the environment variable `SYLVAN_MEMORY`, or else most of what the machine and the control group allow.
    pub fn memory(self, bytes: usize) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    fn sizes(&self) -> Result<Sizes, String> {
        if self.workers > MOST_WORKERS {
            return Err(format!("there can be at most {MOST_WORKERS} workers"));
        }
        self.memory.map_or_else(|| Sizes::in_environment(None), Sizes::capped)
    }
}

impl Forest {
    /// The forest, which is started with the default options unless Rust or C code has started it.
    pub fn shared() -> &'static Self {
        match Self::start(Options::default()) {
            Ok(_) | Err(Error::AlreadyStarted) => &Self,
            Err(error) => throw(error),
        }
    }

    /// Starts the forest. Workers that C code has started already are used as they are.
    ///
    /// # Errors
    /// [`Error::AlreadyStarted`], [`Error::InvalidArgument`] for too little memory or too many
    /// workers, or [`Error::OutOfMemory`].
    pub fn start(options: Options) -> Result<&'static Self, Error> {
        static STARTING: Mutex<()> = Mutex::new(());
        let _alone = lock(&STARTING);
        if forest::try_forest().is_some() {
            return Err(Error::AlreadyStarted);
        }
        let sizes = options.sizes().map_err(Error::InvalidArgument)?;
        if POOL.workers() == 0 {
            fallible(|| threads::start(options.workers, 0, 0))?;
        }
        // SAFETY: safe code reaches the library only through a `Forest`, and there is none yet.
        fallible(|| unsafe { lifecycle::init(sizes) })?;
        Ok(&Self)
    }

    /// Frees the nodes that no handle leads to. This also happens whenever the table is full.
    pub fn collect_garbage(&self) {
        query((), collect::collect_now);
    }
}
