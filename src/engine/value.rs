//! What the context needs to know about the values that operations pass around.

use crate::store::table::INDEX_MASK;

/// A value that may contain edges, which a collection must then keep.
pub trait Roots: Send {
    /// Whether the type can contain any.
    const HAS_ROOTS: bool = false;

    #[inline(always)]
    fn for_each_root(&self, _visit: &mut impl FnMut(u64)) {}
}

/// An operand or result that the cache can hold.
pub trait Word: Roots + Copy {
    /// Whether, as a result, it normally fits a narrow cache entry.
    const IS_NARROW: bool;

    fn to_bits(self) -> u64;

    fn from_bits(bits: u64) -> Self;
}

/// A handle to a diagram: a slot in the low 40 bits, and whatever the family keeps above.
pub trait Edge: Word + Eq + Sync + std::hash::Hash {
    #[inline(always)]
    fn index(self) -> u64 {
        self.to_bits() & INDEX_MASK
    }
}

/// Makes a one-field tuple struct over `u64` an [`Edge`].
macro_rules! edge_type {
    ($edge:ident, is_narrow: $is_narrow:expr) => {
        impl $crate::engine::Edge for $edge {}

        impl $crate::engine::Roots for $edge {
            const HAS_ROOTS: bool = true;

            #[inline(always)]
            fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
                visit(self.0);
            }
        }

        impl $crate::engine::Word for $edge {
            const IS_NARROW: bool = $is_narrow;

            #[inline(always)]
            fn to_bits(self) -> u64 {
                self.0
            }

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                Self(bits)
            }
        }
    };
}
pub(crate) use edge_type;

/// Any value that is known to contain no edges.
#[derive(Clone, Copy)]
pub struct NoRoots<T>(pub T);

impl<T: Send> Roots for NoRoots<T> {}

macro_rules! no_roots {
    ($($plain:ty),*) => { $(impl Roots for $plain {})* };
}
no_roots!((), bool, i8, u8, i32, u32, i64, u64, usize, f64, String);

macro_rules! integer_words {
    ($($integer:ty),*) => {$(
        impl Word for $integer {
            const IS_NARROW: bool = false;

            #[inline(always)]
            fn to_bits(self) -> u64 {
                self as u64
            }

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }
        }
    )*};
}
integer_words!(u32, i64, u64, usize);

impl Word for bool {
    const IS_NARROW: bool = true;

    #[inline(always)]
    fn to_bits(self) -> u64 {
        self.into()
    }

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        bits != 0
    }
}

impl Word for f64 {
    const IS_NARROW: bool = false;

    #[inline(always)]
    fn to_bits(self) -> u64 {
        f64::to_bits(self)
    }

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        f64::from_bits(bits)
    }
}

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty),*) => {$(
        impl<$($generics)*> Roots for $collection {
            const HAS_ROOTS: bool = T::HAS_ROOTS;

            #[inline(always)]
            fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
                self.iter().for_each(|item| item.for_each_root(visit));
            }
        }
    )*};
}
collections!(
    [T: Roots] Option<T>,
    [T: Roots] Vec<T>,
    [T: Roots + Sync] &[T],
    [T: Roots, const N: usize] [T; N],
    [T: Roots, E: Send] Result<T, E>
);

/// The operands of a cached operation: a tuple or array of up to four words.
pub trait Key: Copy + Send {
    const LEN: usize;

    /// The operands, and then zeros.
    fn words(self) -> [u64; 4];
}

impl<T: Word, const N: usize> Key for [T; N] {
    const LEN: usize = {
        assert!(N <= 4);
        N
    };

    #[inline(always)]
    fn words(self) -> [u64; 4] {
        let word = |position: usize| if position < N { self[position].to_bits() } else { 0 };
        [word(0), word(1), word(2), word(3)]
    }
}

macro_rules! tuples {
    ($(($($member:ident $position:tt),*))*) => {$(
        impl<$($member: Roots),*> Roots for ($($member,)*) {
            const HAS_ROOTS: bool = $($member::HAS_ROOTS)||*;

            #[inline(always)]
            fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
                $(self.$position.for_each_root(visit);)*
            }
        }

        impl<$($member: Word),*> Key for ($($member,)*) {
            const LEN: usize = [$($position),*].len();

            #[inline(always)]
            fn words(self) -> [u64; 4] {
                [$(self.$position.to_bits()),*].words()
            }
        }
    )*};
}
tuples!((A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));
