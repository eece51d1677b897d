//! The names of the statistics counters, in the order of `Sylvan_Counters`. The build script
//! reads this file too, to write that enumeration.

/// The first counters: for each family, nodes created and then nodes found.
pub const FAMILIES: [&str; 3] = ["BDD", "LDD", "ZDD"];

/// Each of these has three counters next: calls, results put in the cache, and cache hits.
/// One that is made of others here, such as `LDD_RELPROD_UNION`, counts under those.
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

const FIRST_OPERATION: usize = 2 * FAMILIES.len();
pub const COLLECTIONS: usize = FIRST_OPERATION + 3 * OPERATIONS.len();
pub const LOOKUPS: usize = COLLECTIONS + 1;
pub const COUNT: usize = LOOKUPS + 1;

/// The first of an operation's three counters.
pub const fn of_operation(name: &str) -> Option<usize> {
    let mut position = 0;
    while position < OPERATIONS.len() {
        if OPERATIONS[position].as_bytes().eq_ignore_ascii_case(name.as_bytes()) {
            return Some(FIRST_OPERATION + 3 * position);
        }
        position += 1;
    }
    None
}
