//! What the targets share. Any input may be refused, but one that is accepted must have been read
//! exactly, and must hold nothing that would lead a builder astray.

use sylvan_common::files::{self, BddRecord, Branch, Leaf, Record};

/// Reads a list, and says whether it was accepted.
fn read_list<R: Record>(input: &mut &[u8], records: &mut Vec<R>) -> bool {
    let (before, earlier) = (*input, records.len());
    let is_accepted = files::read_list(input, records, Leaf::built_in).is_ok();
    if is_accepted {
        let mut written = Vec::new();
        files::write_list(&mut written, &records[earlier..], |_, _| Ok(())).unwrap();
        assert_eq!(written, before[..before.len() - input.len()]);
    }
    is_accepted
}

/// The accepted records of a serialiser's file: lists, each followed by a key.
pub fn lists<R: Record>(mut input: &[u8]) -> Vec<R> {
    let mut records = Vec::new();
    while read_list(&mut input, &mut records) && files::read_bytes::<8>(&mut input).is_ok() {}
    records
}

/// The accepted records of a writer's file: one list, and the roots.
pub fn diagrams<R: Record>(mut input: &[u8]) -> Vec<R> {
    let mut records = Vec::new();
    if read_list(&mut input, &mut records) {
        let before = input;
        if let Ok(roots) = files::read_roots(&mut input, &records, None) {
            assert!(roots.iter().all(|root| root & !R::MARKS < R::FIRST + records.len() as u64));
            let mut written = Vec::new();
            files::write_roots(&mut written, &roots).unwrap();
            assert_eq!(written, before[..before.len() - input.len()]);
        }
    }
    records
}

/// Checks references, leaves and `is_reduced`, and says whether variables increase downwards.
pub fn check_binary(records: &[BddRecord], is_reduced: fn(Branch) -> bool) -> bool {
    // By number, with the constants and leaves below every variable.
    let mut variables = vec![u32::MAX];
    let mut is_increasing = true;
    for &record in records {
        variables.push(match record {
            BddRecord::Leaf(leaf) => {
                assert!(leaf.leaf_type < 3);
                u32::MAX
            }
            BddRecord::Branch(branch @ Branch { variable, low, high }) => {
                assert!(is_reduced(branch) && variable < 1 << 24);
                let top = variables[low as usize].min(variables[(high << 1 >> 1) as usize]);
                is_increasing &= variable < top;
                variable
            }
        });
    }
    is_increasing
}

pub fn check_bdd(records: &[BddRecord]) {
    let is_increasing = check_binary(records, |branch| branch.low != branch.high);
    assert_eq!(files::check_increasing(records).is_ok(), is_increasing);
}

/// A netlist that is accepted has no cycle, and each of its gates has the operands that it reads.
pub fn check_netlist(input: &[u8], format: sylvan_formats::netlist::Format) {
    use sylvan_formats::netlist::{Gate, MuxOrder, Netlist};

    let Ok(netlist) = Netlist::parse(input, format, Some(MuxOrder::HighFirst)) else { return };
    assert_eq!(netlist.cone(0..netlist.wires.len()).len(), netlist.wires.len());
    let sources = netlist.wires.iter().filter(|wire| wire.gate == Gate::Source);
    assert_eq!(sources.count(), netlist.inputs.len() + netlist.latches.len());
    for wire in &netlist.wires {
        let operands = wire.operands.len();
        assert!(match &wire.gate {
            Gate::Mux => operands == 3,
            Gate::Table(rows) => rows.len() == 1 << operands,
            Gate::Cover(rows) => rows.iter().all(|row| row.len() == operands),
            _ => true,
        });
    }
}
