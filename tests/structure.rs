//! Static orders, on structures whose best total span is known.

use sylvan::{Heuristic, Structure};

/// A permutation of the numbers below `count`, which must have no factor 7919.
fn scattered(number: u32, count: u32) -> u32 {
    (u64::from(number) * 7919 % u64::from(count)) as u32
}

#[test]
fn a_scattered_chain_is_laid_out_straight() {
    const COUNT: u32 = 20_000;
    let links = (1..COUNT).map(|i| scattered(i, COUNT - 1) + 1);
    let chain = links.map(|i| [scattered(i - 1, COUNT), scattered(i, COUNT)]);
    let structure = Structure::new(COUNT, chain).unwrap();
    for heuristic in [Heuristic::CuthillMcKee, Heuristic::Sloan, Heuristic::Greedy] {
        assert_eq!(structure.total_span(&structure.order(heuristic)), u64::from(COUNT) - 1);
    }
}

#[test]
fn a_scattered_grid_is_about_as_good_as_row_by_row() {
    const WIDTH: u32 = 6;
    const CELLS: u32 = 50 * WIDTH;
    let across = (0..CELLS).filter(|cell| cell % WIDTH > 0).map(|cell| [cell - 1, cell]);
    let edges = across.chain((WIDTH..CELLS).map(|cell| [cell - WIDTH, cell]));
    let structure = Structure::new(CELLS, edges.map(|e| e.map(|c| scattered(c, CELLS)))).unwrap();
    let rows: Vec<u32> = (0..CELLS).map(|cell| scattered(cell, CELLS)).collect();
    let span = structure.total_span(&structure.best_order());
    assert!(span <= structure.total_span(&rows) * 11 / 10, "{span}");
}

#[test]
fn every_heuristic_places_every_variable_and_force_never_loses() {
    let groups = [vec![], vec![3], vec![7, 7, 1], vec![1, 5, 8], vec![0, 9], (0..6).collect()];
    let structure = Structure::new(12, groups).unwrap();
    for &heuristic in Heuristic::ALL {
        let order = structure.order(heuristic);
        assert!(structure.total_span(&structure.force(&order)) <= structure.total_span(&order));
    }
    assert!(Structure::new(0, [[]]).unwrap().best_order().is_empty());
    assert!(Structure::new(2, [[0, 2]]).is_err());
}
