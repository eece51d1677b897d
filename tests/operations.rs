//! Functions of five variables against their truth tables, and families against their members, in
//! orders that keep changing. A table is a word, with bit `row` for the assignment `row`.

use std::collections::BTreeSet;

use sylvan::{
    Bdd, BigRational, Branch, Cover, CustomLeaf, Error, Forest, Mtbdd, Node, Search, VariableSet,
    Zdd, attempt,
};

const BITS: u32 = 5;
const ROWS: std::ops::Range<u32> = 0..1 << BITS;

fn forest() -> &'static Forest {
    Forest::shared()
}

fn has(word: u32, bit: u32) -> bool {
    word >> bit & 1 == 1
}

fn ones(word: u32) -> impl Iterator<Item = u32> + Clone {
    (0..32).filter(move |&bit| has(word, bit))
}

fn word(bits: impl IntoIterator<Item = u32>) -> u32 {
    bits.into_iter().fold(0, |word, bit| word | 1 << bit)
}

fn table(is_true: impl Fn(u32) -> bool) -> u32 {
    word(ROWS.filter(|&row| is_true(row)))
}

fn assignment(row: u32) -> Vec<bool> {
    (0..BITS).map(|bit| has(row, bit)).collect()
}

fn minterm(row: u32) -> Bdd {
    forest().cube((0..).zip(assignment(row)))
}

fn any(functions: impl Iterator<Item = Bdd>) -> Bdd {
    functions.fold(forest().constant(false), |any, f| any | f)
}

fn bdd(table: u32) -> Bdd {
    any(ones(table).map(minterm))
}

fn zdd(table: u32) -> Zdd {
    forest().zdd(ones(table).map(|row| Vec::from_iter(ones(row))))
}

fn variables(mask: u32) -> VariableSet {
    forest().variable_set(ones(mask))
}

/// The rows that differ from `row` only in `mask`.
fn around(row: u32, mask: u32) -> impl Iterator<Item = u32> {
    ROWS.filter(move |other| (other ^ row) & !mask == 0)
}

fn functions(f: u32, g: u32, mask: u32) {
    let (a, b, all, some) = (bdd(f), bdd(g), variables(31), variables(mask));
    assert_eq!([a.implies(&b), a.equiv(&b), a.and_not(&b)], [!f | g, !(f ^ g), f & !g].map(bdd));
    assert_eq!((a.entails(&b), a.is_disjoint(&b)), (f & !g == 0, f & g == 0));
    assert_eq!([a.restrict(&b) & &b, a.constrain(&b) & &b], [f & g; 2].map(bdd));
    let values = Vec::from_iter(ones(mask).map(|v| (v, has(g, v))));
    assert_eq!(a.cofactor(&values), bdd(table(|row| has(f, row & !mask | g & mask))));
    let solutions = |row, mask| around(row, mask).filter(|&other| has(f, other)).count();
    assert_eq!(a.unique(&some), bdd(table(|row| solutions(row, mask) % 2 == 1)));
    assert_eq!(a.project(&some), bdd(table(|row| solutions(row, !mask) > 0)));
    assert_eq!(a.representatives(&some).unique(&some), a.exists(&some));
    let swapped = |row: u32| row & !3 | (row & 1) << 1 | row >> 1 & 1;
    assert_eq!(a.rename(&[(0, 1), (1, 0)]), bdd(table(|row| has(f, swapped(row)))));
    let (least, end) = (f as usize % 4, g as usize % 6);
    let counts = table(|row| (least..end).contains(&((row & mask).count_ones() as usize)));
    assert_eq!(forest().cardinality(&some, least..end), bdd(counts));

    assert_eq!(forest().bdd_from_nodes(a.nodes()), a);
    if let Some(Branch { variable, low, high }) = a.branch() {
        assert_eq!([low, high], [false, true].map(|value| a.cofactor(&[(variable, value)])));
    }
    let cubes = Vec::from_iter(a.cubes().map(|cube| forest().cube(cube)));
    assert_eq!(cubes.iter().map(|cube| cube.count(&all)).sum::<f64>(), f64::from(f.count_ones()));
    assert_eq!(any(cubes.into_iter()), a);
    assert_eq!(any(a.cover().products().map(|product| forest().cube(product))), a);
    let between = Cover::between(&bdd(f & g), &a).to_bdd();
    assert!(bdd(f & g).entails(&between) && between.entails(&a));
    assert_eq!(a.pick(&all).map(|values| a.eval(&values)), (f != 0).then_some(true));
    let drawn = BTreeSet::from_iter(a.sample(&all, 1000, g.into()));
    assert_eq!(drawn, ones(f).map(assignment).collect());

    // Variable 2's weights cancel.
    let weight = |v: u32, value: bool| if value { i64::from(v) - 5 } else { 3 };
    let of_row = |row| (0..BITS).map(|v| weight(v, has(row, v))).product::<i64>();
    let weights = (0..BITS).map(|v| (v, [weight(v, false), weight(v, true)]));
    assert_eq!(a.weighted_count(weights), ones(f).map(of_row).sum::<i64>());
    assert_eq!(a.probability((0..BITS).map(|v| (v, 0.5))), f64::from(f.count_ones()) / 32.0);

    let [s, t] = [&a, &b].map(|f| f.to_tbdd(&all));
    let results = [&s & &t, &s | &t, &s ^ &t, !&s].map(|f| f.to_bdd());
    assert_eq!(results, [f & g, f | g, f ^ g, !f].map(bdd));
    assert_eq!(s.count(), f64::from(f.count_ones()));
    assert_eq!(s.exists(&some), a.exists(&some).to_tbdd(&all));
    assert_eq!(s.forall(&some), a.forall(&some).to_tbdd(&all));
    let other = variables(mask | 1 << 7);
    assert_eq!(s.over(&other), a.project(&some).to_tbdd(&other));
}

