//! Keys with a client's own hash and equality.

use std::sync::LazyLock;

use super::{FOREST, llmsset_t};
use crate::capi::prelude::*;
use crate::engine::forest;
use crate::store::table::{CustomNodes, Node};
use crate::sys::Published;

/// Hashes a key's two words, starting from a seed.
pub type llmsset_hash_cb = Option<unsafe extern "C-unwind" fn(a: u64, b: u64, seed: u64) -> u64>;

/// Whether two keys stand for the same thing.
pub type llmsset_equals_cb =
    Option<unsafe extern "C-unwind" fn(a: u64, b: u64, other_a: u64, other_b: u64) -> c_int>;

/// Replaces a new key by an equal one for the table to keep.
pub type llmsset_create_cb = Option<unsafe extern "C-unwind" fn(a: *mut u64, b: *mut u64)>;

/// Called once for each key that was created.
pub type llmsset_destroy_cb = Option<unsafe extern "C-unwind" fn(a: u64, b: u64)>;

const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;

type Functions = (llmsset_hash_cb, llmsset_equals_cb, llmsset_create_cb, llmsset_destroy_cb);

pub(super) struct Callbacks(LazyLock<Published<Functions>>);

impl Callbacks {
    pub const fn none() -> Self {
        Self(LazyLock::new(Published::default))
    }

    fn get(&self) -> Functions {
        self.0.get().copied().unwrap_or_default()
    }
}

fn needed<F>(callback: Option<F>) -> F {
    callback.unwrap_or_else(|| {
        fail!("llmsset_lookupc needs a hash and an equality; call llmsset_set_custom first")
    })
}

impl CustomNodes for Callbacks {
    fn hash(&self, Node { a, b }: Node) -> u64 {
        let hash = needed(self.get().0);
        // SAFETY: the promise made to `llmsset_set_custom`.
        run_client_code(|| unsafe { hash(a, b, FNV_OFFSET_BASIS) })
    }

    fn equals(&self, one: Node, other: Node) -> bool {
        let equals = needed(self.get().1);
        // SAFETY: as above.
        run_client_code(|| unsafe { equals(one.a, one.b, other.a, other.b) != 0 })
    }

    fn create(&self, mut node: Node) -> Node {
        if let Some(create) = self.get().2 {
            // SAFETY: as above.
            run_client_code(|| unsafe { create(&mut node.a, &mut node.b) });
        }
        node
    }

    fn destroy(&self, Node { a, b }: Node) {
        if let Some(destroy) = self.get().3 {
            // SAFETY: as above.
            run_client_code(|| unsafe { destroy(a, b) });
        }
    }
}

/// Sets the functions for the keys of `llmsset_lookupc`. They run on any thread, and may not make
/// nodes. `create` and `destroy` may be null. On `nodes` they replace those of all custom leaf
/// types.
///
/// # Safety
/// `set` is `nodes`, or came from `llmsset_create` and has not been freed. The callbacks
/// are safe to call on several threads at once, for as long as the table has custom keys.
#[export]
pub unsafe extern "C" fn llmsset_set_custom(
    set: llmsset_t,
    hash: llmsset_hash_cb,
    equals: llmsset_equals_cb,
    create: llmsset_create_cb,
    destroy: llmsset_destroy_cb,
) {
    set.enter("llmsset_set_custom", |_, set| {
        set.callbacks.0.set((hash, equals, create, destroy));
        if set.own.is_none() {
            forest().set_custom_nodes(&FOREST.callbacks);
        }
    });
}
