//! The models that LTSmin writes.

use sylvan::{Bdd, Error, Ldd, Search, StateSet};
use sylvan_formats::dump::{BddDump, LddDump};
use sylvan_tools::cli::Outcome;
use sylvan_tools::model::{self, Model};

use crate::deadlocks::Notation;
use crate::{Job, Kind};

const DEFAULT_BITS: u32 = 16;

fn group(number: usize) -> String {
    format!("group {number}")
}

fn spaced(values: impl Iterator<Item = u32>) -> String {
    Vec::from_iter(values.map(|value| value.to_string())).join(" ")
}

impl Job<'_> {
    pub fn ldd_dump(&self, dump: &LddDump) -> Outcome {
        self.announce(dump.slots, dump.groups.len())?;
        if let Some(kind) = self.options.learn {
            return self.learn(dump, kind);
        }
        let state = |state: &Ldd| spaced(state.vectors().flatten());
        let notation = Notation { count: &Ldd::count_exact, state: &state, step: &group };
        self.finish_with_ldd(
            &self.search(&self.check(model::from_ldd_dump(self.forest, dump))?, &notation)?,
        )
    }

    pub fn bdd_dump(&self, dump: &BddDump) -> Outcome {
        self.announce(dump.slots(), dump.groups.len())?;
        let variables = self.forest.variable_set(dump.sources(0..dump.slots()));
        let state = |state: &Bdd| {
            let bits = state.solutions(&variables).next().unwrap_or_default();
            let slots =
                dump.offsets.windows(2).map(|ends| &bits[ends[0] as usize..ends[1] as usize]);
            spaced(slots.map(|bits| bits.iter().fold(0, |value, &bit| value << 1 | u32::from(bit))))
        };
        let count = |states: &Bdd| states.count_exact(&variables);
        let notation = Notation { count: &count, state: &state, step: &group };
        let states =
            self.search(&self.check(model::from_bdd_dump(self.forest, dump))?, &notation)?;
        self.finish_with_bdd(&states, states.node_count(), Vec::new())
    }

    /// Ends the program after a search that was stopped.
    pub fn stop_with(&self, found: impl std::fmt::LowerExp) -> ! {
        self.monitor.note(format_args!("searching, with at least {found:.3e} states found"));
        self.monitor.give_up()
    }

    fn announce(&self, slots: usize, groups: usize) -> Outcome {
        self.print("model", format_args!("{}, {slots} slots, {groups} groups", self.name))
    }

    fn search<S: StateSet>(&self, model: &Model<S>, notation: &Notation<S>) -> Outcome<S> {
        let mut search = (Search::new(&model.transitions).schedule(self.options.strategy))
            .progress(self.monitor.observer("searching"));
        let states = search.reachable(&model.initial);
        if let Some(found) = search.found_before_stop() {
            self.stop_with((notation.count)(found).to_string().parse::<f64>()?);
        }
        let states = self.check(states)?;
        if self.options.wants_deadlocks {
            self.deadlocks(&model.transitions, &model.initial, &states, notation)?;
        }
        self.print("states", (notation.count)(&states)).map(|()| states)
    }

    fn learn(&self, dump: &LddDump, kind: Kind) -> Outcome {
        let initial = self.check(model::initial_states(self.forest, dump))?;
        let mut exploration = model::exploration(dump).progress(self.monitor.observer("learning"));
        if kind == Kind::Ldd {
            let (states, _) = self.check(exploration.ldd(&initial))?;
            self.print("states", states.count_exact())?;
            return self.finish_with_ldd(&states);
        }
        let bits = self.options.bits.unwrap_or(DEFAULT_BITS);
        let found = model::in_bits(self.forest, &initial, bits).and_then(|initial| match kind {
            Kind::Tbdd => exploration.through_tagged_bdds(&initial, bits),
            _ => exploration
                .bdd(&initial, bits)
                .map(|(states, _)| (states.clone(), states.node_count())),
        });
        let (states, nodes) = match found {
            Err(Error::InvalidArgument(cause)) => Err(format!("{cause}; change --bits"))?,
            found => self.check(found)?,
        };
        let variables = self.forest.variable_set((0..dump.slots as u32 * bits).map(|bit| 2 * bit));
        self.print("states", states.count_exact(&variables))?;
        self.finish_with_bdd(&states, nodes, Vec::new())
    }
}
