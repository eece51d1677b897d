//! What `sylvan_serialize_*` and `lddmc_serialize_*` share: a catalogue for the whole program.

use super::leaves;
use super::shared::UntilQuit;
use super::stream::{Stream, print};
use crate::capi::prelude::*;
use crate::io::text::{self, Entry};
use crate::io::{Catalogue, Stored};

pub(super) type Serialiser<E> = UntilQuit<Catalogue<E>>;

impl<E: Stored> Serialiser<E> {
    pub fn add(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |cx| self.with(cx, |catalogue| catalogue.add(cx, dd))) as usize
    }

    pub fn key(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |cx| self.with(cx, |catalogue| catalogue.reference(dd)))
            .unwrap_or_else(|| fail!("{name} was given a diagram that has no key; add it first"))
            as usize
    }

    pub fn diagram(&'static self, name: &str, key: usize) -> E {
        operation(name, (), |cx| cx.hold(self.with(cx, |catalogue| catalogue.edge(key as u64))))
            .unwrap_or_else(|| fail!("{name} was given the key {key}, which no file has defined"))
    }

    /// Harmless while the library is not initialised.
    pub fn reset(&'static self, name: &str) {
        if crate::engine::forest::try_forest().is_some() {
            query(name, (), |cx| self.with(cx, |catalogue| *catalogue = Catalogue::default()));
        }
    }

    pub unsafe fn write(&'static self, name: &str, file: *mut FILE) {
        // SAFETY: the client's promise.
        unsafe {
            print(name, file, (), |cx, output| {
                self.with(cx, |nodes| nodes.write_new(output, leaves::write))
            })
        }
    }

    pub unsafe fn write_text(&'static self, name: &str, file: *mut FILE, entry: Entry<E::Record>) {
        // SAFETY: the client's promise.
        unsafe {
            print(name, file, (), |cx, output| {
                self.with(cx, |nodes| {
                    text::write_nodes(output, nodes.records(), entry, leaves::text)
                })
            })
        }
    }

    pub unsafe fn read(&'static self, name: &str, file: *mut FILE) {
        // SAFETY: the client's promise.
        let mut input = unsafe { Stream::new(name, file) };
        query(name, (), |cx| self.with(cx, |nodes| nodes.read(cx, &mut input, leaves::read)))
            .unwrap_or_else(|error| fail!("{name}: {error}"));
    }
}
