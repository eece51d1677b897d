//! The files of `sylvan_serialize_fromfile`.
#![no_main]

use sylvan_rs_fuzz::{check_bdd, lists};

libfuzzer_sys::fuzz_target!(|input: &[u8]| check_bdd(&lists(input)));
