/*
 * Reachability with transitions learned on the fly, as in LTSmin. The model's LDD relations stand in
 * for a language front end: they are only ever asked for the successors of one projected state.
 */

#include "learn.h"

#include <inttypes.h>

typedef struct Learner Learner;

/* The operations of one kind of diagram. BDDs ignore most of the domains. */
typedef struct {
    Diagram empty;
    Diagram (*domain_of)(const uint32_t *variables, size_t count);
    Diagram (*unite)(Diagram a, Diagram b, Diagram domain);
    Diagram (*minus)(Diagram a, Diagram b, Diagram domain);
    Diagram (*add)(Diagram set, Diagram domain, const uint8_t *bits);
    Diagram (*project)(Diagram set, Diagram kept);
    Diagram (*image)(Diagram set, Diagram relation, Diagram pairs, Diagram domain);
    /* The transitions from `sources`, asked for in parallel. */
    Diagram (*ask)(Learner *learner, Diagram sources);
    void (*keep)(const Diagram *variable);
    void (*release)(size_t count);
} Kind;

/* What is known of one group. It speaks of the slots that the group reads or writes. */
struct Learner {
    const Kind *kind;
    int bits, slots;
    unsigned char *access;
    MDD oracle;
    Diagram sources, pairs; /* domains */
    Diagram asked, relation;
};

/* One call of the next-state function. */
typedef struct {
    const Learner *learner;
    uint32_t *source;
    uint8_t *transition; /* the bits of the source and of a target, interleaved */
    Diagram found;
} Question;

/* Writes `value` to every `stride`th element, most significant bit first. */
static void write_bits(uint8_t *target, int stride, int bits, uint32_t value)
{
    if ((uint64_t)value >> bits) fail("the value %" PRIu32 " does not fit in %d bits; raise --bits", value, bits);
    for (int bit = bits; bit-- > 0; target += stride) *target = value >> bit & 1;
}

static int is_list(MDD level)
{
    if (level == lddmc_true) fail("a relation has fewer levels than its group has slots");
    return level != lddmc_false;
}

static void follow_reads(Question *question, int slot, MDD level);

static void follow_write(Question *question, int slot, uint32_t value, MDD below)
{
    int bits = question->learner->bits;
    write_bits(question->transition + 2 * slot * bits + 1, 2, bits, value);
    follow_reads(question, slot + 1, below);
}

static void follow_writes(Question *question, int slot, MDD level)
{
    uint32_t old = question->source[slot];
    if (!(question->learner->access[slot] & WRITES)) follow_write(question, slot, old, level);
    else
        for (; is_list(level); level = lddmc_getright(level))
            follow_write(question, slot, lddmc_iscopy(level) ? old : lddmc_getvalue(level), lddmc_getdown(level));
}

/* Adds the transitions that `level`, the part of the oracle from `slot` on, allows. */
static void follow_reads(Question *question, int slot, MDD level)
{
    const Learner *learner = question->learner;
    if (level == lddmc_false) return;
    if (slot == learner->slots) question->found = learner->kind->add(question->found, learner->pairs, question->transition);
    else if (!(learner->access[slot] & READS)) follow_writes(question, slot, level);
    else
        for (; is_list(level); level = lddmc_getright(level))
            if (lddmc_iscopy(level) || lddmc_getvalue(level) == question->source[slot])
                follow_writes(question, slot, lddmc_getdown(level));
}

/* The next-state function: the transitions from the one projected state that has these bits. */
static Diagram transitions_from(const Learner *learner, const uint8_t *bits)
{
    int width = learner->slots * learner->bits;
    Question question = {learner, allocate(learner->slots, sizeof(uint32_t)), allocate(width, 2), learner->kind->empty};
    for (int slot = 0, i = 0; slot < learner->slots; slot++)
        for (int bit = 0; bit < learner->bits; bit++, i++)
            question.source[slot] = question.source[slot] << 1 | (question.transition[2 * i] = bits[i]);
    learner->kind->keep(&question.found);
    follow_reads(&question, 0, learner->oracle);
    learner->kind->release(1);
    free(question.source);
    free(question.transition);
    return question.found;
}

TASK_2(BDD, answer_plain, void *, learner, uint8_t *, bits)
{
    return transitions_from(learner, bits);
}

TASK_3(TBDD, answer_tagged, void *, learner, uint8_t *, bits, size_t, count)
{
    (void)count;
    return transitions_from(learner, bits);
}

static BDD ask_plain(Learner *learner, BDD sources)
{
    return sylvan_collect(sources, learner->sources, TASK(answer_plain), learner);
}

static TBDD ask_tagged(Learner *learner, TBDD sources)
{
    return tbdd_collect(sources, learner->sources, learner->pairs, TASK(answer_tagged), learner);
}

static BDD unite_plain(BDD a, BDD b, BDDSET domain)
{
    (void)domain;
    return sylvan_or(a, b);
}

static BDD minus_plain(BDD a, BDD b, BDDSET domain)
{
    (void)domain;
    return sylvan_diff(a, b);
}

static BDD image_plain(BDD set, BDD relation, BDDSET pairs, BDDSET domain)
{
    (void)domain;
    return sylvan_relnext(set, relation, pairs);
}

/* The source variables of the slots that `access` has, or of all if it is null, and perhaps their targets. */
static Diagram domain_of(const Kind *kind, int slots, int bits, const unsigned char *access, int has_targets)
{
    uint32_t *variables = allocate((size_t)slots * bits, 2 * sizeof *variables);
    size_t count = 0;
    for (uint32_t variable = 0; variable < 2 * (size_t)slots * bits; variable += has_targets ? 1 : 2)
        if (!access || access[variable / 2 / bits]) variables[count++] = variable;
    Diagram domain = kind->domain_of(variables, count);
    free(variables);
    return domain;
}

