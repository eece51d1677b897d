//! sylvan-reach-mpi: counts the reachable states of a model on all ranks of an MPI job.

use std::ffi::OsString;
use std::fs;
use std::io::{IsTerminal, Write, stdout};
use std::path::PathBuf;
use std::time::Instant;

use sylvan_mpi::{Forest, Job, Statistics};

const USAGE: &str = "\
Usage: mpirun -n RANKS sylvan-reach-mpi [--memory SIZE] MODEL.bdd
Counts the reachable states of MODEL.bdd, a file written by LTSmin.

  --memory SIZE  the most that each rank's tables may take, such as 500M or 4G (default: 1G)
  --help         print this
";

/// The memory and the model, or `None` for help.
fn parse_options(
    mut arguments: impl Iterator<Item = OsString>,
) -> Result<Option<(usize, PathBuf)>, String> {
    let (mut memory, mut path) = (1 << 30, None);
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        if text == "--help" || text == "-h" {
            return Ok(None);
        } else if text == "--memory" {
            memory =
                parse_size(&arguments.next().ok_or("--memory needs a value")?.to_string_lossy())?;
        } else if let Some(size) = text.strip_prefix("--memory=") {
            memory = parse_size(size)?;
        } else if text.starts_with('-') {
            return Err(format!("there is no option {text}; see --help"));
        } else if path.replace(argument.into()).is_some() {
            return Err("give one model at a time".into());
        }
    }
    Ok(Some((memory, path.ok_or("give a model; see --help")?)))
}

fn parse_size(text: &str) -> Result<usize, String> {
    let (digits, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let power = ["", "K", "M", "G", "T"].iter().position(|name| unit.eq_ignore_ascii_case(name));
    let bytes =
        power.and_then(|power| digits.parse::<usize>().ok()?.checked_mul(1 << (10 * power)));
    bytes.ok_or_else(|| format!("--memory needs a size such as 500M or 4G, not \"{text}\""))
}

/// Open MPI gives a rank a terminal whatever becomes of the output, so this asks the launcher.
fn is_watched() -> bool {
    if ["OMPI_COMM_WORLD_RANK", "PMI_RANK"].iter().all(|name| std::env::var_os(name).is_none()) {
        return stdout().is_terminal();
    }
    let output = fs::read_link(format!("/proc/{}/fd/1", std::os::unix::process::parent_id()));
    output.is_ok_and(|path| path.starts_with("/dev/pts"))
}

/// With each shared page divided among its users. Tables never shrink, so the end is the peak.
fn resident_kilobytes() -> u64 {
    let summary = fs::read_to_string("/proc/self/smaps_rollup").unwrap_or_default();
    let line = summary.lines().find_map(|line| line.strip_prefix("Pss:"));
    line.and_then(|line| line.split_whitespace().next()?.parse().ok()).unwrap_or(0)
}

fn describe(
    Statistics { nodes, steals, round_trips, nodes_created, collections }: &Statistics,
) -> String {
    let share = |counts: &[u64], rank: usize, what: &str| {
        let percent = 100.0 * counts[rank] as f64 / counts.iter().sum::<u64>().max(1) as f64;
        format!("{percent:.1}% of {what} ({})", counts[rank])
    };
    let ranks: String = (0..nodes.len())
        .map(|rank| {
            format!(
                "rank {rank}: {}, {}\n",
                share(nodes, rank, "nodes"),
                share(steals, rank, "steals")
            )
        })
        .collect();
    let round_trips: u64 = round_trips.iter().sum();
    let per_node = round_trips as f64 / (*nodes_created).max(1) as f64;
    format!(
        "{ranks}nodes created: {nodes_created}\ncollections: {collections}\n\
         remote round trips: {round_trips} ({per_node:.2} per node created)\n"
    )
}

fn main() {
    let started = Instant::now();
    let job = Job::start();
    let speaks = job.rank == 0;
    // Progress goes here too, since a launcher does not keep the order of two streams.
    let say = |text: &str| {
        if speaks {
            _ = stdout().write_all(text.as_bytes()).and_then(|()| stdout().flush());
        }
    };
    let options =
        parse_options(std::env::args_os().skip(1)).unwrap_or_else(|error| job.fail(error));
    let Some((memory, path)) = options else { return say(USAGE) };

    let mut forest = Forest::new(job, memory);
    let model = forest.load(&path);
    say(&format!(
        "model: {}, {} slots, {} groups\n",
        path.display(),
        model.slots,
        model.relations.len()
    ));

    let (shows_progress, mut next_time) = (speaks && is_watched(), 0.0);
    let reachable = forest.reachable(model.initial, model.relations, |rounds| {
        let time = started.elapsed().as_secs_f64();
        if shows_progress && time >= next_time {
            say(&format!("\r\x1b[K{time:.1} s, {rounds} rounds"));
            next_time = time + 0.1;
        }
    });
    if shows_progress {
        say("\r\x1b[K");
    }

    say(&format!("states: {}\n", forest.count_states(reachable, model.bits)));
    say(&format!("nodes: {}\n", forest.count_nodes(reachable)));
    say(&format!("time: {:.3} s\n", started.elapsed().as_secs_f64()));
    say(&format!("peak memory: {} MB\n", forest.job.sum(resident_kilobytes()) / 1024));
    say(&describe(&forest.statistics()));
}
