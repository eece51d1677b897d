//! Gate-level circuits in the `.bench`, BLIF and AIGER formats.

mod aiger;
mod bench;
mod blif;
mod builder;

use std::path::Path;

use crate::{Error, file};

/// A circuit with no cycle of gates. Everything refers to wires by their index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Netlist {
    /// The wires, in the file's order.
    pub wires: Vec<Wire>,
    /// The declared inputs.
    pub inputs: Vec<usize>,
    /// The declared outputs.
    pub outputs: Vec<usize>,
    /// The flip-flops, in the file's order.
    pub latches: Vec<Latch>,
}

/// A wire, and the gate that drives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wire {
    /// Its name in the file.
    pub name: String,
    /// Its function of the operands.
    pub gate: Gate,
    /// Whether it has the negation of that function.
    pub is_inverted: bool,
    /// The wires that the gate reads.
    pub operands: Vec<usize>,
}

/// A function of a wire's operands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Gate {
    /// An input, or the present value of a flip-flop.
    Source,
    /// True if all are.
    And,
    /// True if any is.
    Or,
    /// True if an odd number are.
    Xor,
    /// The third if the first is true, and otherwise the second.
    Mux,
    /// Element `k` is the value where the operands, the first one lowest, spell `k` in binary.
    Table(Vec<bool>),
    /// True if the operands match any of these rows, in which `None` matches either value.
    Cover(Vec<Vec<Option<bool>>>),
}

/// A flip-flop. All share one clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Latch {
    /// The wire with its present value.
    pub state: usize,
    /// The wire with its next value.
    pub next: usize,
    /// Its first value, unless that can be either.
    pub initial: Option<bool>,
}

/// What `MUX` means in a `.bench` file. Tools disagree, so a file that has one needs this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MuxOrder {
    /// `MUX(select, if0, if1)`, as in the logic-locking benchmarks.
    LowFirst,
    /// `MUX(select, if1, if0)`, as ABC reads it.
    HighFirst,
}

/// A format of netlists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The ISCAS format, with ABC's `LUT`.
    Bench,
    /// The Berkeley Logic Interchange Format, without hierarchy.
    Blif,
    /// AIGER, in ASCII or binary.
    Aiger,
}

impl Format {
    /// The format that a file's name stands for.
    pub fn of(path: &Path) -> Option<Self> {
        match file::extension(path).as_str() {
            "bench" => Some(Self::Bench),
            "blif" => Some(Self::Blif),
            "aig" | "aag" => Some(Self::Aiger),
            _ => None,
        }
    }
}

impl Netlist {
    /// Reads a netlist.
    pub fn parse(bytes: &[u8], format: Format, mux: Option<MuxOrder>) -> Result<Self, Error> {
        match format {
            Format::Bench => bench::parse(&text_of(bytes)?, mux),
            Format::Blif => blif::parse(&text_of(bytes)?),
            Format::Aiger => aiger::parse(bytes),
        }
    }

    /// The wires that `roots` depend on, depth first, each after its operands.
    pub fn cone(&self, roots: impl IntoIterator<Item = usize>) -> Vec<usize> {
        self.depth_first(roots).expect("a netlist has no cycle")
    }

    /// Fails with a wire on a cycle, and its operand there. A netlist can be millions of gates
    /// deep, so the search has a stack of its own.
    fn depth_first(
        &self,
        roots: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<usize>, [usize; 2]> {
        #[derive(Clone, Copy, PartialEq)]
        enum Visit {
            Unseen,
            OnPath,
            Finished,
        }
        let (mut visits, mut order) = (vec![Visit::Unseen; self.wires.len()], Vec::new());
        let mut path = Vec::new();
        for root in roots {
            if visits[root] == Visit::Unseen {
                path.push((root, self.wires[root].operands.iter()));
            }
            while let Some(&mut (wire, ref mut operands)) = path.last_mut() {
                visits[wire] = Visit::OnPath;
                match operands.next().map(|&operand| (operand, visits[operand])) {
                    Some((next, Visit::Unseen)) => {
                        path.push((next, self.wires[next].operands.iter()))
                    }
                    Some((operand, Visit::OnPath)) => return Err([wire, operand]),
                    Some((_, Visit::Finished)) => {}
                    None => {
                        visits[wire] = Visit::Finished;
                        order.push(wire);
                        path.pop();
                    }
                }
            }
        }
        Ok(order)
    }
}

/// The file's text, with spaces for what an editor adds unseen.
fn text_of(bytes: &[u8]) -> Result<String, Error> {
    let text = encoding_rs::UTF_8.decode(bytes).0;
    if text.contains('\0') {
        return Err(Error::new(
            "this is not a text file; a binary netlist's name must end in .aig",
        ));
    }
    Ok(text.replace(['\u{feff}', '\u{200b}', '\u{1a}'], " "))
}
