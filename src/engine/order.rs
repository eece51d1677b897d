//! The variable order. Nodes hold *levels*; clients and files speak of *variables*. The two are
//! equal until the client reorders.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{PoisonError, RwLock};

use crate::sys::fail;

/// Variables and levels are below this.
pub const VARIABLES: u32 = 1 << 24;

/// A permutation of the first variables. The rest are at the level of their own number.
struct Permutation {
    variable_at: Vec<u32>,
    level_of: Vec<u32>,
}

static IS_NATURAL: AtomicBool = AtomicBool::new(true);
static KEEPS_PAIRS: AtomicBool = AtomicBool::new(true);
static ORDER: RwLock<Permutation> =
    RwLock::new(Permutation { variable_at: Vec::new(), level_of: Vec::new() });

/// Whether every variable is at the level of its own number.
#[inline(always)]
pub fn is_natural() -> bool {
    IS_NATURAL.load(Ordering::Relaxed)
}

/// Whether every even variable is at an even level, with the next variable just below it.
pub fn keeps_pairs() -> bool {
    KEEPS_PAIRS.load(Ordering::Relaxed)
}

/// Returns `variable`, or ends the program if there can be no such variable.
#[inline(always)]
pub fn checked(variable: u32) -> u32 {
    if variable >= VARIABLES {
        fail!("variable {variable} is out of range; use variables below {VARIABLES}");
    }
    variable
}

#[inline(always)]
pub fn level_of(variable: u32) -> u32 {
    if is_natural() {
        checked(variable)
    } else {
        translate(checked(variable), |order| &order.level_of)
    }
}

#[inline(always)]
pub fn variable_at(level: u32) -> u32 {
    if is_natural() { level } else { translate(level, |order| &order.variable_at) }
}

#[cold]
fn translate(number: u32, direction: fn(&Permutation) -> &Vec<u32>) -> u32 {
    let order = ORDER.read().unwrap_or_else(PoisonError::into_inner);
    direction(&order).get(number as usize).copied().unwrap_or(number)
}

/// Every variable from this one on is at the level of its own number. Zero until the first reordering.
pub fn extent() -> u32 {
    ORDER.read().unwrap_or_else(PoisonError::into_inner).variable_at.len() as u32
}

/// Records a new order, which the nodes must already be in. `variable_at` is a permutation.
pub fn set(variable_at: Vec<u32>) {
    let mut level_of = vec![0; variable_at.len()];
    for (level, &variable) in (0..).zip(&variable_at) {
        level_of[variable as usize] = level;
    }
    let is_pair =
        |pair: &[u32]| pair[0].is_multiple_of(2) && pair.get(1).is_none_or(|&v| v == pair[0] + 1);
    KEEPS_PAIRS.store(variable_at.chunks(2).all(is_pair), Ordering::Relaxed);
    IS_NATURAL.store(variable_at.is_sorted(), Ordering::Relaxed);
    *ORDER.write().unwrap_or_else(PoisonError::into_inner) = Permutation { variable_at, level_of };
}

pub(super) fn reset() {
    set(Vec::new());
}

/// Ends the program unless the variables at `levels`, given from the top, are in increasing order.
/// The families that are never reordered can exchange diagrams with BDDs only then.
pub fn require_increasing(levels: impl Iterator<Item = u32>) {
    if !is_natural() && !levels.map(variable_at).is_sorted() {
        fail!(
            "these variables have been reordered, which ZDDs and tagged BDDs cannot follow; \
             restore their order before converting"
        );
    }
}
