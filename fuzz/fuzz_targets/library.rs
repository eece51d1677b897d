//! The readers that return an error, tagged BDDs' among them, through the C API: parsing and
//! building. What one accepts must be canonical, so writing and reading it gives the same handle.
#![no_main]

use std::ffi::{c_int, c_uint};
use std::ptr::null_mut;

use libc::FILE;
use sylvan as _;

type Reader = unsafe extern "C" fn(*mut FILE, *mut u64, c_int) -> c_int;
type Writer = unsafe extern "C" fn(*mut FILE, *const u64, c_int);

unsafe extern "C" {
    fn lace_start(workers: c_uint, tasks: usize);
    fn sylvan_set_sizes(table: usize, max_table: usize, cache: usize, max_cache: usize);
    fn sylvan_init_package();
    fn mtbdd_reader_frombinary(file: *mut FILE, diagrams: *mut u64, count: c_int) -> c_int;
    fn mtbdd_writer_tobinary(file: *mut FILE, diagrams: *const u64, count: c_int);
    fn zdd_reader_frombinary(file: *mut FILE, diagrams: *mut u64, count: c_int) -> c_int;
    fn zdd_writer_tobinary(file: *mut FILE, diagrams: *const u64, count: c_int);
    fn tbdd_reader_frombinary(file: *mut FILE, diagrams: *mut u64, count: c_int) -> c_int;
    fn tbdd_writer_tobinary(file: *mut FILE, diagrams: *const u64, count: c_int);
}

const FORMATS: [(Reader, Writer); 3] = [
    (mtbdd_reader_frombinary, mtbdd_writer_tobinary),
    (zdd_reader_frombinary, zdd_writer_tobinary),
    (tbdd_reader_frombinary, tbdd_writer_tobinary),
];

fn check(input: &[u8], (read, write): (Reader, Writer)) {
    let (mut first, mut second) = (0, 0);
    // SAFETY: the input is only read, and both streams are closed once.
    unsafe {
        let file = libc::fmemopen(input.as_ptr().cast_mut().cast(), input.len(), c"rb".as_ptr());
        if read(file, &mut first, 1) == 0 {
            let copy = libc::fmemopen(null_mut(), 1 << 20, c"w+b".as_ptr());
            write(copy, &first, 1);
            libc::rewind(copy);
            assert_eq!((read(copy, &mut second, 1), second), (0, first));
            libc::fclose(copy);
        }
        libc::fclose(file);
    }
}

libfuzzer_sys::fuzz_target!(
    // SAFETY: it runs once, before anything else.
    init: unsafe {
        lace_start(1, 0);
        sylvan_set_sizes(1 << 16, 1 << 16, 1 << 12, 1 << 12);
        sylvan_init_package();
    },
    |input: &[u8]| {
        if !input.is_empty() {
            FORMATS.into_iter().for_each(|format| check(input, format));
        }
    }
);
