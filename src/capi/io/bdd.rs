//! Writing and reading BDDs by key.

use super::serialiser::Serialiser;
use crate::capi::prelude::*;
use crate::io::text;

static SERIALISER: Serialiser<Bdd> = Serialiser::new();

/// Gives each node of `dd` that has none a key, and returns that of `dd`. Nodes with a key stay
/// alive until `sylvan_serialize_reset`.
#[export]
pub extern "C" fn sylvan_serialize_add(dd: BDD) -> usize {
    SERIALISER.add("sylvan_serialize_add", dd)
}

/// The key of `dd`, which must have been added or read.
#[export]
pub extern "C" fn sylvan_serialize_get(dd: BDD) -> usize {
    SERIALISER.key("sylvan_serialize_get", dd)
}

/// The BDD that has `key`.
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
#[export]
pub unsafe extern "C" fn sylvan_serialize_tofile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write("sylvan_serialize_tofile", file) }
}

/// Reads what one `sylvan_serialize_tofile` wrote, adding to what was read before. A damaged file
/// ends the program.
#[export]
pub unsafe extern "C" fn sylvan_serialize_fromfile(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.read("sylvan_serialize_fromfile", file) }
}

/// Writes all nodes that have a key as text, on one line.
#[export]
pub unsafe extern "C" fn sylvan_serialize_totext(file: *mut FILE) {
    // SAFETY: the client's promise.
    unsafe { SERIALISER.write_text("sylvan_serialize_totext", file, text::bdd) }
}
