//! AIGER 1.9, in ASCII or binary. Bad-state properties count as outputs, after the declared ones.

use std::collections::HashMap;
use std::io::Read;

use flussab_aiger::aig::{Aig, SymbolTarget};
use flussab_aiger::{InnerParseError, ascii, binary};

use super::{Gate, Latch, Netlist, Wire};
use crate::{Error, file};

/// The most inputs. They take no room in a binary file, so its size does not bound them.
const MOST_INPUTS: usize = 1 << 22;

pub fn parse(bytes: &[u8]) -> Result<Netlist, Error> {
    let aig = if bytes.starts_with(b"aig") {
        check_header(bytes)?;
        let (gates, names) = bytes.split_at(end_of_gates(bytes).unwrap_or(bytes.len()));
        let names = strictly_spaced(&String::from_utf8_lossy(names));
        let input = gates.chain(names.trim_start().as_bytes());
        binary::Parser::from_read(input, Default::default()).and_then(|p| p.parse()).map(Aig::from)
    } else {
        let text = strictly_spaced(&super::text_of(bytes)?);
        check_header(text.as_bytes())?;
        ascii::Parser::from_read(text.as_bytes(), Default::default()).and_then(|p| p.parse())
    };
    let aig = aig.map_err(|error| explain(*error))?;
    if !aig.invariant_constraints.is_empty() {
        return Err(Error::new("invariant constraints are not read; fold them into the outputs"));
    }
    netlist(&aig)
}

/// Where the names and comments of a binary file begin. They are text, which an editor may have
/// touched. There is no answer if the file is damaged before that.
fn end_of_gates(bytes: &[u8]) -> Option<usize> {
    let (mut lines, mut end) = (bytes.split_inclusive(|&byte| byte == b'\n'), 0);
    let mut numbers = || {
        let line = lines.next()?;
        end += line.len();
        Some(Vec::from_iter(
            str::from_utf8(line).ok()?.split_whitespace().flat_map(str::parse::<usize>),
        ))
    };
    let mut header = numbers()?;
    header.resize(9, 0);
    let [_, _, latches, outputs, gates, bad, constraints, justice, fairness] =
        header.try_into().ok()?;
    (0..latches + outputs + bad + constraints).try_for_each(|_| numbers().map(drop))?;
    let literals =
        (0..justice).try_fold(fairness, |sum, _| sum.checked_add(*numbers()?.first()?))?;
    (0..literals).try_for_each(|_| numbers().map(drop))?;
    // A gate is two numbers, and each ends at a byte below 128.
    let ends = (end + 1..).zip(&bytes[end..]).filter(|(_, byte)| byte.is_ascii()).map(|(at, _)| at);
    std::iter::once(end).chain(ends).nth(2 * gates)
}

/// The parser takes only UTF-8, single spaces, and a line feed after every line.
fn strictly_spaced(text: &str) -> String {
    let line = |(_, line): (_, &str)| Vec::from_iter(line.split_whitespace()).join(" ") + "\n";
    file::lines(text.trim()).map(line).collect()
}

/// The parser allocates what the header announces.
fn check_header(bytes: &[u8]) -> Result<(), Error> {
    let header = String::from_utf8_lossy(bytes.split(|&b| b == b'\n').next().unwrap_or_default());
    let mut counts = header.split_whitespace().flat_map(str::parse::<usize>).skip(1);
    if counts.next().is_some_and(|inputs| inputs > MOST_INPUTS) {
        return Err(Error::at(1, format!("there are more inputs than the limit, {MOST_INPUTS}")));
    }
    match counts.find(|&count| count > bytes.len()) {
        Some(count) => Err(Error::at(1, format!("the file is too short for {count} elements"))),
        None => Ok(()),
    }
}

fn explain(error: InnerParseError) -> Error {
    match error {
        InnerParseError::SyntaxError(error) => Error::at(error.location.line, error.msg),
        InnerParseError::IoError(error) => Error::new(error),
    }
}

fn netlist(aig: &Aig<u32>) -> Result<Netlist, Error> {
    let symbols: HashMap<_, _> = aig.symbols.iter().map(|s| (s.target, &*s.name)).collect();
    let name = |target, letter: char, index: usize| {
        symbols.get(&target).map_or_else(|| format!("{letter}{index}"), |&name| name.into())
    };
    let defined = (aig.inputs.iter().copied())
        .chain(aig.latches.iter().map(|latch| latch.state))
        .chain(aig.and_gates.iter().map(|gate| gate.output))
        .chain([0]);
    let mut wire_of = HashMap::new();
    for (wire, literal) in defined.enumerate() {
        if wire_of.insert(literal, wire).is_some() {
            return Err(Error::new(format!("literal {literal} is defined twice")));
        }
    }
    let source = |name| Wire { name, gate: Gate::Source, is_inverted: false, operands: Vec::new() };
    let conjunction = |name, literals: &[u32]| {
        let operands = literals.iter().map(|literal| {
            let undefined = || Error::new(format!("literal {literal} is used, and never defined"));
            wire_of.get(&(literal & !1)).copied().ok_or_else(undefined)
        });
        let gate =
            Gate::Cover(vec![literals.iter().map(|literal| Some(literal % 2 == 0)).collect()]);
        Ok(Wire { gate, operands: operands.collect::<Result<_, _>>()?, ..source(name) })
    };

    let inputs = 0..aig.inputs.len();
    let mut wires: Vec<_> =
        inputs.clone().map(|i| source(name(SymbolTarget::Input(i), 'i', i))).collect();
    wires.extend((0..aig.latches.len()).map(|i| source(name(SymbolTarget::Latch(i), 'l', i))));
    for gate in &aig.and_gates {
        wires.push(conjunction(gate.output.to_string(), &gate.inputs)?);
    }
    wires.push(Wire { gate: Gate::Or, ..source("0".into()) });

    let mut buffer = |name, literal| {
        wires.push(conjunction(name, &[literal])?);
        Ok::<_, Error>(wires.len() - 1)
    };
    let (mut outputs, mut latches) = (Vec::new(), Vec::new());
    for (i, &literal) in aig.outputs.iter().enumerate() {
        outputs.push(buffer(name(SymbolTarget::Output(i), 'o', i), literal)?);
    }
    for (i, &literal) in aig.bad_state_properties.iter().enumerate() {
        outputs.push(buffer(name(SymbolTarget::BadStateProperty(i), 'b', i), literal)?);
    }
    for (state, latch) in (inputs.end..).zip(&aig.latches) {
        let next = buffer(latch.next_state.to_string(), latch.next_state)?;
        latches.push(Latch { state, next, initial: latch.initialization });
    }
    let netlist = Netlist { wires, inputs: inputs.collect(), outputs, latches };
    match netlist.depth_first(0..netlist.wires.len()) {
        Ok(_) => Ok(netlist),
        Err([wire, _]) => Err(Error::new(format!(
            "cycle: literal {} depends on itself",
            netlist.wires[wire].name
        ))),
    }
}
