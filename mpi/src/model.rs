//! The `.bdd` files of LTSmin's symbolic tools. Only rank 0 needs to see the file.

use std::error::Error;
use std::ops::{Range, RangeInclusive};
use std::path::Path;

use sylvan_common::bdd_rules::BooleanEdge;
use sylvan_common::files::{self, BddRecord, Branch, Leaf, Record};

use crate::edge::{Edge, LEAF_LEVEL};
use crate::forest::Forest;
use crate::relation::Relation;

type Parsed<T> = Result<T, Box<dyn Error>>;

pub struct Model {
    /// Held.
    pub initial: Edge,
    pub relations: Range<u32>,
    pub slots: usize,
    /// The bits of a state, which are at the even levels from 0.
    pub bits: u32,
}

struct Diagram {
    nodes: Vec<Branch>,
    root: u64,
}

impl Diagram {
    fn parse(input: &mut &[u8], what: &str) -> Parsed<Self> {
        let mut records = Vec::new();
        let roots = files::read_list(input, &mut records, Leaf::built_in)
            .and_then(|()| files::check_increasing(&records))
            .and_then(|()| files::read_roots(input, &records, Some(1)))
            .map_err(|error| format!("{what} cannot be read: {error}"))?;
        let nodes = records.into_iter().map(|record| match record {
            BddRecord::Branch(branch) => Ok(branch),
            BddRecord::Leaf(_) => Err(format!("{what} is not a BDD")),
        });
        Ok(Self { nodes: nodes.collect::<Result<_, _>>()?, root: roots[0] })
    }

    /// Builds from the bottom. Negations are built too, since `node` may quantify.
    fn build<E>(
        &self,
        mut node: impl FnMut(u32, Edge, Edge) -> Result<Edge, E>,
    ) -> Result<Edge, E> {
        let mut built = vec![[Edge::FALSE, Edge::TRUE]];
        let follow = |built: &[[Edge; 2]], reference: u64, negate: bool| {
            let is_complemented = reference & BddRecord::MARKS != 0;
            built[(reference & !BddRecord::MARKS) as usize][usize::from(is_complemented != negate)]
        };
        for &Branch { variable, low, high } in &self.nodes {
            let mut make =
                |negate| node(variable, follow(&built, low, negate), follow(&built, high, negate));
            built.push([make(false)?, make(true)?]);
        }
        Ok(follow(&built, self.root, false))
    }
}

struct File {
    /// The first bit of each slot, and the end of the last.
    offsets: Vec<u32>,
    initial: Diagram,
    relations: Vec<Relation>,
}

fn number(input: &mut &[u8], allowed: RangeInclusive<i32>, what: &str) -> Parsed<usize> {
    let bytes = files::read_bytes(input).map_err(|_| format!("the file ends before {what}"))?;
    match i32::from_le_bytes(bytes) {
        number if allowed.contains(&number) => Ok(number as usize),
        number => Err(format!("{what} is {number}, which cannot be right").into()),
    }
}

fn parse(input: &mut &[u8]) -> Parsed<File> {
    let slots = number(input, 1..=i32::MAX, "the number of slots")?;
    let (mut offsets, mut bits) = (vec![0], 0);
    for _ in 0..slots {
        bits += number(input, 0..=32, "the width of a slot")? as u32;
        if 2 * bits > LEAF_LEVEL {
            return Err(format!(
                "a state has more than the {} bits that are supported",
                LEAF_LEVEL / 2
            )
            .into());
        }
        offsets.push(bits);
    }
    number(input, 0..=64, "the width of an action label")?;
    number(input, -1..=-1, "the projection of the initial state")?;
    let initial = Diagram::parse(input, "the initial state")?;
    if initial.nodes.iter().any(|node| node.variable % 2 == 1 || node.variable >= 2 * bits) {
        return Err("the initial state has a variable that is no bit of a state".into());
    }

    let mut relations = Vec::new();
    for _ in 0..number(input, 0..=i32::MAX, "the number of groups")? {
        let reads = number(input, 0..=slots as i32, "the number of slots that a group reads")?;
        let writes = number(input, 0..=slots as i32, "the number of slots that a group writes")?;
        let touched =
            (0..reads + writes).map(|_| number(input, 0..=slots as i32 - 1, "a slot of a group"));
        let touched = touched.collect::<Parsed<Vec<_>>>()?;
        let bits = touched.into_iter().flat_map(|slot| offsets[slot]..offsets[slot + 1]);
        relations.push(Relation::new(bits.map(|bit| 2 * bit)));
    }
    for relation in &mut relations {
        let diagram = Diagram::parse(input, "a relation")?;
        relation.root =
            diagram.build(|level, low, high| Parsed::Ok(relation.node(level, low, high)))?;
    }
    Ok(File { offsets, initial, relations })
}

impl Forest {
    /// Ends the job if the file is not a model.
    pub fn load(&mut self, path: &Path) -> Model {
        let (job, name) = (&self.job, path.display());
        if path.extension().is_some_and(|extension| extension == "ldd") {
            job.fail(format_args!("{name}: only .bdd models can be explored on a cluster"));
        }
        let contents = if job.rank == 0 { std::fs::read(path) } else { Ok(Vec::new()) };
        if job.any(contents.is_err()) {
            let cause = contents.err().map(|error| error.to_string());
            job.fail(format_args!("cannot read {name}: {}", cause.unwrap_or_default()));
        }
        let bytes = job.broadcast(|| contents.unwrap_or_default());
        let File { offsets, initial, relations } = parse(&mut &bytes[..])
            .unwrap_or_else(|error| job.fail(format_args!("{name}: {error}")));

        let first = self.worker.relations.len() as u32;
        self.worker.relations.extend(relations);
        Model {
            initial: self
                .run(|worker| initial.build(|level, low, high| worker.node(level, low, high))),
            relations: first..self.worker.relations.len() as u32,
            slots: offsets.len() - 1,
            bits: offsets[offsets.len() - 1],
        }
    }
}