enum { ROOTS_PER_LEARNER = 4 };

static void start_learner(Learner *learner, const Kind *kind, const Group *group, int slots, int bits)
{
    Diagram empty = kind->empty;
    *learner = (Learner){kind, bits, 0, allocate(slots, 1), group->relation, empty, empty, empty, empty};
    for (int slot = 0; slot < slots; slot++)
        if (group->access[slot]) learner->access[learner->slots++] = group->access[slot];
    Diagram *roots[ROOTS_PER_LEARNER] = {&learner->sources, &learner->pairs, &learner->asked, &learner->relation};
    for (int i = 0; i < ROOTS_PER_LEARNER; i++) kind->keep(roots[i]);
    learner->sources = domain_of(kind, slots, bits, group->access, 0);
    learner->pairs = domain_of(kind, slots, bits, group->access, 1);
}

/* Asks about the projections of `states` that are new. */
static void learn(Learner *learner, Diagram states)
{
    const Kind *kind = learner->kind;
    Diagram fresh = kind->minus(kind->project(states, learner->sources), learner->asked, learner->sources);
    if (fresh == kind->empty) return;
    kind->keep(&fresh);
    learner->asked = kind->unite(learner->asked, fresh, learner->sources);
    learner->relation = kind->unite(learner->relation, kind->ask(learner, fresh), learner->pairs);
    kind->release(1);
}

typedef struct {
    const Kind *kind;
    int bits;
    Diagram domain, visited, frontier;
} Search;

/* Adds the vectors of `level` to the frontier. Their bits go to `next`, which points into `state`. */
static void add_initial(Search *search, MDD level, const uint8_t *state, uint8_t *next)
{
    if (level == lddmc_true) search->frontier = search->kind->add(search->frontier, search->domain, state);
    else
        for (; level != lddmc_false; level = lddmc_getright(level)) {
            write_bits(next, 1, search->bits, lddmc_getvalue(level));
            add_initial(search, lddmc_getdown(level), state, next + search->bits);
        }
}

/* Each group in turn extends the frontier, so that a round takes many steps. */
static void chain(Search *search, Learner *learners, int count, sylvan_progress_cb progress)
{
    const Kind *kind = search->kind;
    for (uint64_t round = 1; search->frontier != kind->empty; round++) {
        search->visited = kind->unite(search->visited, search->frontier, search->domain);
        for (Learner *learner = learners; learner < learners + count; learner++) {
            learn(learner, search->frontier);
            Diagram next = kind->image(search->frontier, learner->relation, learner->pairs, search->domain);
            search->frontier = kind->unite(search->frontier, next, search->domain);
        }
        search->frontier = kind->minus(search->frontier, search->visited, search->domain);
        progress(NULL, round);
    }
}

/* A tagged count is a double, so a large one is made exact by way of a BDD. */
static char *count_tagged(const Search *search, BDDSET variables)
{
    double count = tbdd_satcount(search->visited, search->domain);
    if (count >= 0x1p53) return sylvan_satcount_decimal(tbdd_to_mtbdd(search->visited, search->domain), variables);
    char *text = allocate(sizeof "9007199254740992", 1);
    sprintf(text, "%" PRIu64, (uint64_t)count);
    return text;
}

Exploration explore_by_learning(const Model *model, Encoding encoding, int bits, sylvan_progress_cb progress)
{
    const Kind kinds[] = {
        [PLAIN_BDDS] = {sylvan_false, sylvan_set_fromarray, unite_plain, minus_plain, sylvan_union_cube, sylvan_project,
                        image_plain, ask_plain, bdd_refs_pushptr, bdd_refs_popptr},
        [TAGGED_BDDS] = {tbdd_false, tbdd_from_array, tbdd_or, tbdd_diff, tbdd_union_cube, tbdd_exists_dom,
                         tbdd_relnext, ask_tagged, tbdd_refs_pushptr, tbdd_refs_popptr},
    };
    if (!model->is_ldd) fail("--learn needs an .ldd model");
    const Kind *kind = &kinds[encoding];
    BDDSET variables = sylvan_ref(domain_of(&kinds[PLAIN_BDDS], model->slots, bits, NULL, 0));
    Search search = {kind, bits, domain_of(kind, model->slots, bits, NULL, 0), kind->empty, kind->empty};
    kind->keep(&search.domain);
    kind->keep(&search.visited);
    kind->keep(&search.frontier);

    uint8_t *state = allocate(model->slots, bits);
    add_initial(&search, model->initial, state, state);
    free(state);
    Learner *learners = allocate(model->group_count, sizeof *learners);
    for (int i = 0; i < model->group_count; i++) start_learner(&learners[i], kind, &model->groups[i], model->slots, bits);
    chain(&search, learners, model->group_count, progress);

    Exploration result = encoding == TAGGED_BDDS
        ? (Exploration){count_tagged(&search, variables), tbdd_nodecount(search.visited)}
        : (Exploration){sylvan_satcount_decimal(search.visited, variables), sylvan_nodecount(search.visited)};
    kind->release(3 + ROOTS_PER_LEARNER * (size_t)model->group_count);
    sylvan_deref(variables);
    for (int i = 0; i < model->group_count; i++) free(learners[i].access);
    free(learners);
    return result;
}
