//! The slots that one thread's walk has visited.

use std::cell::Cell;

const PAGE_WORDS: usize = 64;
const PAGE_BITS: usize = 64 * PAGE_WORDS;
/// A thread keeps memory for this many pages from one walk to the next.
const KEPT_PAGES: usize = 256;

/// A bit for each slot, in pages that are cleared when first used. Unlike a hash set it needs no
/// hashing or rehashing, and unlike a plain bitmap it costs nothing for the rest of the table.
pub struct Seen(Pages);

#[derive(Default)]
struct Pages {
    /// For each run of slots, the position of its page, or `UNUSED`.
    directory: Vec<u32>,
    /// The run that each page is for, and its bits.
    pages: Vec<(usize, [u64; PAGE_WORDS])>,
}

const UNUSED: u32 = u32::MAX;

thread_local! {
    static SPARE: Cell<Pages> = Cell::default();
}

impl Default for Seen {
    fn default() -> Self {
        Self(SPARE.try_with(Cell::take).unwrap_or_default())
    }
}

impl Seen {
    /// Says whether `index` is new.
    #[inline(always)]
    pub fn insert(&mut self, index: u64) -> bool {
        let run = index as usize / PAGE_BITS;
        let position = self.0.directory.get(run).copied().unwrap_or(UNUSED);
        let page = match self.0.pages.get_mut(position as usize) {
            Some((_, page)) => page,
            None => self.add_page(run),
        };
        let (word, bit) = (&mut page[index as usize / 64 % PAGE_WORDS], 1 << (index % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    }

    #[inline(never)]
    fn add_page(&mut self, run: usize) -> &mut [u64; PAGE_WORDS] {
        let Pages { directory, pages } = &mut self.0;
        if directory.len() <= run {
            directory.resize(run + 1, UNUSED);
        }
        let position = pages.len();
        pages.push((run, [0; PAGE_WORDS]));
        directory[run] = position as u32;
        &mut pages[position].1
    }
}

impl Drop for Seen {
    fn drop(&mut self) {
        let Pages { directory, pages } = &mut self.0;
        pages.iter().for_each(|&(run, _)| directory[run] = UNUSED);
        pages.clear();
        pages.shrink_to(KEPT_PAGES);
        let _ = SPARE.try_with(|spare| spare.set(std::mem::take(&mut self.0)));
    }
}
