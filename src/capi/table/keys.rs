//! Creating and sizing a table, and finding keys in it.

use super::{Callbacks, OwnTable, Set, llmsset_t};
use crate::capi::prelude::*;
use crate::engine::forest;
use crate::engine::intern;
use crate::store::budget::Budget;
use crate::store::table::{INDEX_BITS, Interned, Node, Table};
use crate::sys::mix;
use crate::sys::sync::lock;

/// A new table with `size` slots, which `llmsset_set_size` can raise to `max_size`. Both are powers
/// of two. The library never collects or grows it. Free it with `llmsset_free`.
#[export(on_failure = llmsset_t(std::ptr::null()))]
pub extern "C" fn llmsset_create(size: usize, max_size: usize) -> llmsset_t {
    if !size.is_power_of_two()
        || !max_size.is_power_of_two()
        || size > max_size
        || max_size.ilog2() > INDEX_BITS
    {
        fail!("llmsset_create needs two powers of two up to 2^{INDEX_BITS}, the smaller first");
    }
    let table =
        Table::new(size, max_size, Budget::new(usize::MAX).into()).unwrap_or_else(|error| {
            fail!("llmsset_create cannot reserve {max_size} slots: {error}; ask for fewer")
        });
    let own = Some(OwnTable { table, cursors: Default::default() });
    let set = Set { shown: super::Shown::new(), callbacks: Callbacks::none(), own };
    set.publish();
    llmsset_t(Box::into_raw(Box::new(set)))
}

/// Frees a table from `llmsset_create`, and destroys the custom keys that it still has.
///
/// # Safety
/// `set` came from `llmsset_create`. No other thread is using it, and none uses it
/// afterwards.
#[export]
pub unsafe extern "C" fn llmsset_free(set: llmsset_t) {
    set.enter("llmsset_free", |_, set| match &set.own {
        Some(own) => own.table.destroy_all(set.custom()),
        None => fail!("llmsset_free was given the node table; call sylvan_quit instead"),
    });
    // SAFETY: `llmsset_create` made the box, and the client uses it no more.
    drop(unsafe { Box::from_raw(set.0.cast_mut()) });
}

/// The address of the 16 bytes in slot `index`.
#[export]
pub extern "C" fn llmsset_index_to_ptr(set: llmsset_t, index: usize) -> *mut c_void {
    set.enter("llmsset_index_to_ptr", |_, set| {
        set.table().address().wrapping_add(index.wrapping_mul(size_of::<Node>())).cast()
    })
}

/// The number of slots that may be used now.
#[export]
pub extern "C" fn llmsset_get_size(set: llmsset_t) -> usize {
    set.enter("llmsset_get_size", |_, set| set.table().size())
}

/// The number of slots that the table can grow to.
#[export]
pub extern "C" fn llmsset_get_max_size(set: llmsset_t) -> usize {
    set.enter("llmsset_get_max_size", |_, set| set.max_size())
}

/// Sets the number of slots that may be used, rounded down to a multiple of 64. A size of 128 or
/// less, or above the largest, is ignored. Nothing needs rehashing.
#[export]
pub extern "C" fn llmsset_set_size(set: llmsset_t, size: usize) {
    set.enter("llmsset_set_size", |_, set| match &set.own {
        _ if size <= 128 || size > set.max_size() => {}
        Some(_) => set.resize_own(size),
        None => forest().policy.keep_table_size(size),
    });
}

/// Finds or inserts the key `a`, `b`, and returns its slot, which is at least 2; or 0 if the key is
/// new and the table is full. `*created` says whether it was inserted. On `nodes` it starts no
/// collection: after a 0, protect the children, call `sylvan_gc` and try again.
///
/// # Safety
/// `set` is `nodes`, or came from `llmsset_create` and has not been freed. `created` is
/// null or writable.
#[export]
pub unsafe extern "C" fn llmsset_lookup(
    set: llmsset_t,
    a: u64,
    b: u64,
    created: *mut c_int,
) -> u64 {
    // SAFETY: the client's promise.
    unsafe { lookup("llmsset_lookup", set, Node { a, b }, false, created) }
}

/// Like `llmsset_lookup`, with the functions given to `llmsset_set_custom`.
///
/// # Safety
/// `set` is `nodes`, or came from `llmsset_create` and has not been freed. `created` is
/// null or writable.
#[export]
pub unsafe extern "C" fn llmsset_lookupc(
    set: llmsset_t,
    a: u64,
    b: u64,
    created: *mut c_int,
) -> u64 {
    // SAFETY: the client's promise.
    unsafe { lookup("llmsset_lookupc", set, Node { a, b }, true, created) }
}

unsafe fn lookup(
    name: &str,
    set: llmsset_t,
    key: Node,
    is_custom: bool,
    created: *mut c_int,
) -> u64 {
    let found = set.enter(name, |cx, set| match &set.own {
        Some(own) => own.intern(cx, key, &set.callbacks, is_custom),
        None => intern::try_intern(cx, key, is_custom),
    });
    if !created.is_null() {
        // SAFETY: the client's promise.
        unsafe { created.write(found.is_some_and(|found| found.is_new).into()) };
    }
    found.map_or(0, |found| found.index)
}

impl Set {
    pub(super) fn max_size(&self) -> usize {
        self.own
            .as_ref()
            .map_or_else(|| forest().policy.max_table_size(), |own| own.table.capacity())
    }
}

impl OwnTable {
    /// Starts at the thread's usual cursor. The table is full only when none has a slot left.
    fn intern(
        &self,
        cx: &Context,
        key: Node,
        custom: &Callbacks,
        is_custom: bool,
    ) -> Option<Interned> {
        let thread = cx
            .thread()
            .id()
            .unwrap_or_else(|| mix(std::ptr::from_ref(cx).addr() as u64, 0) as usize);
        let (before, after) = self.cursors.split_at(thread % self.cursors.len());
        after.iter().chain(before).find_map(|cursor| match is_custom {
            true => self.table.intern_custom(&lock(cursor), key, custom).ok(),
            false => self.table.intern(&lock(cursor), key, 0, || custom).ok(),
        })
    }
}
