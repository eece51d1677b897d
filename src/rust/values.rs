//! What the leaves of an MTBDD can hold.

use std::any::{Any, TypeId};
use std::collections::{BTreeMap, HashSet};
use std::hash::Hash;
use std::sync::{Arc, Mutex};

use super::BigRational;
use crate::bdd::Bdd as Edge;
use crate::engine::Context;
use crate::engine::shared_leaves::{self, Shared, SharedType};
use crate::mtbdd::leaf::{DOUBLE, INTEGER, Leaf};
use crate::mtbdd::number::Number as _;
use crate::mtbdd::rational::Rational;
use crate::sys::sync::lock;

/// What the leaves of an [`Mtbdd`](super::Mtbdd) can hold: a number, or any [`CustomLeaf`].
pub trait Value: sealed::Stored {}

/// The values that have arithmetic built in: `i64`, `f64` and [`BigRational`].
pub trait Arithmetic: Value {}

/// The numbers that files can hold: `i64` and `f64`.
pub trait Number: Arithmetic + sealed::Word {}

/// A type of your own for leaves, such as an interval or a polynomial. Equal values are stored once,
/// and are dropped some time after the last diagram that has them.
///
/// ```
/// use sylvan::{CustomLeaf, Forest, Mtbdd};
///
/// #[derive(Clone, Debug, PartialEq, Eq, Hash)]
/// struct Word(String);
/// impl CustomLeaf for Word {}
///
/// let forest = Forest::shared();
/// let word = |text: &str| forest.leaf(Word(text.into()));
/// let either = |variable, a, b| Mtbdd::ite(&forest.variable(variable), &word(a), &word(b));
/// let (first, second) = (either(0, "sun", "moon"), either(1, "light", "rise"));
/// let both = first.zip_with(&second, |a, b| Word(format!("{}{}", a.0, b.0)));
/// assert_eq!(both.eval(&[false, true]), Word("moonlight".into()));
/// ```
pub trait CustomLeaf: Clone + Eq + Hash + Send + Sync + 'static {}

impl CustomLeaf for String {}

impl<T: sealed::Stored> Value for T {}
impl Arithmetic for i64 {}
impl Arithmetic for f64 {}
impl Arithmetic for BigRational {}
impl Number for i64 {}
impl Number for f64 {}

mod sealed {
    /// Only `store` and `load` run a user's code, and are called outside the engine.
    pub trait Stored: Clone + Send + Sync + 'static {
        type Stored: Send + Sync;

        /// Whether arithmetic can overflow.
        const IS_BOUNDED: bool = false;

        fn store(self) -> Self::Stored;

        fn load(stored: Self::Stored) -> Self;

        /// Gives the bits of the edge to the leaf.
        fn intern(cx: &super::Context, stored: &Self::Stored) -> u64;

        /// Takes the second word of a live leaf.
        fn read(word: u64) -> Self::Stored;
    }

    pub trait Word: Copy {
        const KIND: u32;
    }
}

/// The numbers that fit a leaf's second word.
macro_rules! word {
    ($number:ty, $kind:ident, $store:expr, $load:expr) => {
        impl sealed::Word for $number {
            const KIND: u32 = $kind;
        }

        impl sealed::Stored for $number {
            type Stored = u64;

            const IS_BOUNDED: bool = $kind == INTEGER;

            fn store(self) -> u64 {
                $store(self)
            }

            fn load(word: u64) -> Self {
                $load(word)
            }

            fn intern(cx: &Context, &value: &u64) -> u64 {
                Leaf { kind: $kind, value }.intern(cx).0
            }

            fn read(word: u64) -> u64 {
                word
            }
        }
    };
}
word!(i64, INTEGER, i64::cast_unsigned, u64::cast_signed);
// Adding zero makes a negative zero positive.
word!(f64, DOUBLE, |value: f64| (value + 0.0).to_bits(), f64::from_bits);

impl sealed::Stored for BigRational {
    type Stored = Rational;

    fn store(self) -> Rational {
        Rational::new(self.reduced())
    }

    fn load(stored: Rational) -> Self {
        stored.get().clone()
    }

    fn intern(cx: &Context, stored: &Rational) -> u64 {
        stored.clone().leaf(cx).0
    }

    fn read(word: u64) -> Rational {
        Rational::read(word)
    }
}

impl<T: CustomLeaf> sealed::Stored for T {
    type Stored = Arc<Custom<T>>;

    fn store(self) -> Self::Stored {
        Pool::of_type().share(self)
    }

    fn load(stored: Self::Stored) -> Self {
        stored.value.clone()
    }

    fn intern(cx: &Context, stored: &Self::Stored) -> u64 {
        let intern = |kind, value| cx.intern_custom::<Edge>(Leaf { kind, value }.node());
        stored.pool.leaf_type.leaf(stored, intern).0
    }

    fn read(word: u64) -> Self::Stored {
        shared_leaves::read(word)
    }
}

/// The one copy of a user's value.
pub struct Custom<T: 'static> {
    value: T,
    pool: &'static Pool<T>,
}

impl<T: CustomLeaf> Shared for Custom<T> {}

impl<T: PartialEq> PartialEq for Custom<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Eq> Eq for Custom<T> {}

impl<T: Hash> Hash for Custom<T> {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        self.value.hash(hasher);
    }
}

/// All values of one type. It is the last owner of each, so a collection never drops one.
struct Pool<T: 'static> {
    leaf_type: SharedType<Custom<T>>,
    values: Mutex<HashSet<Arc<Custom<T>>>>,
}

impl<T: CustomLeaf> Pool<T> {
    fn of_type() -> &'static Self {
        type AnyPool = &'static (dyn Any + Send + Sync);
        static POOLS: Mutex<BTreeMap<TypeId, AnyPool>> = Mutex::new(BTreeMap::new());
        let new = || Self { leaf_type: SharedType::by_address(), values: Mutex::default() };
        let pool: AnyPool =
            *lock(&POOLS).entry(TypeId::of::<T>()).or_insert_with(|| Box::leak(Box::new(new())));
        pool.downcast_ref().expect("a pool is filed under its type")
    }

    fn share(&'static self, value: T) -> Arc<Custom<T>> {
        let new = Arc::new(Custom { value, pool: self });
        // Declared first, so that the values are dropped once the lock is free.
        let mut unused = Vec::new();
        let mut values = lock(&self.values);
        if let Some(known) = values.get(&new) {
            return Arc::clone(known);
        }
        if values.len() == values.capacity() {
            unused.extend(values.extract_if(|value| Arc::strong_count(value) == 1));
            let live = values.len();
            values.reserve(live);
        }
        values.insert(Arc::clone(&new));
        new
    }
}
