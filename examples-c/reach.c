/* sylvan-reach: counts the reachable states of a model, and finds its deadlocks. */

#include <getopt.h>
#include <inttypes.h>
#include <string.h>
#include <sys/resource.h>

#include "learn.h"
#include "search.h"

static const char USAGE[] =
    "Usage: sylvan-reach [OPTION...] [MODEL]\n"
    "Counts the reachable states of MODEL, an .ldd or .bdd file written by LTSmin.\n"
    "With no MODEL, it explores the Kanban net with 10 tokens.\n"
    "\n"
    "  --workers N      threads to use (default: one for each processor)\n"
    "  --strategy NAME  sat (saturation, the default), reach (the REACH algorithm), chain,\n"
    "                   bfs, or par (bfs with the groups in parallel)\n"
    "  --deadlocks      also count the states with no successor, and print a shortest trace to one\n"
    "  --learn KIND     learn an .ldd model's transitions during the search, in a bdd or a tbdd\n"
    "  --bits N         with --learn, the variables that each slot gets (default: 16)\n"
    "  --help           print this\n";

static const char *const STRATEGIES[] = {
    [BFS] = "bfs", [PARALLEL_BFS] = "par", [CHAINING] = "chain", [SATURATION] = "sat", [REACH] = "reach",
};

typedef struct {
    unsigned workers;
    Strategy strategy;
    int wants_deadlocks, wants_learning;
    Encoding encoding;
    unsigned bits;
    const char *path;
} Options;

static unsigned number_option(const char *name, const char *text, long least, long most)
{
    char *end;
    long number = strtol(text, &end, 10);
    if (end == text || *end || number < least || number > most)
        fail("%s needs a number from %ld to %ld, not \"%s\"", name, least, most, text);
    return number;
}

static Strategy strategy_named(const char *name)
{
    for (Strategy strategy = BFS; strategy <= REACH; strategy++)
        if (strcmp(name, STRATEGIES[strategy]) == 0) return strategy;
    fail("there is no strategy \"%s\"; use sat, reach, chain, bfs or par", name);
}

static Encoding encoding_named(const char *name)
{
    if (strcmp(name, "bdd") == 0) return PLAIN_BDDS;
    if (strcmp(name, "tbdd") == 0) return TAGGED_BDDS;
    fail("--learn needs bdd or tbdd, not \"%s\"", name);
}

static Options parse_options(int argc, char **argv)
{
    static const struct option known[] = {
        {"workers", required_argument, NULL, 'w'},
        {"strategy", required_argument, NULL, 's'},
        {"deadlocks", no_argument, NULL, 'd'},
        {"learn", required_argument, NULL, 'l'},
        {"bits", required_argument, NULL, 'b'},
        {"help", no_argument, NULL, 'h'},
        {NULL, 0, NULL, 0},
    };
    Options options = {.strategy = SATURATION};
    for (int option; (option = getopt_long(argc, argv, ":h", known, NULL)) != -1;) {
        switch (option) {
        case 'w': options.workers = number_option("--workers", optarg, 0, 4096); break;
        case 's': options.strategy = strategy_named(optarg); break;
        case 'd': options.wants_deadlocks = 1; break;
        case 'l': options.wants_learning = 1, options.encoding = encoding_named(optarg); break;
        case 'b': options.bits = number_option("--bits", optarg, 1, 32); break;
        case 'h': fputs(USAGE, stdout); exit(0);
        case ':': fail("%s needs a value", argv[optind - 1]);
        default: fail("there is no option %s; see --help", argv[optind - 1]);
        }
    }
    if (argc - optind > 1) fail("give one model at a time");
    if (options.bits && !options.wants_learning) fail("--bits needs --learn");
    if (options.wants_learning && (options.wants_deadlocks || options.strategy != SATURATION))
        fail("--learn has a search of its own; leave out --strategy and --deadlocks");
    options.path = argv[optind];
    return options;
}

static double started;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static long peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
}

static int show_progress(void *context, uint64_t rounds)
{
    static double next_time;
    (void)context;
    if (now() < next_time) return 0;
    next_time = now() + 0.1;
    if (isatty(STDERR_FILENO))
        fprintf(stderr, "\r\033[K%.1f s, %" PRIu64 " rounds, %ld MB", now() - started, rounds, peak_megabytes());
    return 0;
}

static void erase_progress(void)
{
    if (isatty(STDERR_FILENO)) fputs("\r\033[K", stderr);
}

static void print_count(const char *label, const Model *model, Diagram set)
{
    char *count = model->is_ldd ? lddmc_satcount_decimal(set) : sylvan_satcount_decimal(set, model->variables);
    printf("%s: %s\n", label, count);
    free(count);
}

static void print_state(const Model *model, const uint32_t *values)
{
    for (int slot = 0; slot < model->slots; slot++) {
        uint32_t value = model->is_ldd ? *values++ : 0;
        for (int bit = 0; !model->is_ldd && bit < model->bits[slot]; bit++) value = value << 1 | *values++;
        printf("%s%" PRIu32, slot ? " " : "[", value);
    }
    puts("]");
}

static void print_deadlocks(const Model *model, Diagram reachable)
{
    Diagram stuck = deadlocks(model, reachable);
    print_count("deadlocks", model, stuck);
    if (stuck == 0) return;
    fflush(stdout);
    sylvan_trace_t *trace = trace_to(model, stuck, show_progress);
    erase_progress();
    printf("trace: %zu steps\n", trace->length - 1);
    for (size_t i = 0; i < trace->length; i++) {
        if (i == 0) printf("  initial ");
        else printf("  group %zu ", trace->parts[i - 1]);
        print_state(model, trace->states + i * trace->width);
    }
    sylvan_trace_free(trace);
}

static void search_and_report(const Model *model, const Options *options)
{
    Diagram reachable = reachable_states(model, options->strategy, show_progress);
    erase_progress();
    if (options->wants_deadlocks) print_deadlocks(model, reachable);
    print_count("states", model, reachable);
    printf("nodes: %zu\n", model->is_ldd ? lddmc_nodecount(reachable) : sylvan_nodecount(reachable));
}

static void learn_and_report(const Model *model, const Options *options)
{
    Exploration found = explore_by_learning(model, options->encoding, options->bits ? options->bits : 16, show_progress);
    erase_progress();
    printf("states: %s\nnodes: %zu\n", found.states, found.nodes);
    free(found.states);
}

int main(int argc, char **argv)
{
    Options options = parse_options(argc, argv);
    started = now();
    lace_start(options.workers, 0);
    sylvan_init_package();
    sylvan_init_mtbdd();
    sylvan_init_ldd();

    Model model = options.path ? read_model(options.path) : kanban_model(10);
    printf("model: %s, %d slots, %d groups\n", options.path ? options.path : "Kanban with 10 tokens", model.slots,
           model.group_count);
    fflush(stdout);
    if (options.wants_learning) learn_and_report(&model, &options);
    else search_and_report(&model, &options);
    printf("time: %.3f s\npeak memory: %ld MB\n", now() - started, peak_megabytes());

    free_model(&model);
    sylvan_quit();
    lace_stop();
    if (fflush(stdout) != 0) fail("cannot write the results");
}
