//! What can be wrong with a file.

use std::fmt::{self, Display, Formatter};
use std::io;

/// Why a file could not be read.
#[derive(Debug)]
#[non_exhaustive]
pub enum FileError {
    /// The system refused.
    Io(io::Error),
    Truncated,
    /// The node of this number is not valid.
    Node(u64, Fault),
    /// The file holds another number of diagrams than was asked for.
    RootCount {
        expected: usize,
        found: usize,
    },
    /// This reference to a diagram leads to no node.
    UnknownRoot(u64),
}

/// What is wrong with a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    ReservedBits,
    UnknownNode,
    Redundant,
    VariableOrder,
    ValueOrder,
    LeafType,
    LeafValue,
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof { Self::Truncated } else { Self::Io(error) }
    }
}

impl std::error::Error for FileError {}

impl Display for FileError {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Io(error) => write!(f, "the file cannot be read: {error}"),
            Self::Truncated => write!(f, "the file ends too early"),
            Self::Node(number, fault) => write!(f, "the file is damaged: node {number} {fault}"),
            Self::RootCount { expected, found } => {
                write!(f, "the file holds {found} diagrams, not {expected}")
            }
            Self::UnknownRoot(root) => write!(f, "the file is damaged: it has no node {root:#x}"),
        }
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::ReservedBits => "has bits set that must be clear",
            Self::UnknownNode => "refers to a node that does not come before it",
            Self::Redundant => "is not reduced",
            Self::VariableOrder => "has its variable out of order",
            Self::ValueOrder => "is not followed by a list of larger values",
            Self::LeafType => "is a leaf of a type that has not been registered",
            Self::LeafValue => "is a leaf whose value cannot be read",
        })
    }
}
