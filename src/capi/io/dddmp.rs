//! Files in DDDMP, the format of CUDD.

use std::ffi::{CStr, CString};
use std::ptr::null;

use super::failure::noting_failure;
use super::stream::Stream;
use crate::capi::prelude::*;
use crate::capi::reorder::describe;
use crate::engine::roots::RootList;
use crate::io::dddmp::File;
use crate::reorder::{self, Family};

/// The contents of a DDDMP file.
#[repr(C)]
pub struct sylvan_dddmp {
    pub root_count: usize,
    pub roots: *const MTBDD,
    /// A name for each root, or null.
    pub root_names: *const *const c_char,
    /// The number of variables that the writer had. If there are no names, it may be left zero.
    pub variable_count: u32,
    /// A name for each of those variables, or null. An element is null for a variable without a
    /// name; the writer calls that `_` and its number.
    pub variable_names: *const *const c_char,
}

/// What a `sylvan_dddmp` from the reader is the start of.
#[repr(C)]
struct Owner {
    contents: sylvan_dddmp,
    _alive: RootList<Bdd>,
    _roots: Vec<Bdd>,
    _names: [Names; 2],
}

struct Names {
    pointers: Vec<*const c_char>,
    _strings: Vec<CString>,
}

impl Names {
    fn new(count: usize, names: impl Iterator<Item = (u32, String)>) -> Self {
        let (mut pointers, mut strings) = (Vec::new(), Vec::new());
        for (position, name) in names {
            let string = CString::new(name.replace('\0', "%00")).expect("it has no zero left");
            pointers.resize(count, null());
            pointers[position as usize] = string.as_ptr();
            strings.push(string);
        }
        Self { pointers, _strings: strings }
    }

    fn start(&self) -> *const *const c_char {
        if self.pointers.is_empty() { null() } else { self.pointers.as_ptr() }
    }
}

/// `names` is null or has `count` elements, which are null or strings.
unsafe fn strings(names: *const *const c_char, count: usize) -> Result<Vec<String>, String> {
    let names =
    // SAFETY: the caller's promise.
        if names.is_null() { &[] } else { unsafe { array("mtbdd_dddmp_write", names, count) } };
    let convert = |(position, &name): (usize, &*const c_char)| {
        if name.is_null() {
            return Ok(format!("_{position}"));
        }
        // SAFETY: the caller's promise.
        let text = unsafe { CStr::from_ptr(name) }.to_str();
        text.map(String::from).map_err(|_| format!("name {position} is not UTF-8"))
    };
    names.iter().enumerate().map(convert).collect()
}

/// Writes BDDs, or MTBDDs with integer or double leaves, with their order and any names, for
/// `mtbdd_dddmp_read`, CUDD or OxiDD. If `binary` is not zero, the nodes of BDDs are written in
/// binary. Returns 0, or -1 with the cause in `sylvan_file_error`.
///
/// # Safety
/// `file` is open for writing. `contents` is readable, its arrays have the lengths that it
/// gives, and each name ends in NUL.
#[export(on_failure = -1)]
pub unsafe extern "C" fn mtbdd_dddmp_write(
    file: *mut FILE,
    contents: *const sylvan_dddmp,
    binary: c_int,
) -> c_int {
    const NAME: &str = "mtbdd_dddmp_write";
    // SAFETY: the client's promise.
    let written = noting_failure(|| unsafe {
        let (output, contents) = (Stream::new(NAME, file), &array(NAME, contents, 1)[0]);
        let roots = array(NAME, contents.roots, contents.root_count);
        let root_names = strings(contents.root_names, contents.root_count)?;
        let names = strings(contents.variable_names, contents.variable_count as usize)?;
        let count = contents.variable_count;
        let file = query(NAME, roots, |cx| File::of(cx, roots, count, &names, &root_names))?;
        file.write(output, binary != 0)
            .map_err(|error| format!("the file cannot be written: {error}"))
    });
    written.map_or(-1, |()| 0)
}

/// Reads a DDDMP file, in text or binary. ADDs get double leaves. If `adopt_order` is not zero, the
/// variables are first reordered to the file's order, which invalidates unprotected handles as
/// `sylvan_sift` does. The result and its diagrams live until `mtbdd_dddmp_free`. It is null if the
/// file is damaged, the table is full or the order is refused; `sylvan_file_error` then has the
/// cause.
///
/// # Safety
/// `file` is open for reading.
#[export]
pub unsafe extern "C" fn mtbdd_dddmp_read(
    file: *mut FILE,
    adopt_order: c_int,
) -> *mut sylvan_dddmp {
    const NAME: &str = "mtbdd_dddmp_read";
    // SAFETY: the client's promise.
    let input = unsafe { Stream::new(NAME, file) };
    let owner = noting_failure(|| {
        let file = File::read(input).map_err(|error| error.to_string())?;
        let (values, alive) = (file.natural_values(), RootList::default());
        file.check(values)?;
        let roots = operation(NAME, (), |cx| {
            if adopt_order != 0 {
                let outcome = reorder::adopt(cx, Family::Bdd, &file.support);
                outcome.map_err(|_| describe(outcome).1.to_string_lossy())?;
            }
            let roots = file.build(cx, values);
            roots.iter().for_each(|&root| alive.push(cx, root));
            Ok::<_, String>(roots)
        })?;
        let names = [
            Names::new(roots.len(), (0..).zip(file.root_names)),
            Names::new(file.variable_count as usize, file.variable_names.into_iter()),
        ];
        let contents = sylvan_dddmp {
            root_count: roots.len(),
            roots: roots.as_ptr(),
            root_names: names[0].start(),
            variable_count: file.variable_count,
            variable_names: names[1].start(),
        };
        Ok(Box::new(Owner { contents, _alive: alive, _roots: roots, _names: names }))
    });
    owner.map_or(std::ptr::null_mut(), |owner| Box::into_raw(owner).cast())
}

/// Frees what `mtbdd_dddmp_read` returned. Protect the diagrams that you still need first.
///
/// # Safety
/// `contents` is null, or came from `mtbdd_dddmp_read` and has not been freed.
#[export]
pub unsafe extern "C" fn mtbdd_dddmp_free(contents: *mut sylvan_dddmp) {
    if !contents.is_null() {
        // SAFETY: the client's promise.
        drop(unsafe { Box::from_raw(contents.cast::<Owner>()) });
    }
}
