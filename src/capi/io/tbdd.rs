//! Writing, reading and drawing tagged BDDs. A file does not hold their domain.

use super::batch::{self, Readers};
use super::stream::{print, standard_output};
use super::sylvan_skiplist_t;
use crate::capi::prelude::*;
use crate::io::tbdd;

static READERS: Readers<TBDD> = Readers::new();

/// Writes `count` diagrams, for `tbdd_reader_frombinary`.
///
/// # Safety
/// `file` is open for writing, and `dds` has `count` elements.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_tobinary(file: *mut FILE, dds: *mut TBDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_diagrams("tbdd_writer_tobinary", file, dds, count) }
}

/// Creates a writer, which collects nodes for a file with a layout of your own. Free it with
/// `tbdd_writer_end`.
#[export]
pub extern "C" fn tbdd_writer_start() -> sylvan_skiplist_t {
    batch::start_writer::<TBDD>()
}

/// Gives the nodes of `dd` identifiers, and keeps them alive until `tbdd_writer_end`.
///
/// # Safety
/// `writer` came from `tbdd_writer_start` and has not been freed.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_add(writer: sylvan_skiplist_t, dd: TBDD) {
    // SAFETY: the client's promise.
    unsafe { batch::add("tbdd_writer_add", writer, dd) }
}

/// Writes all nodes that have been added, for `tbdd_reader_readbinary`.
///
/// # Safety
/// `file` is open for writing. `writer` came from `tbdd_writer_start` and has not been
/// freed.
#[export]
pub unsafe extern "C" fn tbdd_writer_writebinary(file: *mut FILE, writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::write_nodes::<TBDD>("tbdd_writer_writebinary", file, writer) }
}

/// The identifier of `dd`, for `tbdd_reader_get`. It must have been added.
///
/// # Safety
/// `writer` came from `tbdd_writer_start` and has not been freed.
#[export]
pub unsafe extern "C" fn tbdd_writer_get(writer: sylvan_skiplist_t, dd: TBDD) -> u64 {
    // SAFETY: the client's promise.
    unsafe { batch::identifier("tbdd_writer_get", writer, dd) }
}

/// Frees the writer, and ends the protection of its nodes.
///
/// # Safety
/// `writer` is null, or came from `tbdd_writer_start` and has not been freed.
#[export]
pub unsafe extern "C" fn tbdd_writer_end(writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::end_writer::<TBDD>(writer) }
}

/// Reads `count` diagrams into `dds`, and returns 0. They are not protected. If the file is damaged
/// or holds another number of diagrams, or the table is full, it returns -1 and leaves `dds`
/// unchanged; `sylvan_file_error` then has the cause.
///
/// # Safety
/// `file` is open for reading, and `dds` has room for `count` elements.
#[export(task, on_failure = -1)]
pub unsafe extern "C" fn tbdd_reader_frombinary(
    file: *mut FILE,
    dds: *mut TBDD,
    count: c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe { batch::read_diagrams("tbdd_reader_frombinary", file, dds, count) }
}

/// Reads what `tbdd_writer_writebinary` wrote, and returns an array of the nodes for
/// `tbdd_reader_get`. They are protected until `tbdd_reader_end` frees the array. Returns null if
/// the file is damaged or the table is full; `sylvan_file_error` then has the cause.
///
/// # Safety
/// `file` is open for reading.
#[export(task)]
pub unsafe extern "C" fn tbdd_reader_readbinary(file: *mut FILE) -> *mut u64 {
    // SAFETY: the client's promise.
    unsafe { READERS.read("tbdd_reader_readbinary", file) }
}

/// The diagram that has `identifier`, in an `array` from `tbdd_reader_readbinary`. An unknown
/// identifier is an error.
#[export]
pub extern "C" fn tbdd_reader_get(array: *mut u64, identifier: u64) -> TBDD {
    READERS.diagram("tbdd_reader_get", array, identifier)
}

/// Frees what `tbdd_reader_readbinary` returned, and ends the protection of its nodes.
///
/// # Safety
/// `array` is null, or came from `tbdd_reader_readbinary` and has not been freed.
#[export]
pub unsafe extern "C" fn tbdd_reader_end(array: *mut u64) {
    // SAFETY: the client's promise.
    unsafe { READERS.end("tbdd_reader_end", array) }
}

/// Writes `count` diagrams as text, with a line for each node.
///
/// # Safety
/// `file` is open for writing, and `dds` has `count` elements.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_totext(file: *mut FILE, dds: *mut TBDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_text("tbdd_writer_totext", file, dds, count, tbdd::entry) }
}

/// Writes a picture of `dd` for Graphviz. Low edges are dashed, and each edge shows its tag.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn tbdd_fprintdot(file: *mut FILE, dd: TBDD) {
    // SAFETY: the client's promise.
    unsafe { print("tbdd_fprintdot", file, dd, |_, out| tbdd::dot(out, dd)) }
}

/// `tbdd_fprintdot` to standard output.
#[export]
pub extern "C" fn tbdd_printdot(dd: TBDD) {
    // SAFETY: standard output is open.
    unsafe { tbdd_fprintdot(standard_output(), dd) }
}
