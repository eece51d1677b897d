//! The files of `lddmc_serialize_fromfile`.
#![no_main]

use sylvan_common::files::LddRecord;
use sylvan_rs_fuzz::lists;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // By number: anything may come before false, nothing before true, and copy nodes are first.
    let mut ranks = vec![i64::MAX, i64::MIN];
    for LddRecord { value, down, right } in lists(input) {
        let rank = value.map_or(-1, i64::from);
        assert!(rank < ranks[right as usize]);
        assert!(down < ranks.len() as u64 && (down != 0 || value.is_none()));
        ranks.push(rank);
    }
});
