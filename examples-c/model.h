/* A transition system as LTSmin describes it: a vector of slots, and groups of transitions. */

#ifndef MODEL_H
#define MODEL_H

#include <sylvan.h>

/* A BDD or an LDD, as the model's kind says. */
typedef uint64_t Diagram;

enum { READS = 1, WRITES = 2 };

typedef struct {
    unsigned char *access; /* READS and WRITES, for each slot */
    Diagram relation;
    Diagram shape; /* a BDD's variables, or an LDD's meta */
} Group;

/* Its diagrams stay protected until the library quits. */
typedef struct {
    int is_ldd;
    int slots;
    int *bits;        /* for a BDD: how many each slot has */
    BDDSET variables; /* for a BDD: the state's */
    Diagram initial;
    int group_count;
    Group *groups;
} Model;

/* Reads an LTSmin dump, whose name ends in .ldd or .bdd, or else fails. */
Model read_model(const char *path);

/* The Kanban Petri net, as LDDs, with `tokens` cards in each of its four cells. */
Model kanban_model(uint32_t tokens);

/* Frees the model's arrays. */
void free_model(Model *model);

/* Sets a group's meta from its access. The relation has an action label below its last slot. */
void set_ldd_shape(Group *group, int slots);

/* Prints the program's name and the cause on one line, and exits with status 1. */
void fail(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* calloc that fails instead of returning null. */
void *allocate(size_t count, size_t size);

#endif
