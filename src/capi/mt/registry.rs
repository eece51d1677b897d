//! The leaf types that clients have defined, and the table's view of them.

use std::sync::{PoisonError, RwLock, RwLockWriteGuard};

use crate::capi::hash::functions::sylvan_tabhash16;
use crate::capi::prelude::*;
use crate::engine::{forest, hooks};
use crate::mtbdd::leaf::{FIRST_CUSTOM, Leaf};
use crate::store::table::{CustomNodes, Node};
use crate::sys::mix;

/// Hashes `value`, starting from `seed`. Equal values must have equal hashes.
pub type sylvan_mt_hash_cb = Option<unsafe extern "C-unwind" fn(value: u64, seed: u64) -> u64>;
/// Returns whether two values are the same leaf.
pub type sylvan_mt_equals_cb = Option<unsafe extern "C-unwind" fn(a: u64, b: u64) -> c_int>;
/// Replaces `*value` by an equal copy for the library to keep.
pub type sylvan_mt_create_cb = Option<unsafe extern "C-unwind" fn(value: *mut u64)>;
/// Frees a value that was created or read.
pub type sylvan_mt_destroy_cb = Option<unsafe extern "C-unwind" fn(value: u64)>;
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

#[derive(Clone, Copy, Default)]
pub(crate) struct LeafType {
    pub hash: sylvan_mt_hash_cb,
    pub equals: sylvan_mt_equals_cb,
    pub create: sylvan_mt_create_cb,
    pub destroy: sylvan_mt_destroy_cb,
    pub to_str: sylvan_mt_to_str_cb,
    pub write_binary: sylvan_mt_write_binary_cb,
    pub read_binary: sylvan_mt_read_binary_cb,
}

/// By type number, from `FIRST_CUSTOM`.
static TYPES: RwLock<Vec<LeafType>> = RwLock::new(Vec::new());

fn types_mut() -> RwLockWriteGuard<'static, Vec<LeafType>> {
    TYPES.write().unwrap_or_else(PoisonError::into_inner)
}

impl LeafType {
    /// A type that a client has created.
    pub fn find(kind: u32) -> Option<Self> {
        let position = kind.checked_sub(FIRST_CUSTOM)? as usize;
        TYPES.read().unwrap_or_else(PoisonError::into_inner).get(position).copied()
    }

    /// Any other type has no callbacks.
    pub fn of(kind: u32) -> Self {
        Self::find(kind).unwrap_or_default()
    }

    /// Returns the type's number.
    pub fn register(self) -> u32 {
        let mut types = types_mut();
        if types.is_empty() {
            forest().set_custom_nodes(&CustomLeaves);
            hooks::at_quit(|| *types_mut() = Vec::new());
        }
        types.push(self);
        FIRST_CUSTOM + types.len() as u32 - 1
    }
}

struct CustomLeaves;

impl CustomNodes for CustomLeaves {
    fn hash(&self, node: Node) -> u64 {
        let Leaf { kind, value } = Leaf::in_node(node);
        sylvan_mt_hash(kind, value, mix(kind.into(), 0xcbf2_9ce4_8422_2325))
    }

    fn equals(&self, a: Node, b: Node) -> bool {
        let equals = LeafType::of(Leaf::in_node(a).kind).equals;
        // SAFETY: the client's promise; both values are of its type.
        a.a == b.a
            && equals
                .map_or(a.b == b.b, |equals| run_client_code(|| unsafe { equals(a.b, b.b) }) != 0)
    }

    fn create(&self, mut node: Node) -> Node {
        if let Some(create) = LeafType::of(Leaf::in_node(node).kind).create {
            // SAFETY: the client's promise.
            run_client_code(|| unsafe { create(&mut node.b) });
        }
        node
    }

