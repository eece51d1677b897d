//! What `sylvan_serialize_*` and `lddmc_serialize_*` share: a catalogue for the whole program.

use super::leaves::{self, AnyType};
use super::shared::UntilQuit;
use super::stream::{Stream, print, write_to};
use crate::capi::prelude::*;
use crate::io::text::{self, Entry};
use crate::io::{Catalogue, Stored};

pub(super) type Serialiser<E> = UntilQuit<Catalogue<E>>;

impl<E: Stored> Serialiser<E> {
    pub fn add(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |cx| self.with(|catalogue| catalogue.add(cx, dd))) as usize
    }

    pub fn key(&'static self, name: &str, dd: E) -> usize {
        query(name, dd, |_| self.with(|catalogue| catalogue.reference(dd)))
            .unwrap_or_else(|| fail!("{name} was given a diagram that has no key; add it first"))
            as usize
    }

    pub fn diagram(&'static self, name: &str, key: usize) -> E {
        operation(name, (), |cx| cx.hold(self.with(|catalogue| catalogue.edge(key as u64))))
            .unwrap_or_else(|| fail!("{name} was given the key {key}, which no file has defined"))
    }

    /// Harmless while the library is not initialised.
    pub fn reset(&'static self, name: &str) {
        if crate::engine::forest::try_forest().is_some() {
            query(name, (), |_| self.with(|catalogue| *catalogue = Catalogue::default()));
        }
    }

    pub unsafe fn write(&'static self, name: &str, file: *mut FILE) {
        accessor(name, (), || ());
        // SAFETY: the client's promise.
        unsafe {
            write_to(name, file, |output| self.with(|nodes| nodes.write_new(output, leaves::write)))
        }
    }

    pub unsafe fn write_text(&'static self, name: &str, file: *mut FILE, entry: Entry<E::Record>) {
        // SAFETY: the client's promise.
        unsafe {
            print(name, file, (), |_, output| {
                self.with(|nodes| text::write_nodes(output, nodes.records(), entry, leaves::text))
            })
        }
    }

    pub unsafe fn read(&'static self, name: &str, file: *mut FILE) {
        accessor(name, (), || ());
        // SAFETY: the client's promise.
        let (mut input, mut leaves) = (unsafe { Stream::new(name, file) }, AnyType::default());
        let disturbed = || -> ! { fail!("another thread changed the serialiser during {name}") };
        let read = self.with(|nodes| nodes.read(&mut input, &mut leaves)).and_then(|mut list| {
            query(name, (), |cx| {
                let earlier = |key| {
                    cx.hold(self.with(|nodes| nodes.edge(key)).unwrap_or_else(|| disturbed()))
                };
                let edges = list.build(cx, &leaves, earlier)?;
                self.with(|nodes| nodes.append(cx, &list, &edges)).unwrap_or_else(|| disturbed());
                Ok(())
            })
        });
        read.unwrap_or_else(|error| fail!("{name}: {error}"));
    }
}
