/* sylvan-circuit: builds the BDDs of a combinational netlist, or compares two netlists. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sylvan.h>

#include "netlist.h"

enum { EXIT_DIFFERENT = 1, MOST_WORKERS = 1024, FIRST_SIFT_NODES = 1000, LAST_SIFT_ROUNDS = 3 };

static const char usage[] =
    "Usage: sylvan-circuit [--workers N] [--sift] FILE.bench [OTHER.bench]\n"
    "\n"
    "Builds the BDDs of all outputs of an ISCAS netlist, with the inputs in declared order, and\n"
    "prints how many nodes they have. Given two netlists, matches their inputs and outputs by\n"
    "position, and prints 'equivalent' or an input on which they differ.\n"
    "\n"
    "  --workers N  use N threads (default, or 0: one for each processor)\n"
    "  --sift       reorder the inputs while building, to need fewer nodes\n"
    "\n"
    "Exit status: 0 if built or equivalent, 1 if different, 2 after an error.\n";

typedef struct {
    unsigned workers;
    bool sifts;
    const char *paths[2];
    size_t path_count;
} Options;

static unsigned parse_workers(const char *text)
{
    char *end;
    long workers = strtol(text, &end, 10);
    if (end == text || *end || workers < 0 || workers > MOST_WORKERS)
        fail("--workers needs a number from 0 to %d, not '%s'", MOST_WORKERS, text);
    return (unsigned)workers;
}

static Options parse_options(char **arguments)
{
    Options options = {0};
    for (const char *argument; (argument = *arguments++);) {
        if (!strcmp(argument, "--help") || !strcmp(argument, "-h")) fputs(usage, stdout), exit(EXIT_SUCCESS);
        else if (!strcmp(argument, "--sift")) options.sifts = true;
        else if (!strcmp(argument, "--workers")) options.workers = parse_workers(*arguments ? *arguments++ : "");
        else if (!strncmp(argument, "--workers=", 10)) options.workers = parse_workers(argument + 10);
        else if (argument[0] == '-') fail("unknown option '%s'; see --help", argument);
        else if (options.path_count == 2) fail("'%s' is a third netlist; give one or two", argument);
        else options.paths[options.path_count++] = argument;
    }
    if (options.path_count == 0) fputs(usage, stderr), exit(EXIT_TROUBLE);
    return options;
}

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

static size_t nodes_in_table(void)
{
    size_t filled;
    sylvan_table_usage(&filled, NULL);
    return filled;
}

static void sift(uint32_t rounds)
{
    sylvan_sift_config config = {.max_rounds = rounds};
    if (sylvan_sift(&config) < 0) fail("cannot sift: %s", sylvan_sift_report().reason);
}

/*
 * Sifts if the live nodes have doubled since the last time. sylvan_gc_set_auto_sift would do much
 * the same, but at moments that vary with the threads' timing, and the resulting order with them.
 */
static void sift_if_grown(void)
{
    static size_t threshold = FIRST_SIFT_NODES, next_look = FIRST_SIFT_NODES;
    if (nodes_in_table() < next_look) return;
    sylvan_gc();
    if (nodes_in_table() >= threshold) {
        sift(1);
        threshold = larger(threshold, 2 * nodes_in_table());
    }
    next_look = larger(threshold, nodes_in_table() * 3 / 2);
}

/* The wires' functions, each referenced for as long as something is still to read it. */
typedef struct {
    BDD function;
    size_t readers;
} Signal;

static void release(Signal *signal)
{
    if (--signal->readers == 0) sylvan_deref(signal->function);
}

static BDD evaluate(const Netlist *netlist, const Wire *wire, Signal *signals)
{
    BDD result = wire->gate == GATE_AND ? sylvan_true : sylvan_false;
    for (size_t i = 0; i < wire->operand_count; i++) {
        Signal *operand = &signals[netlist->operands.at[wire->first_operand + i]];
        if (wire->gate == GATE_AND) result = sylvan_and(result, operand->function);
        else if (wire->gate == GATE_OR) result = sylvan_or(result, operand->function);
        else result = sylvan_xor(result, operand->function);
        release(operand);
    }
    return wire->is_inverted ? sylvan_not(result) : result;
}

