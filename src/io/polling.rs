//! Ending a long read or write at a time limit or an interrupt.

use std::io::{self, Read, Write};

use crate::engine::{Context, threads};

const BYTES_PER_POLL: usize = 1 << 16;

/// Counts the bytes of a stream. It has an effect only inside a call or an attempt.
#[derive(Default)]
pub struct Meter(usize);

impl Meter {
    #[inline]
    pub fn count(&mut self, bytes: usize) {
        self.0 += bytes;
        if self.0 >= BYTES_PER_POLL {
            self.0 = 0;
            threads::with_context(Context::poll);
        }
    }
}

/// A stream with a [`Meter`].
pub struct Polling<S>(S, Meter);

impl<S> Polling<S> {
    pub fn new(stream: S) -> Self {
        Self(stream, Meter::default())
    }
}

impl<S: Read> Read for Polling<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&length| self.1.count(length))
    }
}

impl<S: Write> Write for Polling<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1.count(bytes.len());
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
