//! Petri nets.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Ok(net) = sylvan_formats::pnml::parse(input) else { return };
    for arcs in net.transitions.iter().flat_map(|t| [&t.inputs, &t.outputs]) {
        assert!(arcs.is_sorted_by(|a, b| a.0 < b.0));
        assert!(arcs.iter().all(|&(place, weight)| place < net.places.len() && weight > 0));
    }
    assert!(net.units.iter().flatten().all(|&place| place < net.places.len()));
});
