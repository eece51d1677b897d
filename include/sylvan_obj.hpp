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

#ifndef SYLVAN_NO_ADDITIONS
    /** Reordering, as in sylvan_reorder.h. Every `Bdd`, `Mtbdd`, set and map keeps its meaning. */
    static sylvan_reorder_status sift(const sylvan_sift_config &config = sylvan_sift_config()) { return sylvan_sift(&config); }
    static sylvan_sift_result siftReport() { return sylvan_sift_report(); }
    static sylvan_reorder_status setAutoSift(size_t nodes, const sylvan_sift_config &config = sylvan_sift_config())
    {
        return sylvan_gc_set_auto_sift(nodes, &config);
    }
    static sylvan_reorder_status setOrder(const std::vector<uint32_t> &variables)
    {
        return sylvan_set_order(variables.data(), variables.size());
    }
    static uint32_t varToLevel(uint32_t variable) { return sylvan_var_to_level(variable); }
    static uint32_t levelToVar(uint32_t level) { return sylvan_level_to_var(level); }
    static sylvan_reorder_status addBlock(uint32_t first, uint32_t count) { return sylvan_add_block(first, count); }
    static void clearBlocks() { sylvan_clear_blocks(); }
#endif
};

} // namespace sylvan

#endif
