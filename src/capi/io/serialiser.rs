//! What `sylvan_serialize_*` and `lddmc_serialize_*` share: a catalogue for the whole program.

use std::sync::{Mutex, TryLockError};

use super::stream::Stream;
use crate::capi::prelude::*;
use crate::engine::hooks;
use crate::io::{Catalogue, Stored};
use crate::sys::sync::lock;

/// A value that lasts from its first use until the library quits.
pub(super) struct UntilQuit<T>(Mutex<Option<T>>);

pub(super) type Serialiser<E> = UntilQuit<Catalogue<E>>;

impl<T: Default + Send> UntilQuit<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub fn with<R>(&'static self, cx: &Context, action: impl FnOnce(&mut T) -> R) -> R {
        let mut value = loop {
            match self.0.try_lock() {
                Ok(value) => break value,
                Err(TryLockError::Poisoned(value)) => break value.into_inner(),
                // The holder may be collecting garbage, which waits for this thread to take a step.
                Err(TryLockError::WouldBlock) => cx.scope(|_| std::thread::yield_now()),
            }
        };
        action(value.get_or_insert_with(|| {
            hooks::at_quit(|| *lock(&self.0) = None);
            T::default()
        }))
    }
}

impl<E: Stored> Serialiser<E> {
    pub fn add(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |cx| self.with(cx, |catalogue| catalogue.add(cx, dd))) as usize
    }

    pub fn key(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |cx| self.with(cx, |catalogue| catalogue.reference(dd)))
            .unwrap_or_else(|| fatal!("{name} was given a diagram that has no key; add it first"))
            as usize
    }

    pub fn diagram(&'static self, name: &str, key: usize) -> E {
        operation(name, (), |cx| cx.hold(self.with(cx, |catalogue| catalogue.edge(key as u64))))
            .unwrap_or_else(|| fatal!("{name} was given the key {key}, which no file has defined"))
    }

    /// Harmless while the library is not initialised.
    pub fn reset(&'static self, name: &str) {
        if crate::engine::forest::try_forest().is_some() {
            query(name, (), |cx| self.with(cx, |catalogue| *catalogue = Catalogue::default()));
        }
    }

    pub unsafe fn write(&'static self, name: &str, file: *mut FILE) {
        // SAFETY: the client's promise.
        unsafe { Stream::new(name, file) }.write_or_exit(name, |output| {
            query(name, (), |cx| self.with(cx, |nodes| nodes.write_new(output, Stream::write_leaf)))
        });
    }

    pub unsafe fn read(&'static self, name: &str, file: *mut FILE) {
        // SAFETY: the client's promise.
        let mut input = unsafe { Stream::new(name, file) };
        query(name, (), |cx| self.with(cx, |nodes| nodes.read(cx, &mut input, Stream::read_leaf)))
            .unwrap_or_else(|error| fatal!("{name}: {error}"));
    }
}
