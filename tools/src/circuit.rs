//! The Boolean functions of a netlist.

use sylvan::{Bdd, Forest};
use sylvan_formats::netlist::{Gate, Netlist, Wire};

/// An input or output of a netlist whose flip-flops have been cut.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    /// The wire's name. The output that a flip-flop `q` becomes is `next(q)`.
    pub name: String,
    /// The wire.
    pub wire: usize,
}

/// The declared inputs, and then the flip-flops.
pub fn inputs(netlist: &Netlist) -> Vec<Port> {
    let wires =
        netlist.inputs.iter().copied().chain(netlist.latches.iter().map(|latch| latch.state));
    wires.map(|wire| Port { name: netlist.wires[wire].name.clone(), wire }).collect()
}

/// The declared outputs, and then the next values of the flip-flops.
pub fn outputs(netlist: &Netlist) -> Vec<Port> {
    let name = |wire: usize| &netlist.wires[wire].name;
    let declared = netlist.outputs.iter().map(|&wire| Port { name: name(wire).clone(), wire });
    let cut = (netlist.latches.iter())
        .map(|latch| Port { name: format!("next({})", name(latch.state)), wire: latch.next });
    declared.chain(cut).collect()
}

/// The functions of the `wanted` wires, where input `i` of [`inputs`] is `variables[i]`.
///
/// The gates are built depth first, and each is released after its last use. `progress` gets the
/// number of wires that are done, and of all that are needed.
pub fn build(
    forest: &Forest,
    netlist: &Netlist,
    variables: &[u32],
    wanted: &[usize],
    mut progress: impl FnMut(usize, usize),
) -> Vec<Bdd> {
    let schedule = netlist.cone(wanted.iter().copied());
    let mut readers = vec![0_usize; netlist.wires.len()];
    let operands = schedule.iter().flat_map(|&wire| &netlist.wires[wire].operands);
    operands.chain(wanted).for_each(|&wire| readers[wire] += 1);
    let mut functions = vec![None; netlist.wires.len()];
    for (input, &variable) in inputs(netlist).iter().zip(variables) {
        functions[input.wire] = (readers[input.wire] > 0).then(|| forest.variable(variable));
    }
    let mut read = |functions: &mut [Option<Bdd>], wire: usize| {
        readers[wire] -= 1;
        let function =
            if readers[wire] == 0 { functions[wire].take() } else { functions[wire].clone() };
        function.expect("each input has a variable, and each gate is built before its readers")
    };
    for (done, &number) in schedule.iter().enumerate() {
        progress(done, schedule.len());
        let wire = &netlist.wires[number];
        if wire.gate != Gate::Source {
            let function =
                evaluate(forest, wire, wire.operands.iter().map(|&o| read(&mut functions, o)));
            functions[number] = Some(if wire.is_inverted { !function } else { function });
        }
    }
    wanted.iter().map(|&wire| read(&mut functions, wire)).collect()
}

fn evaluate(forest: &Forest, wire: &Wire, operands: impl Iterator<Item = Bdd>) -> Bdd {
    let constant = |value| forest.constant(value);
    match &wire.gate {
        Gate::Source | Gate::And => operands.reduce(|a, b| a & b).unwrap_or_else(|| constant(true)),
        Gate::Or => operands.fold(constant(false), |a, b| a | b),
        Gate::Xor => operands.fold(constant(false), |a, b| a ^ b),
        Gate::Mux => {
            let operands = Vec::from_iter(operands);
            operands[0].ite(&operands[2], &operands[1])
        }
        Gate::Table(rows) => {
            let halve = |rows: Vec<Bdd>, operand: Bdd| {
                rows.chunks(2).map(|pair| operand.ite(&pair[1], &pair[0])).collect()
            };
            operands.fold(rows.iter().copied().map(constant).collect(), halve).remove(0)
        }
        Gate::Cover(rows) => {
            let operands = Vec::from_iter(operands);
            let cube = |row: &Vec<Option<bool>>| {
                let literals = row.iter().zip(&operands).filter_map(|(value, operand)| {
                    value.map(|value| if value { operand.clone() } else { !operand })
                });
                literals.reduce(|a, b| a & b).unwrap_or_else(|| constant(true))
            };
            rows.iter().map(cube).reduce(|a, b| a | b).unwrap_or_else(|| constant(false))
        }
    }
}

/// The positions of the inputs, as a depth-first walk from the outputs meets them. Inputs that feed
/// the same gates are then close, which is a better start for sifting than most declared orders.
pub fn depth_first_order(netlist: &Netlist) -> Vec<u32> {
    let mut met_at = vec![usize::MAX; netlist.wires.len()];
    let walk = netlist.cone(outputs(netlist).iter().map(|port| port.wire));
    walk.into_iter().enumerate().for_each(|(step, wire)| met_at[wire] = step);
    let inputs = inputs(netlist);
    let mut order = Vec::from_iter(0..inputs.len() as u32);
    order.sort_by_key(|&position| met_at[inputs[position as usize].wire]);
    order
}
