//! Making, printing, writing and reading a leaf of any type.

use std::ffi::CStr;

use crate::capi::prelude::*;
use crate::engine::leaf_types::LeafType;
use crate::mtbdd::leaf::Leaf;

/// The edge to `leaf`. The table copies the value if its type says how.
pub(crate) fn make_leaf(cx: &Context, leaf: Leaf) -> Bdd {
    match LeafType::of(leaf.kind).hash {
        Some(_) => cx.intern_custom(leaf.node()),
        None => leaf.intern(cx),
    }
}

/// The text of a leaf, if its type has any.
pub(crate) fn leaf_text(leaf: Leaf, is_complemented: bool) -> Option<Vec<u8>> {
    let mut buffer = [0; 64];
    let (start, size) = (buffer.as_mut_ptr(), buffer.len());
    // SAFETY: the result is null, or a string in `buffer`, or one from `malloc`.
    unsafe {
        let string = sylvan_mt_to_str(is_complemented.into(), leaf.kind, leaf.value, start, size);
        let text = (!string.is_null()).then(|| CStr::from_ptr(string).to_bytes().to_vec());
        if string != start {
            libc::free(string.cast());
        }
        text
    }
}

/// `text` as a C string: in `buffer` if it fits in `size` bytes, or else from `malloc`.
pub(crate) unsafe fn give_text(text: &str, buffer: *mut c_char, size: usize) -> *mut c_char {
    let fits = !buffer.is_null() && text.len() < size;
    // SAFETY: either place has room for the text and its terminator.
    unsafe {
        let string = if fits { buffer } else { libc::malloc(text.len() + 1).cast() };
        if !string.is_null() {
            string.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
            string.add(text.len()).write(0);
        }
        string
    }
}

/// A value as a string: in `buffer` if it fits in `size` bytes, or else in memory that the caller
/// must `free`. Null if the type cannot be printed. `complement` is passed to the type's callback.
///
/// # Safety
/// `value` is a valid value of the type. `buffer` has room for `size` bytes.
#[export]
pub unsafe extern "C" fn sylvan_mt_to_str(
    complement: c_int,
    leaf_type: u32,
    value: u64,
    buffer: *mut c_char,
    size: usize,
) -> *mut c_char {
    match (Leaf { kind: leaf_type, value }.text(), LeafType::of(leaf_type).to_str) {
        // SAFETY: the client's promise.
        (Some(text), _) => unsafe { give_text(&text, buffer, size) },
        // SAFETY: the client's promise.
        (None, Some(to_str)) => unsafe { to_str(complement, value, buffer, size) },
        (None, None) => std::ptr::null_mut(),
    }
}

/// Writes a value with its type's callback, if there is one. Returns 0 if that worked.
///
/// # Safety
/// `value` is a valid value of the type, and `out` is open for writing.
#[export]
pub unsafe extern "C" fn sylvan_mt_write_binary(
    leaf_type: u32,
    value: u64,
    out: *mut FILE,
) -> c_int {
    // SAFETY: the client's promise.
    LeafType::of(leaf_type).write_binary.map_or(0, |write| unsafe { write(out, value) })
}

/// Reads a value with its type's callback, if there is one. Returns 0 if that worked, and the
/// caller then owns the value.
///
/// # Safety
/// `value` is writable, and `file` is open for reading.
#[export]
pub unsafe extern "C" fn sylvan_mt_read_binary(
    leaf_type: u32,
    value: *mut u64,
    file: *mut FILE,
) -> c_int {
    // SAFETY: the client's promise.
    LeafType::of(leaf_type).read_binary.map_or(0, |read| unsafe { read(file, value) })
}
