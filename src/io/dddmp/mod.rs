//! DDDMP, the format of CUDD, as `docs/file-formats.md` describes it.
//!
//! A [`File`] is parsed and written with no forest, so a slow stream holds up no other thread.

mod binary;
mod diagrams;
mod names;
mod parse;
mod renumber;
mod tokens;
mod write;

use std::collections::BTreeMap;
use std::{fmt, io};

pub use diagrams::Values;

/// A node's number, from 1, negated if the edge is complemented.
type Reference = i32;

#[derive(Clone, Copy)]
enum Node {
    /// An index into the file's `values`.
    Terminal(u32),
    /// `rank` is an index into the file's `support`.
    Branch { rank: u32, then: Reference, otherwise: Reference },
}

/// Its references lead to earlier nodes, and ranks increase along them.
#[derive(Default)]
pub struct File {
    /// Every variable is below this.
    pub variable_count: u32,
    /// The variables that nodes have, from the top.
    pub support: Vec<u32>,
    /// The level of each of those.
    levels: Vec<u32>,
    pub variable_names: BTreeMap<u32, String>,
    /// One for each root, or none.
    pub root_names: Vec<String>,
    /// The variables from the top, if all have names.
    named_order: Vec<u32>,
    is_add: bool,
    nodes: Vec<Node>,
    values: Vec<String>,
    roots: Vec<Reference>,
}

impl File {
    /// The rank of the node that `reference` leads to, which for a terminal is past all others.
    fn rank(&self, reference: Reference) -> u32 {
        match self.nodes[reference.unsigned_abs() as usize - 1] {
            Node::Terminal(_) => self.support.len() as u32,
            Node::Branch { rank, .. } => rank,
        }
    }
}

#[derive(Debug)]
pub enum Error {
    Io(io::Error),
    Invalid(String),
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::Invalid("the file ends too early".into()),
            _ => Self::Io(error),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Io(error) => write!(formatter, "the file cannot be read: {error}"),
            Self::Invalid(cause) => formatter.write_str(cause),
        }
    }
}
