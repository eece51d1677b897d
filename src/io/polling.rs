//! Ending a long read or write at a time limit or an interrupt.

use std::io::{self, Read, Write};

use crate::engine::Pace;

/// Moving this many bytes counts as a round of a [`Pace`].
pub const BYTES_A_ROUND: usize = 16;

/// A stream that polls.
pub struct Polling<S>(S, Pace);

impl<S> Polling<S> {
    pub fn new(stream: S) -> Self {
        Self(stream, Pace::default())
    }
}

impl<S: Read> Read for Polling<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&length| self.1.advance(length.div_ceil(BYTES_A_ROUND)))
    }
}

impl<S: Write> Write for Polling<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1.advance(bytes.len().div_ceil(BYTES_A_ROUND));
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