/* The outputs' functions, referenced. Input i is variable i. */
static BDD *build(const Netlist *netlist, bool sifts)
{
    Signal *signals = allocate(netlist->wire_count, sizeof *signals);
    for (size_t i = 0; i < netlist->outputs.count; i++) signals[netlist->outputs.at[i]].readers++;
    for (size_t i = 0; i < netlist->schedule.count; i++) {
        const Wire *wire = &netlist->wires[netlist->schedule.at[i]];
        for (size_t k = 0; k < wire->operand_count; k++) signals[netlist->operands.at[wire->first_operand + k]].readers++;
    }
    for (size_t i = 0; i < netlist->inputs.count; i++) {
        Signal *input = &signals[netlist->inputs.at[i]];
        if (input->readers > 0) input->function = sylvan_ref(sylvan_ithvar(i));
    }
    for (size_t i = 0; i < netlist->schedule.count; i++) {
        size_t wire = netlist->schedule.at[i];
        if (netlist->wires[wire].gate == GATE_INPUT) continue;
        signals[wire].function = sylvan_ref(evaluate(netlist, &netlist->wires[wire], signals));
        if (sifts) sift_if_grown();
    }
    BDD *outputs = allocate(netlist->outputs.count, sizeof *outputs);
    for (size_t i = 0; i < netlist->outputs.count; i++) outputs[i] = signals[netlist->outputs.at[i]].function;
    free(signals);
    return outputs;
}

static int count_nodes(const Netlist *netlist, bool sifts)
{
    BDD *outputs = build(netlist, sifts);
    if (sifts) sift(LAST_SIFT_ROUNDS);
    printf("nodes: %zu\n", mtbdd_nodecount_more(outputs, netlist->outputs.count));
    free(outputs);
    return EXIT_SUCCESS;
}

static const char *output_name(const Netlist *netlist, size_t position)
{
    return netlist->wires[netlist->outputs.at[position]].name;
}

/* Prints values for the inputs that satisfy `f`, which is not false. */
static void print_input(const Netlist *netlist, BDD f)
{
    bool *values = allocate(netlist->inputs.count, sizeof *values);
    while (f != sylvan_true) {
        bool value = values[sylvan_var(f)] = sylvan_low(f) == sylvan_false;
        f = value ? sylvan_high(f) : sylvan_low(f);
    }
    fputs("input:", stdout);
    for (size_t i = 0; i < netlist->inputs.count; i++) printf(" %s=%d", netlist->wires[netlist->inputs.at[i]].name, values[i]);
    putchar('\n');
    free(values);
}

static int compare(const Netlist *a, const Netlist *b, bool sifts)
{
    if (a->inputs.count != b->inputs.count || a->outputs.count != b->outputs.count)
        fail("%s has %zu inputs and %zu outputs, but %s has %zu and %zu; they are matched by position", a->path,
             a->inputs.count, a->outputs.count, b->path, b->inputs.count, b->outputs.count);
    BDD *first = build(a, sifts), *second = build(b, sifts);
    size_t i = 0;
    while (i < a->outputs.count && first[i] == second[i]) i++;
    bool is_same = i == a->outputs.count;
    if (is_same) {
        puts("equivalent");
    } else {
        printf("different at output %zu (%s and %s)\n", i + 1, output_name(a, i), output_name(b, i));
        print_input(a, sylvan_xor(first[i], second[i]));
    }
    free(first);
    free(second);
    return is_same ? EXIT_SUCCESS : EXIT_DIFFERENT;
}

/* The library's own exit status would say that the netlists differ. */
static void give_up(void)
{
    fail("the BDDs do not fit in memory; try --sift, or declare the inputs in another order");
}

int main(int count, char **arguments)
{
    Options options = parse_options(arguments + (count > 0));
    Netlist netlists[2];
    for (size_t i = 0; i < options.path_count; i++) netlists[i] = netlist_read(options.paths[i]);

    lace_start(options.workers, 0);
    sylvan_init_package();
    sylvan_init_bdd();
    sylvan_set_table_full_handler(give_up);
    int status = options.path_count == 1 ? count_nodes(netlists, options.sifts) : compare(netlists, netlists + 1, options.sifts);
    sylvan_quit();
    lace_stop();

    for (size_t i = 0; i < options.path_count; i++) netlist_free(&netlists[i]);
    if (fflush(stdout) != 0) fail("cannot write the result: %s", strerror(errno));
    return status;
}
