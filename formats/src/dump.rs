//! The `.ldd` and `.bdd` files that LTSmin's symbolic tools write: a state is a vector of *slots*,
//! and the transitions come in *groups*, each with the slots that it reads and writes.

use std::ops::RangeInclusive;

use sylvan_common::files::{self, FileError, Leaf, Record};
pub use sylvan_common::files::{BddRecord, Branch, LddRecord};

use crate::Error;

/// Every bit needs a source and a target variable, and those are below 2²⁴.
const MOST_BITS: usize = 1 << 23;
const FALSE: u64 = 0;
const TRUE: u64 = 1;

/// A group of transitions.
#[derive(Clone, Debug)]
pub struct Group<D> {
    /// The slots that it reads, in increasing order.
    pub reads: Vec<usize>,
    /// The slots that it writes, in increasing order.
    pub writes: Vec<usize>,
    /// Its relation, which may have an action label below the last slot.
    pub relation: D,
}

impl<D> Group<D> {
    /// The slots that it reads or writes, in increasing order.
    pub fn slots(&self) -> Vec<usize> {
        increasing([&self.reads[..], &self.writes].concat())
    }
}

/// A model in LDDs. Each diagram is a reference into one list of nodes.
#[derive(Clone, Debug)]
pub struct LddDump {
    /// The number of slots.
    pub slots: usize,
    /// The nodes, of which the first has reference 2.
    pub nodes: Vec<LddRecord>,
    /// The initial states.
    pub initial: u64,
    /// A relation has a level for each read and each write, by slot, the read first.
    pub groups: Vec<Group<u64>>,
}

/// A model in BDDs. Bit `i` of a state is variable `2 * i`, and its next value is `2 * i + 1`.
#[derive(Clone, Debug)]
pub struct BddDump {
    /// The first bit of each slot, which is the most significant, and then the number of bits.
    pub offsets: Vec<u32>,
    /// The initial states.
    pub initial: BddDiagram,
    /// The groups.
    pub groups: Vec<Group<BddDiagram>>,
}

/// One BDD, whose variables increase along every edge.
#[derive(Clone, Debug)]
pub struct BddDiagram {
    /// The nodes, of which the first has reference 1.
    pub nodes: Vec<Branch>,
    /// The reference to the root.
    pub root: u64,
}

fn increasing(mut slots: Vec<usize>) -> Vec<usize> {
    slots.sort_unstable();
    slots.dedup();
    slots
}

fn number(input: &mut &[u8], allowed: RangeInclusive<i64>, what: &str) -> Result<usize, Error> {
    let bytes = files::read_bytes(input);
    match i32::from_le_bytes(bytes.map_err(|_| Error::new(format!("the file ends before {what}")))?)
    {
        number if allowed.contains(&number.into()) => Ok(number as usize),
        number => Err(Error::new(format!("{what} is {number}, which cannot be right"))),
    }
}

fn slot_count(input: &mut &[u8]) -> Result<usize, Error> {
    // Each slot takes bytes of the file, which bounds what a damaged count can allocate.
    number(input, 1..=input.len() as i64 / 4, "the number of slots")
}

fn groups<D>(
    input: &mut &[u8],
    slots: usize,
    mut relation: impl FnMut(&mut &[u8], usize) -> Result<D, Error>,
) -> Result<Vec<Group<D>>, Error> {
    let (mut accesses, slots) = (Vec::new(), slots as i64);
    for _ in 0..number(input, 0..=i32::MAX.into(), "the number of groups")? {
        let reads = number(input, 0..=slots, "the number of slots that a group reads")?;
        let writes = number(input, 0..=slots, "the number of slots that a group writes")?;
        let mut list = |count| {
            let list = (0..count).map(|_| number(input, 0..=slots - 1, "a slot of a group"));
            list.collect::<Result<_, _>>().map(increasing)
        };
        accesses.push((list(reads)?, list(writes)?));
    }
    let group = |(reads, writes): (Vec<_>, Vec<_>)| {
        Ok(Group { relation: relation(input, reads.len() + writes.len())?, reads, writes })
    };
    accesses.into_iter().map(group).collect()
}

fn unreadable(what: &str, error: FileError) -> Error {
    Error::new(format!("{what} cannot be read: {error}"))
}

/// The library's binary format for a list of diagrams.
fn encode<R: Record>(records: &[R], roots: &[u64]) -> Vec<u8> {
    let mut bytes = Vec::new();
    files::write_list(&mut bytes, records, |_, _| Ok(()))
        .and_then(|()| files::write_roots(&mut bytes, roots))
        .expect("a vector takes any bytes, and a file has fewer than 2^31 groups");
    bytes
}

/// The nodes of an LDD file so far, and the lengths of the vectors below each.
#[derive(Default)]
struct LddNodes {
    records: Vec<LddRecord>,
    lengths: Vec<(usize, usize)>,
}

impl LddNodes {
    /// The lengths of the shortest and of the longest vector.
    fn lengths_of(&self, reference: u64) -> (usize, usize) {
        match reference {
            FALSE => (usize::MAX, 0),
            TRUE => (0, 0),
            _ => self.lengths[(reference - LddRecord::FIRST) as usize],
        }
    }

