//! The programs, run as a user runs them.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const REACH: &str = env!("CARGO_BIN_EXE_sylvan-reach");
const CIRCUIT: &str = env!("CARGO_BIN_EXE_sylvan-circuit");

fn samples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../formats/tests/samples")
}

fn command(program: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.current_dir(samples()).args(["--workers", "2"]).args(arguments);
    command
}

/// Checks the exit status, and that the output has each of `texts`.
#[track_caller]
fn check(program: &str, arguments: &[&str], status: i32, texts: &[&str]) {
    let ended = command(program, arguments).output().unwrap();
    let output = String::from_utf8([ended.stdout, ended.stderr].concat()).unwrap();
    assert_eq!(ended.status.code(), Some(status), "{output}");
    texts.iter().for_each(|text| assert!(output.contains(text), "no {text:?} in {output}"));
}

fn scratch(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, contents).unwrap();
    path
}

fn net(name: &str, body: &str) -> String {
    scratch(name, format!("<pnml><net>{body}</net></pnml>"))
}

#[test]
fn a_net_gets_its_counts_and_a_trace_with_names() {
    let counts = "states: 3\nfirings: 2\nmax tokens in a place: 7\nmax tokens in a marking: 7\n";
    let trace = "deadlocks: 1\ntrace: 2 steps\n  initial [salt & pepper=7]\n  \
                 fire mix [salt & pepper=4 p1=1]\n  fire mix [salt & pepper=1 p1=2]\n";
    check(REACH, &["--deadlocks", "pages.pnml"], 0, &[counts, trace]);
    check(REACH, &["--deadlocks", "--trace", "quick", "pages.pnml"], 0, &[trace]);

    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&std::fs::read(samples().join("pages.pnml")).unwrap()).unwrap();
    check(REACH, &[&scratch("pages.PNML.gz", packed.finish().unwrap())], 0, &[counts]);
    check(
        REACH,
        &[&scratch("damaged.pnml.gz", "<pnml/> is not packed")],
        1,
        &["damaged.pnml.gz: "],
    );

    let source =
        net("source.pnml", r#"<place id="p"/><transition id="t"/><arc source="t" target="p"/>"#);
    check(REACH, &[&source], 0, &["states: infinite\n", "max tokens in a marking: infinite\n"]);
}

#[test]
fn every_strategy_finds_the_same_states() {
    for strategy in ["sat", "reach", "chain", "bfs", "par"] {
        let ldd =
            ["deadlocks: 1\ntrace: 4 steps\n  initial [0 0]\n", "[2 2]\nstates: 9\nnodes: 6\n"];
        check(REACH, &["--strategy", strategy, "--deadlocks", "counters.ldd"], 0, &ldd);
        let bdd = ["2 slots, 2 groups\ndeadlocks: 1\ntrace: 2 steps\n", "[1 1]\nstates: 4\n"];
        check(REACH, &["--strategy", strategy, "--deadlocks", "switches.bdd"], 0, &bdd);
    }
    let kanban = ["model: Kanban with 10 tokens, 16 slots, 16 groups\nstates: 1005927208\n"];
    check(REACH, &[], 0, &kanban);
    for kind in ["ldd", "bdd", "tbdd"] {
        check(REACH, &["--learn", kind, "--bits", "4"], 0, &kanban);
    }
    check(
        REACH,
        &["--learn", "bdd", "--bits", "1", "counters.ldd"],
        1,
        &["the value 2 does not fit"],
    );
}

#[test]
fn all_formats_of_a_circuit_agree() {
    for file in ["counter.bench", "counter.blif", "counter.aag", "counter.aig"] {
        check(REACH, &[file], 0, &["1 inputs, 2 flip-flops\nstates: 3\n"]);
        let verdict = ["equivalent\n", "inputs matched by name, outputs by name"];
        check(CIRCUIT, &["counter.bench", file], 0, &verdict);
    }
    let verdict =
        ["different at output 1 (wraps and wraps)\ninput: go=1 low=0 high=1\n", "by position"];
    check(CIRCUIT, &["--by-position", "counter.bench", "counter.blif"], 1, &verdict);
}

