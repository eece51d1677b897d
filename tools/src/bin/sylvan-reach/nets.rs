//! Petri nets.

use sylvan::{Ldd, NetOutcome};
use sylvan_formats::pnml::Net;
use sylvan_tools::cli::Outcome;

use crate::Job;
use crate::deadlocks::Notation;

const COUNTS: [&str; 4] = ["states", "firings", "max tokens in a place", "max tokens in a marking"];

impl Job<'_> {
    pub fn net(&self, net: &Net) -> Outcome {
        let (places, transitions) = (net.places.len(), net.transitions.len());
        self.print(
            "model",
            format_args!("{}, {places} places, {transitions} transitions", self.name),
        )?;
        let built = sylvan_tools::petri_net(net);
        let search = self.forest.net_search(&built).progress(self.monitor.observer("searching"));
        let markings = match self.check(search.run())? {
            NetOutcome::Finite(markings) => markings,
            NetOutcome::TooManyTokens(place) => {
                let name = &net.places[place].name;
                Err(format!(
                    "{}: place '{name}' gets more tokens than the limit, {}",
                    self.name,
                    u32::MAX
                ))?
            }
            NetOutcome::Stopped(found) => self.stop_with(found),
            _ => {
                COUNTS.iter().try_for_each(|label| self.print(label, "infinite"))?;
                return match self.options.wants_deadlocks || self.save.is_some() {
                    true => Err("--deadlocks and --save need a bounded net".into()),
                    false => Ok(()),
                };
            }
        };
        let counts = [
            markings.count().to_string(),
            markings.firings().to_string(),
            markings.max_tokens_in_place().to_string(),
            markings.max_tokens_in_marking().to_string(),
        ];
        COUNTS.iter().zip(counts).try_for_each(|(label, count)| self.print(label, count))?;
        if self.options.wants_deadlocks {
            let state = |state: &Ldd| {
                let marking = state.vectors().flat_map(|vector| markings.decode(&vector));
                let marked = net.places.iter().zip(marking).filter(|&(_, tokens)| tokens > 0);
                Vec::from_iter(marked.map(|(place, tokens)| format!("{}={tokens}", place.name)))
                    .join(" ")
            };
            let step = |transition: usize| format!("fire {}", net.transitions[transition].name);
            let notation = Notation { count: &Ldd::count_exact, state: &state, step: &step };
            self.deadlocks(
                &markings.transitions(),
                &markings.initial(),
                markings.set(),
                &notation,
            )?;
        }
        self.finish_with_ldd(markings.set())
    }
}
