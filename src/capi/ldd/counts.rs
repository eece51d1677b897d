//! Counting vectors, positions and nodes.

// A vector is returned in the same register as a `long double`.
#[cfg(target_arch = "aarch64")]
use std::arch::aarch64::uint8x16_t as LongDouble;
// Only a name: the function that returns it is written in assembly.
#[cfg(target_arch = "x86_64")]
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

extern "C" fn store_satcount(set: MDD, long_double: &mut std::mem::MaybeUninit<u128>) {
    let count = query("lddmc_satcount", set, |cx| count::satcount_long(cx, set));
    long_double.write(count.to_long_double());
}

/// The result goes on the x87 stack, where no Rust type is returned.
#[cfg(target_arch = "x86_64")]
macro_rules! return_satcount {
    ($set:ident) => {
        std::arch::naked_asm!(
            ".cfi_startproc",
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

#[cfg(target_arch = "aarch64")]
macro_rules! return_satcount {
    ($set:ident) => {{
        let mut bytes = std::mem::MaybeUninit::uninit();
        store_satcount($set, &mut bytes);
        // SAFETY: they have been written, and any 16 bytes are a vector.
        unsafe { std::mem::transmute::<u128, LongDouble>(bytes.assume_init()) }
    }};
}

/// The number of vectors in `set`. Above 2^64 it may be rounded, and from 2^16384 it is infinite.
#[cfg_attr(target_arch = "x86_64", unsafe(naked))]
#[allow(improper_ctypes_definitions)]
#[export(task)]
pub extern "C" fn lddmc_satcount(set: MDD) -> LongDouble {
    return_satcount!(set)
}

/// The number of nodes of `set`, without the terminals.
#[export]
pub extern "C" fn lddmc_nodecount(set: MDD) -> usize {
    query("lddmc_nodecount", set, |cx| count::nodecount(cx, set))
}

/// Adds the number of nodes at each position of `set` to that element of `counts`.
#[export]
pub unsafe extern "C" fn lddmc_nodecount_levels(set: MDD, counts: *mut usize) {
    let found = query("lddmc_nodecount_levels", set, |_| count::nodes_by_position(set));
    // SAFETY: the client's promise.
    let counts = unsafe { array_mut("lddmc_nodecount_levels", counts, found.len()) };
    counts.iter_mut().zip(found).for_each(|(count, found)| *count += found);
}

/// The length of the vectors of `set` plus one, or 0 if there are none. Ends the program if they
/// differ in length, or if a list is not sorted.
#[export]
pub extern "C" fn lddmc_test_ismdd(set: MDD) -> usize {
    query("lddmc_test_ismdd", set, |cx| count::checked_height(cx, set))
}
