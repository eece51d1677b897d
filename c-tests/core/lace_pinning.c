/* Workers run where they are told to. */

#define _GNU_SOURCE
#include <sched.h>

#include "check.h"

static cpu_set_t places[2];

VOID_TASK_0(note_place)
{
    CHECK(sched_getaffinity(0, sizeof *places, &places[LACE_WORKER_ID]) == 0);
}

static void note_places(unsigned workers)
{
    lace_start(workers, 0);
    TOGETHER(note_place);
    lace_stop();
}

static int is_only(const cpu_set_t *place, int cpu) { return CPU_COUNT(place) == 1 && CPU_ISSET(cpu, place); }

int main(void)
{
    cpu_set_t allowed;
    CHECK(unsetenv("LACE_PIN") == 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0);
    int first = 0, last = CPU_SETSIZE - 1;
    while (!CPU_ISSET(first, &allowed)) first++;
    while (!CPU_ISSET(last, &allowed)) last--;

    note_places(2);
    CHECK(CPU_EQUAL(&places[0], &allowed) && CPU_EQUAL(&places[1], &allowed));

    char list[32];
    snprintf(list, sizeof list, "list:%d", last);
    setenv("LACE_PIN", list, 1);
    note_places(2);
    CHECK(is_only(&places[0], last) && is_only(&places[1], last));

    lace_set_pinning(LACE_PIN_CPU);
    lace_set_pin_cpus((int[]){last, -1, first}, 3);
    note_places(2);
    CHECK(is_only(&places[0], last) && is_only(&places[1], first));

    lace_set_pin_cpus(NULL, 0);
    note_places(first == last ? 1 : 2);
    CHECK(CPU_COUNT(&places[0]) == 1 && (first == last || !CPU_EQUAL(&places[0], &places[1])));
}
