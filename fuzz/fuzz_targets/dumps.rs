//! The models that LTSmin writes.
#![no_main]

use sylvan_formats::dump::{BddDump, LddDump};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Ok(dump) = LddDump::parse(input) {
        // More writes could have more successors than there is time for.
        for (number, group) in dump.groups.iter().enumerate().filter(|(_, g)| g.slots().len() <= 3)
        {
            let source = vec![0; group.reads.len()];
            dump.successors(number, &source, |target| assert_eq!(target.len(), group.writes.len()));
        }
    }
    if let Ok(dump) = BddDump::parse(input) {
        assert!(dump.groups.iter().all(|group| dump.sources(group.slots()).is_sorted()));
    }
});
