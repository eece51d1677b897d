/*
 * The C++ API: Bdd, BddSet, BddMap, Mtbdd, MtbddMap and Sylvan.
 *
 * An object protects its own diagram, whatever other threads collect. It may be a global that
 * outlasts the library, but loses its diagram and its protection in Sylvan::quitPackage. Like an
 * int, it may be read by many threads at once, or written by one.
 */

#ifndef SYLVAN_OBJ_H
#define SYLVAN_OBJ_H

#include "sylvan_obj_bdd.hpp"
#include "sylvan_obj_mtbdd.hpp"

namespace sylvan {

/** The library as a whole. */
class Sylvan {
public:
    /** Creates the node table and the cache, after `lace_start`. The sizes are powers of two. */
    static void initPackage(size_t table, size_t max_table, size_t cache, size_t max_cache)
    {
        sylvan_set_sizes(table, max_table, cache, max_cache);
        sylvan_init_package();
    }
    static void initBdd() { sylvan_init_bdd(); }
    static void initMtbdd() { sylvan_init_mtbdd(); }
    static void quitPackage() { sylvan_quit(); }

    /** Has no effect on speed or results. */
    static void setGranularity(int granularity) { sylvan_set_granularity(granularity); }
    static int getGranularity() { return sylvan_get_granularity(); }
};

} // namespace sylvan

#endif
