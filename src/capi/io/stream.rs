//! A client's `FILE`, for code that reads and writes. It has no buffer but the file's own.

use std::io::{self, Read, Write};

use crate::capi::prelude::*;
use crate::engine::{Pace, Roots, threads};
use crate::io::polling::BYTES_A_ROUND;

/// A longer write is made in parts, so that it can be interrupted.
const LONGEST_WRITE: usize = 1 << 16;

pub(super) struct Stream {
    file: *mut FILE,
    pace: Pace,
    /// It is a pipe, a socket or a terminal, whose other end may take any time.
    may_block: bool,
}

/// Text that is being made in memory.
#[derive(Default)]
pub(super) struct Text(Vec<u8>, Pace);

impl Stream {
    /// `file` must be null, which is refused, or stay open and be left to this thread meanwhile.
    pub unsafe fn new(name: &str, file: *mut FILE) -> Self {
        if file.is_null() {
            fail!("{name} was given a null file; check that it could be opened");
        }
        // SAFETY: the file is open, and `status` is valid as zeros and for writing.
        let may_block = unsafe {
            let mut status: libc::stat = std::mem::zeroed();
            libc::fstat(libc::fileno(file), &mut status) == 0
                && status.st_mode & libc::S_IFMT != libc::S_IFREG
        };
        Self { file, pace: Pace::default(), may_block }
    }

    /// A task that waits in `transfer` must not hold up a collection.
    #[inline]
    fn waiting<R>(&self, transfer: impl FnOnce() -> io::Result<R>) -> io::Result<R> {
        if self.may_block {
            threads::with_thread(|thread| thread.while_blocked(transfer))
        } else {
            transfer()
        }
    }

    pub fn file(&mut self) -> *mut FILE {
        self.file
    }
}

pub(super) fn standard_output() -> *mut FILE {
    unsafe extern "C" {
        static mut stdout: *mut FILE;
    }
    // SAFETY: the C library defines it, and this only reads it.
    unsafe { stdout }
}

/// Writes to the client's `file`, outside the engine. It flushes, so that no failure goes
/// unnoticed.
pub(super) unsafe fn write_to(
    name: &str,
    file: *mut FILE,
    write: impl FnOnce(&mut Stream) -> io::Result<()>,
) {
    // SAFETY: the client's promise.
    let mut output = unsafe { Stream::new(name, file) };
    if let Err(error) = write(&mut output).and_then(|()| output.flush()) {
        fail!("{name} could not write its file: {error}");
    }
}

/// Writes the text that a `query` makes in memory.
pub(super) unsafe fn print(
    name: &str,
    file: *mut FILE,
    operands: impl Roots,
    write: impl FnOnce(&Context, &mut Text) -> io::Result<()>,
) {
    let mut text = Text::default();
    let made = query(name, operands, |cx| write(cx, &mut text));
    // SAFETY: the client's promise.
    unsafe { write_to(name, file, |output| made.and_then(|()| output.write_all(&text.0))) }
}

impl Read for Stream {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.pace.advance(buffer.len().div_ceil(BYTES_A_ROUND));
        // SAFETY: the file is open and ours, and the buffer has this length.
        self.waiting(|| unsafe {
            match crate::sys::fread_locked_file(
                buffer.as_mut_ptr().cast(),
                1,
                buffer.len(),
                self.file,
            ) {
                0 if libc::ferror(self.file) != 0 && libc::feof(self.file) == 0 => {
                    Err(io::Error::last_os_error())
                }
                length => Ok(length),
            }
        })
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let bytes = &bytes[..bytes.len().min(LONGEST_WRITE)];
        self.pace.advance(bytes.len().div_ceil(BYTES_A_ROUND));
        self.waiting(|| {
            // SAFETY: the file is open, and there are this many bytes.
            let length = unsafe { libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), self.file) };
            // What a failed call has lost is unknown, so even an interrupted one must not be repeated.
            if length == bytes.len() {
                Ok(length)
            } else {
                Err(io::Error::other(io::Error::last_os_error()))
            }
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        self.waiting(|| {
            // SAFETY: the file is open.
            if unsafe { libc::fflush(self.file) } == 0 {
                Ok(())
            } else {
                Err(io::Error::last_os_error())
            }
        })
    }
}

impl Write for Text {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1.tick();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
