//! The files of `mtbdd_reader_frombinary`.
#![no_main]

use sylvan_rs_fuzz::{check_bdd, diagrams};

libfuzzer_sys::fuzz_target!(|input: &[u8]| check_bdd(&diagrams(input)));
