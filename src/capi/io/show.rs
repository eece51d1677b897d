//! Pictures, digests and one-line listings of a diagram.

use std::io::Write;

use super::leaves;
use super::stream::{print, standard_output};
use crate::capi::prelude::*;
use crate::io::{Numbered, digest, dot, text};

/// Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
///
/// # Safety
/// `file` is open for writing.
#[export(alias = "sylvan_fprintdot")]
pub unsafe extern "C" fn mtbdd_fprintdot(file: *mut FILE, dd: MTBDD) {
    // SAFETY: the client's promise.
    unsafe { print("mtbdd_fprintdot", file, dd, |_, out| dot::bdd(out, dd, true, leaves::text)) }
}

/// `mtbdd_fprintdot` to standard output.
#[export(alias = "sylvan_printdot")]
pub extern "C" fn mtbdd_printdot(dd: MTBDD) {
    // SAFETY: standard output is open.
    unsafe { mtbdd_fprintdot(standard_output(), dd) }
}

/// Like `mtbdd_fprintdot`, with no complemented edges: a negation is drawn as nodes of its own.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn mtbdd_fprintdot_nc(file: *mut FILE, dd: MTBDD) {
    // SAFETY: the client's promise.
    unsafe {
        print("mtbdd_fprintdot_nc", file, dd, |_, out| dot::bdd(out, dd, false, leaves::text))
    }
}

/// `mtbdd_fprintdot_nc` to standard output.
#[export]
pub extern "C" fn mtbdd_printdot_nc(dd: MTBDD) {
    // SAFETY: standard output is open.
    unsafe { mtbdd_fprintdot_nc(standard_output(), dd) }
}

/// Writes a picture of `dd` for Graphviz, with each list as a row.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn lddmc_fprintdot(file: *mut FILE, dd: MDD) {
    // SAFETY: the client's promise.
    unsafe { print("lddmc_fprintdot", file, dd, |_, out| dot::ldd(out, dd)) }
}

/// `lddmc_fprintdot` to standard output.
#[export]
pub extern "C" fn lddmc_printdot(dd: MDD) {
    // SAFETY: standard output is open.
    unsafe { lddmc_fprintdot(standard_output(), dd) }
}

/// Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn zdd_fprintdot(file: *mut FILE, dd: ZDD) {
    // SAFETY: the client's promise.
    unsafe { print("zdd_fprintdot", file, dd, |_, out| dot::zdd(out, dd, leaves::text)) }
}

/// `zdd_fprintdot` to standard output.
#[export]
pub extern "C" fn zdd_printdot(dd: ZDD) {
    // SAFETY: standard output is open.
    unsafe { zdd_fprintdot(standard_output(), dd) }
}

/// Writes `dd` and its nodes as text, on one line. It does not affect `sylvan_serialize_add`.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn sylvan_fprint(file: *mut FILE, dd: BDD) {
    // SAFETY: the client's promise.
    unsafe {
        print("sylvan_fprint", file, dd, |cx, out| {
            text::write_diagram(out, &Numbered::new(cx, &[dd]), text::bdd, leaves::text)
        })
    }
}

/// `sylvan_fprint` to standard output.
#[export]
pub extern "C" fn sylvan_print(dd: BDD) {
    // SAFETY: standard output is open.
    unsafe { sylvan_fprint(standard_output(), dd) }
}

/// Writes `dd` and its nodes as text, on one line. It does not affect `lddmc_serialize_add`.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn lddmc_fprint(file: *mut FILE, dd: MDD) {
    // SAFETY: the client's promise.
    unsafe {
        print("lddmc_fprint", file, dd, |cx, out| {
            text::write_diagram(out, &Numbered::new(cx, &[dd]), text::ldd, leaves::text)
        })
    }
}

/// `lddmc_fprint` to standard output.
#[export]
pub extern "C" fn lddmc_print(dd: MDD) {
    // SAFETY: standard output is open.
    unsafe { lddmc_fprint(standard_output(), dd) }
}

/// `target` must have room for `digest` and a terminator.
unsafe fn give_digest(name: &str, digest: String, target: *mut c_char) {
    let bytes = digest + "\0";
    // SAFETY: the caller's promise.
    unsafe { array_mut(name, target.cast(), bytes.len()) }.copy_from_slice(bytes.as_bytes());
}

/// Writes a SHA-256 digest of the structure of `dd` to `target`, as 64 hex digits and a NUL. It
/// ignores complement marks on edges to nodes, so a BDD and its negation have the same digest.
///
/// # Safety
/// `target` has room for 65 bytes.
#[export(alias = "sylvan_getsha")]
pub unsafe extern "C" fn mtbdd_getsha(dd: MTBDD, target: *mut c_char) {
    // SAFETY: the client's promise.
    unsafe {
        give_digest(
            "mtbdd_getsha",
            query("mtbdd_getsha", dd, |_| digest::of_bdd(dd, leaves::hash)),
            target,
        )
    }
}

/// Writes the digest that `mtbdd_getsha` gives.
///
/// # Safety
/// `file` is open for writing.
#[export(alias = "sylvan_fprintsha")]
pub unsafe extern "C" fn mtbdd_fprintsha(file: *mut FILE, dd: MTBDD) {
    // SAFETY: the client's promise.
    unsafe {
        print("mtbdd_fprintsha", file, dd, |_, out| {
            out.write_all(digest::of_bdd(dd, leaves::hash).as_bytes())
        })
    }
}

/// `mtbdd_fprintsha` to standard output.
#[export(alias = "sylvan_printsha")]
pub extern "C" fn mtbdd_printsha(dd: MTBDD) {
    // SAFETY: standard output is open.
    unsafe { mtbdd_fprintsha(standard_output(), dd) }
}

/// Writes a SHA-256 digest of the structure of `dd` to `target`, as 64 hex digits and a NUL. A copy
/// node is hashed like a node with the value 0.
///
/// # Safety
/// `target` has room for 65 bytes.
#[export]
pub unsafe extern "C" fn lddmc_getsha(dd: MDD, target: *mut c_char) {
    // SAFETY: the client's promise.
    unsafe {
        give_digest("lddmc_getsha", query("lddmc_getsha", dd, |_| digest::of_ldd(dd)), target)
    }
}

/// Writes the digest that `lddmc_getsha` gives.
///
/// # Safety
/// `file` is open for writing.
#[export]
pub unsafe extern "C" fn lddmc_fprintsha(file: *mut FILE, dd: MDD) {
    // SAFETY: the client's promise.
    unsafe {
        print("lddmc_fprintsha", file, dd, |_, out| out.write_all(digest::of_ldd(dd).as_bytes()))
    }
}

/// `lddmc_fprintsha` to standard output.
#[export]
pub extern "C" fn lddmc_printsha(dd: MDD) {
    // SAFETY: standard output is open.
    unsafe { lddmc_fprintsha(standard_output(), dd) }
}
