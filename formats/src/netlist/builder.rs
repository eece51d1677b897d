//! Collects wires that refer to each other by name, and connects them.

use std::collections::HashMap;

use super::{Gate, Latch, Netlist, Wire};
use crate::Error;

/// A name, and the line where it stands.
pub type Mention<'a> = (&'a str, usize);

struct Definition<'a> {
    wire: Mention<'a>,
    gate: Gate,
    is_inverted: bool,
    operands: Vec<&'a str>,
}

#[derive(Default)]
pub struct Builder<'a> {
    definitions: Vec<Definition<'a>>,
    inputs: Vec<usize>,
    outputs: Vec<Mention<'a>>,
    latches: Vec<(usize, Mention<'a>, Option<bool>)>,
}

impl<'a> Builder<'a> {
    pub fn gate(
        &mut self,
        wire: Mention<'a>,
        gate: Gate,
        is_inverted: bool,
        operands: Vec<&'a str>,
    ) {
        self.definitions.push(Definition { wire, gate, is_inverted, operands });
    }

    pub fn input(&mut self, wire: Mention<'a>) {
        self.inputs.push(self.definitions.len());
        self.gate(wire, Gate::Source, false, Vec::new());
    }

    pub fn output(&mut self, wire: Mention<'a>) {
        self.outputs.push(wire);
    }

    pub fn latch(&mut self, wire: Mention<'a>, next: &'a str, initial: Option<bool>) {
        self.latches.push((self.definitions.len(), (next, wire.1), initial));
        self.gate(wire, Gate::Source, false, Vec::new());
    }

    /// `if_empty` is the complaint about a file that has nothing to compute.
    pub fn finish(self, if_empty: &str) -> Result<Netlist, Error> {
        if self.outputs.is_empty() && self.latches.is_empty() {
            return Err(Error::new(if_empty));
        }
        let names = Names::new(self.definitions.iter().map(|d| d.wire).collect())?;
        let outputs =
            self.outputs.iter().map(|&wire| names.find(wire)).collect::<Result<_, _>>()?;
        let wire = |Definition { wire: (name, line), gate, is_inverted, operands }| {
            let operands = operands.into_iter().map(|operand| names.find((operand, line)));
            let operands = operands.collect::<Result<_, _>>()?;
            Ok(Wire { name: name.into(), gate, is_inverted, operands })
        };
        let latch = |(state, next, initial)| Ok(Latch { state, next: names.find(next)?, initial });
        let netlist = Netlist {
            wires: self.definitions.into_iter().map(wire).collect::<Result<_, _>>()?,
            inputs: self.inputs,
            outputs,
            latches: self.latches.into_iter().map(latch).collect::<Result<_, _>>()?,
        };
        match netlist.depth_first(netlist.outputs.iter().copied().chain(0..netlist.wires.len())) {
            Ok(_) => Ok(netlist),
            Err(ends) => {
                let [(wire, line), (operand, _)] = ends.map(|wire| names.wires[wire]);
                let cause =
                    format!("wire '{wire}' depends on itself through its operand '{operand}'");
                Err(Error::at(line, format!("cycle: {cause}")))
            }
        }
    }
}

struct Names<'a> {
    wires: Vec<Mention<'a>>,
    exact: HashMap<&'a str, usize>,
    /// By the name in lower case; `None` where several wires have it.
    folded: std::cell::OnceCell<HashMap<String, Option<usize>>>,
}

impl<'a> Names<'a> {
    fn new(wires: Vec<Mention<'a>>) -> Result<Self, Error> {
        let mut exact = HashMap::with_capacity(wires.len());
        for (index, &(name, line)) in wires.iter().enumerate() {
            if let Some(earlier) = exact.insert(name, index) {
                let cause =
                    format!("wire '{name}' is already defined on line {}", wires[earlier].1);
                return Err(Error::at(line, cause));
            }
        }
        Ok(Self { wires, exact, folded: Default::default() })
    }

    /// The wire of that name, or else the only one whose name differs just in letter case.
    fn find(&self, (name, line): Mention) -> Result<usize, Error> {
        let fold = || {
            let mut folded = HashMap::new();
            for (index, (name, _)) in self.wires.iter().enumerate() {
                folded.entry(name.to_lowercase()).and_modify(|n| *n = None).or_insert(Some(index));
            }
            folded
        };
        let undefined = || format!("undefined wire '{name}'; make it an input or give it a gate");
        (self.exact.get(name).copied())
            .or_else(|| *self.folded.get_or_init(fold).get(&name.to_lowercase())?)
            .ok_or_else(|| Error::at(line, undefined()))
    }
}