    fn read(&mut self, input: &mut &[u8], what: &str) -> Result<u64, Error> {
        let root = files::read_list(input, &mut self.records, |_, _| Ok(()))
            .and_then(|()| files::read_bytes(input).map(u64::from_le_bytes))
            .map_err(|error| unreadable(what, error))?;
        LddRecord::follow(root, &self.records)
            .map_err(|_| unreadable(what, FileError::UnknownRoot(root)))?;
        while let Some(record) = self.records.get(self.lengths.len()) {
            let (down, right) = (self.lengths_of(record.down), self.lengths_of(record.right));
            self.lengths.push((right.0.min(down.0.saturating_add(1)), right.1.max(down.1 + 1)));
        }
        Ok(root)
    }
}

impl LddDump {
    /// Reads an `.ldd` file.
    pub fn parse(mut bytes: &[u8]) -> Result<Self, Error> {
        let (input, mut nodes) = (&mut bytes, LddNodes::default());
        let slots = slot_count(input)?;
        number(input, -1..=-1, "the projection of the initial state")?;
        let initial = nodes.read(input, "the initial state")?;
        let has_copy = nodes.records.iter().any(|record| record.value.is_none());
        if has_copy || initial != FALSE && nodes.lengths_of(initial) != (slots, slots) {
            return Err(Error::new(format!("the initial state does not have {slots} slots")));
        }
        let groups = groups(input, slots, |input, levels| {
            let relation = nodes.read(input, "a relation")?;
            match nodes.lengths_of(relation) {
                (shortest, _) if shortest < levels => {
                    Err(Error::new("a relation has fewer levels than its group has slots"))
                }
                _ => Ok(relation),
            }
        })?;
        Ok(Self { slots, nodes: nodes.records, initial, groups })
    }

    /// These diagrams in the library's binary format.
    pub fn encode(&self, roots: &[u64]) -> Vec<u8> {
        encode(&self.nodes, roots)
    }

    /// The model's next-state function. `source` has the values of the slots that `group` reads.
    /// `visit` gets those that it writes, with `None` for a slot that keeps its value.
    pub fn successors(&self, group: usize, source: &[u32], mut visit: impl FnMut(&[Option<u32>])) {
        let Group { reads, writes, relation } = &self.groups[group];
        let mut target = vec![None; writes.len()];
        // A list that is still to be tried, and how many reads and writes are above it.
        let mut pending = vec![(*relation, 0, 0)];
        while let Some((list, read, written)) = pending.pop() {
            let is_read = match (reads.get(read), writes.get(written)) {
                _ if list == FALSE => continue,
                (None, None) => {
                    visit(&target);
                    continue;
                }
                (Some(reading), Some(writing)) => reading <= writing,
                (reading, _) => reading.is_some(),
            };
            let LddRecord { value, down, right } = self.nodes[(list - LddRecord::FIRST) as usize];
            pending.push((right, read, written));
            if !is_read {
                target[written] = value;
                pending.push((down, read, written + 1));
            } else if value.is_none_or(|value| value == source[read]) {
                pending.push((down, read + 1, written));
            }
        }
    }
}

impl BddDiagram {
    fn parse(input: &mut &[u8], what: &str) -> Result<Self, Error> {
        let mut records = Vec::new();
        let roots = files::read_list(input, &mut records, Leaf::built_in)
            .and_then(|()| files::check_increasing(&records))
            .and_then(|()| files::read_roots(input, &records, Some(1)))
            .map_err(|error| unreadable(what, error))?;
        let nodes = records.into_iter().map(|record| match record {
            BddRecord::Branch(branch) => Ok(branch),
            BddRecord::Leaf(_) => Err(Error::new(format!("{what} is not a BDD"))),
        });
        Ok(Self { nodes: nodes.collect::<Result<_, _>>()?, root: roots[0] })
    }

    /// The diagram in the library's binary format.
    pub fn encode(&self) -> Vec<u8> {
        encode(&Vec::from_iter(self.nodes.iter().copied().map(BddRecord::Branch)), &[self.root])
    }
}

impl BddDump {
    /// Reads a `.bdd` file.
    pub fn parse(mut bytes: &[u8]) -> Result<Self, Error> {
        let input = &mut bytes;
        let slots = slot_count(input)?;
        let (mut offsets, mut bits) = (vec![0], 0);
        for _ in 0..slots {
            bits += number(input, 0..=32.min(MOST_BITS - bits) as i64, "the width of a slot")?;
            offsets.push(bits as u32);
        }
        number(input, 0..=64, "the width of an action label")?;
        number(input, -1..=-1, "the projection of the initial state")?;
        let initial = BddDiagram::parse(input, "the initial state")?;
        let is_foreign = |node: &Branch| node.variable % 2 == 1 || node.variable >= 2 * bits as u32;
        if initial.nodes.iter().any(is_foreign) {
            return Err(Error::new("the initial state has a variable that is no bit of a state"));
        }
        let groups = groups(input, slots, |input, _| BddDiagram::parse(input, "a relation"))?;
        Ok(Self { offsets, initial, groups })
    }

    /// The number of slots.
    pub fn slots(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The variables for the present values of these slots.
    pub fn sources(&self, slots: impl IntoIterator<Item = usize>) -> impl Iterator<Item = u32> {
        let bits = slots.into_iter().flat_map(|slot| self.offsets[slot]..self.offsets[slot + 1]);
        bits.map(|bit| 2 * bit)
    }
}
