//! Writing and reading ZDDs.

use super::batch::{self, Readers};
use super::sylvan_skiplist_t;
use crate::capi::prelude::*;
use crate::io::text;

static READERS: Readers<ZDD> = Readers::new();

/// Writes `count` diagrams, for `zdd_reader_frombinary`.
///
/// # Safety
/// `file` is open for writing, and `dds` has `count` elements.
#[export(task)]
pub unsafe extern "C" fn zdd_writer_tobinary(file: *mut FILE, dds: *mut ZDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_diagrams("zdd_writer_tobinary", file, dds, count) }
}

/// Creates a writer, which collects nodes for a file with a layout of your own. Free it with
/// `zdd_writer_end`.
#[export]
pub extern "C" fn zdd_writer_start() -> sylvan_skiplist_t {
    batch::start_writer::<ZDD>()
}

/// Gives the nodes of `dd` identifiers, and keeps them alive until `zdd_writer_end`.
///
/// # Safety
/// `writer` came from `zdd_writer_start` and has not been freed.
#[export(task)]
pub unsafe extern "C" fn zdd_writer_add(writer: sylvan_skiplist_t, dd: ZDD) {
    // SAFETY: the client's promise.
    unsafe { batch::add("zdd_writer_add", writer, dd) }
}

/// Writes all nodes that have been added, for `zdd_reader_readbinary`.
///
/// # Safety
/// `file` is open for writing. `writer` came from `zdd_writer_start` and has not been
/// freed.
#[export]
pub unsafe extern "C" fn zdd_writer_writebinary(file: *mut FILE, writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::write_nodes::<ZDD>("zdd_writer_writebinary", file, writer) }
}

/// The identifier of `dd` in the file, for `zdd_reader_get`. If `dd` has not been added, there is
/// no error, and the result is the identifier of true or false.
///
/// # Safety
/// `writer` came from `zdd_writer_start` and has not been freed.
#[export]
pub unsafe extern "C" fn zdd_writer_get(writer: sylvan_skiplist_t, dd: ZDD) -> u64 {
    // SAFETY: the client's promise.
    unsafe { batch::identifier("zdd_writer_get", writer, dd) }
}

/// Frees the writer, and ends the protection of its nodes.
///
/// # Safety
/// `writer` is null, or came from `zdd_writer_start` and has not been freed.
#[export]
pub unsafe extern "C" fn zdd_writer_end(writer: sylvan_skiplist_t) {
    // SAFETY: the client's promise.
    unsafe { batch::end_writer::<ZDD>(writer) }
}

/// Reads `count` diagrams into `dds`, and returns 0. They are not protected. If the file is damaged
/// or holds another number of diagrams, or the table is full, it returns -1 and leaves `dds`
/// unchanged; `sylvan_file_error` then has the cause. Reading may reorder the variables to match
/// the file; see docs/file-formats.md.
///
/// # Safety
/// `file` is open for reading, and `dds` has room for `count` elements.
#[export(task, on_failure = -1)]
pub unsafe extern "C" fn zdd_reader_frombinary(
    file: *mut FILE,
    dds: *mut ZDD,
    count: c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe { batch::read_diagrams("zdd_reader_frombinary", file, dds, count) }
}

/// Reads what `zdd_writer_writebinary` wrote, and returns an array of the nodes for
/// `zdd_reader_get`. They are protected until `zdd_reader_end` frees the array. Returns null if the
/// file is damaged or the table is full; `sylvan_file_error` then has the cause. Reading may
/// reorder the variables to match the file; see docs/file-formats.md.
///
/// # Safety
/// `file` is open for reading.
#[export(task)]
pub unsafe extern "C" fn zdd_reader_readbinary(file: *mut FILE) -> *mut u64 {
    // SAFETY: the client's promise.
    unsafe { READERS.read("zdd_reader_readbinary", file) }
}

/// The diagram that has `identifier`, in an `array` from `zdd_reader_readbinary`. An unknown
/// identifier is an error.
#[export]
pub extern "C" fn zdd_reader_get(array: *mut u64, identifier: u64) -> ZDD {
    READERS.diagram("zdd_reader_get", array, identifier)
}

/// Frees what `zdd_reader_readbinary` returned, and ends the protection of its nodes.
///
/// # Safety
/// `array` is null, or came from `zdd_reader_readbinary` and has not been freed.
#[export]
pub unsafe extern "C" fn zdd_reader_end(array: *mut u64) {
    // SAFETY: the client's promise.
    unsafe { READERS.end("zdd_reader_end", array) }
}

/// Writes `count` diagrams as text, with a line for each node.
///
/// # Safety
/// `file` is open for writing, and `dds` has `count` elements.
#[export(task)]
pub unsafe extern "C" fn zdd_writer_totext(file: *mut FILE, dds: *mut ZDD, count: c_int) {
    // SAFETY: the client's promise.
    unsafe { batch::write_text("zdd_writer_totext", file, dds, count, text::zdd) }
}
