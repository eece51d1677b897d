//! A hash table that is cheap to empty, whatever size it once had.

use super::Link;

const SMALLEST: usize = 16;

/// A key, and its link, which is zero if the entry is free.
type Entry = [u32; 4];

#[derive(Default)]
pub struct Table {
    entries: Vec<Entry>,
    len: usize,
    spare: Vec<Entry>,
}

impl Table {
    pub fn reset(&mut self, expected: usize) {
        self.len = 0;
        self.entries.clear();
        self.entries.resize((2 * expected).next_power_of_two().max(SMALLEST), [0; 4]);
    }

    /// Makes room for `more` entries. If that takes any work, it drops those that are not `needed`.
    #[inline(always)]
    pub fn reserve(&mut self, more: usize, is_needed: impl Fn(Link) -> bool) {
        if 2 * (self.len + more) > self.entries.len() {
            self.rebuild(more, is_needed);
        }
    }

    #[inline(never)]
    fn rebuild(&mut self, more: usize, is_needed: impl Fn(Link) -> bool) {
        let mut kept = std::mem::take(&mut self.spare);
        std::mem::swap(&mut kept, &mut self.entries);
        kept.retain(|&[.., link]| link != 0 && is_needed(link));
        self.reset(2 * kept.len() + more);
        kept.iter().for_each(|&[a, b, c, link]| _ = self.get_or_insert([a, b, c], link));
        self.spare = kept;
    }

    /// The link for `key`. If there is none, `fresh` becomes that; there must be room for it.
    #[inline(always)]
    pub fn get_or_insert(&mut self, [a, b, c]: [u32; 3], fresh: Link) -> Link {
        let word = u64::from(a) << 32 | u64::from(b ^ c.rotate_right(8));
        let shift = u64::BITS - self.entries.len().trailing_zeros();
        let mut place = (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> shift) as usize;
        loop {
            let [x, y, z, link] = self.entries[place];
            if link == 0 {
                self.entries[place] = [a, b, c, fresh];
                self.len += 1;
                return fresh;
            }
            if (a ^ x) | (b ^ y) | (c ^ z) == 0 {
                return link;
            }
            place = (place + 1) & (self.entries.len() - 1);
        }
    }
}
