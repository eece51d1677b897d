//! Leaves that hold a Rust value, as one of its owners.

use std::ffi::c_int;
use std::hash::{BuildHasher, Hash};
use std::marker::PhantomData;
use std::ptr::with_exposed_provenance;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

use super::leaf_types::LeafType;
use crate::sys::mix;

/// A value on the heap, whose address is the second word of its leaf.
pub trait Shared: Sized + Send + Sync + 'static {
    /// What the value takes beside itself.
    fn heap_bytes(&self) -> usize {
        0
    }
}

/// The leaf type of a `T`.
pub struct SharedType<T> {
    pub kind: u32,
    values: PhantomData<T>,
}

impl<T: Shared> SharedType<T> {
    /// Leaves are equal if they share one value, so the table runs none of its code.
    pub fn by_address() -> Self {
        Self::register(LeafType::default())
    }

    /// Leaves are equal if their values are.
    pub fn by_value() -> Self
    where
        T: Eq + Hash,
    {
        Self::register(LeafType {
            hash: Some(hash::<T>),
            equals: Some(equals::<T>),
            ..LeafType::default()
        })
    }

    fn register(identity: LeafType) -> Self {
        let functions = LeafType {
            create: Some(create::<T>),
            destroy: Some(destroy::<T>),
            size: Some(size::<T>),
            ..identity
        };
        // SAFETY: only `leaf` makes leaves of this type, from the address of a live `Arc`.
        Self { kind: unsafe { functions.register() }, values: PhantomData }
    }

    /// Has `intern` make a leaf, given its type and its second word.
    pub fn leaf<E>(&self, value: &Arc<T>, intern: impl FnOnce(u32, u64) -> E) -> E {
        intern(self.kind, Arc::as_ptr(value).expose_provenance() as u64)
    }
}

/// The value of a live leaf of a [`SharedType<T>`], given its second word.
pub fn read<T: Shared>(word: u64) -> Arc<T> {
    // SAFETY: such a leaf owns a share of the `Arc` at this address.
    unsafe {
        Arc::increment_strong_count(address::<T>(word));
        Arc::from_raw(address(word))
    }
}

fn address<T>(word: u64) -> *const T {
    with_exposed_provenance(word as usize)
}

unsafe extern "C-unwind" fn hash<T: Hash>(word: u64, seed: u64) -> u64 {
    // SAFETY: the table passes only words of live values of this type, here and below.
    mix(FxBuildHasher.hash_one(unsafe { &*address::<T>(word) }), seed)
}

unsafe extern "C-unwind" fn equals<T: Eq>(a: u64, b: u64) -> c_int {
    // SAFETY: as above.
    unsafe { *address::<T>(a) == *address::<T>(b) }.into()
}

unsafe extern "C-unwind" fn create<T>(word: *mut u64) {
    // SAFETY: as above.
    unsafe { Arc::increment_strong_count(address::<T>(*word)) }
}

unsafe extern "C-unwind" fn destroy<T>(word: u64) {
    // SAFETY: this is the share that `create` took.
    unsafe { Arc::decrement_strong_count(address::<T>(word)) }
}

unsafe extern "C-unwind" fn size<T: Shared>(word: u64) -> usize {
    // SAFETY: as above.
    size_of::<([usize; 4], T)>() + unsafe { &*address::<T>(word) }.heap_bytes()
}
