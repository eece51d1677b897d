//! The names of the statistics counters, in the order of `Sylvan_Counters`. The build script
//! reads this file too, to write that enumeration.

/// The first counters: for each family, nodes created and then nodes found.
pub const FAMILIES: [&str; 3] = ["BDD", "LDD", "ZDD"];

/// Each of these has three counters next: calls, results put in the cache, and cache hits.
/// One that is made of others here counts under those.
#[rustfmt::skip]
pub const OPERATIONS: &[&str] = &[
    "BDD_ITE", "BDD_AND", "BDD_XOR", "BDD_EXISTS", "BDD_PROJECT", "BDD_AND_EXISTS",
    "BDD_AND_PROJECT", "BDD_RELNEXT", "BDD_RELPREV", "BDD_SATCOUNT", "BDD_COMPOSE", "BDD_RESTRICT",
    "BDD_CONSTRAIN", "BDD_CLOSURE", "BDD_ISBDD", "BDD_SUPPORT", "BDD_PATHCOUNT", "BDD_DISJOINT",
    "MTBDD_APPLY", "MTBDD_UAPPLY", "MTBDD_ABSTRACT", "MTBDD_ITE", "MTBDD_EQUAL_NORM",
    "MTBDD_EQUAL_NORM_REL", "MTBDD_LEQ", "MTBDD_LESS", "MTBDD_GEQ", "MTBDD_GREATER",
    "MTBDD_AND_ABSTRACT_PLUS", "MTBDD_AND_ABSTRACT_MAX", "MTBDD_COMPOSE", "MTBDD_MINIMUM",
    "MTBDD_MAXIMUM", "MTBDD_EVAL_COMPOSE", "LDD_UNION", "LDD_MINUS", "LDD_INTERSECT", "LDD_RELPROD",
    "LDD_RELPREV", "LDD_PROJECT", "LDD_JOIN", "LDD_MATCH", "LDD_SATCOUNT", "LDD_SATCOUNTL",
    "LDD_ZIP", "LDD_RELPROD_UNION", "LDD_PROJECT_MINUS", "ZDD_FROM_MTBDD", "ZDD_TO_MTBDD",
    "ZDD_UNION_CUBE", "ZDD_EXTEND_DOMAIN", "ZDD_SUPPORT", "ZDD_PATHCOUNT", "ZDD_AND", "ZDD_OR",
    "ZDD_ITE", "ZDD_NOT", "ZDD_DIFF", "ZDD_EXISTS", "ZDD_PROJECT", "ZDD_ISOP", "ZDD_COVER_TO_BDD",
];

/// Operations that `Sylvan_Counters` has no name for. Their counters come after all of those, and
/// only the report shows them.
#[rustfmt::skip]
pub const OWN_OPERATIONS: &[&str] = &[
    "BDD_REPRESENTATIVES", "BDD_SET_SKIP", "BDD_UNIQUE", "LDD_AFTER_RUN", "LDD_BEFORE_WRITES",
    "LDD_CHANGING", "LDD_CLOSE", "LDD_COMPOSE", "LDD_HEIGHT", "LDD_LARGEST_FALL", "LDD_SHORTEST",
    "LDD_WIDEN", "MAP_BY_LEVEL", "MTBDD_EQUAL", "MTBDD_HAS_ONLY", "NODE_IN_ANY_ORDER",
    "STAGED_CLOSE", "TBDD_AND", "TBDD_EXISTS", "TBDD_EXTEND_DOMAIN", "TBDD_FORALL",
    "TBDD_FROM_MTBDD", "TBDD_FROM_REORDERED", "TBDD_ITE", "TBDD_OR", "TBDD_PROJECT", "TBDD_RELNEXT",
    "TBDD_SATCOUNT", "TBDD_TO_MTBDD", "ZDD_COFACTOR", "ZDD_FORALL", "ZDD_JOIN", "ZDD_MEET",
    "ZDD_MINIMAL", "ZDD_NODE_IN_ANY_ORDER", "ZDD_QUOTIENT", "ZDD_SET_FROM_MTBDD",
    "ZDD_SET_TO_MTBDD", "ZDD_SUBSET", "ZDD_WITHOUT_SUPERSETS", "ZDD_XOR",
];

const FIRST_OPERATION: usize = 2 * FAMILIES.len();
pub const COLLECTIONS: usize = FIRST_OPERATION + 3 * OPERATIONS.len();
pub const LOOKUPS: usize = COLLECTIONS + 1;
pub const COUNT: usize = LOOKUPS + 1;
pub const COUNT_WITH_OWN: usize = COUNT + 3 * OWN_OPERATIONS.len();

/// The first of an operation's three counters. A name that is not listed does not compile.
pub const fn of_operation(name: &str) -> usize {
    match (position_of(name, OPERATIONS), position_of(name, OWN_OPERATIONS)) {
        (Some(position), _) => FIRST_OPERATION + 3 * position,
        (_, Some(position)) => COUNT + 3 * position,
        _ => panic!("add the operation's name to OWN_OPERATIONS in src/engine/counters.rs"),
    }
}

const fn position_of(name: &str, names: &[&str]) -> Option<usize> {
    let mut position = 0;
    while position < names.len() {
        if names[position].as_bytes().eq_ignore_ascii_case(name.as_bytes()) {
            return Some(position);
        }
        position += 1;
    }
    None
}
