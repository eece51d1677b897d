//! Single assignments: building them, counting them, and visiting them.
//!
//! A client writes one as an array with an element for each variable of the domain.

use super::{END, Tbdd, domain, node, or};
use crate::bdd::count::power_of_two;
use crate::engine::assignments::{self, Start};
use crate::engine::fail;
use crate::engine::{Context, Op};

/// The variable at `position` of a domain, or `END` past the last.
#[inline(always)]
fn variable_at(variables: &[u32], position: usize) -> u32 {
    variables.get(position).copied().unwrap_or(END)
}

/// Each of `values` is 0, 1, or 2 for either.
pub fn cube(cx: &Context, variables: &[u32], values: &[u8]) -> Tbdd {
    (0..variables.len()).rev().fold(Tbdd::TRUE, |rest, position| {
        let (low, high) = match values[position] {
            0 => (rest, Tbdd::FALSE),
            1 => (Tbdd::FALSE, rest),
            2 => (rest, rest),
            value => fail!("a cube has the value {value}; use 0, 1, or 2 for either"),
        };
        node(cx, variables[position], low, high, variable_at(variables, position + 1))
    })
}

/// The satisfying assignments to `domain`.
pub fn satcount(cx: &Context, f: Tbdd, domain: Tbdd) -> f64 {
    static SATCOUNT: Op = Op::new("TBDD_SATCOUNT");
    if f == Tbdd::FALSE {
        return 0.0;
    }
    let free = domain::variables(domain).take_while(|&variable| variable < f.tag()).count();
    let weight = power_of_two(free as u64);
    let domain = domain::at(domain, f.tag());
    if f.is_leaf() {
        return weight;
    }
    let count = cx.memo(&SATCOUNT, [f, domain], move |cx| {
        let (variable, [low, high]) = f.top();
        let rest = domain::rest(domain::at(domain, variable));
        let (low, high) = cx.fork(|cx| satcount(cx, low, rest), |cx| satcount(cx, high, rest));
        low + high
    });
    weight * count
}

/// Writes a satisfying assignment to `variables`, and returns true, or else false.
pub fn find(start: Start, f: Tbdd, variables: &[u32], values: &mut [u8]) -> Tbdd {
    let f = within(f, variables, 0);
    let cofactors = |f: Tbdd, position| halves(f, variables, position);
    assignments::find(start, (f, Tbdd::FALSE), values, cofactors, |_| true)
}

/// The cofactors for the variable at `position`.
#[inline(always)]
fn halves(f: Tbdd, variables: &[u32], position: usize) -> [Tbdd; 2] {
    f.cofactors(variables[position], variable_at(variables, position + 1))
        .map(|half| within(half, variables, position + 1))
}

/// Returns `f`, or fails the call if it begins before the variable at `position`.
#[inline(always)]
fn within(f: Tbdd, variables: &[u32], position: usize) -> Tbdd {
    if f.tag() < variable_at(variables, position) {
        domain::missing(f.tag());
    }
    f
}

/// Calls `map` with each satisfying assignment, and unites its results.
pub struct Collector<'a> {
    pub variables: &'a [u32],
    pub map: &'a (dyn Fn(&Context, &mut [u8]) -> Tbdd + Sync),
    pub result_domain: Tbdd,
    /// Otherwise the calls come one at a time, zeros first.
    pub in_parallel: bool,
}

impl Collector<'_> {
    pub fn run(&self, cx: &Context, f: Tbdd) -> Tbdd {
        self.walk(cx, within(f, self.variables, 0), 0, &mut vec![0; self.variables.len()])
    }

    fn walk(&self, cx: &Context, mut f: Tbdd, mut position: usize, values: &mut [u8]) -> Tbdd {
        if f == Tbdd::FALSE {
            return f;
        }
        // Follow the assignment for as long as it is forced.
        let [low, high] = loop {
            if position == values.len() {
                return cx.hold((self.map)(cx, values));
            }
            match halves(f, self.variables, position) {
                [only, Tbdd::FALSE] => (f, values[position]) = (only, 0),
                [Tbdd::FALSE, only] => (f, values[position]) = (only, 1),
                both => break both,
            }
            position += 1;
        };
        cx.scope(|cx| {
            let branch = |cx: &Context, half, value, values: &mut [u8]| {
                values[position] = value;
                self.walk(cx, half, position + 1, values)
            };
            let (low, high) = if self.in_parallel {
                let mut copy = values.to_vec();
                cx.fork(|cx| branch(cx, low, 0, values), |cx| branch(cx, high, 1, &mut copy))
            } else {
                (branch(cx, low, 0, values), branch(cx, high, 1, values))
            };
            or(cx, low, high, self.result_domain)
        })
    }
}
