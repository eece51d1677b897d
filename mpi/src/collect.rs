//! Garbage collection across ranks. No operation runs meanwhile, and nodes do not move.
//!
//! Each rank marks and reindexes its own nodes. What concerns another rank is sent in batches.

use std::sync::atomic::Ordering::Relaxed;

use crate::cache::Cache;
use crate::edge::Edge;
use crate::job::Job;
use crate::layout::{CLAIMED, Layout};
use crate::operations::Worker;
use crate::table::{Home, Table};

/// A bit for each slot of this rank.
pub struct Marks(Vec<u64>);

impl Marks {
    pub fn count(&self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    fn insert(&mut self, slot: usize) -> bool {
        let (word, bit) = (&mut self.0[slot / 64], 1 << (slot % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    }

    fn slots(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(position, &word)| {
            let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
            rests
                .take_while(|&rest| rest != 0)
                .map(move |rest| 64 * position + rest.trailing_zeros() as usize)
        })
    }
}

impl Worker {
    /// This rank's nodes below `roots`, which all ranks must agree on.
    pub fn mark(&mut self, job: &Job, roots: impl IntoIterator<Item = Edge>) -> Marks {
        let layout = self.table.layout;
        let owner = |edge: &Edge| layout.locate(edge.address()).0;
        let mut marks = Marks(vec![0; layout.slots / 64]);
        let own_roots =
            roots.into_iter().filter(|root| !root.is_constant() && owner(root) == job.rank);
        let mut pending: Vec<_> = own_roots.collect();
        while job.any(!pending.is_empty()) {
            let (mut outboxes, mut sent) = (job.outboxes(), 0);
            while sent < job.batch()
                && let Some(edge) = pending.pop()
            {
                if owner(&edge) != job.rank {
                    outboxes[owner(&edge)].push(edge.0);
                    sent += 1;
                } else if marks.insert(layout.locate(edge.address()).1) {
                    let children = self.table.children(&self.window, edge);
                    pending.extend(children.into_iter().filter(|child| !child.is_constant()));
                }
            }
            pending.extend(job.exchange(outboxes).into_iter().map(Edge));
        }
        marks
    }

    /// Keeps only the marked nodes, in a table of `slots` for each rank, and empties the caches.
    pub fn sweep(&mut self, job: &Job, marks: &Marks, slots: usize) {
        let layout = Layout { slots, ..self.table.layout };
        let own = self.window.own();
        let clear =
            |first, count| own[first..][..count].iter().for_each(|word| word.store(0, Relaxed));
        clear(CLAIMED, 1);
        clear(layout.marks, slots / 64);
        clear(layout.index, layout.buckets());
        clear(layout.cache, 4 * layout.cache_entries());
        own[layout.marks..]
            .iter()
            .zip(&marks.0)
            .for_each(|(word, &bits)| word.store(bits, Relaxed));
        self.table = Table::new(&self.window, layout, marks.count());
        self.cache = Cache::new(&self.window, layout);
        self.reindex(job, marks);
        self.window.barrier();
    }

    fn reindex(&mut self, job: &Job, marks: &Marks) {
        let Self { table, window, .. } = self;
        let index = &window.own()[table.layout.index..][..table.layout.buckets()];
        let mut slots = marks.slots().peekable();
        while job.any(slots.peek().is_some()) {
            let mut outboxes = job.outboxes();
            for slot in slots.by_ref().take(job.batch() / 8) {
                let address = table.layout.address(job.rank, slot);
                let node = table.read(window, address);
                let Home { rank, bucket, tag } = table.home(window, node);
                outboxes[rank].extend([bucket as u64, tag | address]);
            }
            for &[bucket, entry] in job.exchange(outboxes).as_chunks().0 {
                let (before, after) = index.split_at(bucket as usize);
                let empty = after.iter().chain(before).find(|word| word.load(Relaxed) == 0);
                empty.expect("these entries had room before").store(entry, Relaxed);
            }
        }
    }
}
