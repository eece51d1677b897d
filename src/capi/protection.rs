//! The bodies of each family's `*_protect`, `*_ref` and `*_refs_*` exports.

use super::prelude::*;
use crate::engine::roots;
use crate::engine::roots::{Family, Spawned, Variable};
use crate::engine::{Edge, INVALID_HANDLE, collect, threads};
use crate::sys::LocalStack;

impl Family {
    pub(super) unsafe fn protect<E: Edge>(self, name: &str, variable: *const E) {
        // SAFETY: the client's promise.
        let variable = unsafe { root_variable(name, variable) };
        threads::enter(|cx| self.protected().add(cx, variable));
    }

    pub(super) fn unprotect<E: Edge>(self, variable: *const E) {
        // SAFETY: the variable is only compared, and never registered.
        let variable = unsafe { Variable::new(variable.cast()) };
        threads::enter(|cx| self.protected().remove(cx, variable));
    }

    pub(super) fn reference<E: Edge>(self, name: &str, edge: E) -> E {
        if is_node(edge) {
            query(name, edge, |cx| self.references().map(|all| all.add(cx, edge.index())));
        }
        edge
    }

    pub(super) fn dereference<E: Edge>(self, edge: E) {
        if is_node(edge) {
            threads::enter(|cx| self.references().map(|all| all.remove(cx, edge.index())));
        }
    }

    pub(super) fn count_references(self) -> usize {
        self.references().map_or(0, |all| all.count())
    }

    #[inline(always)]
    pub(super) fn push<E: Edge>(self, name: &str, edge: E) -> E {
        accessor(name, is_node(edge).then_some(edge), || {
            threads::enter(|cx| roots::client_stacks(cx, self).handles.push(edge.to_bits()));
            edge
        })
    }

    #[inline(always)]
    pub(super) fn pop(self, name: &str, count: c_long) {
        threads::enter(|cx| pop(name, &roots::client_stacks(cx, self).handles, count as usize));
    }

    #[inline(always)]
    pub(super) unsafe fn push_variable<E: Edge>(self, name: &str, variable: *const E) {
        // SAFETY: the client's promise.
        let variable = unsafe { root_variable(name, variable) };
        threads::enter(|cx| roots::client_stacks(cx, self).variables.push(variable));
    }

    #[inline(always)]
    pub(super) fn pop_variables(self, name: &str, count: usize) {
        threads::enter(|cx| pop(name, &roots::client_stacks(cx, self).variables, count));
    }

    #[inline(always)]
    pub(super) unsafe fn push_task(self, task: *const Task) {
        // SAFETY: the client passes what `SPAWN` yielded.
        let spawned = Spawned::new(unsafe { &*task });
        threads::enter(|cx| roots::client_stacks(cx, self).tasks.push(spawned));
    }

    #[inline(always)]
    pub(super) fn pop_task<E: Edge>(self, name: &str, result: E) -> E {
        threads::enter(|cx| pop(name, &roots::client_stacks(cx, self).tasks, 1));
        result
    }

    /// For a client's marking hook, when the handle's slot is not yet marked as used.
    pub(super) fn mark<E: Edge>(edge: E) {
        threads::enter(|cx| collect::mark(cx, vec![edge.to_bits()]));
    }
}

fn is_node<E: Edge>(edge: E) -> bool {
    edge.index() >= crate::store::table::FIRST_SLOT && edge.to_bits() != INVALID_HANDLE
}

#[inline(always)]
unsafe fn root_variable<E: Edge>(name: &str, variable: *const E) -> Variable {
    if variable.is_null() || !variable.is_aligned() {
        fail!("{name} was given a null or misaligned pointer");
    }
    // SAFETY: the caller's promise.
    unsafe { Variable::new(variable.cast()) }
}

#[inline(always)]
fn pop<T: Copy>(name: &str, stack: &LocalStack<T>, count: usize) {
    match stack.height().checked_sub(count) {
        Some(height) => stack.truncate(height),
        None => fail!("{name} was asked to pop more than this thread has pushed"),
    }
}
