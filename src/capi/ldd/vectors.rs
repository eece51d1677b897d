//! Single vectors: building, finding, adding and picking them.

use crate::capi::prelude::*;
use crate::ldd::{Label, cube};

unsafe fn labels_of(
    name: &str,
    values: *const u32,
    count: usize,
) -> impl DoubleEndedIterator<Item = Label> {
    // SAFETY: the client's promise.
    unsafe { array(name, values, count) }.iter().copied().map(Label::of)
}

unsafe fn with_copies(
    name: &str,
    values: *const u32,
    is_copy: *const c_int,
    count: usize,
) -> impl DoubleEndedIterator<Item = Label> {
    // SAFETY: the client's promise.
    let (values, is_copy) = unsafe { (array(name, values, count), array(name, is_copy, count)) };
    let label = |(&value, &is_copy)| if is_copy != 0 { Label::COPY } else { Label::of(value) };
    values.iter().zip(is_copy).map(label)
}

/// The set of the one vector `values`.
///
/// # Safety
/// `values` has `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_cube(values: *const u32, count: usize) -> MDD {
    // SAFETY: the client's promise.
    let vector = unsafe { labels_of("lddmc_cube", values, count) };
    operation("lddmc_cube", (), |cx| cube::cube(cx, vector))
}

/// Like `lddmc_cube`, with a copy node wherever `is_copy` is not zero.
///
/// # Safety
/// `values` and `is_copy` each have `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_cube_copy(
    values: *const u32,
    is_copy: *const c_int,
    count: usize,
) -> MDD {
    // SAFETY: the client's promise.
    let vector = unsafe { with_copies("lddmc_cube_copy", values, is_copy, count) };
    operation("lddmc_cube_copy", (), |cx| cube::cube(cx, vector))
}

/// The union of `set` and the one vector `values`.
///
/// # Safety
/// `values` has `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_union_cube(set: MDD, values: *const u32, count: usize) -> MDD {
    // SAFETY: the client's promise.
    let vector = unsafe { labels_of("lddmc_union_cube", values, count) };
    operation("lddmc_union_cube", set, |cx| cube::union_cube(cx, set, vector))
}

/// Like `lddmc_union_cube`, with a copy node wherever `is_copy` is not zero.
///
/// # Safety
/// `values` and `is_copy` each have `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_union_cube_copy(
    set: MDD,
    values: *const u32,
    is_copy: *const c_int,
    count: usize,
) -> MDD {
    // SAFETY: the client's promise.
    let vector = unsafe { with_copies("lddmc_union_cube_copy", values, is_copy, count) };
    operation("lddmc_union_cube_copy", set, |cx| cube::union_cube(cx, set, vector))
}

/// Whether `set` has the vector `values`.
///
/// # Safety
/// `values` has `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_member_cube(set: MDD, values: *const u32, count: usize) -> c_int {
    // SAFETY: the client's promise.
    let vector = unsafe { labels_of("lddmc_member_cube", values, count) };
    accessor("lddmc_member_cube", set, || cube::contains(set, vector).into())
}

/// Like `lddmc_member_cube`, but asks for a copy node wherever `is_copy` is not zero.
///
/// # Safety
/// `values` and `is_copy` each have `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_member_cube_copy(
    set: MDD,
    values: *const u32,
    is_copy: *const c_int,
    count: usize,
) -> c_int {
    // SAFETY: the client's promise.
    let vector = unsafe { with_copies("lddmc_member_cube_copy", values, is_copy, count) };
    accessor("lddmc_member_cube_copy", set, || cube::contains(set, vector).into())
}

/// Writes the lexicographically smallest vector of `set` to `values` and returns 1, or returns 0 if
/// `set` is empty. It is an error if the vector is longer than `count`.
///
/// # Safety
/// `values` has room for `count` elements.
#[export]
pub unsafe extern "C" fn lddmc_sat_one(set: MDD, values: *mut u32, count: usize) -> c_int {
    // SAFETY: the client's promise.
    let mut room = unsafe { array_mut("lddmc_sat_one", values, count) }.iter_mut();
    accessor("lddmc_sat_one", set, || {
        for label in set.first_vector() {
            *room.next().unwrap_or_else(|| cube::wrong_length()) = label.value();
        }
        (set != Ldd::FALSE).into()
    })
}

/// The set of only the smallest vector of `set`, or false if there is none.
#[export(alias = "lddmc_pick_cube")]
pub extern "C" fn lddmc_sat_one_mdd(set: MDD) -> MDD {
    operation("lddmc_sat_one_mdd", set, |cx| match set {
        Ldd::FALSE => set,
        _ => cube::cube(cx, set.first_vector().collect::<Vec<_>>().into_iter()),
    })
}
