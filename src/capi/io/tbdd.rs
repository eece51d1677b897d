//! Writing, reading and drawing tagged BDDs. A file does not hold their domain.

use super::batch::{self, Readers};
use super::stream::{print, standard_output};
use super::sylvan_skiplist_t;
use crate::capi::prelude::*;
use crate::io::tbdd;

static READERS: Readers<TBDD> = Readers::new();

/// Writes `count` diagrams, for `tbdd_reader_frombinary`.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_tobinary(file: *mut FILE, dds: *mut TBDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_diagrams("tbdd_writer_tobinary", file, dds, count) }
}

/// A writer, for a file with a layout of your own.
#[export]
pub extern "C" fn tbdd_writer_start() -> sylvan_skiplist_t {
    batch::start_writer::<TBDD>()
}

/// Gives the nodes of `dd` identifiers, and keeps them alive until `tbdd_writer_end`.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_add(writer: sylvan_skiplist_t, dd: TBDD) {
    // SAFETY: the client's promise.
    unsafe { batch::add("tbdd_writer_add", writer, dd) }
}

/// Writes all nodes that have been added, for `tbdd_reader_readbinary`.
#[export]
pub unsafe extern "C" fn tbdd_writer_writebinary(file: *mut FILE, writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::write_nodes::<TBDD>("tbdd_writer_writebinary", file, writer) }
}

/// The identifier of `dd`, for `tbdd_reader_get`. It must have been added.
#[export]
pub unsafe extern "C" fn tbdd_writer_get(writer: sylvan_skiplist_t, dd: TBDD) -> u64 {
    // SAFETY: the client's promise.
    unsafe { batch::identifier("tbdd_writer_get", writer, dd) }
}

/// Frees the writer.
#[export]
pub unsafe extern "C" fn tbdd_writer_end(writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::end_writer::<TBDD>(writer) }
}

/// Reads `count` diagrams into `dds`, and returns 0. If the file is damaged or holds another
/// number of them, it returns -1 and leaves `dds` alone.
#[export(task, on_failure = -1)]
pub unsafe extern "C" fn tbdd_reader_frombinary(
    file: *mut FILE,
    dds: *mut TBDD,
    count: c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe { batch::read_diagrams("tbdd_reader_frombinary", file, dds, count) }
}

/// Reads what `tbdd_writer_writebinary` wrote, and keeps it alive until `tbdd_reader_end`.
/// Returns the nodes by identifier, or null if the file is damaged.
#[export(task)]
pub unsafe extern "C" fn tbdd_reader_readbinary(file: *mut FILE) -> *mut u64 {
    // SAFETY: the client's promise.
    unsafe { READERS.read("tbdd_reader_readbinary", file) }
}

/// The diagram that has `identifier`. One that the file does not have ends the program.
#[export]
pub extern "C" fn tbdd_reader_get(array: *mut u64, identifier: u64) -> TBDD {
    READERS.diagram("tbdd_reader_get", array, identifier)
}

/// Frees what `tbdd_reader_readbinary` returned.
#[export]
pub unsafe extern "C" fn tbdd_reader_end(array: *mut u64) {
    // SAFETY: the client's promise.
    unsafe { READERS.end("tbdd_reader_end", array) }
}

/// Writes `count` diagrams as text, with a line for each node.
#[export(task)]
pub unsafe extern "C" fn tbdd_writer_totext(file: *mut FILE, dds: *mut TBDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_text("tbdd_writer_totext", file, dds, count, tbdd::entry) }
}

/// Writes a picture of `dd` for Graphviz. Low edges are dashed, and each edge shows its tag.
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
