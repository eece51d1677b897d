//! Writing and reading LDDs.

use super::serialiser::Serialiser;
use crate::capi::prelude::*;
use crate::io::text;

static SERIALISER: Serialiser<Ldd> = Serialiser::new();

/// Gives each node of `dd` that has none a key, and returns that of `dd`. Nodes with a key stay
/// alive until `lddmc_serialize_reset`.
#[export]
pub extern "C" fn lddmc_serialize_add(dd: MDD) -> usize {
    SERIALISER.add("lddmc_serialize_add", dd)
}

/// The key of `dd`, which must have been added or read.
#[export]
pub extern "C" fn lddmc_serialize_get(dd: MDD) -> usize {
    SERIALISER.key("lddmc_serialize_get", dd)
}

/// The LDD that has `key`.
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
#[export]
pub unsafe extern "C" fn lddmc_serialize_tofile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write("lddmc_serialize_tofile", file) }
}

/// Reads what one `lddmc_serialize_tofile` wrote, adding to what was read before. A damaged file
/// ends the program.
#[export]
pub unsafe extern "C" fn lddmc_serialize_fromfile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.read("lddmc_serialize_fromfile", file) }
}

/// Writes all nodes that have a key as text, on one line.
#[export]
pub unsafe extern "C" fn lddmc_serialize_totext(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write_text("lddmc_serialize_totext", file, text::ldd) }
}
