//! The leaf type whose value points to an `mpq_t`.

use std::cmp::Ordering;
use std::ptr::{NonNull, slice_from_raw_parts_mut, with_exposed_provenance_mut};

use gmp_mpfr_sys::gmp;
use rug::integer::Order;
use rug::{Integer, Rational};

use super::mpq_ptr;
use crate::capi::mt::values::give_text;
use crate::capi::prelude::*;
use crate::engine::hooks;
use crate::engine::leaf_types::LeafType;
use crate::mtbdd::big::{self, Storage};
use crate::sys::mix;

/// Creates the type of GMP leaves, which lasts until `sylvan_quit`. Calling it again does nothing.
#[export]
pub extern "C" fn gmp_init() {
    if accessor("gmp_init", (), big::try_storage).is_some() {
        return;
    }
    let callbacks = LeafType {
        hash: Some(hash),
        equals: Some(equals),
        create: Some(create),
        destroy: Some(destroy),
        size: Some(size),
        to_str: Some(to_str),
        write_binary: Some(write_binary),
        read_binary: Some(read_binary),
    };
    // SAFETY: a leaf of this type is made only from the address of a rational.
    let kind = unsafe { callbacks.register() };
    big::set_storage(Some(Storage { kind, read }));
    hooks::at_quit(|| big::set_storage(None));
}

/// Reduces `value` to lowest terms in place, and returns a leaf with a copy of it; `value` stays
/// the caller's. `mtbdd_getvalue` gives the copy's address, to be read as an `mpq_srcptr` while the
/// leaf lives. A zero denominator is an error.
///
/// # Safety
/// `value` is an initialised, writable `mpq_t`.
#[export]
pub unsafe extern "C" fn mtbdd_gmp(value: mpq_ptr) -> MTBDD {
    // SAFETY: the client's promise.
    if unsafe { array("mtbdd_gmp", value, 1) }[0].den.size == 0 {
        fail!("mtbdd_gmp was given the denominator 0, which is a division by zero");
    }
    // SAFETY: as above.
    unsafe { gmp::mpq_canonicalize(value) };
    operation("mtbdd_gmp", (), |cx| big::leaf(cx, read(value.expose_provenance() as u64)))
}

fn read(value: u64) -> &'static Rational {
    // SAFETY: a value of this type points to an `mpq_t`, which is all that a `Rational` is, and no
    // caller keeps the result for longer than the value.
    unsafe { &*with_exposed_provenance_mut(value as usize) }
}

/// The limbs that an `mpq_t` itself is as large as.
const HEADER_LIMBS: usize = size_of::<gmp::mpq_t>() / size_of::<gmp::limb_t>();
/// GMP's mark for a number whose limbs it must not write or free.
const READ_ONLY: c_int = 0;

fn block_limbs(value: &Rational) -> usize {
    HEADER_LIMBS + value.numer().as_limbs().len() + value.denom().as_limbs().len()
}

/// A read-only copy of `value` with its limbs behind it. One block takes less time and memory than
/// the three that GMP would make.
fn stored(value: &Rational) -> u64 {
    let (numerator, denominator) = (value.numer().as_limbs(), value.denom().as_limbs());
    let block = [&[0; HEADER_LIMBS], numerator, denominator].concat().into_boxed_slice();
    let start = NonNull::from(Box::leak(block)).cast::<gmp::limb_t>();
    // SAFETY: the block has room for the header, and a denominator has at least one limb.
    unsafe {
        let part = |offset, size| gmp::mpz_t { alloc: READ_ONLY, size, d: start.add(offset) };
        let original = &*value.as_raw();
        let num = part(HEADER_LIMBS, original.num.size);
        let den = part(HEADER_LIMBS + numerator.len(), original.den.size);
        start.cast().write(gmp::mpq_t { num, den });
    }
    start.as_ptr().expose_provenance() as u64
}

extern "C-unwind" fn hash(value: u64, seed: u64) -> u64 {
    let value = read(value);
    let limbs = value.numer().as_limbs().iter().chain(value.denom().as_limbs());
    limbs.fold(mix(seed, value.cmp0() as u64), |hash, &limb| mix(hash, limb))
}

extern "C-unwind" fn equals(a: u64, b: u64) -> c_int {
    (read(a) == read(b)).into()
}

unsafe extern "C-unwind" fn create(value: *mut u64) {
    // SAFETY: the table passes the address of a value.
    unsafe { *value = stored(read(*value)) };
}

unsafe extern "C-unwind" fn destroy(value: u64) {
    let start = with_exposed_provenance_mut::<gmp::limb_t>(value as usize);
    // SAFETY: the value came from `stored` or from `read_binary`, and is destroyed once.
    unsafe {
        match (*read(value).as_raw()).den.alloc {
            READ_ONLY => {
                drop(Box::from_raw(slice_from_raw_parts_mut(start, block_limbs(read(value)))))
            }
            _ => drop(Box::<Rational>::from_raw(start.cast())),
        }
    }
}

/// With the allocator's header, and rounded up as it does.
extern "C-unwind" fn size(value: u64) -> usize {
    (block_limbs(read(value)) * size_of::<gmp::limb_t>() + 8).next_multiple_of(16)
}

unsafe extern "C-unwind" fn to_str(
    _: c_int,
    value: u64,
    buffer: *mut c_char,
    size: usize,
) -> *mut c_char {
    // SAFETY: the client's promise.
    unsafe { give_text(&read(value).to_string(), buffer, size) }
}

/// Both parts are in GMP's raw format: a signed count of bytes in four, and then those, big-endian.
unsafe extern "C-unwind" fn write_binary(out: *mut FILE, value: u64) -> c_int {
    let write = |part: &Integer| {
        let digits = part.to_digits::<u8>(Order::Msf);
        let Ok(count) = i32::try_from(digits.len()) else { return false };
        let bytes = [&(count * part.cmp0() as i32).to_be_bytes()[..], &digits].concat();
        // SAFETY: the client's promise of an open file.
        unsafe { libc::fwrite(bytes.as_ptr().cast(), bytes.len(), 1, out) == 1 }
    };
    if write(read(value).numer()) && write(read(value).denom()) { 0 } else { -1 }
}

unsafe extern "C-unwind" fn read_binary(file: *mut FILE, value: *mut u64) -> c_int {
    // SAFETY: the client's promise of an open file.
    match unsafe { (read_integer(file), read_integer(file)) } {
        (Some(numerator), Some(denominator)) if denominator.cmp0() != Ordering::Equal => {
            // An ordinary `mpq_t`, which a client may change and clear.
            let read = Box::new(Rational::from((numerator, denominator)));
            // SAFETY: the caller passes the address of a value.
            unsafe { *value = Box::into_raw(read).expose_provenance() as u64 };
            0
        }
        _ => -1,
    }
}

/// Takes memory only as bytes arrive, since a damaged file may claim any count.
unsafe fn read_integer(file: *mut FILE) -> Option<Integer> {
    let bytes = |count| -> Option<Vec<u8>> {
        // SAFETY: the caller's promise.
        (0..count).map(|_| u8::try_from(unsafe { libc::fgetc(file) }).ok()).collect()
    };
    let count = i32::from_be_bytes(bytes(4)?.try_into().ok()?);
    Some(Integer::from_digits(&bytes(count.unsigned_abs())?, Order::Msf) * count.signum())
}
