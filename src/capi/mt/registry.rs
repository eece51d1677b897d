//! Defining leaf types.

use crate::capi::hash::functions::sylvan_tabhash16;
use crate::capi::prelude::*;
use crate::engine::leaf_types::LeafType;

/// Hashes `value`, starting from `seed`. Equal values must have equal hashes.
pub type sylvan_mt_hash_cb = Option<unsafe extern "C-unwind" fn(value: u64, seed: u64) -> u64>;
/// Returns whether two values are the same leaf.
pub type sylvan_mt_equals_cb = Option<unsafe extern "C-unwind" fn(a: u64, b: u64) -> c_int>;
/// Replaces `*value` by an equal copy for the library to keep.
pub type sylvan_mt_create_cb = Option<unsafe extern "C-unwind" fn(value: *mut u64)>;
/// Frees a value that was created or read.
pub type sylvan_mt_destroy_cb = Option<unsafe extern "C-unwind" fn(value: u64)>;
/// Returns the bytes that a created value holds outside the table, the same each time.
pub type sylvan_mt_size_cb = Option<unsafe extern "C-unwind" fn(value: u64) -> usize>;
/// Returns the value as text: in `buffer` if it fits in `size` bytes, or else from `malloc`.
pub type sylvan_mt_to_str_cb = Option<
    unsafe extern "C-unwind" fn(
        complement: c_int,
        value: u64,
        buffer: *mut c_char,
        size: usize,
    ) -> *mut c_char,
>;
/// Writes the value to `out`, and returns 0 if that worked.
pub type sylvan_mt_write_binary_cb =
    Option<unsafe extern "C-unwind" fn(out: *mut FILE, value: u64) -> c_int>;
/// Reads a new value into `*value`, and returns 0 if that worked.
pub type sylvan_mt_read_binary_cb =
    Option<unsafe extern "C-unwind" fn(file: *mut FILE, value: *mut u64) -> c_int>;

/// Checks that the package is initialised. Leaf types need nothing more.
#[export]
pub extern "C" fn sylvan_init_mt() {
    accessor("sylvan_init_mt", (), || ());
}

/// A new leaf type, which lasts until `sylvan_quit`. The first is 3. Set its callbacks before
/// making a leaf of it. They run on any thread, several at once, and may not make nodes.
#[export]
pub extern "C" fn sylvan_mt_create_type() -> u32 {
    // SAFETY: it has no functions yet.
    accessor("sylvan_mt_create_type", (), || unsafe { LeafType::default().register() })
}

/// Sets how values are hashed. Without a hash callback, leaves are compared by their 64 bits, and
/// the equals, create and destroy callbacks are not used for them.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It gives equal values equal hashes.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_hash(leaf_type: u32, callback: sylvan_mt_hash_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_hash", leaf_type, |it| LeafType { hash: callback, ..it })
    };
}

/// Sets how values are compared.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It accepts any two values of the type.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_equals(leaf_type: u32, callback: sylvan_mt_equals_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_equals", leaf_type, |it| LeafType {
            equals: callback,
            ..it
        })
    };
}

/// Sets how the value of a new leaf is copied.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It leaves an equal value in place.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_create(leaf_type: u32, callback: sylvan_mt_create_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_create", leaf_type, |it| LeafType {
            create: callback,
            ..it
        })
    };
}

/// Sets how a value is freed. That happens once for each copy, at the latest in `sylvan_quit`.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It accepts any value that was created or read.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_destroy(leaf_type: u32, callback: sylvan_mt_destroy_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_destroy", leaf_type, |it| LeafType {
            destroy: callback,
            ..it
        })
    };
}

/// Sets the callback that reports how much memory a value holds. That memory then counts against
/// the cap of `sylvan_set_limits`, and can trigger garbage collection.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It gives the same size for a value each time.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_size(leaf_type: u32, callback: sylvan_mt_size_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_size", leaf_type, |it| LeafType { size: callback, ..it })
    };
}

/// Sets how a value is printed.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It returns null, or a NUL-terminated string in the buffer or from `malloc`.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_to_str(leaf_type: u32, callback: sylvan_mt_to_str_cb) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_to_str", leaf_type, |it| LeafType {
            to_str: callback,
            ..it
        })
    };
}

/// Sets how a value is written to a binary file, if its 64 bits do not describe it.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It leaves the file open.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_write_binary(
    leaf_type: u32,
    callback: sylvan_mt_write_binary_cb,
) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_write_binary", leaf_type, |it| LeafType {
            write_binary: callback,
            ..it
        })
    };
}

/// Sets how a value is read from a binary file.
///
/// # Safety
/// `callback` is null, or safe to call on any thread, several at once, until
/// `sylvan_quit`. It leaves the file open, and stores a valid value if it returns 0.
#[export]
pub unsafe extern "C" fn sylvan_mt_set_read_binary(
    leaf_type: u32,
    callback: sylvan_mt_read_binary_cb,
) {
    // SAFETY: the client's promise.
    unsafe {
        LeafType::change("sylvan_mt_set_read_binary", leaf_type, |it| LeafType {
            read_binary: callback,
            ..it
        })
    };
}

/// Whether the type has a hash callback.
#[export]
pub extern "C" fn sylvan_mt_has_custom_hash(leaf_type: u32) -> c_int {
    LeafType::of(leaf_type).hash.is_some().into()
}

/// The hash of a value of this type, by its callback if it has one.
///
/// # Safety
/// That callback accepts `value`.
#[export]
pub unsafe extern "C" fn sylvan_mt_hash(leaf_type: u32, value: u64, seed: u64) -> u64 {
    match LeafType::of(leaf_type).hash {
        // SAFETY: the client's promise.
        Some(hash) => run_client_code(|| unsafe { hash(value, seed) }),
        None => sylvan_tabhash16(leaf_type.into(), value, seed),
    }
}
