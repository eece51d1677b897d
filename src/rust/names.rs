//! Names for variables.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::variables::checked;
use super::{Error, Forest};
use crate::sys::sync::lock;

struct Names {
    by_variable: BTreeMap<u32, Arc<str>>,
    by_name: BTreeMap<Arc<str>, u32>,
}

static NAMES: Mutex<Names> =
    Mutex::new(Names { by_variable: BTreeMap::new(), by_name: BTreeMap::new() });

/// Names. They are for people: printed values, pictures and messages use them.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// forest.set_name(0, "rain")?;
/// assert_eq!((forest.variable(0) & !forest.variable(1)).to_string(), "rain & !x1");
/// # Ok::<(), sylvan::Error>(())
/// ```
impl Forest {
    /// Names a variable, and the element of ZDDs that has its number, instead of any earlier name.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if another variable has that name.
    ///
    /// # Panics
    /// If `variable` is 2²⁴ or more.
    #[track_caller]
    pub fn set_name(&self, variable: u32, name: &str) -> Result<(), Error> {
        let (variable, name) = (checked(variable), Arc::<str>::from(name));
        let mut names = lock(&NAMES);
        if let Some(other) = names.by_name.get(&name).filter(|&&other| other != variable) {
            return Err(Error::InvalidArgument(format!("variable {other} is called {name:?}")));
        }
        if let Some(earlier) = names.by_variable.insert(variable, Arc::clone(&name)) {
            names.by_name.remove(&earlier);
        }
        names.by_name.insert(name, variable);
        Ok(())
    }

    /// The name of `variable`, if it has been given one.
    pub fn name_of(&self, variable: u32) -> Option<Arc<str>> {
        lock(&NAMES).by_variable.get(&variable).cloned()
    }

    /// The variable that has this name.
    pub fn variable_named(&self, name: &str) -> Option<u32> {
        lock(&NAMES).by_name.get(name).copied()
    }
}

/// What to print for a variable.
pub(super) fn label(variable: u32) -> String {
    Forest.name_of(variable).map_or_else(|| format!("x{variable}"), |name| name.to_string())
}

/// What to call a variable in a message.
pub(super) fn described(variable: u32) -> String {
    match Forest.name_of(variable) {
        Some(name) => format!("variable {name:?}"),
        None => format!("variable {variable}"),
    }
}

pub(super) fn name_or_number(variable: u32) -> String {
    Forest.name_of(variable).map_or_else(|| variable.to_string(), |name| name.to_string())
}
