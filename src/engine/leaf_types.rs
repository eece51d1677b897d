//! The leaf types that clients have defined, and the table's view of them.

use std::ffi::{c_char, c_int};

use libc::FILE;

use super::forest::try_forest;
use super::{fail, forest};
use crate::store::table::{CustomNodes, Node};
use crate::sys::{Published, mix, run_client_code};

/// The types below this are built in.
const FIRST_CUSTOM: u32 = 3;

/// The functions of a type, as `sylvan_mt.h` describes them.
#[derive(Clone, Copy, Default)]
pub struct LeafType {
    pub hash: Option<unsafe extern "C-unwind" fn(u64, u64) -> u64>,
    pub equals: Option<unsafe extern "C-unwind" fn(u64, u64) -> c_int>,
    pub create: Option<unsafe extern "C-unwind" fn(*mut u64)>,
    pub destroy: Option<unsafe extern "C-unwind" fn(u64)>,
    pub size: Option<unsafe extern "C-unwind" fn(u64) -> usize>,
    pub to_str: Option<unsafe extern "C-unwind" fn(c_int, u64, *mut c_char, usize) -> *mut c_char>,
    pub write_binary: Option<unsafe extern "C-unwind" fn(*mut FILE, u64) -> c_int>,
    pub read_binary: Option<unsafe extern "C-unwind" fn(*mut FILE, *mut u64) -> c_int>,
}

/// By type number, from [`FIRST_CUSTOM`]. Reading takes no lock.
#[derive(Default)]
pub struct LeafTypes(boxcar::Vec<Published<LeafType>>);

impl LeafTypes {
    #[inline]
    fn entry(&self, kind: u32) -> Option<&Published<LeafType>> {
        self.0.get(kind.checked_sub(FIRST_CUSTOM)? as usize)
    }

    /// A leaf has its type in the low half of its first word, and its value in the second.
    #[inline]
    fn of(&self, leaf: Node) -> Option<&LeafType> {
        self.entry(leaf.a as u32)?.get()
    }
}

impl LeafType {
    /// A type that a client has created.
    #[inline]
    pub fn find(kind: u32) -> Option<Self> {
        try_forest()?.leaf_types.entry(kind)?.get().copied()
    }

    /// Any other type has no functions.
    #[inline]
    pub fn of(kind: u32) -> Self {
        Self::find(kind).unwrap_or_default()
    }

    /// Returns the type's number.
    ///
    /// # Safety
    /// The functions are sound for every value that a leaf of the type is made with.
    pub unsafe fn register(self) -> u32 {
        let types = &forest().leaf_types;
        let position = types.0.push(Published::new(self));
        if position == 0 {
            forest().set_custom_nodes(types);
        }
        FIRST_CUSTOM + position as u32
    }

    /// `name` is for the message if there is no such type.
    ///
    /// # Safety
    /// As for [`register`](Self::register).
    pub unsafe fn change(name: &str, kind: u32, edit: impl FnOnce(Self) -> Self) {
        let Some(entry) = try_forest().and_then(|forest| forest.leaf_types.entry(kind)) else {
            fail!("{name} was given leaf type {kind}; use one that sylvan_mt_create_type returned");
        };
        entry.update(|functions| functions.copied().map(edit));
    }
}

impl CustomNodes for LeafTypes {
    fn hash(&self, leaf: Node) -> u64 {
        let seed = mix(u64::from(leaf.a as u32), 0xcbf2_9ce4_8422_2325);
        let Some(hash) = self.of(leaf).and_then(|it| it.hash) else { return mix(leaf.b, seed) };
        // SAFETY: the promise made to `register`.
        run_client_code(|| unsafe { hash(leaf.b, seed) })
    }

    fn equals(&self, a: Node, b: Node) -> bool {
        let Some(equals) = self.of(a).and_then(|it| it.equals) else { return a == b };
        // SAFETY: as above; both values are of the type.
        a.a == b.a && run_client_code(|| unsafe { equals(a.b, b.b) }) != 0
    }

    fn create(&self, mut leaf: Node) -> Node {
        if let Some(create) = self.of(leaf).and_then(|it| it.create) {
            // SAFETY: as above.
            run_client_code(|| unsafe { create(&mut leaf.b) });
        }
        leaf
    }

    fn destroy(&self, leaf: Node) {
        if let Some(destroy) = self.of(leaf).and_then(|it| it.destroy) {
            // SAFETY: as above; the table destroys each of its values once.
            run_client_code(|| unsafe { destroy(leaf.b) });
        }
    }

    fn size(&self, leaf: Node) -> usize {
        // SAFETY: as above.
        self.of(leaf)
            .and_then(|it| it.size)
            .map_or(0, |size| run_client_code(|| unsafe { size(leaf.b) }))
    }
}
