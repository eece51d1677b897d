/*
 * BDDs spread over the memory of all ranks of an MPI job. Link with -lsylvan_mpi.
 *
 * Every rank makes every call, in the same order, with the same arguments and from one thread, and
 * gets the same result. Equal functions have equal handles. These are not libsylvan's handles.
 *
 * Each BDD that a function returns is held until you release it. Garbage is collected as needed.
 * A full table, a bad file or a bad argument ends the job with one message and status 1.
 */

#ifndef SYLVAN_MPI_H
#define SYLVAN_MPI_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint64_t sylvan_mpi_bdd;

#define sylvan_mpi_false (UINT64_C(0xffff) << 40)
#define sylvan_mpi_true (sylvan_mpi_false | 1)

/* The negation. A BDD and its negation are held and released as one. */
static inline sylvan_mpi_bdd sylvan_mpi_not(sylvan_mpi_bdd bdd)
{
    return bdd ^ 1;
}

/* Gives each rank up to `memory` bytes of tables, at least 64 KiB. Starts MPI unless you have. */
void sylvan_mpi_start(size_t memory);

/* Frees all BDDs and relations. Ends MPI if sylvan_mpi_start started it. */
void sylvan_mpi_stop(void);

/* This rank's number, from 0. A rank may call this alone. */
int sylvan_mpi_rank(void);

/* A variable from 0 to 65534, as a function. Smaller variables are nearer the root. */
sylvan_mpi_bdd sylvan_mpi_ithvar(uint32_t variable);

/* If f then g else h. */
sylvan_mpi_bdd sylvan_mpi_ite(sylvan_mpi_bdd f, sylvan_mpi_bdd g, sylvan_mpi_bdd h);

/* Gives up one hold. Constants need none. */
void sylvan_mpi_release(sylvan_mpi_bdd bdd);

/* The value of `bdd` where each variable v below `count` is values[v]. */
int sylvan_mpi_eval(sylvan_mpi_bdd bdd, const uint8_t *values, size_t count);

/* The number of nodes, as sylvan_nodecount gives it. */
uint64_t sylvan_mpi_nodecount(sylvan_mpi_bdd bdd);

/*
 * The exact number of satisfying assignments to a set of `variables` variables, which must include
 * all that `bdd` depends on. Like snprintf, it writes at most `size` bytes of the decimal number to
 * `text`, and returns the full length.
 */
size_t sylvan_mpi_satcount(sylvan_mpi_bdd bdd, uint32_t variables, char *text, size_t size);

/*
 * Copies a transition relation to every rank, and returns its number; numbers count up from 0.
 * `bdd` may then be released. Each even variable is a bit of the state, and the next is that bit
 * after the step. `variables` has one or both of each pair that the relation speaks of. Other bits
 * keep their values, and other variables of the relation are quantified.
 */
uint32_t sylvan_mpi_add_relation(sylvan_mpi_bdd bdd, const uint32_t *variables, size_t count);

typedef struct {
    sylvan_mpi_bdd initial;
    uint32_t first_relation, relation_count;
    uint32_t bits; /* in a state */
} sylvan_mpi_model;

/* Reads a .bdd file of LTSmin's on rank 0, and adds its relations. */
sylvan_mpi_model sylvan_mpi_load(const char *path);

/* The successors of `set`, which has only even variables, under `count` relations from `first`. */
sylvan_mpi_bdd sylvan_mpi_relnext(sylvan_mpi_bdd set, uint32_t first, uint32_t count);

/*
 * The states that those relations reach from `initial`, in any number of steps. Unless it is null,
 * `progress` is called on every rank after each round. It must not call these functions.
 */
sylvan_mpi_bdd sylvan_mpi_reachable(sylvan_mpi_bdd initial, uint32_t first, uint32_t count,
                                    void (*progress)(void *context, uint64_t rounds), void *context);

#ifdef __cplusplus
}
#endif

#endif
