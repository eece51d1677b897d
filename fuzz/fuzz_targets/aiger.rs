//! Netlists in AIGER.
#![no_main]

use sylvan_formats::netlist::Format;

libfuzzer_sys::fuzz_target!(|input: &[u8]| sylvan_rs_fuzz::check_netlist(input, Format::Aiger));
