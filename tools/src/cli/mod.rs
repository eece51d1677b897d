//! What the two programs share: options, input and output, progress and limits.

mod monitor;
mod options;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

pub use monitor::Monitor;
pub use options::{Arguments, Common};
use sylvan::{Error, Forest, Options};

/// One line that says why a program cannot go on.
pub struct Failure(pub String);

pub type Outcome<T = ()> = Result<T, Failure>;

impl<E: Display> From<E> for Failure {
    fn from(cause: E) -> Self {
        Self(cause.to_string())
    }
}

#[derive(Clone, Copy)]
pub struct Program {
    pub name: &'static str,
    pub usage: &'static str,
    /// The exit status after an error, or at a limit.
    pub trouble: u8,
    /// What to try when the memory is full.
    pub memory_advice: &'static str,
}

impl Program {
    pub fn end(self, outcome: Outcome<u8>) -> ExitCode {
        let complain = |Failure(cause)| {
            _ = writeln!(io::stderr(), "{}: {cause}", self.name);
            self.trouble
        };
        outcome.unwrap_or_else(complain).into()
    }

    /// Starts the library, and runs `work` within the limits.
    pub fn run(
        self,
        options: &Common,
        work: impl FnOnce(&Forest, &Monitor) -> Outcome<u8>,
    ) -> Outcome<u8> {
        let settings = Options::default().workers(options.workers);
        let forest = Forest::start(options.memory.into_iter().fold(settings, Options::memory))?;
        let monitor = Monitor::start(self, options.time_limit)?;
        let outcome = sylvan::attempt(|| work(forest, &monitor));
        monitor.finish();
        outcome.unwrap_or_else(|error| Err(monitor.explain(error)))
    }
}

/// Reads a file, and names it in any complaint.
pub fn load<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, sylvan_formats::Error>,
) -> Outcome<T> {
    let named = |cause: &dyn Display| Failure(format!("{}: {cause}", path.display()));
    parse(&sylvan_formats::file::read(path).map_err(|error| named(&error))?)
        .map_err(|error| named(&error))
}

/// Writes a file that `write` has made in memory, so that a failure there destroys nothing.
pub fn save(path: &Path, write: impl FnOnce(&mut Vec<u8>) -> Result<(), Error>) -> Outcome {
    let mut bytes = Vec::new();
    let saved = write(&mut bytes).and_then(|()| Ok(File::create(path)?.write_all(&bytes)?));
    saved.map_err(|error| Failure(format!("cannot write {}: {error}", path.display())))
}

/// The most memory that the process has had, where the system says.
pub fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(kilobytes.split_whitespace().next()?.parse::<u64>().ok()? / 1024)
}

/// The names, made different from each other, as a DDDMP file needs them.
pub fn distinct(names: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut taken = std::collections::HashSet::new();
    let unused = |name: String| {
        let mut name = name.replace(char::is_whitespace, "_");
        while name.is_empty() || !taken.insert(name.clone()) {
            name.push('_');
        }
        name
    };
    names.into_iter().map(unused).collect()
}
