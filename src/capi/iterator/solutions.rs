//! Creating, advancing and destroying iterators.

use super::{Family, sylvan_iterator};
use crate::bdd::set::{self, Domain};
use crate::capi::outcome::store;
use crate::capi::prelude::*;
use crate::engine::{Edge, Handle, order};
use crate::exact::walk::{Lists, Paths, Subsets, Tree, Walk, members};
use crate::{exact, zdd};

/// What a solution of a BDD or MTBDD is.
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
#[allow(dead_code)]
pub enum sylvan_iterator_mode {
    /// A path, with the value 2 for each variable that it skips.
    SYLVAN_ITERATOR_CUBES = 0,
    /// A value of 0 or 1 for every variable.
    SYLVAN_ITERATOR_MINTERMS = 1,
}

/// Gets a leaf other than false, and returns whether its solutions are wanted.
pub type mtbdd_iterator_leaf_filter_cb =
    Option<unsafe extern "C-unwind" fn(leaf: MTBDD, context: *mut c_void) -> c_int>;

/// What `mtbdd_iterator_create` iterates over.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct mtbdd_iterator_options {
    mode: sylvan_iterator_mode,
    /// Null accepts every leaf.
    accept_leaf: mtbdd_iterator_leaf_filter_cb,
    context: *mut c_void,
}

/// # Safety
/// `result` is null or writable.
unsafe fn create<E: Edge>(
    name: &str,
    operands: [E; 2],
    result: *mut *mut sylvan_iterator,
    family: impl FnOnce() -> Option<Family>,
) -> c_int {
    if result.is_null() || operands.iter().any(|operand| operand.to_bits() == u64::MAX) {
        return 0;
    }
    let iterator = query(name, operands, |cx| {
        let family = family()?;
        let (order, _diagram) = (order_version(&family), Handle::new(cx, operands[0]));
        Some(Box::into_raw(Box::new(sylvan_iterator { family, _diagram, order })))
    });
    // SAFETY: the caller's promise.
    unsafe { store(result, iterator) }
}

fn order_version(family: &Family) -> u64 {
    match family {
        Family::Bdd(_) | Family::Mtbdd(..) => order::bdd().version(),
        Family::Zdd(_) => order::zdd().version(),
        Family::Ldd(_) => 0,
    }
}

fn paths(f: Bdd, variables: Bdd, mode: sylvan_iterator_mode) -> Option<Walk<Paths>> {
    let domain = set::is_set(variables).then(|| Domain::of(variables))?;
    let (width, are_cubes) = (domain.size(), mode == sylvan_iterator_mode::SYLVAN_ITERATOR_CUBES);
    exact::is_over(f, &domain)
        .then(|| Walk::new(Paths { members: members(domain, order::bdd()), are_cubes }, f, width))
}

/// Goes to the next solution whose leaf is accepted. `write` gets each depth with its value.
///
/// # Safety
/// `values` is null or has `count` elements, and `has_item` is null or writable.
unsafe fn next<T: Tree, V>(
    walk: &mut Walk<T>,
    is_reordered: impl Fn() -> bool,
    (values, count, has_item): (*mut V, usize, *mut c_int),
    mut accepts: impl FnMut(T::Edge) -> bool,
    write: impl Fn(&T, &mut [V], (usize, u32)),
) -> c_int {
    if count != walk.width() || values.is_null() && count > 0 || has_item.is_null() {
        return 0;
    }
    let advance = || query("an iterator", (), |cx| walk.advance(cx, is_reordered()));
    let is_found = std::iter::repeat_with(advance).map_while(|leaf| leaf).any(&mut accepts);
    // SAFETY: the caller's promise.
    unsafe {
        let values = array_mut("an iterator", values, count);
        walk.values().enumerate().for_each(|value| write(walk.tree(), values, value));
        store(has_item, Some(is_found.into()))
    }
}

fn write_by_variable(paths: &Paths, values: &mut [u8], (depth, value): (usize, u32)) {
    values[paths.members[depth].1] = value as u8;
}

/// Sets `result` to an iterator over the solutions of `f`, which may depend only on `variables`.
///
/// # Safety
/// `mode` is one of the enumerators, and `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn sylvan_iterator_create(
    f: BDD,
    variables: BDDSET,
    mode: sylvan_iterator_mode,
    result: *mut *mut sylvan_iterator,
) -> c_int {
    let family = || paths(f, variables, mode).map(Family::Bdd);
    // SAFETY: the client's promise.
    unsafe { create("sylvan_iterator_create", [f, variables], result, family) }
}

/// Writes the next solution of a BDD to `values`.
///
/// # Safety
/// `iterator` is null or has not been destroyed, `values` has `count` elements, and the
/// other pointers are null or writable.
#[export]
pub unsafe extern "C" fn sylvan_iterator_next(
    iterator: *mut sylvan_iterator,
    values: *mut u8,
    count: usize,
    has_item: *mut c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe {
        let Some(sylvan_iterator { family: Family::Bdd(walk), order: version, .. }) =
            iterator.as_mut()
        else {
            return 0;
        };
        next(
            walk,
            || order::bdd().version() != *version,
            (values, count, has_item),
            |_| true,
            write_by_variable,
        )
    }
}

