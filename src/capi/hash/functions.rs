//! Hash functions for clients' custom leaves. The library itself uses none of them.

use crate::capi::prelude::export;
use crate::sys::mix;

/// The random words of `sylvan_tabhash16`: 256 for each byte of its key.
#[unsafe(no_mangle)]
pub static mut sylvan_tabhash_table: [u64; 4096] = {
    let (mut words, mut position) = ([0; 4096], 0);
    while position < words.len() {
        words[position] = mix(mix(position as u64, 0), 0);
        position += 1;
    }
    words
};

fn fnv(words: [u64; 2], seed: u64) -> u64 {
    const PRIME: u64 = 0x100_0000_01b3;
    let hash = words.iter().fold(seed, |hash, word| (hash ^ word).wrapping_mul(PRIME));
    hash ^ hash >> 32
}

/// Does nothing: `sylvan_tabhash_table` is filled from the start.
#[export]
pub extern "C" fn sylvan_init_hash() {}

/// The tabulation hash of two words.
#[export(alias = "llmsset_hash")]
pub extern "C" fn sylvan_tabhash16(a: u64, b: u64, seed: u64) -> u64 {
    let bytes = a.to_le_bytes().into_iter().chain(b.to_le_bytes());
    bytes.enumerate().fold(seed, |hash, (position, byte)| {
        // SAFETY: the library never writes the table.
        hash ^ unsafe { sylvan_tabhash_table[256 * position + usize::from(byte)] }
    })
}

/// The FNV-1a hash of two words, taken a word at a time.
#[export(alias = "llmsset_fnvhash")]
pub extern "C" fn sylvan_fnvhash16(a: u64, b: u64, seed: u64) -> u64 {
    fnv([a, b], seed)
}

/// `sylvan_fnvhash16` of one word and a rotation of it.
#[export]
pub extern "C" fn sylvan_fnvhash8(a: u64, seed: u64) -> u64 {
    fnv([a, a.rotate_left(25)], seed)
}
