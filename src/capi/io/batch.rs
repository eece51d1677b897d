//! What the `*_writer_*` and `*_reader_*` functions of all families share.

use std::sync::Mutex;

use rustc_hash::FxHashMap;
use sylvan_common::files;

use super::failure::noting_failure;
use super::leaves::{self, AnyType};
use super::shared::{UntilQuit, locked};
use super::stream::{Stream, write_to};
use crate::capi::prelude::*;
use crate::io::text::{self, Entry};
use crate::io::{Catalogue, FileError, List, Numbered, Record, Stored};

/// What a `sylvan_skiplist_t` points to.
type Writer<E> = Mutex<Catalogue<E>>;

/// What keeps the nodes of each array that a reader has returned alive, by the array's address.
pub(super) type Readers<E> = UntilQuit<FxHashMap<usize, Catalogue<E>>>;

unsafe fn diagrams<'a, E>(name: &str, dds: *mut E, count: c_int) -> &'a [E] {
    let count = usize::try_from(count)
        .unwrap_or_else(|_| fail!("{name} was given the negative count {count}"));
    // SAFETY: the client's promise.
    unsafe { array(name, dds, count) }
}

pub unsafe fn write_diagrams<E: Stored>(name: &str, file: *mut FILE, dds: *mut E, count: c_int) {
    // SAFETY: the client's promise.
    unsafe {
        let dds = diagrams(name, dds, count);
        let numbered = query(name, dds, |cx| Numbered::new(cx, dds));
        write_to(name, file, |output| numbered.write(output, leaves::write));
    }
}

pub unsafe fn write_text<E: Stored>(
    name: &str,
    file: *mut FILE,
    dds: *mut E,
    count: c_int,
    entry: Entry<E::Record>,
) {
    // SAFETY: the client's promise.
    unsafe {
        let dds = diagrams(name, dds, count);
        let numbered = query(name, dds, |cx| Numbered::new(cx, dds));
        write_to(name, file, |output| text::write_diagrams(output, &numbered, entry, leaves::text));
    }
}

pub unsafe fn read_diagrams<E: Stored>(
    name: &str,
    file: *mut FILE,
    dds: *mut E,
    count: c_int,
) -> c_int {
    accessor(name, (), || ());
    // SAFETY: the client's promise.
    let mut input = unsafe { Stream::new(name, file) };
    let mut read = |count| {
        let mut leaves = AnyType::default();
        let mut list = List::read(&mut input, &mut Vec::new(), &mut leaves)?;
        let roots = list.read_roots(&mut input, Some(count))?;
        operation(name, (), |cx| list.build_roots(cx, &leaves, &roots))
    };
    let Some(roots) = noting_failure(|| {
        let count = count.try_into().map_err(|_| format!("the count {count} is negative"))?;
        read(count).map_err(|error: FileError| error.to_string())
    }) else {
        return -1;
    };
    // SAFETY: the client's promise.
    unsafe { array_mut(name, dds, roots.len()) }.copy_from_slice(&roots);
    0
}

pub fn start_writer<E: Stored>() -> *mut c_void {
    Box::into_raw(Box::<Writer<E>>::default()).cast()
}

/// `writer` must be null, which is refused, or from `start_writer::<E>` and not ended.
unsafe fn writer_at<'a, E: Stored>(name: &str, writer: *mut c_void) -> &'a Writer<E> {
    // SAFETY: the caller's promise.
    unsafe { writer.cast::<Writer<E>>().as_ref() }
        .unwrap_or_else(|| fail!("{name} was given a null writer"))
}

pub unsafe fn add<E: Stored>(name: &str, writer: *mut c_void, dd: E) {
    // SAFETY: the client's promise.
    let writer = unsafe { writer_at(name, writer) };
    query(name, dd, |cx| locked(writer, |nodes| nodes.add(cx, dd)));
}

pub unsafe fn identifier<E: Stored>(name: &str, writer: *mut c_void, dd: E) -> u64 {
    // SAFETY: the client's promise.
    let writer = unsafe { writer_at(name, writer) };
    query(name, dd, |_| locked(writer, |nodes| nodes.reference(dd))).unwrap_or(dd.unmarked().1)
}

pub unsafe fn write_nodes<E: Stored>(name: &str, file: *mut FILE, writer: *mut c_void) {
    // SAFETY: the client's promise.
    unsafe {
        let writer = writer_at::<E>(name, writer);
        accessor(name, (), || ());
        write_to(name, file, |output| {
            locked(writer, |nodes| files::write_list(output, nodes.records(), leaves::write))
        });
    }
}

pub unsafe fn end_writer<E: Stored>(writer: *mut c_void) {
    if !writer.is_null() {
        // SAFETY: the client's promise that `start_writer` made it.
        drop(unsafe { Box::from_raw(writer.cast::<Writer<E>>()) });
    }
}

impl<E: Stored> Readers<E> {
    /// Clients may index the array, and `free` it, so it is a plain one from `malloc`.
    pub unsafe fn read(&'static self, name: &str, file: *mut FILE) -> *mut u64 {
        // SAFETY: the client's promise.
        let mut input = unsafe { Stream::new(name, file) };
        accessor(name, (), || ());
        let (mut nodes, mut leaves) = (Catalogue::<E>::default(), AnyType::default());
        let array = noting_failure(|| {
            let built = nodes.read(&mut input, &mut leaves).and_then(|mut list| {
                query(name, (), |cx| {
                    let edges = list.build(cx, &leaves, E::from_bits)?;
                    Ok(nodes.append(cx, &list, &edges))
                })
            });
            built.map_err(|error| error.to_string())?;
            let length = E::Record::FIRST as usize + nodes.records().len();
            // SAFETY: `calloc` may be called with any sizes.
            let start = unsafe { libc::calloc(length, size_of::<u64>()) }.cast::<u64>();
            if start.is_null() {
                return Err("there is no memory for the array of nodes".into());
            }
            // SAFETY: there is room for this many.
            let handles = unsafe { array_mut(name, start, length) };
            for (handle, edge) in handles.iter_mut().zip((0..).map_while(|at| nodes.edge(at))) {
                *handle = edge.to_bits();
            }
            self.with(|readers| readers.insert(start.addr(), nodes));
            Ok(start)
        });
        array.unwrap_or_default()
    }

    pub fn diagram(&'static self, name: &str, nodes: *mut u64, identifier: u64) -> E {
        operation(name, (), |cx| cx.hold(self.with(|all| all.get(&nodes.addr())?.edge(identifier))))
            .unwrap_or_else(|| {
                fail!(
                    "{name} was given the identifier {identifier:#x}, which its file does not have"
                )
            })
    }

    pub unsafe fn end(&'static self, name: &str, nodes: *mut u64) {
        if crate::engine::forest::try_forest().is_some() {
            query(name, (), |_| self.with(|readers| readers.remove(&nodes.addr())));
        }
        // SAFETY: the client's promise that `read` returned it.
        unsafe { libc::free(nodes.cast()) };
    }
}
