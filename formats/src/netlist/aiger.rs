//! AIGER 1.9, in ASCII or binary. Bad-state properties count as outputs, after the declared ones.

use std::collections::HashMap;
use std::io::Read;

use flussab_aiger::aig::Aig;
use flussab_aiger::{InnerParseError, ascii, binary};

use super::{Gate, Latch, Netlist, Wire};
use crate::{Error, file};

/// The most inputs. They take no room in a binary file, so its size does not bound them.
const MOST_INPUTS: usize = 1 << 22;

pub fn parse(bytes: &[u8]) -> Result<Netlist, Error> {
    let (aig, symbols) = if bytes.starts_with(b"aig") {
        let (header, start) = checked_header(bytes)?;
        let (gates, symbols) = bytes.split_at(end_of_gates(bytes).unwrap_or(bytes.len()));
        let input = header.as_bytes().chain(&gates[start..]);
        let aig = binary::Parser::from_read(input, Default::default()).and_then(|p| p.parse());
        (aig.map(Aig::from), strictly_spaced(&String::from_utf8_lossy(symbols)))
    } else {
        let mut gates = strictly_spaced(&super::text_of(bytes)?);
        let (header, start) = checked_header(gates.as_bytes())?;
        gates.replace_range(..start, &header);
        let starts_a_symbol = |pair: &[u8]| pair[0] == b'\n' && pair[1].is_ascii_alphabetic();
        let end = gates.as_bytes().windows(2).position(starts_a_symbol);
        let symbols = gates.split_off(end.map_or(gates.len(), |line_feed| line_feed + 1));
        let parser = ascii::Parser::from_read(gates.as_bytes(), Default::default());
        (parser.and_then(|p| p.parse()), symbols)
    };
    let aig = aig.map_err(|error| explain(*error))?;
    if !aig.invariant_constraints.is_empty() {
        return Err(Error::new("invariant constraints are not read; fold them into the outputs"));
    }
    netlist(&aig, &names(&symbols, &aig)?)
}

/// Names by the letter of their kind and their index.
type Names<'a> = HashMap<(char, usize), &'a str>;

/// Reads the symbol table, up to the comments. The parser would check the index of a property
/// against the number of latches.
fn names<'a>(symbols: &'a str, aig: &Aig<u32>) -> Result<Names<'a>, Error> {
    let counts = [
        ('i', aig.inputs.len()),
        ('l', aig.latches.len()),
        ('o', aig.outputs.len()),
        ('b', aig.bad_state_properties.len()),
        ('j', aig.justice_properties.len()),
        ('f', aig.fairness_constraints.len()),
    ];
    let symbol = |line: &'a str| {
        let &(letter, count) = counts.iter().find(|(letter, _)| line.starts_with(*letter))?;
        let (index, name) = line[1..].split_once(' ')?;
        Some(((letter, index.parse().ok().filter(|&index| index < count)?), name))
    };
    let refusal =
        |line| Error::new(format!("`{line:.40}` names no input, latch, output or property"));
    let lines = symbols.lines().take_while(|&line| line != "c").filter(|line| !line.is_empty());
    lines.map(|line| symbol(line).ok_or_else(|| refusal(line))).collect()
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

/// The header for the parser, which allocates what that announces, and the length of the file's own.
fn checked_header(bytes: &[u8]) -> Result<(String, usize), Error> {
    let line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let header = String::from_utf8_lossy(line);
    let counts = Vec::from_iter(header.split_whitespace().flat_map(str::parse::<usize>));
    let [variables, inputs, others @ ..] = &counts[..] else {
        return Ok((header.into(), line.len()));
    };
    if *inputs > MOST_INPUTS {
        return Err(Error::at(1, format!("there are more inputs than the limit, {MOST_INPUTS}")));
    }
    if let Some(count) = others.iter().find(|&&count| count > bytes.len()) {
        return Err(Error::at(1, format!("the file is too short for {count} elements")));
    }
    // The parser wants a spare variable for each property.
    let raised = variables.saturating_add(others.iter().skip(3).copied().max().unwrap_or(0));
    Ok((header.replacen(&variables.to_string(), &raised.to_string(), 1), line.len()))
}

fn explain(error: InnerParseError) -> Error {
    match error {
        InnerParseError::SyntaxError(error) => Error::at(error.location.line, error.msg),
        InnerParseError::IoError(error) => Error::new(error),
    }
}

fn netlist(aig: &Aig<u32>, names: &Names) -> Result<Netlist, Error> {
    let name = |letter: char, index: usize| {
        names.get(&(letter, index)).map_or_else(|| format!("{letter}{index}"), |&name| name.into())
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
    let mut wires: Vec<_> = inputs.clone().map(|i| source(name('i', i))).collect();
    wires.extend((0..aig.latches.len()).map(|i| source(name('l', i))));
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
        outputs.push(buffer(name('o', i), literal)?);
    }
    for (i, &literal) in aig.bad_state_properties.iter().enumerate() {
        outputs.push(buffer(name('b', i), literal)?);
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
