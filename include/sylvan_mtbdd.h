/* Generated from src/capi/mtbdd by build.rs. Do not edit. */

#ifndef SYLVAN_MTBDD_H
#define SYLVAN_MTBDD_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * The leaf with this type and value. The types 0, 1 and 2 are integers, doubles and fractions. If
 * the type has a create callback, `value` stays the caller's.
 */
MTBDD mtbdd_makeleaf(uint32_t leaf_type, uint64_t value);

/**
 * An integer leaf.
 */
MTBDD mtbdd_int64(int64_t value);

/**
 * A double leaf. Both zeros are the same leaf.
 */
MTBDD mtbdd_double(double value);

/**
 * A fraction leaf, in lowest terms. Those must fit an `int32_t` and a `uint32_t`.
 */
MTBDD mtbdd_fraction(int64_t numerator, uint64_t denominator);

/**
 * The type of a leaf.
 */
uint32_t mtbdd_gettype(MTBDD leaf);

/**
 * The 64 bits of a leaf. What they point to, if anything, lives for as long as the leaf does.
 */
uint64_t mtbdd_getvalue(MTBDD leaf);

/**
 * The value of an integer leaf.
 */
int64_t mtbdd_getint64(MTBDD leaf);

/**
 * The value of a double leaf.
 */
double mtbdd_getdouble(MTBDD leaf);

/**
 * The numerator of a fraction leaf, which has the sign.
 */
int32_t mtbdd_getnumer(MTBDD leaf);

/**
 * The denominator of a fraction leaf.
 */
uint32_t mtbdd_getdenom(MTBDD leaf);

/**
 * A leaf as text: in `buffer` if it fits in `size` bytes, or else in memory that the caller must
 * `free`. Null if its type cannot be printed.
 */
char *mtbdd_leaf_to_str(MTBDD leaf, char *buffer, size_t size);

/**
 * Writes a leaf's text to `out`, with no newline.
 */
void mtbdd_fprint_leaf(FILE *out, MTBDD leaf);

/**
 * Writes a leaf's text to standard output, with no newline.
 */
void mtbdd_print_leaf(MTBDD leaf);

/**
 * The map with no entries.
 */
MTBDDMAP mtbdd_map_empty(void);
/** Another name for `mtbdd_map_empty`. */
MTBDDMAP sylvan_map_empty(void);

/**
 * Whether `map` has no entries.
 */
int mtbdd_map_isempty(MTBDDMAP map);
/** Another name for `mtbdd_map_isempty`. */
int sylvan_map_isempty(MTBDDMAP map);

/**
 * The smallest key of `map`, which is not empty.
 */
uint32_t mtbdd_map_key(MTBDDMAP map);
/** Another name for `mtbdd_map_key`. */
uint32_t sylvan_map_key(MTBDDMAP map);

/**
 * The value of the smallest key. It lives for as long as `map` does.
 */
MTBDD mtbdd_map_value(MTBDDMAP map);
/** Another name for `mtbdd_map_value`. */
MTBDD sylvan_map_value(MTBDDMAP map);

/**
 * `map` without its smallest key. It lives for as long as `map` does.
 */
MTBDDMAP mtbdd_map_next(MTBDDMAP map);
/** Another name for `mtbdd_map_next`. */
MTBDDMAP sylvan_map_next(MTBDDMAP map);

/**
 * Whether `map` has an entry for `key`.
 */
int mtbdd_map_contains(MTBDDMAP map, uint32_t key);
/** Another name for `mtbdd_map_contains`. */
int sylvan_map_contains(MTBDDMAP map, uint32_t key);

/**
 * The number of entries.
 */
size_t mtbdd_map_count(MTBDDMAP map);
/** Another name for `mtbdd_map_count`. */
size_t sylvan_map_count(MTBDDMAP map);

/**
 * `map` with `key` bound to `value`, in place of any earlier value.
 */
