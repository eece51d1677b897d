/* Objects keep their diagrams as globals, as thread-locals, and while other threads collect. */

#include <atomic>
#include <thread>

#include <sylvan_obj.hpp>

#include "truth_table.h"

/* Made before the library starts, and destroyed after it has quit. */
static Bdd global;
static BddSet global_set;
static Mtbdd global_leaf;
static thread_local Bdd of_this_thread;

static std::atomic<int> collections(0);

/* Moves diagrams among many objects, so that each is often held by just one. */
static void shuffle(uint64_t seed)
{
    random_state = seed;
    std::vector<Table> tables(64);
    std::vector<Bdd> functions;
    for (Table &table : tables) functions.push_back(bdd_of(&(table = random_table())));
    for (int last = collections + 40; collections < last;) {
        uint32_t a = random_below(64), b = random_below(64);
        of_this_thread = functions[a];
        functions[a] = functions[b];
        functions[b] = of_this_thread;
        std::swap(tables[a], tables[b]);
    }
    for (size_t i = 0; i < tables.size(); i++) CHECK(is_bdd_of(functions[i].GetBDD(), &tables[i]));
}

int main()
{
    setenv("SYLVAN_CHECK", "1", 1);
    lace_start(2, 0);
    Sylvan::initPackage(1 << 14, 1 << 20, 1 << 12, 1 << 16);
    Sylvan::initBdd();
    Sylvan::initMtbdd();
    Sylvan::setGranularity(3);
    CHECK(Sylvan::getGranularity() == 3);

    Table table = random_table();
    global = bdd_of(&table);
    global_set.add(20);
    global_leaf = Mtbdd::int64Terminal(-5);
    of_this_thread = global;

    std::atomic<bool> is_done(false);
    std::thread first(shuffle, 1), second(shuffle, 2), collector([&] {
        for (; !is_done; collections++) sylvan_gc();
    });
    first.join();
    second.join();
    is_done = true;
    collector.join();

    CHECK(is_bdd_of(global.GetBDD(), &table) && global_set.TopVar() == 20);
    CHECK(mtbdd_getint64(global_leaf.GetMTBDD()) == -5 && sylvan_count_protected() == 4);
    Sylvan::quitPackage();
    lace_stop();
    global = Bdd::bddZero();
}
