//! What every file of exports uses: C's names for our types, and crossing the boundary.

pub use std::ffi::{c_char, c_int, c_long, c_uint, c_void};

pub use libc::FILE;
pub use sylvan_rs_macros::export;

pub use crate::bdd::Bdd;
pub(crate) use crate::engine::fail;
pub use crate::engine::{Context, Thread, accessor, operation, query, restartable};
pub use crate::lace::Task;
pub use crate::ldd::Ldd;
pub use crate::sys::run_client_code;
pub use crate::tbdd::Tbdd;
pub use crate::zdd::Zdd;

pub type MTBDD = Bdd;
pub type MTBDDMAP = Bdd;
pub type BDD = Bdd;
pub type BDDSET = Bdd;
pub type BDDMAP = Bdd;
pub type BDDVAR = u32;
pub type MDD = Ldd;
pub type ZDD = Zdd;
pub type ZDDMAP = Zdd;
pub type TBDD = Tbdd;
pub type WorkerP = c_void;

/// A client's pointer, on its way through parallel code and back to the client.
pub struct ClientPointer<T>(pub *mut T);

// SAFETY: the API tells clients that callbacks run on any worker, several at once.
unsafe impl<T> Send for ClientPointer<T> {}
// SAFETY: as above.
unsafe impl<T> Sync for ClientPointer<T> {}

impl<T> ClientPointer<T> {
    /// A method, so that a closure captures the wrapper and not the pointer.
    pub fn get(&self) -> *mut T {
        self.0
    }
}

impl<T> crate::engine::Roots for ClientPointer<T> {}

/// The first two arguments of a callback that is a Lace task, which may be called only inside
/// `on_worker`.
pub trait TaskArguments {
    fn as_worker(&self) -> *mut WorkerP;

    fn head(&self) -> *mut Task;
}

impl TaskArguments for Context {
    fn as_worker(&self) -> *mut WorkerP {
        debug_assert!(!self.thread().is_external());
        std::ptr::from_ref(self.thread()).cast_mut().cast()
    }

    fn head(&self) -> *mut Task {
        self.thread().head()
    }
}

/// The callback that the function `name` was given, which may not be null.
pub fn required<F>(name: &str, callback: Option<F>) -> F {
    callback.unwrap_or_else(|| fail!("{name} was given a null callback"))
}

/// The client's array of `len` elements, which may be null if there are none.
pub unsafe fn array<'a, T>(name: &str, start: *const T, len: usize) -> &'a [T] {
    // SAFETY: the client's promise.
    unsafe { std::slice::from_raw_parts(start_of(name, start.cast_mut(), len), len) }
}

/// Like [`array`], for the library to fill in.
pub unsafe fn array_mut<'a, T>(name: &str, start: *mut T, len: usize) -> &'a mut [T] {
    // SAFETY: the client's promise.
    unsafe { std::slice::from_raw_parts_mut(start_of(name, start, len), len) }
}

fn start_of<T>(name: &str, start: *mut T, len: usize) -> *mut T {
    match (start.is_null(), len) {
        (false, _) => start,
        (true, 0) => std::ptr::dangling_mut(),
        (true, _) => fail!("{name} was given a null pointer where it needs {len} elements"),
    }
}
