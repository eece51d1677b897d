//! Builds the BDDs of a netlist, or compares two netlists.

use std::path::Path;
use std::process::ExitCode;

use sylvan::{DddmpOptions, Forest, SiftOptions};
use sylvan_formats::file;
use sylvan_formats::netlist::{Format, Netlist};
use sylvan_tools::circuit::{self, Port};
use sylvan_tools::cli::{self, Common, Monitor, Outcome, Program};
use sylvan_tools::equivalence::{self, Difference, Pairing};

const PROGRAM: Program = Program {
    name: "sylvan-circuit",
    trouble: 2,
    memory_advice: "raise --memory, try --sift, or declare the inputs in another order",
    usage: "\
Usage: sylvan-circuit [OPTION...] NETLIST [OTHER]

Builds the BDDs of all outputs of a netlist, with the inputs in declared order, and prints how many
nodes they have. Given two netlists, prints 'equivalent' or an input on which they differ.
A netlist is .bench, .blif, .aig or .aag, perhaps with .gz. A flip-flop is an input and an output.

  --sift             reorder the inputs while building, to need fewer nodes
  --by-position      match inputs and outputs by position, even if they have the same names
  --mux ORDER        what MUX(s, a, b) means: low-first (s = 0 chooses a) or high-first
  --save FILE        write the outputs to FILE.dddmp, or a single one to FILE.dot
  --workers N        threads to use (default, or 0: one for each processor)
  --memory SIZE      the most memory for diagrams, such as 512M or 4G
  --time-limit TIME  stop after so many seconds, or a time such as 5m or 2h
  --help, --version

Exit status: 0 if built or equivalent, 1 if different, 2 after an error or at a limit.
",
};

const DIFFERENT: u8 = 1;
const FIRST_SIFT_NODES: usize = 1000;
const LAST_SIFT_ROUNDS: u32 = 3;
const GATES_PER_NOTE: usize = 16;

fn main() -> ExitCode {
    PROGRAM.end(run())
}

fn run() -> Outcome<u8> {
    let (mut sifts, mut by_position) = (false, false);
    let parsed = Common::parse(PROGRAM, &["sift", "by-position"], |arguments| {
        *(if arguments.option == "sift" { &mut sifts } else { &mut by_position }) = true;
        Ok(())
    });
    let Some(options) = parsed? else { return Ok(0) };
    match (&options.paths[..], options.save.as_deref().map(file::extension).as_deref()) {
        ([], _) => {
            eprint!("{}", PROGRAM.usage);
            return Ok(PROGRAM.trouble);
        }
        ([_, _, third, ..], _) => {
            Err(format!("'{}' is a third netlist; give one or two", third.display()))?
        }
        (_, None) | ([_], Some("dddmp" | "dot")) => {}
        _ => Err("--save needs one netlist, and a name that ends in .dddmp or .dot")?,
    }
    PROGRAM.run(&options, |forest, monitor| {
        let load = |path: &Path| {
            monitor.note(format_args!("reading {}", path.display()));
            let format = Format::of(path).unwrap_or(Format::Bench);
            cli::load(path, |bytes| Netlist::parse(bytes, format, options.mux))
        };
        let netlists = options.paths.iter().map(|path| load(path)).collect::<Outcome<Vec<_>>>()?;
        if sifts {
            forest.set_order(&circuit::depth_first_order(&netlists[0]))?;
            forest.set_auto_sift(FIRST_SIFT_NODES, SiftOptions::default().keep_pairs(false));
        }
        let job = Job { forest, monitor, options: &options };
        match &netlists[..] {
            [first, second] => job.compare([first, second], by_position),
            _ => job.count_nodes(&netlists[0], sifts),
        }
    })
}

struct Job<'a> {
    forest: &'a Forest,
    monitor: &'a Monitor,
    options: &'a Common,
}

impl Job<'_> {
    fn report(&self, side: usize, done: usize, all: usize) {
        if done.is_multiple_of(GATES_PER_NOTE) {
            let name = self.options.paths[side].display();
            self.monitor
                .checkpoint(format_args!("building {name}, with {done} of {all} wires done"));
        }
    }

    fn count_nodes(&self, netlist: &Netlist, sifts: bool) -> Outcome<u8> {
        let (inputs, outputs) = (circuit::inputs(netlist), circuit::outputs(netlist));
        let picture = self.options.save.as_deref().filter(|path| file::extension(path) == "dot");
        if picture.is_some() && outputs.len() != 1 {
            Err(format!(
                "a .dot file shows one output, and there are {}; use .dddmp",
                outputs.len()
            ))?;
        }
        let variables = Vec::from_iter(0..inputs.len() as u32);
        let wanted = Vec::from_iter(outputs.iter().map(|port| port.wire));
        let progress = |done, all| self.report(0, done, all);
        let functions = circuit::build(self.forest, netlist, &variables, &wanted, progress);
        if sifts {
            self.monitor.checkpoint("sifting the finished outputs");
            let sifted =
                self.forest.sift(SiftOptions::default().keep_pairs(false).rounds(LAST_SIFT_ROUNDS));
            sifted.map_err(|error| self.monitor.explain(error))?;
        }
        self.monitor.print(format_args!("nodes: {}", self.forest.shared_node_count(&functions)))?;
        if let Some(path) = &self.options.save {
            let names = |ports: Vec<Port>| cli::distinct(ports.into_iter().map(|port| port.name));
            let named =
                DddmpOptions::default().variable_names(names(inputs)).root_names(names(outputs));
            cli::save(path, |file| match picture {
                Some(_) => functions[0].write_dot(file),
                None => self.forest.write_dddmp(file, &functions, &named),
            })?;
        }
        Ok(0)
    }

    fn compare(&self, netlists: [&Netlist; 2], by_position: bool) -> Outcome<u8> {
        let (inputs, outputs) = (netlists.map(circuit::inputs), netlists.map(circuit::outputs));
        let pair = |[first, second]: &[Vec<Port>; 2]| Pairing::new(first, second, by_position);
        let (Some(of_inputs), Some(of_outputs)) = (pair(&inputs), pair(&outputs)) else {
            let [(a, i, o), (b, j, p)] = [0, 1].map(|side| {
                (self.options.paths[side].display(), inputs[side].len(), outputs[side].len())
            });
            Err(format!("{a} has {i} inputs and {o} outputs, but {b} has {j} and {p}"))?
        };
        let [by_inputs, by_outputs] = [&of_inputs, &of_outputs]
            .map(|pairing| if pairing.is_by_name { "name" } else { "position" });
        self.monitor.remark(format_args!("inputs matched by {by_inputs}, outputs by {by_outputs}"));
        let progress = |side, done, all| self.report(side, done, all);
        let verdict =
            equivalence::compare(self.forest, netlists, [&of_inputs, &of_outputs], progress);
        let Some(Difference { outputs: [a, b], input }) = verdict else {
            return self.monitor.print("equivalent").map(|()| 0);
        };
        let (first, second) = (&outputs[0][a].name, &outputs[1][b].name);
        self.monitor.print(format_args!("different at output {} ({first} and {second})", a + 1))?;
        let values = inputs[0]
            .iter()
            .zip(input)
            .map(|(port, value)| format!(" {}={}", port.name, u8::from(value)));
        self.monitor.print(format_args!("input:{}", String::from_iter(values))).map(|()| DIFFERENT)
    }
}
