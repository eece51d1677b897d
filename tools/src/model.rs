//! LTSmin's models as diagrams.

use std::ops::ControlFlow;

use sylvan::{Access, Bdd, Error, Exploration, Forest, Ldd, Transition};
use sylvan_formats::dump::{BddDiagram, BddDump, Group, LddDump};

/// A transition system.
#[derive(Clone, Debug)]
pub struct Model<S> {
    /// The initial states.
    pub initial: S,
    /// One for each group.
    pub transitions: Vec<Transition<S>>,
}

/// Builds a model in LDDs.
pub fn from_ldd_dump(forest: &Forest, dump: &LddDump) -> Result<Model<Ldd>, Error> {
    let accesses = |group: &Group<u64>| {
        let mut accesses = vec![Access::Keep; dump.slots];
        group.reads.iter().for_each(|&slot| accesses[slot] = Access::Read);
        for &slot in &group.writes {
            let is_read = accesses[slot] == Access::Read;
            accesses[slot] = if is_read { Access::ReadWrite } else { Access::Write };
        }
        accesses
    };
    let relations = dump.encode(&Vec::from_iter(dump.groups.iter().map(|group| group.relation)));
    let transitions = forest.read_transitions(&relations[..], dump.groups.iter().map(accesses))?;
    Ok(Model { initial: initial_states(forest, dump)?, transitions })
}

/// The initial states of a model in LDDs.
pub fn initial_states(forest: &Forest, dump: &LddDump) -> Result<Ldd, Error> {
    Ok(forest.read_ldds(&dump.encode(&[dump.initial])[..], dump.slots)?.remove(0))
}

/// Builds a model in BDDs.
pub fn from_bdd_dump(forest: &Forest, dump: &BddDump) -> Result<Model<Bdd>, Error> {
    let build =
        |diagram: &BddDiagram| Ok::<_, Error>(forest.read_bdds(&diagram.encode()[..])?.remove(0));
    let transition = |group: &Group<BddDiagram>| {
        Ok(build(&group.relation)?
            .into_transition(&forest.variable_set(dump.sources(group.slots()))))
    };
    let transitions = dump.groups.iter().map(transition).collect::<Result<_, Error>>()?;
    Ok(Model { initial: build(&dump.initial)?, transitions })
}

/// A search that knows the model only as a next-state function, as LTSmin knows a language.
pub fn exploration(dump: &LddDump) -> Exploration<'_> {
    let mut exploration = Exploration::new(dump.slots, |group, source, successors| {
        dump.successors(group, source, |target| successors.add(target.iter().copied()));
        ControlFlow::Continue(())
    });
    for group in &dump.groups {
        exploration.add_group(&group.reads, &group.writes);
    }
    exploration
}

/// `states` as [`Exploration::bdd`] encodes them.
pub fn in_bits(forest: &Forest, states: &Ldd, bits: u32) -> Result<Bdd, Error> {
    let refuse = |cause| Err(Error::InvalidArgument(cause));
    if states.width() > (1 << 23) / bits as usize {
        return refuse(format!("{} slots of {bits} bits need too many variables", states.width()));
    }
    states.vectors().try_fold(forest.constant(false), |all, vector| {
        if let Some(value) = vector.iter().find(|value| value.unbounded_shr(bits) != 0) {
            return refuse(format!("the value {value} does not fit in {bits} bits"));
        }
        let literals = (0..vector.len() as u32 * bits).rev().map(|bit| {
            let is_set = vector[(bit / bits) as usize] >> (bits - 1 - bit % bits) & 1 == 1;
            forest.variable(2 * bit) ^ forest.constant(!is_set)
        });
        Ok(all | literals.fold(forest.constant(true), |below, literal| literal & below))
    })
}
