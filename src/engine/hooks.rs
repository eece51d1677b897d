//! The functions that clients and upper layers have asked to be called. They are not part of the
//! forest, since clients may add them before there is one.

use std::sync::{Arc, Mutex};

use super::Context;
use crate::sys::sync::lock;

type Hook = Arc<dyn Fn(&Context) + Send + Sync>;

/// Functions that run on a worker, the last added first.
pub struct Hooks(Mutex<Vec<Hook>>);

/// Before a collection.
pub static BEFORE: Hooks = Hooks::new();
/// To mark roots that the library does not know of.
pub static MARK: Hooks = Hooks::new();
/// To resize the tables, in place of the library's own policy. Only the last counts.
pub static RESIZE: Hooks = Hooks::new();
/// After a collection.
pub static AFTER: Hooks = Hooks::new();
/// Before the program ends because the table is full. Only the last counts.
pub static TABLE_FULL: Hooks = Hooks::new();

type Actions = Mutex<Vec<Box<dyn FnOnce() + Send>>>;
static BEFORE_QUIT: Actions = Mutex::new(Vec::new());
static AT_QUIT: Actions = Mutex::new(Vec::new());

impl Hooks {
    const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    pub fn add(&self, hook: impl Fn(&Context) + Send + Sync + 'static) {
        lock(&self.0).push(Arc::new(hook));
    }

    pub fn clear(&self) {
        *lock(&self.0) = Vec::new();
    }

    pub fn last(&self) -> Option<Hook> {
        lock(&self.0).last().cloned()
    }

    pub(super) fn run(&self, cx: &Context) {
        // A copy, since a hook may add another.
        let hooks = lock(&self.0).clone();
        hooks.iter().rev().for_each(|hook| hook(cx));
    }
}

/// Has `action` called while every diagram is still whole, before those added earlier.
pub fn before_quit(action: impl FnOnce() + Send + 'static) {
    lock(&BEFORE_QUIT).push(Box::new(action));
}

/// Has `action` called once the leaves have been destroyed, before those added earlier.
pub fn at_quit(action: impl FnOnce() + Send + 'static) {
    lock(&AT_QUIT).push(Box::new(action));
}

fn run_all(actions: &Actions) {
    let actions = std::mem::take(&mut *lock(actions));
    actions.into_iter().rev().for_each(|action| action());
}

pub(super) fn run_clients_quit_hooks() {
    run_all(&BEFORE_QUIT);
}

pub(super) fn run_and_forget_all() {
    run_all(&AT_QUIT);
    [&BEFORE, &MARK, &RESIZE, &AFTER, &TABLE_FULL].into_iter().for_each(Hooks::clear);
}
