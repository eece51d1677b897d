//! The files of `zdd_reader_frombinary`.
#![no_main]

use sylvan_common::files::ZddRecord;
use sylvan_rs_fuzz::{check_binary, diagrams};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let records: Vec<_> = diagrams(input).into_iter().map(|ZddRecord(record)| record).collect();
    check_binary(&records, |branch| branch.high != 0);
});
