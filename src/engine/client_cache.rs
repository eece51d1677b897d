//! A client's own cache entries. They can never be mistaken for the library's, whatever their words.

use super::memo::{get_noting_miss, labelled_key, put_labelled};
use super::{Context, forest};
use crate::store::cache::{CLIENT_ID, Label, WideKey};

/// Where clients put their operation's number in the first word of an entry.
const CLIENT_NUMBER: u64 = 0x7fff_ff00_0000_0000;

/// Looks up a client's own entry of up to four words.
#[inline(always)]
pub fn get(cx: &Context, words: [u64; 4]) -> Option<u64> {
    match as_labelled(cx, words).and_then(|(label, words)| labelled_key(label, words)) {
        Some((_, key)) => forest().cache.get_narrow(&key, &cx.thread.local.tallies),
        None => get_wide(cx, [words]).map(|[result]| result),
    }
}

#[inline(always)]
pub fn put(cx: &Context, words: [u64; 4], result: u64) -> bool {
    as_labelled(cx, words).is_some_and(|(label, words)| put_labelled(label, words, result))
        || put_wide(cx, [words], [result])
}

/// Looks up a client's own entry of `N` times four words.
#[inline(never)]
pub fn get_wide<const N: usize>(cx: &Context, words: [[u64; 4]; N]) -> Option<[u64; N]> {
    get_noting_miss(cx, &wide_key(cx, words))
}

#[inline(never)]
pub fn put_wide<const N: usize>(cx: &Context, words: [[u64; 4]; N], results: [u64; N]) -> bool {
    forest().cache.wide.put(&wide_key(cx, words), results)
}

#[inline(always)]
fn as_labelled(cx: &Context, [a, b, c, d]: [u64; 4]) -> Option<(Label, [u64; 3])> {
    let label = Label::transient((a & CLIENT_NUMBER) >> CLIENT_NUMBER.trailing_zeros());
    (d | cx.thread.cache_salt() == 0).then_some((label, [a & !CLIENT_NUMBER, b, c]))
}

#[inline(always)]
fn wide_key<const N: usize>(cx: &Context, mut words: [[u64; 4]; N]) -> WideKey<N> {
    words[N - 1][3] ^= cx.thread.cache_salt();
    WideKey::new(CLIENT_ID, words)
}
