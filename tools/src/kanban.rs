//! The Kanban net of Ciardo and Tilgner: four cells, each with a stock of cards. A part that enters
//! a cell takes a card, is worked on, perhaps sent back, and returns the card when it leaves. The
//! first cell feeds the two middle ones together, and they feed the last.

use sylvan_formats::dump::{Group, LddDump, LddRecord};

const CARDS: usize = 0;
const WORKING: usize = 1;
const SENT_BACK: usize = 2;
const FINISHED: usize = 3;
const PLACES_PER_CELL: usize = 4;
const CELLS: usize = 4;

/// The net as a model, with `tokens` cards in each cell.
pub fn model(tokens: u32) -> LddDump {
    let local = [(WORKING, SENT_BACK), (SENT_BACK, WORKING), (WORKING, FINISHED)];
    let (enter, leave) = (|cell| (cell, CARDS, WORKING), |cell| (cell, FINISHED, CARDS));
    let transitions =
        (0..CELLS).flat_map(|cell| local.map(|(from, to)| vec![(cell, from, to)])).chain([
            vec![enter(0)],
            vec![leave(0), enter(1), enter(2)],
            vec![leave(1), leave(2), enter(3)],
            vec![leave(3)],
        ]);

    let mut nodes = Vec::new();
    let mut node = |value, down, right| {
        nodes.push(LddRecord { value: Some(value), down, right });
        nodes.len() as u64 + 1
    };
    let slots = CELLS * PLACES_PER_CELL;
    let marking = (0..slots).map(|place| if place % PLACES_PER_CELL == CARDS { tokens } else { 0 });
    let initial = marking.rfold(1, |below, tokens| node(tokens, below, 0));
    let group = |moves: Vec<(usize, usize, usize)>| {
        // Each place with what is added to a number below `tokens`, before the step and after it.
        let ends = moves.iter().flat_map(|&(cell, from, to)| {
            [(cell * PLACES_PER_CELL + from, 1, 0), (cell * PLACES_PER_CELL + to, 0, 1)]
        });
        let mut ends = Vec::from_iter(ends);
        ends.sort_unstable();
        let relation = ends.iter().rfold(1, |below, &(_, before, after)| {
            (0..tokens).rfold(0, |right, fewer| {
                let write = node(fewer + after, below, 0);
                node(fewer + before, write, right)
            })
        });
        let places = Vec::from_iter(ends.iter().map(|&(place, ..)| place));
        Group { reads: places.clone(), writes: places, relation }
    };
    let groups = transitions.map(group).collect();
    LddDump { slots, nodes, initial, groups }
}
