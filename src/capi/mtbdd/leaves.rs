//! Making, reading and printing leaves.

use crate::capi::mt::values::{leaf_text, make_leaf, sylvan_mt_to_str};
use crate::capi::prelude::*;
use crate::mtbdd::fraction::Fraction;
use crate::mtbdd::leaf::Leaf;
use crate::mtbdd::number::Number;

#[inline(always)]
fn read(name: &str, leaf: MTBDD) -> Leaf {
    accessor(name, leaf, || Leaf::in_node(leaf.node()))
}

/// The leaf with this type and value. The types 0, 1 and 2 are integers, doubles and fractions. If
/// the type has a create callback, `value` stays the caller's.
///
/// # Safety
/// The type's callbacks, if it has any, accept `value`.
#[export]
pub unsafe extern "C" fn mtbdd_makeleaf(leaf_type: u32, value: u64) -> MTBDD {
    operation("mtbdd_makeleaf", (), |cx| make_leaf(cx, Leaf { kind: leaf_type, value }))
}

/// An integer leaf.
#[export]
pub extern "C" fn mtbdd_int64(value: i64) -> MTBDD {
    operation("mtbdd_int64", (), |cx| value.leaf(cx))
}

/// A double leaf. 0.0 and -0.0 are the same leaf.
#[export]
pub extern "C" fn mtbdd_double(value: f64) -> MTBDD {
    operation("mtbdd_double", (), |cx| value.leaf(cx))
}

/// A fraction leaf, reduced to lowest terms. It is an error if the denominator is 0, or if the
/// reduced numerator does not fit an `int32_t` or the reduced denominator a `uint32_t`.
#[export]
pub extern "C" fn mtbdd_fraction(numerator: i64, denominator: u64) -> MTBDD {
    let fraction = Fraction::new(numerator.into(), denominator.into()).unwrap_or_else(|| {
        let cause = match denominator {
            0 => "is a division by zero",
            _ => "does not fit in 32 bits; use doubles or GMP leaves",
        };
        fail!("mtbdd_fraction was given {numerator}/{denominator}, which {cause}")
    });
    operation("mtbdd_fraction", (), |cx| fraction.leaf(cx))
}

/// The type of a leaf.
#[export]
pub extern "C" fn mtbdd_gettype(leaf: MTBDD) -> u32 {
    read("mtbdd_gettype", leaf).kind
}

/// The 64 bits of a leaf. What they point to, if anything, lives for as long as the leaf does.
#[export]
pub extern "C" fn mtbdd_getvalue(leaf: MTBDD) -> u64 {
    read("mtbdd_getvalue", leaf).value
}

/// The value of an integer leaf.
#[export]
pub extern "C" fn mtbdd_getint64(leaf: MTBDD) -> i64 {
    read("mtbdd_getint64", leaf).value as i64
}

/// The value of a double leaf.
#[export]
pub extern "C" fn mtbdd_getdouble(leaf: MTBDD) -> f64 {
    f64::from_bits(read("mtbdd_getdouble", leaf).value)
}

/// The numerator of a fraction leaf, which has the sign.
#[export]
pub extern "C" fn mtbdd_getnumer(leaf: MTBDD) -> i32 {
    (read("mtbdd_getnumer", leaf).value >> 32) as i32
}

/// The denominator of a fraction leaf.
#[export]
pub extern "C" fn mtbdd_getdenom(leaf: MTBDD) -> u32 {
    read("mtbdd_getdenom", leaf).value as u32
}

/// A leaf as text: in `buffer` if it fits in `size` bytes, or else in memory that the caller must
/// `free`. Null if its type cannot be printed.
///
/// # Safety
/// `leaf` is a leaf, and `buffer` has room for `size` bytes.
#[export]
pub unsafe extern "C" fn mtbdd_leaf_to_str(
    leaf: MTBDD,
    buffer: *mut c_char,
    size: usize,
) -> *mut c_char {
    query("mtbdd_leaf_to_str", leaf, |_| {
        let Leaf { kind, value } = Leaf::in_node(leaf.node());
        // SAFETY: the client's promise.
        unsafe { sylvan_mt_to_str(leaf.is_complemented().into(), kind, value, buffer, size) }
    })
}

/// Writes a leaf's text to `out`, with no newline. A failed write shows only in `ferror(out)`.
///
/// # Safety
/// `leaf` is a leaf, and `out` is open for writing.
#[export]
pub unsafe extern "C" fn mtbdd_fprint_leaf(out: *mut FILE, leaf: MTBDD) {
    if out.is_null() {
        fail!("mtbdd_fprint_leaf was given a null file");
    }
    let text = text_of("mtbdd_fprint_leaf", leaf);
    // SAFETY: the client's promise.
    unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), out) };
}

/// Writes a leaf's text to standard output, with no newline.
#[export]
pub extern "C" fn mtbdd_print_leaf(leaf: MTBDD) {
    for byte in text_of("mtbdd_print_leaf", leaf) {
        // SAFETY: `putchar` takes any byte.
        unsafe { libc::putchar(byte.into()) };
    }
}

fn text_of(name: &str, leaf: MTBDD) -> Vec<u8> {
    query(name, leaf, |_| leaf_text(Leaf::in_node(leaf.node()), leaf.is_complemented()))
        .unwrap_or_default()
}