MTBDDMAP mtbdd_map_add(MTBDDMAP map, uint32_t key, MTBDD value);
/** Another name for `mtbdd_map_add`. */
MTBDDMAP sylvan_map_add(MTBDDMAP map, uint32_t key, MTBDD value);

/**
 * The entry from `key` to `value` in front of the map `next`, whose keys must be larger.
 */
MTBDDMAP mtbdd_makemapnode(uint32_t key, MTBDDMAP next, MTBDD value);
/** Another name for `mtbdd_makemapnode`. */
MTBDDMAP sylvan_makemapnode(uint32_t key, MTBDDMAP next, MTBDD value);

/**
 * The entries of both maps. Where both have a key, `second` wins.
 */
MTBDDMAP mtbdd_map_update(MTBDDMAP first, MTBDDMAP second);
/** Another name for `mtbdd_map_update`. */
MTBDDMAP mtbdd_map_addall(MTBDDMAP first, MTBDDMAP second);
/** Another name for `mtbdd_map_update`. */
MTBDDMAP sylvan_map_addall(MTBDDMAP first, MTBDDMAP second);

/**
 * `map` without `key`.
 */
MTBDDMAP mtbdd_map_remove(MTBDDMAP map, uint32_t key);
/** Another name for `mtbdd_map_remove`. */
MTBDDMAP sylvan_map_remove(MTBDDMAP map, uint32_t key);

/**
 * `map` without the keys that are in the set `variables`.
 */
MTBDDMAP mtbdd_map_removeall(MTBDDMAP map, MTBDD variables);
/** Another name for `mtbdd_map_removeall`. */
MTBDDMAP sylvan_map_removeall(MTBDDMAP map, MTBDD variables);

/**
 * Checks that the package is initialised. BDDs and MTBDDs need nothing more.
 */
void sylvan_init_mtbdd(void);
/** Another name for `sylvan_init_mtbdd`. */
void sylvan_init_bdd(void);

/**
 * If `variable` then `high`, else `low`. Their variables must all be larger.
 */
MTBDD mtbdd_makenode(uint32_t variable, MTBDD low, MTBDD high);
/** Another name for `mtbdd_makenode`. */
MTBDD _mtbdd_makenode(uint32_t variable, MTBDD low, MTBDD high);
/** Another name for `mtbdd_makenode`. */
MTBDD sylvan_makenode(uint32_t variable, MTBDD low, MTBDD high);

/**
 * `variable`, as a function.
 */
MTBDD mtbdd_ithvar(uint32_t variable);
/** Another name for `mtbdd_ithvar`. */
MTBDD sylvan_ithvar(uint32_t variable);

/**
 * Whether `dd` is a leaf, true or false.
 */
int mtbdd_isleaf(MTBDD dd);

/**
 * Whether `dd` has a variable and two children.
 */
int mtbdd_isnode(MTBDD dd);

/**
 * The variable at the top of `dd`, which is no leaf.
 */
uint32_t mtbdd_getvar(MTBDD dd);
/** Another name for `mtbdd_getvar`. */
uint32_t sylvan_var(MTBDD dd);

/**
 * `dd` with its top variable false. It lives for as long as `dd` does.
 */
MTBDD mtbdd_getlow(MTBDD dd);
/** Another name for `mtbdd_getlow`. */
MTBDD sylvan_low(MTBDD dd);

/**
 * `dd` with its top variable true. It lives for as long as `dd` does.
 */
MTBDD mtbdd_gethigh(MTBDD dd);
/** Another name for `mtbdd_gethigh`. */
MTBDD sylvan_high(MTBDD dd);

/**
 * Whether the edge `dd` is complemented.
 */
int mtbdd_hascomp(MTBDD dd);

/**
 * `dd` with its complement toggled, which negates a BDD.
 */
MTBDD mtbdd_not(MTBDD dd);
/** Another name for `mtbdd_not`. */
MTBDD mtbdd_comp(MTBDD dd);

/**
 * The set of variables that `dd` depends on.
 * Also a Lace task.
 */
MTBDD mtbdd_support(MTBDD dd);
/** Another name for `mtbdd_support`. */
MTBDD sylvan_support(MTBDD dd);

