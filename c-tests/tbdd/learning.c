/* Learning the Kanban net's transitions on the fly gives its published numbers of states. */

#include "check.h"

#include "../../examples-c/kanban.c"
#include "../../examples-c/learn.c"
#include "../../examples-c/model.c"

static int ignore_progress(void *context, uint64_t rounds)
{
    (void)context, (void)rounds;
    return 0;
}

/* Returns the nodes of the visited set. */
static size_t check_kanban(uint32_t tokens, Encoding encoding, int bits, const char *states)
{
    Model model = kanban_model(tokens);
    Exploration found = explore_by_learning(&model, encoding, bits, ignore_progress);
    CHECK(strcmp(found.states, states) == 0);
    free(found.states);
    free_model(&model);
    return found.nodes;
}

static void test(void)
{
    check_kanban(1, PLAIN_BDDS, 1, "160");
    check_kanban(1, TAGGED_BDDS, 3, "160");
}

int main(void)
{
    in_every_mode(test);
    start_library(4);
    CHECK(5 * check_kanban(3, TAGGED_BDDS, 16, "58400") <= check_kanban(3, PLAIN_BDDS, 16, "58400"));
    stop_library();
}
