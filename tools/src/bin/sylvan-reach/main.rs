//! Counts the reachable states of a model, and finds its deadlocks.

mod circuits;
mod deadlocks;
mod dumps;
mod nets;

use std::path::Path;
use std::process::ExitCode;

use sylvan::{Bdd, DddmpOptions, Forest, Ldd, Schedule};
use sylvan_formats::dump::{BddDump, LddDump};
use sylvan_formats::netlist::{Format, Netlist};
use sylvan_formats::{file, pnml};
use sylvan_tools::cli::{self, Arguments, Common, Monitor, Outcome, Program};
use sylvan_tools::kanban;

const PROGRAM: Program = Program {
    name: "sylvan-reach",
    trouble: 1,
    memory_advice: "raise --memory",
    usage: "\
Usage: sylvan-reach [OPTION...] [MODEL]
Counts the reachable states of MODEL, which may be compressed (.gz):
  a place/transition net (.pnml), a circuit with flip-flops (.bench, .blif, .aig, .aag),
  or a model that LTSmin has written (.ldd, .bdd).
With no MODEL, it explores the Kanban net with 10 tokens.

  --deadlocks        also count the states with no successor, and print a trace to one
  --trace KIND       shortest, or quick (default: the shortest, unless that takes long)
  --save FILE        write the states to FILE.dot, or if they are a BDD also to FILE.dddmp
  --workers N        threads to use (default: one for each processor)
  --memory SIZE      the most memory for diagrams, such as 512M or 4G
  --time-limit TIME  stop after so many seconds, or a time such as 5m or 2h
  --mux ORDER        what MUX(s, a, b) means: low-first (s = 0 chooses a) or high-first
  --help, --version

For LTSmin's models:
  --strategy NAME    sat (saturation, the default), reach (the REACH algorithm), chain,
                     bfs, or par (bfs with the groups in parallel)
  --learn KIND       learn an .ldd model's transitions during the search, in an ldd, bdd or tbdd
  --bits N           with --learn, the variables that each slot gets (default: 16)
",
};

const STRATEGIES: [(&str, Schedule); 5] = [
    ("sat", Schedule::Saturation),
    ("reach", Schedule::Reach),
    ("chain", Schedule::Chaining),
    ("bfs", Schedule::BreadthFirst),
    ("par", Schedule::ParallelBreadthFirst),
];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Ldd,
    Bdd,
    Tbdd,
}

#[derive(Clone, Copy, PartialEq)]
enum TraceKind {
    Shortest,
    Quick,
}

#[derive(Default)]
struct Options {
    strategy: Schedule,
    wants_deadlocks: bool,
    trace: Option<TraceKind>,
    learn: Option<Kind>,
    bits: Option<u32>,
}

impl Options {
    const NAMES: [&str; 5] = ["strategy", "deadlocks", "trace", "learn", "bits"];

    fn accept(&mut self, arguments: &mut Arguments) -> Outcome {
        let kinds = [("ldd", Kind::Ldd), ("bdd", Kind::Bdd), ("tbdd", Kind::Tbdd)];
        let traces = [("shortest", TraceKind::Shortest), ("quick", TraceKind::Quick)];
        match arguments.option {
            "strategy" => self.strategy = arguments.choice(&STRATEGIES)?,
            "trace" => self.trace = Some(arguments.choice(&traces)?),
            "learn" => self.learn = Some(arguments.choice(&kinds)?),
            "bits" => self.bits = Some(arguments.number(1..=32)?),
            _ => self.wants_deadlocks = true,
        }
        Ok(())
    }

