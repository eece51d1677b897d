//! Writing a file whose variables are some of the forest's.

use std::collections::{BTreeMap, BTreeSet};

use super::{File, names};
use crate::engine::order;

impl File {
    /// Makes `variables[i]` the file's variable `i`, with its name. The order must be the file's.
    pub fn renumber(&mut self, variables: &[(u32, &str)]) -> Result<(), String> {
        variables.iter().try_for_each(|(_, name)| names::check(name))?;
        let numbers = BTreeMap::from_iter(variables.iter().map(|named| named.0).zip(0..));
        let names = BTreeSet::from_iter(variables.iter().map(|named| named.1));
        if numbers.len().min(names.len()) < variables.len() {
            return Err("a variable or a name was given twice".into());
        }
        for variable in &mut self.support {
            *variable =
                *numbers.get(variable).ok_or_else(|| format!("variable {variable} has no name"))?;
        }
        self.variable_count = variables.len() as u32;
        self.variable_names = (0..).zip(variables.iter().map(|named| named.1.into())).collect();
        let level = |&number: &u32| order::level_of(variables[number as usize].0);
        self.named_order = (0..self.variable_count).collect();
        self.named_order.sort_by_key(level);
        let rank = |number| self.named_order.partition_point(|other| level(other) < level(number));
        self.levels = self.support.iter().map(|number| rank(number) as u32).collect();
        Ok(())
    }
}
