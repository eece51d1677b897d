//! Files, which may be compressed with gzip.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

/// The most bytes that a file may have, once it is decompressed.
pub const MOST_BYTES: u64 = 4 << 30;

fn is_compressed(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"))
}

/// The extension in lower case, not counting `.gz`. It is empty if there is none.
pub fn extension(path: &Path) -> String {
    let inner = if is_compressed(path) { path.with_extension("") } else { path.into() };
    inner.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The contents, decompressed if the name ends in `.gz`.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let too_large = || io::Error::other(format!("it is over the limit of {} GB", MOST_BYTES >> 30));
    let file = File::open(path)?;
    if file.metadata()?.len() > MOST_BYTES {
        return Err(too_large());
    }
    let input: Box<dyn Read> =
        if is_compressed(path) { Box::new(MultiGzDecoder::new(file)) } else { Box::new(file) };
    let mut bytes = Vec::new();
    match input.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 {
        ..=MOST_BYTES => Ok(bytes),
        _ => Err(too_large()),
    }
}

/// The lines of `text` with their numbers, whichever way they end.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.split("\r\n").flat_map(|run| run.split(['\r', '\n'])))
}
