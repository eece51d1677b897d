//! What the `*_writer_*` and `*_reader_*` functions of all families share.

use rustc_hash::FxHashMap;
use sylvan_common::files;

use super::serialiser::UntilQuit;
use super::stream::Stream;
use crate::capi::prelude::*;
use crate::io::{self, Catalogue, Record, Stored};

/// What keeps the nodes of each array that a reader has returned alive, by the array's address.
pub(super) type Readers<E> = UntilQuit<FxHashMap<usize, Catalogue<E>>>;

pub fn length(name: &str, count: c_int) -> usize {
    usize::try_from(count).unwrap_or_else(|_| fatal!("{name} was given the negative count {count}"))
}

pub unsafe fn write_diagrams<E: Stored>(name: &str, file: *mut FILE, dds: *mut E, count: c_int) {
    // SAFETY: the client's promise.
    let (output, dds) = unsafe { (Stream::new(name, file), array(name, dds, length(name, count))) };
    output.write_or_exit(name, |output| {
        query(name, dds, |cx| io::write_diagrams(cx, output, dds, Stream::write_leaf))
    });
}

pub unsafe fn read_diagrams<E: Stored>(
    name: &str,
    file: *mut FILE,
    dds: *mut E,
    count: c_int,
) -> c_int {
    let Ok(count) = usize::try_from(count) else { return -1 };
    // SAFETY: the client's promise.
    let mut input = unsafe { Stream::new(name, file) };
    match operation(name, (), |cx| {
        io::read_diagrams(cx, &mut input, Some(count), Stream::read_leaf)
    }) {
        // SAFETY: the client's promise.
        Ok(roots) => unsafe { array_mut(name, dds, count) }.copy_from_slice(&roots),
        Err(_) => return -1,
    }
    0
}

pub fn start_writer<E: Stored>() -> *mut c_void {
    Box::into_raw(Box::<Catalogue<E>>::default()).cast()
}

/// `writer` must be null, which is refused, or from `start_writer::<E>` and not ended.
unsafe fn catalogue<'a, E: Stored>(name: &str, writer: *mut c_void) -> &'a mut Catalogue<E> {
    // SAFETY: the caller's promise.
    unsafe { writer.cast::<Catalogue<E>>().as_mut() }
        .unwrap_or_else(|| fatal!("{name} was given a null writer"))
}

pub unsafe fn add<E: Stored>(name: &str, writer: *mut c_void, dd: E) {
    // SAFETY: the client's promise.
    query(name, dd, |cx| unsafe { catalogue(name, writer) }.add(cx, dd));
}

pub unsafe fn identifier<E: Stored>(name: &str, writer: *mut c_void, dd: E) -> u64 {
    // SAFETY: the client's promise.
    unsafe { catalogue(name, writer) }.reference(dd).unwrap_or(dd.unmarked().1)
}

pub unsafe fn write_nodes<E: Stored>(name: &str, file: *mut FILE, writer: *mut c_void) {
    // SAFETY: the client's promise.
    let (output, nodes) = unsafe { (Stream::new(name, file), catalogue::<E>(name, writer)) };
    output.write_or_exit(name, |output| {
        files::write_list(output, nodes.records(), Stream::write_leaf)
    });
}

pub unsafe fn end_writer<E: Stored>(writer: *mut c_void) {
    if !writer.is_null() {
        // SAFETY: the client's promise that `start_writer` made it.
        drop(unsafe { Box::from_raw(writer.cast::<Catalogue<E>>()) });
    }
}

impl<E: Stored> Readers<E> {
    /// Clients may index the array, and `free` it, so it is a plain one from `malloc`.
    pub unsafe fn read(&'static self, name: &str, file: *mut FILE) -> *mut u64 {
        // SAFETY: the client's promise.
        let mut input = unsafe { Stream::new(name, file) };
        query(name, (), |cx| {
            let mut nodes = Catalogue::<E>::default();
            nodes.read(cx, &mut input, Stream::read_leaf).ok()?;
            let length = E::Record::FIRST as usize + nodes.records().len();
            // SAFETY: `calloc` may be called with any sizes.
            let start = std::ptr::NonNull::new(unsafe { libc::calloc(length, size_of::<u64>()) })?;
            // SAFETY: there is room for this many.
            let handles = unsafe { array_mut(name, start.as_ptr().cast::<u64>(), length) };
            for (handle, edge) in handles.iter_mut().zip((0..).map_while(|at| nodes.edge(at))) {
                *handle = edge.to_bits();
            }
            self.with(cx, |readers| readers.insert(start.addr().get(), nodes));
            Some(start.as_ptr().cast())
        })
        .unwrap_or_default()
    }

    pub fn diagram(&'static self, name: &str, nodes: *mut u64, identifier: u64) -> E {
        operation(name, (), |cx| {
            cx.hold(self.with(cx, |all| all.get(&nodes.addr())?.edge(identifier)))
        })
        .unwrap_or_else(|| {
            fatal!("{name} was given the identifier {identifier:#x}, which its file does not have")
        })
    }

    pub unsafe fn end(&'static self, name: &str, nodes: *mut u64) {
        if crate::engine::forest::try_forest().is_some() {
            query(name, (), |cx| self.with(cx, |readers| readers.remove(&nodes.addr())));
        }
        // SAFETY: the client's promise that `read` returned it.
        unsafe { libc::free(nodes.cast()) };
    }
}