    /// Refuses what makes no sense for a model with this extension, before any time is spent.
    fn check(&self, common: &Common, extension: &str) -> Result<(), &'static str> {
        let (is_dump, has_strategy) =
            (["ldd", "bdd"].contains(&extension), self.strategy != Schedule::Saturation);
        let gives_ldd = extension == "pnml"
            || extension == "ldd" && self.learn.is_none_or(|kind| kind == Kind::Ldd);
        let saved = common.save.as_deref().map(file::extension);
        let rules = [
            (common.paths.len() > 1, "give one model at a time"),
            (self.bits.is_some() && self.learn.is_none(), "--bits needs --learn"),
            (self.trace.is_some() && !self.wants_deadlocks, "--trace needs --deadlocks"),
            (
                self.learn.is_some() && (self.wants_deadlocks || has_strategy),
                "--learn has a search of its own; leave out --strategy and --deadlocks",
            ),
            (self.learn.is_some() && extension != "ldd", "--learn needs an .ldd model"),
            (has_strategy && !is_dump, "--strategy needs an .ldd or .bdd model"),
            (
                self.wants_deadlocks && !is_dump && extension != "pnml",
                "a circuit always has a next state; leave out --deadlocks",
            ),
            (gives_ldd && saved.as_deref() == Some("dddmp"), "DDDMP cannot hold an LDD; use .dot"),
            (
                saved.is_some_and(|saved| saved != "dot" && saved != "dddmp"),
                "--save needs a name that ends in .dot or .dddmp",
            ),
        ];
        rules.into_iter().find(|&(is_broken, _)| is_broken).map_or(Ok(()), |(_, rule)| Err(rule))
    }
}

struct Job<'a> {
    forest: &'a Forest,
    monitor: &'a Monitor,
    options: &'a Options,
    name: String,
    save: Option<&'a Path>,
}

impl Job<'_> {
    fn check<T>(&self, result: Result<T, sylvan::Error>) -> Outcome<T> {
        result.map_err(|error| self.monitor.explain(error))
    }

    fn print(&self, label: &str, value: impl std::fmt::Display) -> Outcome {
        self.monitor.print(format_args!("{label}: {value}"))
    }

    fn finish_with_ldd(&self, states: &Ldd) -> Outcome {
        self.print("nodes", states.node_count())?;
        self.save.map_or(Ok(()), |path| cli::save(path, |file| states.write_dot(file)))
    }

    /// `names` are those of the variables, if they have any.
    fn finish_with_bdd(&self, states: &Bdd, nodes: usize, names: Vec<String>) -> Outcome {
        self.print("nodes", nodes)?;
        let Some(path) = self.save else { return Ok(()) };
        let options = DddmpOptions::default().variable_names(names);
        cli::save(path, |file| match file::extension(path).as_str() {
            "dot" => states.write_dot(file),
            _ => self.forest.write_dddmp(file, std::slice::from_ref(states), &options),
        })
    }
}

fn main() -> ExitCode {
    PROGRAM.end(run())
}

fn run() -> Outcome<u8> {
    let mut options = Options::default();
    let parsed = Common::parse(PROGRAM, &Options::NAMES, |arguments| options.accept(arguments));
    let Some(common) = parsed? else { return Ok(0) };
    let path = common.paths.first();
    let extension = path.map_or("ldd".into(), |path| file::extension(path));
    options.check(&common, &extension)?;
    PROGRAM.run(&common, |forest, monitor| {
        let name = path.map_or("Kanban with 10 tokens".into(), |path| path.display().to_string());
        monitor.note(format_args!("reading {name}"));
        let job = Job { forest, monitor, options: &options, name, save: common.save.as_deref() };
        match (path, extension.as_str()) {
            (None, _) => job.ldd_dump(&kanban::model(10))?,
            (Some(path), "ldd") => job.ldd_dump(&cli::load(path, LddDump::parse)?)?,
            (Some(path), "bdd") => job.bdd_dump(&cli::load(path, BddDump::parse)?)?,
            (Some(path), "pnml") => job.net(&cli::load(path, pnml::parse)?)?,
            (Some(path), _) => {
                let known = ".pnml, .bench, .blif, .aig, .aag, .ldd or .bdd";
                let unknown = || format!("{}: a model's name must end in {known}", job.name);
                let format = Format::of(path).ok_or_else(unknown)?;
                job.circuit(&cli::load(path, |bytes| Netlist::parse(bytes, format, common.mux))?)?;
            }
        }
        job.print("time", format_args!("{:.3} s", monitor.seconds()))?;
        cli::peak_megabytes()
            .map_or(Ok(()), |peak| job.print("peak memory", format_args!("{peak} MB")))?;
        Ok(0)
    })
}
