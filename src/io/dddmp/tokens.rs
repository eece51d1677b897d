//! The words of a file's text. Nothing is read past the white space that ends a word.

use std::fmt::Display;
use std::io::Read;
use std::str::FromStr;

use super::Error;

const LONGEST_WORD: usize = 1 << 12;
const LONGEST_LINE_SKIPPED: usize = 1 << 20;

pub struct Tokens<R> {
    pub input: R,
    /// The latest word.
    pub word: String,
    pub starts_line: bool,
    ends_line: bool,
    line: usize,
}

impl<R: Read> Tokens<R> {
    pub fn new(input: R) -> Self {
        Self { input, word: String::new(), starts_line: true, ends_line: true, line: 0 }
    }

    pub fn invalid(&self, cause: impl Display) -> Error {
        Error::Invalid(format!("line {}: {cause}", self.line))
    }

    fn byte(&mut self) -> Result<Option<u8>, Error> {
        let byte = Read::bytes(&mut self.input).next().transpose()?;
        self.line += usize::from(self.ends_line && byte.is_some());
        self.ends_line = byte.is_none_or(|byte| byte == b'\n');
        Ok(byte)
    }

    /// Goes on to the next word, which must exist, past any lines of comment.
    pub fn advance(&mut self) -> Result<&str, Error> {
        let mut bytes = std::mem::take(&mut self.word).into_bytes();
        bytes.clear();
        self.starts_line = self.ends_line;
        while let Some(byte) = self.byte()? {
            match byte {
                b'#' if bytes.is_empty() && self.starts_line => self.skip_line()?,
                _ if bytes.len() == LONGEST_WORD => {
                    return Err(self.invalid(format!("a word has over {LONGEST_WORD} bytes")));
                }
                _ if !byte.is_ascii_whitespace() => bytes.push(byte),
                _ if bytes.is_empty() => self.starts_line |= self.ends_line,
                _ => break,
            }
            if self.line == 1 && bytes == "\u{feff}".as_bytes() {
                bytes.clear();
            }
        }
        if bytes.is_empty() {
            return Err(Error::Invalid("the file ends too early".into()));
        }
        self.word = String::from_utf8(bytes).map_err(|_| self.invalid("the text is not UTF-8"))?;
        Ok(&self.word)
    }

    pub fn skip_line(&mut self) -> Result<(), Error> {
        for _ in 0..LONGEST_LINE_SKIPPED {
            if self.ends_line {
                return Ok(());
            }
            self.byte()?;
        }
        Err(self.invalid(format!("the line has over {LONGEST_LINE_SKIPPED} bytes")))
    }

    /// The latest word as a number, which the file needs as `what`.
    pub fn parse<T: FromStr>(&self, what: &str) -> Result<T, Error> {
        self.word.parse().map_err(|_| self.invalid(format!("{:?} cannot be {what}", self.word)))
    }

    pub fn number<T: FromStr>(&mut self, what: &str) -> Result<T, Error> {
        self.advance()?;
        self.parse(what)
    }
}
