//! Circuits with flip-flops.

use sylvan::SiftOptions;
use sylvan_formats::netlist::Netlist;
use sylvan_tools::circuit;
use sylvan_tools::cli::{self, Outcome};
use sylvan_tools::sequential::Machine;

use crate::Job;

const FIRST_SIFT_NODES: usize = 20_000;

impl Job<'_> {
    pub fn circuit(&self, netlist: &Netlist) -> Outcome {
        let (inputs, latches) = (netlist.inputs.len(), netlist.latches.len());
        self.print("model", format_args!("{}, {inputs} inputs, {latches} flip-flops", self.name))?;
        self.forest.set_auto_sift(FIRST_SIFT_NODES, SiftOptions::default());
        let machine = Machine::new(self.forest, netlist, |done, all| {
            self.monitor.checkpoint(format_args!("building the gates, with {done} of {all} done"));
        });
        let states = machine.reachable(|cycles, states| {
            let found = states.count(&machine.state);
            self.monitor
                .checkpoint(format_args!("searching, with {found:.3e} states in {cycles} cycles"));
        });
        self.print("states", states.count_exact(&machine.state))?;

        let mut names = vec![String::new(); 2 * machine.variables.len()];
        for (port, &variable) in circuit::inputs(netlist).into_iter().zip(&machine.variables) {
            names[variable as usize + 1] = format!("next({})", port.name);
            names[variable as usize] = port.name;
        }
        self.finish_with_bdd(&states, states.node_count(), cli::distinct(names))
    }
}
