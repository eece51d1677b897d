//! A name is one word of a file. So white space in it is written as in a URL.

use std::fmt::Write;

/// CUDD reads no longer word.
const LONGEST: usize = 499;

/// The character that `text` starts with the escape of.
fn escape_at(text: &str) -> Option<char> {
    let digits = text.strip_prefix('%')?.get(..2).filter(|digits| !digits.starts_with('+'))?;
    let character = char::from(u8::from_str_radix(digits, 16).ok()?);
    (character == '%' || needs_escape(character)).then_some(character)
}

fn needs_escape(character: char) -> bool {
    character == ' ' || character.is_ascii_control()
}

pub fn to_word(name: &str) -> String {
    let mut word = String::new();
    for (position, character) in name.char_indices() {
        match needs_escape(character) || escape_at(&name[position..]).is_some() {
            true => _ = write!(word, "%{:02X}", character as u8),
            false => word.push(character),
        }
    }
    word
}

pub fn from_word(mut word: &str) -> String {
    let mut name = String::new();
    while let Some(first) = word.chars().next() {
        let escaped = escape_at(word);
        name.push(escaped.unwrap_or(first));
        word = &word[escaped.map_or(first.len_utf8(), |_| 3)..];
    }
    name
}

pub fn check(name: &str) -> Result<(), String> {
    let fits = (1..=LONGEST).contains(&to_word(name).len());
    fits.then_some(()).ok_or_else(|| format!("the name {name:?} must have 1 to {LONGEST} bytes"))
}
