//! The slots that threads have claimed and not used.

use std::sync::Mutex;

use super::{Context, Thread};
use crate::store::table::Cursor;
use crate::sys::sync::lock;

/// The claims of threads that have ended, for new threads to go on with. While this is locked, an
/// external thread may change its cursor without having entered.
pub(super) static SPARE_CURSORS: Mutex<Vec<Cursor>> = Mutex::new(Vec::new());

/// For an external thread that is new.
pub(super) fn take_spare_cursor(thread: &Thread) {
    lock(&SPARE_CURSORS).pop().inspect(|spare| thread.local.cursor.swap(spare));
}

/// For an external thread that is ending.
pub(super) fn leave_cursor(thread: &Thread) {
    let (mut spares, spare) = (lock(&SPARE_CURSORS), Cursor::default());
    spare.swap(&thread.local.cursor);
    spares.push(spare);
}

/// Takes back the slots that threads have claimed and not used.
pub(super) fn reset_all_cursors(cx: &Context) {
    let mut spares = lock(&SPARE_CURSORS);
    spares.clear();
    cx.thread.inspect(|thread| {
        thread.local.cursor.reset();
        thread.local.uncharged_leaf_bytes.set(0);
    });
}
