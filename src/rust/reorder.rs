//! Changing the order of the variables.

use std::time::Duration;

use super::root::{query, try_query};
use super::variables::{checked, sorted};
use super::{Error, Forest};
use crate::bdd::{Bdd, layout};
use crate::engine::{order, roots};
use crate::reorder::{self, Family, Refusal, Settings, automatic};

/// What [`Forest::sift`] takes.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SiftOptions {
    may_split_pairs: bool,
    time_limit: Option<Duration>,
    rounds: u32,
}

impl SiftOptions {
    /// Whether each even variable moves together with the next, as a [`Search`](super::Search)
    /// needs. By default it does.
    pub fn keep_pairs(self, keep: bool) -> Self {
        Self { may_split_pairs: !keep, ..self }
    }

    /// Ends the sifting after about this long, with the best order so far.
    pub fn time_limit(self, limit: Duration) -> Self {
        Self { time_limit: Some(limit), ..self }
    }

    /// Sifts all variables up to this many times, for as long as that gains. The default is once.
    pub fn rounds(self, rounds: u32) -> Self {
        Self { rounds, ..self }
    }

    fn settings(&self) -> Settings {
        Settings {
            max_seconds: self.time_limit.map_or(f64::INFINITY, |limit| limit.as_secs_f64()),
            max_rounds: self.rounds.max(1),
            keeps_pairs: !self.may_split_pairs,
            ..Settings::DEFAULT
        }
    }
}

/// The order of the variables of all BDDs and MTBDDs. It decides their size and nothing else: every
/// handle keeps its meaning.
///
/// ```
/// use sylvan::{Forest, SiftOptions};
///
/// let forest = Forest::shared();
/// let both = |i| forest.variable(i) & forest.variable(i + 8);
/// let any = (1..8).fold(both(0), |any, i| any | both(i));
/// let before = any.node_count();
/// forest.sift(SiftOptions::default().keep_pairs(false))?;
/// assert!(any.node_count() < before / 10);
/// # Ok::<(), sylvan::Error>(())
/// ```
impl Forest {
    /// Looks for an order in which the live diagrams have fewer nodes.
    ///
    /// # Errors
    /// [`Error::Busy`], [`Error::CannotReorder`], or [`Error::SplitPairs`] if pairs are to be kept
    /// and are apart already.
    pub fn sift(&self, options: SiftOptions) -> Result<(), Error> {
        let settings = options.settings();
        try_query((), |cx| reorder::sift(cx, Family::Bdd, Ok(settings)))?.map(drop).map_err(explain)
    }

    /// Puts `variables[i]` at level `i`, and all later variables at the level of their own number.
    /// So an empty slice restores the first order.
    ///
    /// # Errors
    /// [`Error::Busy`], [`Error::CannotReorder`], or [`Error::InvalidArgument`] unless the slice
    /// has each number below its length once.
    pub fn set_order(&self, variables: &[u32]) -> Result<(), Error> {
        try_query((), |cx| reorder::set_order(cx, Family::Bdd, variables))?
            .map(drop)
            .map_err(explain)
    }

    /// Puts these variables in this sequence, at the levels that they have between them now. No
    /// other variable moves.
    ///
    /// # Errors
    /// As for [`set_order`](Self::set_order). Each variable may be given once.
    #[track_caller]
    pub fn arrange(&self, variables: &[u32]) -> Result<(), Error> {
        if sorted(variables.iter().copied()).len() < variables.len() {
            return Err(Error::InvalidArgument("an order must have each variable once".into()));
        }
        try_query((), |cx| reorder::adopt(cx, Family::Bdd, variables))?.map(drop).map_err(explain)
    }

    /// A number that changes whenever the order does.
    pub fn order_version(&self) -> u64 {
        order::bdd().version()
    }

    /// How many nodes of live BDDs and MTBDDs test one of `variables`.
    pub fn live_nodes(&self, variables: &[u32]) -> usize {
        let variables = sorted(variables.iter().copied());
        query((), |cx| {
            let roots = Vec::from_iter(roots::gather(cx).into_iter().map(|r| cx.hold(Bdd(r))));
            cx.count_nodes(&roots, |node| {
                Family::Bdd.has_branch(node)
                    && variables.binary_search(&order::variable_at(layout::level(node))).is_ok()
            })
        })
    }

    /// Like [`sift`](Self::sift), for ZDDs, which have an order of their own.
    pub fn sift_zdds(&self, options: SiftOptions) -> Result<(), Error> {
        let settings = Settings { keeps_pairs: false, ..options.settings() };
        try_query((), |cx| reorder::sift(cx, Family::Zdd, Ok(settings)))?.map(drop).map_err(explain)
    }

    /// Has the forest sift its BDDs and MTBDDs by itself when about `nodes` are live, and then
    /// whenever their number has doubled. Zero turns that off.
    pub fn set_auto_sift(&self, nodes: usize, options: SiftOptions) {
        _ = automatic::set(Family::Bdd, nodes, Ok(options.settings()));
    }

    /// The number of nodes that [`set_auto_sift`](Self::set_auto_sift) was given last, or zero.
    pub fn auto_sift(&self) -> usize {
        automatic::setting(Family::Bdd).map_or(0, |(nodes, _)| nodes)
    }

    /// The place of `variable` in the order, counted from the top.
    ///
    /// # Panics
    /// If `variable` is 2²⁴ or more.
    #[track_caller]
    pub fn level_of(&self, variable: u32) -> u32 {
        checked(variable);
        query((), |_| order::level_of(variable))
    }
}

pub(super) fn explain(refusal: Refusal) -> Error {
    let cannot = |cause: &str| Error::CannotReorder(cause.into());
    match refusal {
        Refusal::InOperation => Error::Busy,
        Refusal::SplitPair => Error::SplitPairs,
        Refusal::BadOrder => {
            Error::InvalidArgument("an order must have each number below its length once".into())
        }
        Refusal::NoRoom => cannot("there is not enough memory"),
        Refusal::CollectionDisabled => cannot("C code has disabled garbage collection"),
        Refusal::SplitBlock | Refusal::BadBlock => cannot("it would split a block set by C code"),
        Refusal::BadSettings => cannot("the options are not valid"),
    }
}
