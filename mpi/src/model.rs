//! The `.bdd` files of LTSmin's symbolic tools. Only rank 0 needs to see the file.

use std::error::Error;
use std::ops::Range;
use std::path::Path;

use sylvan_common::bdd_rules::BooleanEdge;
use sylvan_common::files::{BddRecord, Branch, Record};
use sylvan_formats::dump::{BddDiagram, BddDump};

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

/// Builds from the bottom. Negations are built too, since `node` may quantify.
fn build<E>(
    diagram: &BddDiagram,
    mut node: impl FnMut(u32, Edge, Edge) -> Result<Edge, E>,
) -> Result<Edge, E> {
    let mut built = vec![[Edge::FALSE, Edge::TRUE]];
    let follow = |built: &[[Edge; 2]], reference: u64, negate: bool| {
        let is_complemented = reference & BddRecord::MARKS != 0;
        built[(reference & !BddRecord::MARKS) as usize][usize::from(is_complemented != negate)]
    };
    for &Branch { variable, low, high } in &diagram.nodes {
        let mut make =
            |negate| node(variable, follow(&built, low, negate), follow(&built, high, negate));
        built.push([make(false)?, make(true)?]);
    }
    Ok(follow(&built, diagram.root, false))
}

fn parse(bytes: &[u8]) -> Parsed<(BddDump, Vec<Relation>)> {
    let (dump, most) = (BddDump::parse(bytes)?, LEAF_LEVEL / 2);
    if dump.offsets[dump.slots()] > most {
        return Err(format!("a state has more than the {most} bits that are supported").into());
    }
    let mut relations = Vec::new();
    for group in &dump.groups {
        let mut relation = Relation::new(dump.sources(group.slots()));
        relation.root =
            build(&group.relation, |level, low, high| Parsed::Ok(relation.node(level, low, high)))?;
        relations.push(relation);
    }
    Ok((dump, relations))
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
        let (BddDump { offsets, initial, .. }, relations) =
            parse(&bytes).unwrap_or_else(|error| job.fail(format_args!("{name}: {error}")));

        let first = self.worker.relations.len() as u32;
        self.worker.relations.extend(relations);
        Model {
            initial: self
                .run(|worker| build(&initial, |level, low, high| worker.node(level, low, high))),
            relations: first..self.worker.relations.len() as u32,
            slots: offsets.len() - 1,
            bits: offsets[offsets.len() - 1],
        }
    }
}
