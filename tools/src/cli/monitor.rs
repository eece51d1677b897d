//! Progress on a terminal, the time limit and Ctrl-C.

use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use sylvan::Error;

use super::{Failure, Outcome, Program, peak_megabytes};

const TICK: Duration = Duration::from_millis(50);
/// How long a search has to notice that it must stop, and to say what it has found.
const GRACE: Duration = Duration::from_secs(1);
/// What a shell reports for a program that Ctrl-C has ended.
const INTERRUPTED: u8 = 130;

#[derive(Clone)]
pub struct Monitor {
    program: Program,
    started: Instant,
    /// Its message says how far the work has come, whether or not it is shown.
    line: ProgressBar,
    is_interrupted: Arc<AtomicBool>,
    /// Why the work must stop, and since when.
    stop: Arc<OnceLock<(&'static str, Instant)>>,
}

impl Monitor {
    pub(super) fn start(program: Program, time_limit: Option<Duration>) -> Outcome<Self> {
        let line = ProgressBar::new_spinner()
            .with_style(ProgressStyle::with_template("{prefix} {wide_msg}")?);
        let monitor = Self {
            program,
            started: Instant::now(),
            line,
            is_interrupted: Arc::default(),
            stop: Arc::default(),
        };
        signal_hook::flag::register(
            signal_hook::consts::SIGINT,
            Arc::clone(&monitor.is_interrupted),
        )?;
        let watcher = monitor.clone();
        std::thread::Builder::new().spawn(move || watcher.watch(time_limit))?;
        Ok(monitor)
    }

    fn watch(&self, time_limit: Option<Duration>) {
        loop {
            std::thread::sleep(TICK);
            if self.line.is_finished() {
                return;
            }
            if !self.line.is_hidden() {
                let memory =
                    peak_megabytes().map(|peak| format!(" {peak} MB,")).unwrap_or_default();
                self.line.set_prefix(format!("{:.1} s,{memory}", self.seconds()));
            }
            if self.is_interrupted.load(Relaxed) {
                self.stop.get_or_init(|| ("interrupted", Instant::now()));
            } else if time_limit.is_some_and(|limit| self.started.elapsed() >= limit) {
                self.stop.get_or_init(|| ("stopped at the time limit", Instant::now()));
            }
            if self.stop.get().is_some_and(|(_, since)| since.elapsed() > GRACE) {
                self.give_up();
            }
        }
    }

    /// Says why the work stopped and how far it came, and ends the program.
    pub fn give_up(&self) -> ! {
        static ENDING: OnceLock<()> = OnceLock::new();
        let cause = self.stop.get().map_or("stopped", |stop| stop.0);
        ENDING.get_or_init(|| {
            self.finish();
            _ = writeln!(io::stderr(), "{}: {cause} {}", self.program.name, self.position());
        });
        let is_interrupted = self.is_interrupted.load(Relaxed);
        std::process::exit(if is_interrupted { INTERRUPTED } else { self.program.trouble }.into())
    }

    fn position(&self) -> String {
        format!("after {:.1} s, while {}", self.seconds(), self.line.message())
    }

    /// The failure that an error of the library amounts to.
    pub fn explain(&self, error: Error) -> Failure {
        match error {
            Error::Stopped => self.give_up(),
            Error::TableFull(_) | Error::OutOfMemory(_) => Failure(format!(
                "the diagrams do not fit in memory {}; {}",
                self.position(),
                self.program.memory_advice
            )),
            error => error.into(),
        }
    }

    pub(super) fn finish(&self) {
        self.line.finish_and_clear();
    }

    pub fn seconds(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    /// Notes what is going on, in words that can follow "while".
    pub fn note(&self, activity: impl Display) {
        self.line.set_message(activity.to_string());
    }

    /// Like [`note`](Self::note), at a point where the program can end.
    pub fn checkpoint(&self, activity: impl Display) {
        self.note(activity);
        if self.stop.get().is_some() {
            self.give_up();
        }
    }

    /// The progress closure for a search.
    pub fn observer(&self, activity: &'static str) -> impl FnMut(u64) -> ControlFlow<()> + Send {
        self.note(activity);
        move |rounds| {
            self.note(format_args!("{activity}, in round {rounds}"));
            if self.stop.get().is_some() {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        }
    }

    /// Prints a line that is no result, and that a script need not expect.
    pub fn remark(&self, line: impl Display) {
        _ = self.line.suspend(|| writeln!(io::stderr(), "{line}"));
    }

    /// Prints a line of results.
    pub fn print(&self, line: impl Display) -> Outcome {
        let written = self.line.suspend(|| writeln!(io::stdout(), "{line}"));
        written.map_err(|error| Failure(format!("cannot write the results: {error}")))
    }
}