/// Sets `result` to an iterator over the assignments to `variables` where `dd` is not false. It
/// copies `options`, and returns 0 if that is null.
///
/// # Safety
/// `result` is null or writable. `options` is null or readable, with a valid mode, and its
/// callback is safe to call with its context until the iterator is destroyed.
#[export(task)]
pub unsafe extern "C" fn mtbdd_iterator_create(
    dd: MTBDD,
    variables: BDDSET,
    options: *const mtbdd_iterator_options,
    result: *mut *mut sylvan_iterator,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe {
        let Some(&mtbdd_iterator_options { mode, accept_leaf, context }) = options.as_ref() else {
            return 0;
        };
        let accepts = move |leaf| {
            accept_leaf.is_none_or(|accept| run_client_code(|| accept(leaf, context)) != 0)
        };
        let family = || Some(Family::Mtbdd(paths(dd, variables, mode)?, Box::new(accepts)));
        create("mtbdd_iterator_create", [dd, variables], result, family)
    }
}

/// Writes the next point of an MTBDD to `values`, and its leaf to `leaf`.
///
/// # Safety
/// `iterator` is null or has not been destroyed, `values` has `count` elements, and the
/// other pointers are null or writable.
#[export]
pub unsafe extern "C" fn mtbdd_iterator_next(
    iterator: *mut sylvan_iterator,
    values: *mut u8,
    count: usize,
    leaf: *mut MTBDD,
    has_item: *mut c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe {
        let Some(sylvan_iterator { family: Family::Mtbdd(walk, accepts), order: version, .. }) =
            iterator.as_mut()
        else {
            return 0;
        };
        if leaf.is_null() {
            return 0;
        }
        let keep = |found| store(leaf, accepts(found).then_some(found)) != 0;
        next(
            walk,
            || order::bdd().version() != *version,
            (values, count, has_item),
            keep,
            write_by_variable,
        )
    }
}

/// Sets `result` to an iterator over the members of `family`, which are subsets of `domain`.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn zdd_iterator_create(
    family: ZDD,
    domain: ZDD,
    result: *mut *mut sylvan_iterator,
) -> c_int {
    let subsets = || {
        let domain = zdd::set::domain(domain);
        let used = exact::support(family, |f| (!f.is_leaf()).then(|| f.top()));
        let is_member =
            |level| domain.members.binary_search_by_key(level, |member| member.0).is_ok();
        let (fits, width) = (used.iter().all(is_member), domain.size());
        fits.then(|| Family::Zdd(Walk::new(Subsets(members(domain, order::zdd())), family, width)))
    };
    // SAFETY: the client's promise.
    unsafe { create("zdd_iterator_create", [family, domain], result, subsets) }
}

/// Writes the next member of a ZDD to `values`, as a 1 for each variable that it has.
///
/// # Safety
/// `iterator` is null or has not been destroyed, `values` has `count` elements, and the
/// other pointers are null or writable.
#[export]
pub unsafe extern "C" fn zdd_iterator_next(
    iterator: *mut sylvan_iterator,
    values: *mut u8,
    count: usize,
    has_item: *mut c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe {
        let Some(sylvan_iterator { family: Family::Zdd(walk), order: version, .. }) =
            iterator.as_mut()
        else {
            return 0;
        };
        next(
            walk,
            || order::zdd().version() != *version,
            (values, count, has_item),
            |_| true,
            |subsets, values, (depth, value)| values[subsets.0[depth].1] = value as u8,
        )
    }
}

/// Sets `result` to an iterator over the vectors of `set`, in increasing order.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn lddmc_iterator_create(
    set: MDD,
    result: *mut *mut sylvan_iterator,
) -> c_int {
    let vectors = || {
        let down = |set: &Ldd| (!set.is_terminal()).then(|| set.first().down);
        let length = std::iter::successors(Some(set), down).count() - 1;
        Some(Family::Ldd(Walk::new(Lists(length), set, length)))
    };
    // SAFETY: the client's promise.
    unsafe { create("lddmc_iterator_create", [set; 2], result, vectors) }
}

/// Writes the next vector of an LDD to `values`. For the empty set, any `count` will do.
///
/// # Safety
/// `iterator` is null or has not been destroyed, `values` has `count` elements, and the
/// other pointers are null or writable.
#[export]
pub unsafe extern "C" fn lddmc_iterator_next(
    iterator: *mut sylvan_iterator,
    values: *mut u32,
    count: usize,
    has_item: *mut c_int,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe {
        let Some(sylvan_iterator { family: Family::Ldd(walk), .. }) = iterator.as_mut() else {
            return 0;
        };
        let is_empty = walk.root() == Ldd::FALSE;
        next(
            walk,
            || false,
            (values, if is_empty { 0 } else { count }, has_item),
            |_| true,
            |_, values, (depth, value)| values[depth] = value,
        )
    }
}

/// Frees an iterator over any kind of diagram, and ends the protection of its diagram.
///
/// # Safety
/// `iterator` is null or has not been destroyed.
#[export(
    alias = "mtbdd_iterator_destroy",
    alias = "zdd_iterator_destroy",
    alias = "lddmc_iterator_destroy"
)]
pub unsafe extern "C" fn sylvan_iterator_destroy(iterator: *mut sylvan_iterator) {
    if !iterator.is_null() {
        // SAFETY: `create` made the box.
        drop(unsafe { Box::from_raw(iterator) });
    }
}