/**
 * The number of nodes and leaves of `dd`. True and false together count as one.
 */
size_t mtbdd_nodecount(MTBDD dd);
/** Another name for `mtbdd_nodecount`. */
size_t sylvan_nodecount(MTBDD dd);

/**
 * `mtbdd_nodecount` of `count` diagrams together. What they share counts once.
 */
size_t mtbdd_nodecount_more(const MTBDD *dds, size_t count);

/**
 * The number of different leaves of `dd`, without true and false.
 */
size_t mtbdd_leafcount(MTBDD dd);

/**
 * `mtbdd_leafcount` of `count` diagrams together. What they share counts once.
 */
size_t mtbdd_leafcount_more(const MTBDD *dds, size_t count);

/**
 * Keeps alive whatever `*variable` holds at each collection, until `mtbdd_unprotect`. It may be
 * called before the library is initialised.
 */
void mtbdd_protect(const MTBDD *variable);
/** Another name for `mtbdd_protect`. */
void sylvan_protect(const MTBDD *variable);

/**
 * Undoes one `mtbdd_protect`. It may be called after `sylvan_quit`.
 */
void mtbdd_unprotect(const MTBDD *variable);
/** Another name for `mtbdd_unprotect`. */
void sylvan_unprotect(const MTBDD *variable);

/**
 * The number of protected variables.
 */
size_t mtbdd_count_protected(void);
/** Another name for `mtbdd_count_protected`. */
size_t sylvan_count_protected(void);

/**
 * Keeps `dd` alive until a matching `mtbdd_deref`, and returns it.
 */
MTBDD mtbdd_ref(MTBDD dd);
/** Another name for `mtbdd_ref`. */
MTBDD sylvan_ref(MTBDD dd);

/**
 * Undoes one `mtbdd_ref`.
 */
void mtbdd_deref(MTBDD dd);
/** Another name for `mtbdd_deref`. */
void sylvan_deref(MTBDD dd);

/**
 * The number of different nodes that have references.
 */
size_t mtbdd_count_refs(void);
/** Another name for `mtbdd_count_refs`. */
size_t sylvan_count_refs(void);

/**
 * Keeps `dd` alive on this thread's stack of handles, and returns it.
 */
MTBDD mtbdd_refs_push(MTBDD dd);
/** Another name for `mtbdd_refs_push`. */
MTBDD bdd_refs_push(MTBDD dd);

/**
 * Undoes the latest `count` calls of `mtbdd_refs_push`.
 */
void mtbdd_refs_pop(long count);
/** Another name for `mtbdd_refs_pop`. */
void bdd_refs_pop(long count);

/**
 * Like `mtbdd_protect`, on this thread's stack of variables, which is faster.
 */
void mtbdd_refs_pushptr(const MTBDD *variable);
/** Another name for `mtbdd_refs_pushptr`. */
void bdd_refs_pushptr(const MTBDD *variable);

/**
 * Undoes the latest `count` calls of `mtbdd_refs_pushptr`.
 */
void mtbdd_refs_popptr(size_t count);
/** Another name for `mtbdd_refs_popptr`. */
void bdd_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `mtbdd_refs_sync`. Pass it `SPAWN(...)`.
 */
void mtbdd_refs_spawn(const Task *task);
/** Another name for `mtbdd_refs_spawn`. */
void bdd_refs_spawn(const Task *task);

/**
 * Undoes the latest `mtbdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
 */
MTBDD mtbdd_refs_sync(MTBDD result);
/** Another name for `mtbdd_refs_sync`. */
MTBDD bdd_refs_sync(MTBDD result);

/**
 * Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
 * Also a Lace task.
 */
void mtbdd_gc_mark_rec(MTBDD dd);
/** Another name for `mtbdd_gc_mark_rec`. */
void sylvan_gc_mark_rec(MTBDD dd);

/**
 * The set with no variables.
 */
