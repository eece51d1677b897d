//! The one error type.

use std::{fmt, io};

/// Why a call gave no result.
///
/// ```
/// use sylvan::{Error, Forest};
///
/// let result = Forest::shared().read_bdds(&b"no diagram"[..]);
/// assert!(matches!(result, Err(Error::InvalidFile(_))));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The forest is running already, so it can take no options.
    AlreadyStarted,
    /// An argument is not valid, for the reason given.
    InvalidArgument(String),
    /// The reader or writer failed.
    Io(io::Error),
    /// The file is damaged or holds another kind of diagram, as described.
    InvalidFile(String),
    /// Reordering needs all other operations to have ended. Try again later.
    Busy,
    /// The order was left as it is, for the reason given.
    CannotReorder(String),
    /// The order has parted an even variable from the next, and the call needs them together.
    SplitPairs,
    /// The progress closure stopped the search.
    Stopped,
    /// The live diagrams fill the forest's memory, as described.
    TableFull(String),
    /// The thread's time limit has passed.
    TimeLimit,
    /// The thread was interrupted.
    Interrupted,
    /// The system has refused memory, as described.
    OutOfMemory(String),
    /// A sum, difference or product of integers does not fit.
    Overflow,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::AlreadyStarted => write!(formatter, "the forest has been started already"),
            Self::InvalidArgument(cause) | Self::TableFull(cause) | Self::OutOfMemory(cause) => {
                write!(formatter, "{cause}")
            }
            Self::Io(error) => error.fmt(formatter),
            Self::InvalidFile(cause) => write!(formatter, "invalid file: {cause}"),
            Self::Busy => write!(formatter, "cannot reorder while an operation is under way"),
            Self::CannotReorder(cause) => write!(formatter, "cannot reorder: {cause}"),
            Self::SplitPairs => write!(
                formatter,
                "the order has parted an even variable from the next; restore it with set_order"
            ),
            Self::Overflow => write!(formatter, "an Mtbdd<i64> has overflowed; use Mtbdd<f64>"),
            Self::Stopped => write!(formatter, "the search was stopped"),
            Self::TimeLimit => write!(formatter, "the time limit has been reached"),
            Self::Interrupted => write!(formatter, "the operation was interrupted"),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