    fn destroy(&self, node: Node) {
        if let Some(destroy) = LeafType::of(Leaf::in_node(node).kind).destroy {
            // SAFETY: the client's promise; the table destroys each of its values once.
            run_client_code(|| unsafe { destroy(node.b) });
        }
    }
}

fn change(name: &str, kind: u32, edit: impl FnOnce(&mut LeafType)) {
    if LeafType::find(kind).is_none() {
        fail!("{name} was given leaf type {kind}; use one that sylvan_mt_create_type returned");
    }
    edit(&mut types_mut()[(kind - FIRST_CUSTOM) as usize]);
}

/// Checks that the package is initialised. Leaf types need nothing more.
#[export]
pub extern "C" fn sylvan_init_mt() {
    accessor("sylvan_init_mt", (), || ());
}

/// A new leaf type, which lasts until `sylvan_quit`. The first is 3. Set its callbacks before making
/// a leaf of it. They run on any thread, several at once, and may not make nodes.
#[export]
pub extern "C" fn sylvan_mt_create_type() -> u32 {
    accessor("sylvan_mt_create_type", (), || LeafType::default().register())
}

/// Sets how values are hashed. Without this, a leaf is its 64 bits, and the callbacks that compare,
/// create and destroy are not used for it.
#[export]
pub extern "C" fn sylvan_mt_set_hash(leaf_type: u32, callback: sylvan_mt_hash_cb) {
    change("sylvan_mt_set_hash", leaf_type, |callbacks| callbacks.hash = callback);
}

/// Sets how values are compared.
#[export]
pub extern "C" fn sylvan_mt_set_equals(leaf_type: u32, callback: sylvan_mt_equals_cb) {
    change("sylvan_mt_set_equals", leaf_type, |callbacks| callbacks.equals = callback);
}

/// Sets how the value of a new leaf is copied.
#[export]
pub extern "C" fn sylvan_mt_set_create(leaf_type: u32, callback: sylvan_mt_create_cb) {
    change("sylvan_mt_set_create", leaf_type, |callbacks| callbacks.create = callback);
}

/// Sets how a value is freed. That happens once for each copy, at the latest in `sylvan_quit`.
#[export]
pub extern "C" fn sylvan_mt_set_destroy(leaf_type: u32, callback: sylvan_mt_destroy_cb) {
    change("sylvan_mt_set_destroy", leaf_type, |callbacks| callbacks.destroy = callback);
}

/// Sets how a value is printed.
#[export]
pub extern "C" fn sylvan_mt_set_to_str(leaf_type: u32, callback: sylvan_mt_to_str_cb) {
    change("sylvan_mt_set_to_str", leaf_type, |callbacks| callbacks.to_str = callback);
}

/// Sets how a value is written to a binary file, if its 64 bits do not describe it.
#[export]
pub extern "C" fn sylvan_mt_set_write_binary(leaf_type: u32, callback: sylvan_mt_write_binary_cb) {
    change("sylvan_mt_set_write_binary", leaf_type, |callbacks| callbacks.write_binary = callback);
}

/// Sets how a value is read from a binary file.
#[export]
pub extern "C" fn sylvan_mt_set_read_binary(leaf_type: u32, callback: sylvan_mt_read_binary_cb) {
    change("sylvan_mt_set_read_binary", leaf_type, |callbacks| callbacks.read_binary = callback);
}

/// Whether the type has a hash callback.
#[export]
pub extern "C" fn sylvan_mt_has_custom_hash(leaf_type: u32) -> c_int {
    LeafType::of(leaf_type).hash.is_some().into()
}

/// The hash of a value of this type, by its callback if it has one.
#[export]
pub extern "C" fn sylvan_mt_hash(leaf_type: u32, value: u64, seed: u64) -> u64 {
    match LeafType::of(leaf_type).hash {
        // SAFETY: the client's promise.
        Some(hash) => run_client_code(|| unsafe { hash(value, seed) }),
        None => sylvan_tabhash16(leaf_type.into(), value, seed),
    }
}
