//! Nodes in binary mode: a byte that says how the rank and the two children are given, and then
//! the numbers that this takes.

use std::io::{self, Read, Write};

use super::{Error, File, Node, Reference};

/// For a child, node 1.
const TERMINAL: u8 = 0;
const ABSOLUTE: u8 = 1;
/// Counted back from the node's own number, or from the rank of its upper child.
const RELATIVE: u8 = 2;
const PREVIOUS: u8 = 3;
const COMPLEMENTED: u8 = 1 << 2;

/// Each of these is written as a zero and its index.
const ESCAPED: [u8; 4] = [0, b'\n', b'\r', 0x1a];

fn read_byte(input: &mut impl Read) -> Result<Option<u8>, Error> {
    let mut raw = || {
        let mut byte = [0];
        input.read_exact(&mut byte).map(|()| byte[0])
    };
    Ok(match raw()? {
        0 => ESCAPED.get(usize::from(raw()?)).copied(),
        byte => Some(byte),
    })
}

fn write_byte(output: &mut impl Write, byte: u8) -> io::Result<()> {
    match ESCAPED.iter().position(|&escaped| escaped == byte) {
        Some(index) => output.write_all(&[0, index as u8]),
        None => output.write_all(&[byte]),
    }
}

/// Seven bits a byte, the highest first. A byte's lowest bit says that more follow.
fn read_number(input: &mut impl Read) -> Result<Option<u32>, Error> {
    let mut number = 0_u64;
    for _ in 0..5 {
        let Some(byte) = read_byte(input)? else { break };
        number = number << 7 | u64::from(byte >> 1);
        if byte & 1 == 0 {
            return Ok(number.try_into().ok());
        }
    }
    Ok(None)
}

fn write_number(output: &mut impl Write, number: u32) -> io::Result<()> {
    (0..=number.max(1).ilog2() / 7).rev().try_for_each(|part| {
        write_byte(output, ((number >> (7 * part)) << 1) as u8 | u8::from(part > 0))
    })
}

pub fn read_node(input: &mut impl Read, file: &mut File) -> Result<Node, Error> {
    let own = file.nodes.len() as u32 + 1;
    let damaged = || Error::Invalid(format!("node {own} is damaged"));
    let code = read_byte(input)?.filter(|code| code >> 7 == 0).ok_or_else(damaged)?;
    let ways = [code >> 5, code >> 3 & 3, code & 3];
    if ways[0] == TERMINAL {
        return Ok(file.terminal("1".into()));
    }
    let mut numbers = [1; 3];
    for (number, way) in numbers.iter_mut().zip(ways) {
        if way == ABSOLUTE || way == RELATIVE {
            *number = read_number(input)?.ok_or_else(damaged)?;
        }
    }
    let resolve = |field: usize, base: u32| match ways[field] {
        TERMINAL | ABSOLUTE => Some(numbers[field]),
        _ => base.checked_sub(numbers[field]),
    };
    let child = |field| {
        let child = resolve(field, own).and_then(|number| Reference::try_from(number).ok());
        child.filter(|&child| file.has_node(child)).ok_or_else(damaged)
    };
    let (then, otherwise) = (child(1)?, child(2)?);
    let rank = resolve(0, file.rank(then).min(file.rank(otherwise))).ok_or_else(damaged)?;
    let otherwise = if code & COMPLEMENTED == 0 { otherwise } else { -otherwise };
    Ok(Node::Branch { rank, then, otherwise })
}

/// `file` is a BDD's, so its one terminal is node 1.
pub fn write_node(output: &mut impl Write, file: &File, own: u32, node: Node) -> io::Result<()> {
    let Node::Branch { rank, then, otherwise } = node else { return write_byte(output, TERMINAL) };
    let shortest = |number: u32, base: u32| match base - number {
        1 => (PREVIOUS, None),
        distance if distance < number => (RELATIVE, Some(distance)),
        _ => (ABSOLUTE, Some(number)),
    };
    let child = |child: Reference| match child.unsigned_abs() {
        1 => (TERMINAL, None),
        number => shortest(number, own),
    };
    // Readers differ on the rank of the terminal.
    let below = file.rank(then).min(file.rank(otherwise));
    let variable =
        if below == file.rank(1) { (ABSOLUTE, Some(rank)) } else { shortest(rank, below) };
    let fields = [variable, child(then), child(otherwise)];
    let sign = if otherwise < 0 { COMPLEMENTED } else { 0 };
    write_byte(output, fields[0].0 << 5 | fields[1].0 << 3 | sign | fields[2].0)?;
    fields.iter().filter_map(|field| field.1).try_for_each(|number| write_number(output, number))
}
