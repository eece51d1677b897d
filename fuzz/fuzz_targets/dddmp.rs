//! DDDMP files, parsed and built. What is accepted must come back the same, in text and in binary.
#![no_main]

use sylvan::{DddmpOptions, FileOrder, Forest, Options};

/// Work in step with a variable's number is no fault, but it would slow the search down.
const MOST_VARIABLES: u32 = 1 << 12;

libfuzzer_sys::fuzz_target!(
    init: assert!(Forest::start(Options::default().workers(1).memory(16 << 20)).is_ok()),
    |input: &[u8]| {
        let forest = Forest::shared();
        if let Ok(read) = forest.read_dddmp(input, FileOrder::Ignore)
            && read.variable_count < MOST_VARIABLES
        {
            for is_binary in [false, true] {
                let (options, mut file) = (DddmpOptions::default().binary(is_binary), Vec::new());
                forest.write_dddmp(&mut file, &read.roots, &options).unwrap();
                assert_eq!(forest.read_dddmp(&file[..], FileOrder::Adopt).unwrap().roots, read.roots);
            }
        }
        if let Ok(read) = forest.read_dddmp_mtbdds::<f64>(input, FileOrder::Ignore)
            && read.variable_count < MOST_VARIABLES
        {
            let mut file = Vec::new();
            forest.write_dddmp_mtbdds(&mut file, &read.roots, &DddmpOptions::default()).unwrap();
            let again = forest.read_dddmp_mtbdds::<f64>(&file[..], FileOrder::Adopt).unwrap();
            assert!(again.roots == read.roots);
        }
    }
);
