//! The search of Petri nets, against an explicit one.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use sylvan::{Forest, Markings, NetOutcome, PetriNet, Search};

type Arcs = Vec<(usize, u32)>;

struct Random(u64);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % end
    }
}

fn fire(marking: &[u32], (inputs, outputs): &(Arcs, Arcs)) -> Option<Vec<u32>> {
    let mut marking = marking.to_vec();
    for &(place, weight) in inputs {
        marking[place] = marking[place].checked_sub(weight)?;
    }
    outputs.iter().for_each(|&(place, weight)| marking[place] += weight);
    Some(marking)
}

fn net_of(initial: &[u32], transitions: &[(Arcs, Arcs)]) -> PetriNet {
    let mut net = PetriNet::default();
    initial.iter().for_each(|&tokens| _ = net.add_place(tokens));
    transitions.iter().for_each(|(inputs, outputs)| _ = net.add_transition(inputs, outputs));
    net
}

fn search(net: &PetriNet) -> NetOutcome {
    Forest::shared().net_search(net).run().unwrap()
}

fn finite(net: &PetriNet) -> Markings {
    match search(net) {
        NetOutcome::Finite(markings) => markings,
        other => panic!("{other:?} for {net:?}"),
    }
}

#[test]
fn random_nets_have_the_markings_of_an_explicit_search() {
    let random = &mut Random(1);
    for round in 0..150 {
        let places = 1 + random.below(7);
        let initial: Vec<_> =
            (0..places).map(|_| random.below([2, 2, 4][round % 3]) as u32).collect();
        // No transition gives more than it takes, so the net is bounded.
        let transitions: Vec<(Arcs, Arcs)> = (0..random.below(9))
            .map(|_| {
                let taken = random.below(4);
                let given = taken.saturating_sub(random.below(4) / 3);
                [taken, given]
                    .map(|count| (0..count).map(|_| (random.below(places), 1)).collect())
                    .into()
            })
            .collect();
        let mut net = net_of(&initial, &transitions);
        // These are true only by chance.
        for _ in 0..round % 4 {
            net.add_unit(&[(); 3].map(|()| random.below(places)));
        }

        let (mut all, mut pending) = (BTreeSet::from([initial.clone()]), vec![initial.clone()]);
        let (mut firings, mut dead) = (0, 0_u32);
        while let Some(marking) = pending.pop() {
            let next: Vec<_> = transitions.iter().filter_map(|t| fire(&marking, t)).collect();
            (firings, dead) = (firings + next.len(), dead + u32::from(next.is_empty()));
            pending.extend(next.into_iter().filter(|next| all.insert(next.clone())));
        }

        let found = finite(&net);
        assert_eq!(found.set().vectors().map(|v| found.decode(&v)).collect::<BTreeSet<_>>(), all);
        assert_eq!((found.count(), found.firings()), (&all.len().into(), &firings.into()));
        assert_eq!(Some(&found.max_tokens_in_place()), all.iter().flatten().max());
        let total = |marking: &Vec<u32>| marking.iter().sum::<u32>().into();
        assert_eq!(Some(found.max_tokens_in_marking()), all.iter().map(total).max());

        let relations = found.transitions();
        let mut search = Search::new(&relations);
        let stuck = search.deadlocks(found.set()).unwrap();
        assert_eq!(stuck.count_exact(), dead.into());
        let trace = search.quick_trace(&found.initial(), &stuck).unwrap();
        assert_eq!(trace.is_some(), dead > 0);
        if let Some(trace) = trace {
            let end = trace
                .transitions
                .iter()
                .try_fold(initial, |m, &t| fire(&m, &transitions[t]))
                .unwrap();
            assert!(transitions.iter().all(|t| fire(&end, t).is_none()));
        }
    }
}

/// Tokens that go round `places` places, each on its own.
fn ring(places: usize, tokens: u32) -> PetriNet {
    let initial: Vec<_> = (0..places).map(|place| if place == 0 { tokens } else { 0 }).collect();
    let step = |place| (vec![(place, 1)], vec![((place + 1) % places, 1)]);
    net_of(&initial, &(0..places).map(step).collect::<Vec<_>>())
}

#[test]
fn many_tokens_and_many_places_are_counted() {
    assert_eq!(finite(&ring(2, 100_000)).firings(), &200_000_u32.into());
    assert_eq!(finite(&ring(3, 300)).count(), &(301_u32 * 302 / 2).into());
    let burn = |place| (vec![(place, 1)], vec![]);
    let found = finite(&net_of(&[1; 500], &(0..500).map(burn).collect::<Vec<_>>()));
    let power = |exponent| sylvan::BigUint::from(2_u8).pow(exponent);
    assert_eq!((found.count(), found.firings()), (&power(500), &(power(499) * 500_u32)));
    assert_eq!(finite(&PetriNet::default()).count(), &1_u8.into());
}

#[test]
fn a_search_that_cannot_finish_says_why() {
    let pump = [(vec![(0, 1)], vec![(1, 1)]), (vec![(1, 1)], vec![(0, 1), (2, 1)])];
    assert!(matches!(search(&net_of(&[1, 0, 0], &pump)), NetOutcome::Unbounded));
    assert_eq!(finite(&net_of(&[0, 0, 0], &pump)).count(), &1_u8.into());
    let flood = net_of(&[2, 0], &[(vec![(0, 1)], vec![(1, u32::MAX)])]);
    assert!(matches!(search(&flood), NetOutcome::TooManyTokens(1)));
    let large = ring(5, 100_000);
    let stopped = Forest::shared().net_search(&large).progress(|_| ControlFlow::Break(())).run();
    assert!(matches!(stopped, Ok(NetOutcome::Stopped(_))));
}
