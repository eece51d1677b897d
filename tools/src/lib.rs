//! From what the readers of [`sylvan_formats`] give to diagrams and answers. `sylvan-reach` and
//! `sylvan-circuit` are thin programs on top of this.

pub mod circuit;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod equivalence;
pub mod kanban;
pub mod model;
pub mod sequential;

use sylvan::PetriNet;
use sylvan_formats::pnml;

/// The net with the same numbers for its places and transitions.
pub fn petri_net(file: &pnml::Net) -> PetriNet {
    let mut net = PetriNet::default();
    for place in &file.places {
        net.add_place(place.tokens);
    }
    for transition in &file.transitions {
        net.add_transition(&transition.inputs, &transition.outputs);
    }
    file.units.iter().for_each(|unit| net.add_unit(unit));
    net
}