fn families(f: u32, g: u32) {
    let (a, b) = (zdd(f), zdd(g));
    let pairs = || ones(f).flat_map(|x| ones(g).map(move |y| (x, y)));
    assert_eq!(a.join(&b), zdd(word(pairs().map(|(x, y)| x | y))));
    assert_eq!(a.meet(&b), zdd(word(pairs().map(|(x, y)| x & y))));
    for divisor in [g, word([g % 32]), word([g % 32, g / 32 % 32])].into_iter().filter(|&d| d != 0)
    {
        let divides = |x| ones(divisor).all(|y| x & y == 0 && has(f, x | y));
        assert_eq!(a.quotient(&zdd(divisor)), zdd(table(divides)));
    }
    assert_eq!(a.cofactor(2, true), zdd(table(|x| !has(x, 2) && has(f, x | 4))));
    assert_eq!(a.cofactor(2, false), zdd(table(|x| !has(x, 2) && has(f, x))));
    assert_eq!(a.contains(&[3, 0]), has(f, 9));
    assert_eq!((bdd(f).to_zdd(&variables(31)), a.to_bdd(&variables(31))), (a.clone(), bdd(f)));
    assert_eq!(bdd(f).minimal_sets(), a.minimal());
    assert_eq!(forest().zdd_from_nodes(a.nodes()), a);
    assert_eq!(forest().zdd(a.sample(1000, 1)), a);

    let vectors = |table| ones(table).map(|row| [row % 4, row / 4 % 2, row / 8]);
    let set = forest().ldd(3, vectors(f));
    let pattern = forest().ldd(2, vectors(g).map(|[x, _, z]| [x, z]));
    let selected = table(|row| has(f, row) && around(row, 4).any(|other| has(g, other)));
    assert_eq!(set.select(&[0, 2], &pattern), forest().ldd(3, vectors(selected)));
    assert_eq!(set.is_subset(&forest().ldd(3, vectors(g))), f & !g == 0);
    assert_eq!(forest().ldd(3, set.sample(1000, 1)), set);
    let whole = |(x, rest): (u32, sylvan::Ldd)| rest.vectors().map(move |v| [x, v[0], v[1]]);
    assert_eq!(forest().ldd(3, set.branches().into_iter().flat_map(whole)), set);
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Pair(i64, i64);

impl CustomLeaf for Pair {}

fn numbers(f: u32, g: u32, mask: u32) {
    fn tabulated<T: sylvan::Value>(value: impl Fn(u32) -> T) -> Mtbdd<T> {
        let add = |rest, row| Mtbdd::ite(&minterm(row), &forest().leaf(value(row)), &rest);
        ROWS.fold(forest().leaf(value(0)), add)
    }
    let (x, y) = (|row| i64::from(f >> row & 7) - 3, |row| i64::from(g >> row & 3) + 1);
    let (a, b, some) = (tabulated(x), tabulated(y), variables(mask));
    assert_eq!(a.zip_with(&b, |&x, &y| Pair(x, y)), tabulated(|row| Pair(x(row), y(row))));
    assert_eq!((-&a, a.abs()), (tabulated(|row| -x(row)), tabulated(|row| x(row).abs())));
    assert_eq!((Some(a.minimum()), Some(a.maximum())), (ROWS.map(x).min(), ROWS.map(x).max()));
    assert_eq!(a.at_most(&b), bdd(table(|row| x(row) <= y(row))));
    assert_eq!(a.satisfying(|x| x > 0), bdd(table(|row| x(row) > 0)));
    assert_eq!(a.dot(&b, &some), (&a * &b).sum_over(&some));
    assert_eq!(a.product_over(&variables(3)), tabulated(|row| around(row, 3).map(x).product()));
    assert!(a.arg_max(&some).entails(&a.equal_to(&a.max_over(&some))));
    assert!(a.arg_min(&some).unique(&some).is_true());
    assert_eq!(a.compose(&[(0, forest().constant(true))]), tabulated(|row| x(row | 1)));

    let exact = |n: i64| BigRational::from_integer(n.into());
    let (ratio, z) = (a.map(exact) / b.map(exact), |row| exact(x(row)) / exact(y(row)));
    forest().collect_garbage();
    assert_eq!(ratio, tabulated(z));
    assert_eq!(ratio.sum_over(&some), tabulated(|row| around(row, mask).map(z).sum()));
    assert_eq!(ratio.floor(), tabulated(|row| z(row).floor()));
    assert_eq!(Some(ratio.maximum()), ROWS.map(z).max());
}

/// Variable 0 is a guard, and variable 2 is written.
fn guards(f: u32) {
    let relation = bdd(f).cofactor(&[(1, false), (4, false)]);
    let step = [relation.clone().into_transition_writing(&variables(4))];
    for state in [0, 1, 4, 5] {
        let only = |state: u32| forest().cube([0, 2].map(|v| (v, has(state, v))));
        let targets = [0, 1].into_iter().filter(|next| has(f, state | next << 3));
        let expected = any(targets.map(|next| only(state & 1 | next << 2)));
        assert_eq!(only(state).successors(&step[0]), expected);
        assert_eq!(Search::new(&step).reachable(&only(state)).unwrap(), expected | only(state));
    }
    let (states, pairs) = (bdd(f).project(&variables(5)), variables(15));
    let tagged = states.to_tbdd(&variables(5)).successors(&relation.to_tbdd(&pairs));
    assert_eq!(tagged.to_bdd(), states.successors(&relation.into_transition(&variables(5))));
}

fn text() {
    let [a, b, c] = [40, 41, 42].map(|number| forest().variable(number));
    forest().set_name(40, "rain").unwrap();
    assert!(matches!(forest().set_name(41, "rain"), Err(Error::InvalidArgument(_))));
    assert_eq!(format!("{:?}", &a & !&b | c), "Bdd(rain & !x41 | x42)");
    let cost = Mtbdd::ite(&a, &forest().number(2.5), &forest().number(0.0));
    assert_eq!(cost.to_string(), "0 if !rain, 2.5 if rain");
    assert_eq!(format!("{cost:?}"), "Mtbdd(0.0 if !rain, 2.5 if rain)");
    assert_eq!(forest().zdd([[40, 41]]).to_string(), "{{rain, 41}}");
    let mut picture = Vec::new();
    forest().set_name(41, "\"wet\"").unwrap();
    cost.write_dot(&mut picture).and(b.minimal_sets().write_dot(&mut picture)).unwrap();
    let picture = String::from_utf8(picture).unwrap();
    assert!([r#""rain""#, r#""2.5""#, r#""\"wet\"""#].iter().all(|label| picture.contains(label)));
    let many = forest().ldd(1, (0..20).map(|value| [value]));
    assert!(many.to_string().ends_with("[7], ... 20 in all}"));
    let large = forest().cardinality(&forest().variable_set(50..70), 10..);
    assert_eq!(large.to_string(), "<111 nodes over 20 variables>");
    assert_eq!(forest().live_nodes(&Vec::from_iter(50..70)), 110);
}

fn misuse() {
    let refused = |result: Result<Bdd, Error>| matches!(result, Err(Error::InvalidArgument(_)));
    let a = forest().variable(1);
    assert!(refused(attempt(|| a.cofactor(&[(1, true), (1, false)]))));
    assert!(refused(attempt(|| forest().variable(u32::MAX))));
    assert!(refused(attempt(|| forest().bdd_from_nodes([]))));
    let knot = Node::Branch(Branch { variable: 0, low: 0, high: 0 });
    assert!(refused(attempt(|| forest().bdd_from_nodes([knot]))));
    assert!(attempt(|| a.clone().into_transition_writing(&variables(4))).is_err());
    assert!(attempt(|| a.probability([(1, 1.5)])).is_err());
    assert!(attempt(|| a.sample(&variables(2), usize::MAX, 0)).is_err());
    let most = forest().number(i64::MAX);
    assert!(matches!(attempt(|| &most + &most), Err(Error::Overflow)));
    assert!(attempt(|| &most / forest().number(0)).is_err());
}

fn unused_values_are_dropped() {
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct Counted(u32, std::sync::Arc<()>);
    impl CustomLeaf for Counted {}

    let owners = std::sync::Arc::new(());
    let kept = forest().leaf(Counted(u32::MAX, owners.clone()));
    for number in 0..2000 {
        drop(forest().leaf(Counted(number, owners.clone())));
        if number % 100 == 0 {
            forest().collect_garbage();
        }
    }
    assert!(std::sync::Arc::strong_count(&owners) < 1000);
    assert_eq!(kept, forest().leaf(Counted(u32::MAX, owners)));
}

/// One test, since a forest cannot be reordered while another thread uses it.
#[test]
fn operations_match_brute_force() {
    text();
    misuse();
    unused_values_are_dropped();
    let mut state = 1_u64;
    let mut random = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 32) as u32
    };
    for round in 0..60 {
        let mut table =
            |kind: usize| [random(), random() & random() & random(), 0, !0, 1][kind % 5];
        let (f, g, mask) = (table(round), table(round / 5), random() % 32);
        forest().set_order(&[]).unwrap();
        guards(f);
        let mut order = Vec::from_iter(0..BITS);
        order.sort_by_cached_key(|_| random());
        forest().arrange(&order).unwrap();
        assert!(order.iter().map(|&variable| forest().level_of(variable)).is_sorted());
        functions(f, g, mask);
        families(f, g);
        numbers(f, g, mask);
    }
}
