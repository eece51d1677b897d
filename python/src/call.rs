//! The way into the library: errors become exceptions, and a long call lets Python go on.
//!
//! Releasing the interpreter and watching for Ctrl-C cost more than a small operation does. So both
//! begin only when the library says that a call has turned out long.

use std::cell::Cell;
use std::ffi::c_int;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{mem, ptr};

use pyo3::exceptions::{
    PyMemoryError, PyOverflowError, PyRuntimeError, PyTimeoutError, PyValueError,
};
use pyo3::ffi::{PyEval_RestoreThread, PyEval_SaveThread, PyThreadState};
use pyo3::prelude::*;
use sylvan::{Error, Forest, Interrupter};

#[derive(Clone, Copy)]
enum State {
    InPython,
    Short,
    Long { interpreter: *mut PyThreadState, watches_sigint: bool },
}

thread_local! {
    static STATE: Cell<State> = const { Cell::new(State::InPython) };
}

/// Python runs signal handlers only on this thread.
static MAIN_THREAD: AtomicUsize = AtomicUsize::new(0);
static MAIN_INTERRUPTER: OnceLock<Interrupter> = OnceLock::new();
static PYTHONS_HANDLER: AtomicUsize = AtomicUsize::new(0);

pub fn prepare(py: Python<'_>) -> PyResult<()> {
    let main = py.import("threading")?.call_method0("main_thread")?;
    MAIN_THREAD.store(main.getattr("ident")?.extract()?, Relaxed);
    // SAFETY: it does not unwind, and asks the forest only for an interrupter.
    unsafe { Forest::when_long(take_long) };
    Ok(())
}

/// The forest, for work inside [`run`].
#[inline]
pub fn forest() -> &'static Forest {
    static FOREST: OnceLock<&Forest> = OnceLock::new();
    FOREST.get_or_init(Forest::shared)
}

/// Runs `work`, which may not touch Python. After a Ctrl-C that raises nothing, it starts again.
#[inline]
pub fn run<T>(py: Python<'_>, mut work: impl FnMut() -> T + Send) -> PyResult<T> {
    try_run(py, || Ok(work()))
}

/// Like [`run`], for work that may be long without the library noticing, such as one walk over a
/// whole diagram.
pub fn run_long<T>(py: Python<'_>, mut work: impl FnMut() -> T + Send) -> PyResult<T> {
    try_run_long(py, || Ok(work()))
}

pub fn try_run_long<T>(
    py: Python<'_>,
    mut work: impl FnMut() -> Result<T, Error> + Send,
) -> PyResult<T> {
    try_run(py, || {
        forest();
        take_long();
        work()
    })
}

#[inline]
pub fn try_run<T>(
    py: Python<'_>,
    mut work: impl FnMut() -> Result<T, Error> + Send,
) -> PyResult<T> {
    loop {
        let outcome = STATE.with(|state| {
            state.set(State::Short);
            let _back = Return(state);
            sylvan::attempt(&mut work).flatten()
        });
        match outcome {
            Ok(result) => return Ok(result),
            Err(Error::Interrupted) => py.check_signals()?,
            Err(error) => return Err(exception(error)),
        }
    }
}

/// Takes the interpreter back, even after a panic.
struct Return<'a>(&'a Cell<State>);

impl Drop for Return<'_> {
    #[inline]
    fn drop(&mut self) {
        if let State::Long { interpreter, watches_sigint } = self.0.replace(State::InPython) {
            if watches_sigint {
                replace_sigint_handler(|_| Some(PYTHONS_HANDLER.load(Relaxed)));
            }
            // SAFETY: this thread saved that state, and has not touched Python since.
            unsafe { PyEval_RestoreThread(interpreter) };
        }
    }
}

fn take_long() {
    if let State::Short = STATE.get() {
        // SAFETY: it has no conditions.
        let is_main = unsafe { libc::pthread_self() } as usize == MAIN_THREAD.load(Relaxed);
        let watches_sigint = is_main && watch_sigint();
        // SAFETY: a short call holds the interpreter, and its work does not use that.
        STATE.set(State::Long { interpreter: unsafe { PyEval_SaveThread() }, watches_sigint });
    }
}

/// This is done for each long call, since programs such as IPython keep setting their own handlers.
fn watch_sigint() -> bool {
    MAIN_INTERRUPTER.get_or_init(|| forest().interrupter());
    replace_sigint_handler(|action| {
        let is_function = ![libc::SIG_DFL, libc::SIG_IGN].contains(&action.sa_sigaction);
        (is_function && action.sa_flags & libc::SA_SIGINFO == 0).then(|| {
            PYTHONS_HANDLER.store(action.sa_sigaction, Relaxed);
            on_sigint as extern "C" fn(c_int) as usize
        })
    })
}

fn replace_sigint_handler(choose: impl FnOnce(&libc::sigaction) -> Option<usize>) -> bool {
    // SAFETY: zeros are a valid action, and each new handler takes the same argument as the old.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(libc::SIGINT, ptr::null(), &mut action);
        let Some(handler) = choose(&action) else { return false };
        action.sa_sigaction = handler;
        libc::sigaction(libc::SIGINT, &action, ptr::null_mut()) == 0
    }
}

extern "C" fn on_sigint(signal: c_int) {
    // SAFETY: `watch_sigint` stored a handler of this type before it installed this one.
    unsafe { mem::transmute::<usize, extern "C" fn(c_int)>(PYTHONS_HANDLER.load(Relaxed))(signal) };
    MAIN_INTERRUPTER.get().inspect(|main| main.interrupt());
}

#[cold]
pub fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::Io(error) => error.into(),
        Error::InvalidArgument(_) | Error::InvalidFile(_) => PyValueError::new_err(message),
        Error::TableFull(_) | Error::OutOfMemory(_) => PyMemoryError::new_err(message),
        Error::TimeLimit => PyTimeoutError::new_err(message),
        Error::Overflow => PyOverflowError::new_err(message),
        _ => PyRuntimeError::new_err(message),
    }
}
