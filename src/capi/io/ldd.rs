//! Writing and reading LDDs.

use super::serialiser::Serialiser;
use crate::capi::prelude::*;
use crate::io::text;

static SERIALISER: Serialiser<Ldd> = Serialiser::new();

/// Adds the nodes of `dd` to the global LDD serialiser, and returns the key that identifies `dd` in
/// the file. Added nodes are protected until `lddmc_serialize_reset`.
#[export]
pub extern "C" fn lddmc_serialize_add(dd: MDD) -> usize {
    SERIALISER.add("lddmc_serialize_add", dd)
}

/// The key of `dd`, which must have been added or read.
#[export]
pub extern "C" fn lddmc_serialize_get(dd: MDD) -> usize {
    SERIALISER.key("lddmc_serialize_get", dd)
}

/// The LDD that has `key`. An unknown key is an error.
#[export]
pub extern "C" fn lddmc_serialize_get_reversed(key: usize) -> MDD {
    SERIALISER.diagram("lddmc_serialize_get_reversed", key)
}

/// Forgets all keys of LDDs, as `sylvan_quit` does. Call it before starting on another file.
#[export]
pub extern "C" fn lddmc_serialize_reset() {
    SERIALISER.reset("lddmc_serialize_reset");
}

/// Writes the nodes that have been added since the last write.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn lddmc_serialize_tofile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write("lddmc_serialize_tofile", file) }
}

/// Reads what one `lddmc_serialize_tofile` wrote, adding to what was read before. The nodes are
/// protected until `lddmc_serialize_reset`. A damaged file is an error, which by default ends the
/// program.
///
/// # Safety
/// `file` is open for reading.
#[export]
pub unsafe extern "C" fn lddmc_serialize_fromfile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.read("lddmc_serialize_fromfile", file) }
}

/// Writes all nodes that have a key as text, on one line.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn lddmc_serialize_totext(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write_text("lddmc_serialize_totext", file, text::ldd) }
}
