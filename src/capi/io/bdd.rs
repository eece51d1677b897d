//! Writing and reading BDDs by key.

use super::serialiser::Serialiser;
use crate::capi::prelude::*;
use crate::io::text;

static SERIALISER: Serialiser<Bdd> = Serialiser::new();

/// Adds the nodes of `dd` to the global BDD serialiser, and returns the key that identifies `dd` in
/// the file. Added nodes are protected until `sylvan_serialize_reset`.
#[export]
pub extern "C" fn sylvan_serialize_add(dd: BDD) -> usize {
    SERIALISER.add("sylvan_serialize_add", dd)
}

/// The key of `dd`, which must have been added or read.
#[export]
pub extern "C" fn sylvan_serialize_get(dd: BDD) -> usize {
    SERIALISER.key("sylvan_serialize_get", dd)
}

/// The BDD that has `key`. An unknown key is an error.
#[export]
pub extern "C" fn sylvan_serialize_get_reversed(key: usize) -> BDD {
    SERIALISER.diagram("sylvan_serialize_get_reversed", key)
}

/// Forgets all keys of BDDs, as `sylvan_quit` does. Call it before starting on another file.
#[export]
pub extern "C" fn sylvan_serialize_reset() {
    SERIALISER.reset("sylvan_serialize_reset");
}

/// Writes the nodes that have been added since the last write.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn sylvan_serialize_tofile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write("sylvan_serialize_tofile", file) }
}

/// Reads what one `sylvan_serialize_tofile` wrote, adding to what was read before. The nodes are
/// protected until `sylvan_serialize_reset`. A damaged file is an error, which by default ends the
/// program. Reading may reorder the variables to match the file; see docs/file-formats.md.
///
/// # Safety
/// `file` is open for reading.
#[export]
pub unsafe extern "C" fn sylvan_serialize_fromfile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.read("sylvan_serialize_fromfile", file) }
}

/// Writes all nodes that have a key as text, on one line.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn sylvan_serialize_totext(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write_text("sylvan_serialize_totext", file, text::bdd) }
}
