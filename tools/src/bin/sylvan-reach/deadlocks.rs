//! Deadlocks, and a trace to one.

use std::ops::ControlFlow;

use sylvan::{BigUint, Error, Search, StateSet, Transition};
use sylvan_tools::cli::Outcome;

use crate::{Job, TraceKind};

/// The search for a shortest trace gets this long, and as long again as all before it took.
const SHORTEST_SECONDS: f64 = 3.0;

/// How a kind of model shows its sets, states and transitions.
pub struct Notation<'a, S> {
    pub count: &'a dyn Fn(&S) -> BigUint,
    pub state: &'a dyn Fn(&S) -> String,
    pub step: &'a dyn Fn(usize) -> String,
}

impl Job<'_> {
    pub fn deadlocks<S: StateSet>(
        &self,
        transitions: &[Transition<S>],
        initial: &S,
        reachable: &S,
        notation: &Notation<S>,
    ) -> Outcome {
        let search = |activity| Search::new(transitions).progress(self.monitor.observer(activity));
        let stuck = self.check(search("looking for deadlocks").deadlocks(reachable))?;
        let count = (notation.count)(&stuck);
        self.print("deadlocks", &count)?;
        if count == BigUint::ZERO {
            return Ok(());
        }
        let end = self
            .options
            .trace
            .map_or(2.0 * self.monitor.seconds() + SHORTEST_SECONDS, |_| f64::INFINITY);
        let mut observer = self.monitor.observer("looking for a shortest trace");
        let impatient = |rounds| {
            if self.monitor.seconds() < end { observer(rounds) } else { ControlFlow::Break(()) }
        };
        let shortest = (self.options.trace != Some(TraceKind::Quick))
            .then(|| Search::new(transitions).progress(impatient).shortest_trace(initial, &stuck));
        let trace = match shortest {
            Some(Err(Error::Stopped | Error::TableFull(_))) if self.options.trace.is_none() => {
                self.monitor
                    .remark("this trace may not be the shortest; --trace shortest waits for that");
                search("looking for a trace").quick_trace(initial, &stuck)
            }
            Some(result) => result,
            None => search("looking for a trace").quick_trace(initial, &stuck),
        };
        let trace = self.check(trace)?.ok_or("a reachable state has no trace, which is a bug")?;
        self.print("trace", format_args!("{} steps", trace.transitions.len()))?;
        let steps = std::iter::once("initial".into())
            .chain(trace.transitions.into_iter().map(notation.step));
        for (step, state) in steps.zip(&trace.states) {
            self.monitor.print(format_args!("  {step} [{}]", (notation.state)(state)))?;
        }
        Ok(())
    }
}