#[test]
fn a_multiplexer_needs_an_option() {
    let ports = "INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\n";
    let mux = scratch("mux.bench", format!("{ports}y = MUX(s, a, b)"));
    let gates = scratch(
        "gates.bench",
        format!("{ports}n = NOT(s)\np = AND(n, a)\nq = AND(s, b)\ny = OR(p, q)"),
    );
    check(CIRCUIT, &[&mux, &gates], 2, &["line 5: tools disagree"]);
    check(CIRCUIT, &["--mux", "low-first", &mux, &gates], 0, &["equivalent"]);
    check(CIRCUIT, &["--mux=high-first", &mux, &gates], 1, &["different"]);
}

#[test]
fn results_are_saved() {
    let [dddmp, dot] = ["saved.dddmp", "saved.dot"].map(|name| scratch(name, ""));
    let read = |path| std::fs::read_to_string(path).unwrap();
    check(CIRCUIT, &["--save", &dddmp, "counter.bench"], 0, &["nodes: "]);
    assert!(read(&dddmp).contains("wraps next(low) next(high)"));
    check(REACH, &["--save", &dddmp, "counter.bench"], 0, &[]);
    assert!(read(&dddmp).contains(".nroots 1"));
    check(REACH, &["--save", &dot, "pages.pnml"], 0, &[]);
    assert!(read(&dot).starts_with("digraph"));
    check(REACH, &["--save", &dddmp, "pages.pnml"], 1, &["use .dot"]);
}

#[test]
fn a_limit_or_an_interrupt_says_how_far_the_work_came() {
    let compare = |i| format!("d{i} = XNOR(x{i}, x{})\ne{} = AND(e{i}, d{i})\n", i + 40, i + 1);
    let inputs = (0..80).map(|i| format!("INPUT(x{i})\n"));
    let text: String = inputs.chain((0..40).map(compare)).collect();
    let wide = scratch("wide.bench", text + "e0 = VDD\nOUTPUT(e40)");
    check(CIRCUIT, &["--memory", "8M", &wide], 2, &["do not fit in memory", "wires done"]);
    check(CIRCUIT, &["--time-limit", "0.1", &wide], 2, &["stopped at the time limit after"]);

    let step = |i| {
        format!(
            r#"<transition id="t{i}"/><arc source="p{i}" target="t{i}"/><arc source="t{i}" target="p{}"/>"#,
            (i + 1) % 4
        )
    };
    let places = (0..4).map(|i| format!(r#"<place id="p{i}" initialMarking="100000000"/>"#));
    let ring = net("ring.pnml", &places.chain((0..4).map(step)).collect::<String>());
    check(
        REACH,
        &["--time-limit", "0.1", &ring],
        1,
        &["stopped at the time limit after", "while "],
    );

    let mut child =
        command(REACH, &[&ring]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // The first line comes once the program is ready for the signal.
    std::io::Read::read_exact(child.stdout.as_mut().unwrap(), &mut [0]).unwrap();
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    let ended = child.wait_with_output().unwrap();
    assert_eq!(ended.status.code(), Some(130));
    assert!(ended.stderr.starts_with(b"sylvan-reach: interrupted after"));
}

#[test]
fn mistakes_are_named() {
    check(REACH, &["--version"], 0, &["sylvan-reach 0."]);
    check(REACH, &["absent.ldd"], 1, &["absent.ldd: No such file"]);
    check(REACH, &["model.txt"], 1, &["must end in .pnml"]);
    check(REACH, &["--memory", "much"], 1, &["--memory needs a size such as 4G, not 'much'"]);
    check(REACH, &["--learn", "bdd", "switches.bdd"], 1, &["--learn needs an .ldd model"]);
}
