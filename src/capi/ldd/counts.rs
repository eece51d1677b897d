//! Counting vectors, positions and nodes.

// A vector is returned in the same register as a `long double`.
#[cfg(all(target_arch = "aarch64", not(target_vendor = "apple")))]
use std::arch::aarch64::uint8x16_t as LongDouble;
// On Apple's ARM it is a `double`. On x86-64 this is only a name, as assembly returns the value.
#[cfg(any(target_arch = "x86_64", target_vendor = "apple"))]
use std::primitive::f64 as LongDouble;

use crate::capi::prelude::*;
use crate::ldd::count;

/// What `lddmc_satcount_cached` returns.
pub type lddmc_satcount_double_t = f64;

/// The number of vectors in `set`. Above 2^53 it is rounded, and from 2^1024 it is infinite.
#[export(task)]
pub extern "C" fn lddmc_satcount_cached(set: MDD) -> lddmc_satcount_double_t {
    query("lddmc_satcount_cached", set, |cx| count::satcount(cx, set))
}

#[cfg_attr(all(target_arch = "aarch64", target_vendor = "apple"), expect(dead_code))]
extern "C" fn store_satcount(set: MDD, long_double: &mut std::mem::MaybeUninit<u128>) {
    let count = || query("lddmc_satcount", set, |cx| count::satcount_long(cx, set));
    // All ones are a NaN in either format.
    long_double.write(crate::capi::boundary::guard(|| count().to_long_double(), || u128::MAX));
}

/// The result goes on the x87 stack, where no Rust type is returned.
#[cfg(target_arch = "x86_64")]
macro_rules! return_satcount {
    ($set:ident $(in $register:literal)?) => {
        std::arch::naked_asm!(
            ".cfi_startproc",
            $(concat!("mov rdi, ", $register),)?
            "sub rsp, 24",
            ".cfi_adjust_cfa_offset 24",
            "mov rsi, rsp",
            "call {store}",
            "fld tbyte ptr [rsp]",
            "add rsp, 24",
            ".cfi_adjust_cfa_offset -24",
            "ret",
            ".cfi_endproc",
            store = sym store_satcount,
        )
    };
}

#[cfg(all(target_arch = "aarch64", target_vendor = "apple"))]
macro_rules! return_satcount {
    ($set:ident $(in $register:literal)?) => {
        lddmc_satcount_cached($set)
    };
}

#[cfg(all(target_arch = "aarch64", not(target_vendor = "apple")))]
macro_rules! return_satcount {
    ($set:ident $(in $register:literal)?) => {{
        let mut bytes = std::mem::MaybeUninit::uninit();
        store_satcount($set, &mut bytes);
        // SAFETY: they have been written, and any 16 bytes are a vector.
        unsafe { std::mem::transmute::<u128, LongDouble>(bytes.assume_init()) }
    }};
}

#[cfg(all(target_arch = "aarch64", not(target_vendor = "apple")))]
impl crate::capi::boundary::Invalid for LongDouble {
    fn invalid() -> Self {
        // SAFETY: any 16 bytes are a vector. These are a NaN.
        unsafe { std::mem::transmute(u128::MAX) }
    }
}

/// The number of vectors in `set`. Above 2^64 it may be rounded, and from 2^16384 it is infinite.
#[cfg_attr(target_arch = "x86_64", unsafe(naked))]
#[allow(improper_ctypes_definitions)]
#[export(task)]
pub extern "C" fn lddmc_satcount(set: MDD) -> LongDouble {
    return_satcount!(set)
}

/// With the next function, what `capi/relink.rs` describes.
#[cfg_attr(target_arch = "x86_64", unsafe(naked))]
#[allow(improper_ctypes_definitions)]
#[unsafe(no_mangle)]
extern "C" fn lddmc_satcount_CALL(_: *mut WorkerP, _: *mut Task, set: MDD) -> LongDouble {
    return_satcount!(set in "rdx")
}

#[unsafe(no_mangle)]
unsafe extern "C" fn lddmc_satcount_WRAP(_: *mut WorkerP, _: *mut Task, task: *mut u8) {
    #[cfg(target_arch = "x86_64")]
    let count = |set| {
        let mut bytes = std::mem::MaybeUninit::uninit();
        store_satcount(set, &mut bytes);
        bytes
    };
    #[cfg(not(target_arch = "x86_64"))]
    let count = |set| lddmc_satcount(set);
    // SAFETY: Lace's macros have filled in the task.
    unsafe { crate::capi::relink::run_in_place(task, count) };
}

/// The number of nodes of `set`, without the terminals.
#[export]
pub extern "C" fn lddmc_nodecount(set: MDD) -> usize {
    query("lddmc_nodecount", set, |cx| count::nodecount(cx, set))
}

/// Adds the number of nodes at each position of `set` to that element of `counts`.
///
/// # Safety
/// `counts` has one initialised element for each position of the vectors of `set`.
#[export]
pub unsafe extern "C" fn lddmc_nodecount_levels(set: MDD, counts: *mut usize) {
    let found = query("lddmc_nodecount_levels", set, |_| count::nodes_by_position(set));
    // SAFETY: the client's promise.
    let counts = unsafe { array_mut("lddmc_nodecount_levels", counts, found.len()) };
    counts.iter_mut().zip(found).for_each(|(count, found)| *count += found);
}

/// Checks `set`, and returns the length of its vectors plus one, or 0 if it is empty. It is an
/// error if the vectors differ in length, or if the values along right edges do not increase.
#[export]
pub extern "C" fn lddmc_test_ismdd(set: MDD) -> usize {
    query("lddmc_test_ismdd", set, |cx| count::checked_height(cx, set))
}