MTBDD mtbdd_set_empty(void);
/** Another name for `mtbdd_set_empty`. */
MTBDD sylvan_set_empty(void);

/**
 * Whether `set` has no variables.
 */
int mtbdd_set_isempty(MTBDD set);
/** Another name for `mtbdd_set_isempty`. */
int sylvan_set_isempty(MTBDD set);

/**
 * The topmost variable of `set`, which is not empty.
 */
uint32_t mtbdd_set_first(MTBDD set);
/** Another name for `mtbdd_set_first`. */
uint32_t sylvan_set_first(MTBDD set);

/**
 * `set` without its topmost variable. It lives for as long as `set` does.
 */
MTBDD mtbdd_set_next(MTBDD set);
/** Another name for `mtbdd_set_next`. */
MTBDD sylvan_set_next(MTBDD set);

/**
 * The set of `count` variables, given in any order.
 */
MTBDD mtbdd_set_from_array(const uint32_t *variables, size_t count);
/** Another name for `mtbdd_set_from_array`. */
MTBDD mtbdd_fromarray(const uint32_t *variables, size_t count);
/** Another name for `mtbdd_set_from_array`. */
MTBDD mtbdd_set_fromarray(const uint32_t *variables, size_t count);
/** Another name for `mtbdd_set_from_array`. */
MTBDD sylvan_set_fromarray(const uint32_t *variables, size_t count);

/**
 * Writes the variables of `set`, in increasing order. There must be room for all.
 */
void mtbdd_set_to_array(MTBDD set, uint32_t *variables);
/** Another name for `mtbdd_set_to_array`. */
void mtbdd_set_toarray(MTBDD set, uint32_t *variables);
/** Another name for `mtbdd_set_to_array`. */
void sylvan_set_toarray(MTBDD set, uint32_t *variables);

/**
 * The number of variables in `set`.
 */
size_t mtbdd_set_count(MTBDD set);
/** Another name for `mtbdd_set_count`. */
size_t sylvan_set_count(MTBDD set);

/**
 * Whether `variable` is in `set`.
 */
int mtbdd_set_contains(MTBDD set, uint32_t variable);
/** Another name for `mtbdd_set_contains`. */
int mtbdd_set_in(MTBDD set, uint32_t variable);
/** Another name for `mtbdd_set_contains`. */
int sylvan_set_in(MTBDD set, uint32_t variable);

/**
 * `set` with `variable`.
 */
MTBDD mtbdd_set_add(MTBDD set, uint32_t variable);
/** Another name for `mtbdd_set_add`. */
MTBDD sylvan_set_add(MTBDD set, uint32_t variable);

/**
 * `set` without `variable`.
 */
MTBDD mtbdd_set_remove(MTBDD set, uint32_t variable);
/** Another name for `mtbdd_set_remove`. */
MTBDD sylvan_set_remove(MTBDD set, uint32_t variable);

/**
 * The variables that are in `a` or `b`.
 */
MTBDD mtbdd_set_union(MTBDD a, MTBDD b);
/** Another name for `mtbdd_set_union`. */
MTBDD mtbdd_set_addall(MTBDD a, MTBDD b);
/** Another name for `mtbdd_set_union`. */
MTBDD sylvan_set_addall(MTBDD a, MTBDD b);

/**
 * The variables that are in `a` and not in `b`.
 * Also a Lace task.
 */
MTBDD mtbdd_set_minus(MTBDD a, MTBDD b);
/** Another name for `mtbdd_set_minus`. */
MTBDD mtbdd_set_removeall(MTBDD a, MTBDD b);
/** Another name for `mtbdd_set_minus`. */
MTBDD sylvan_set_removeall(MTBDD a, MTBDD b);

/**
 * Ends the program with a message unless `set` is a set of variables.
 */
void mtbdd_test_isset(MTBDD set);
/** Another name for `mtbdd_test_isset`. */
void sylvan_test_isset(MTBDD set);

LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_support, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_gc_mark_rec, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_set_minus, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))

SYLVAN_END_DECLARATIONS

#endif
