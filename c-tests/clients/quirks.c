/* Behaviour that Sylvan does not document, but that its clients rely on. */

#include "truth_table.h"

static void counting_and_leaves(void)
{
    MTBDD zero = mtbdd_refs_push(mtbdd_double(0.0));
    CHECK(mtbdd_double(-0.0) == zero);
    CHECK(mtbdd_satcount(mtbdd_makenode(0, zero, mtbdd_double(2.5)), 3) == 4);
    CHECK(mtbdd_nodecount(sylvan_ithvar(0)) == 2);

    uint8_t values[3] = {9, 9, 9};
    BDDSET three = mtbdd_refs_push(set_of(7));
    CHECK(sylvan_sat_one(sylvan_ithvar(1), three, values) && memcmp(values, "\0\1\0", 3) == 0);
    mtbdd_refs_pop(2);
}

/* MEDUSA puts back the node of a skipped variable, so that a gate finds it. */
static void redundant_nodes(void)
{
    MTBDD children[] = {sylvan_false, sylvan_true, mtbdd_refs_push(sylvan_nithvar(5)), mtbdd_refs_push(mtbdd_int64(3))};
    for (size_t i = 0; i < COUNT_OF(children); i++) {
        MTBDD child = children[i], node = _mtbdd_makenode(2, child, child);
        CHECK(mtbdd_isnode(node) && mtbdd_getvar(node) == 2 && mtbdd_getlow(node) == child && mtbdd_gethigh(node) == child);
    }
    mtbdd_refs_pop(2);

    ZDD node = _zdd_makenode(2, zdd_true, zdd_false);
    CHECK(zdd_isnode(node) && zdd_getvar(node) == 2 && zdd_getlow(node) == zdd_true && zdd_gethigh(node) == zdd_false);
}

static void zip_into_its_operand(void)
{
    MDD a = lddmc_refs_push(lddmc_makenode(1, lddmc_true, lddmc_false));
    MDD fresh = lddmc_refs_push(lddmc_makenode(2, lddmc_true, lddmc_false));
    MDD b = lddmc_refs_push(lddmc_makenode(1, lddmc_true, fresh)), both = b;
    CHECK(lddmc_zip(a, b, &b) == both && b == fresh);
    lddmc_refs_pop(3);
}

/* A model file has many diagrams, each written as the nodes that the file does not have yet. */
static void readers_add_to_what_they_have_read(void)
{
    FILE *file = tmpfile();
    BDD bdds[3] = {sylvan_true};
    MDD ldds[3] = {lddmc_true};
    size_t bdd_keys[3], ldd_keys[3];
    for (int i = 1; i < 3; i++) {
        bdd_keys[i] = sylvan_serialize_add(bdds[i] = bdd_refs_push(sylvan_makenode(9 - i, sylvan_false, bdds[i - 1])));
        ldd_keys[i] = lddmc_serialize_add(ldds[i] = lddmc_refs_push(lddmc_makenode(i, ldds[i - 1], lddmc_false)));
        sylvan_serialize_tofile(file);
        lddmc_serialize_tofile(file);
    }
    sylvan_serialize_reset();
    lddmc_serialize_reset();
    rewind(file);
    for (int i = 1; i < 3; i++) {
        sylvan_serialize_fromfile(file);
        lddmc_serialize_fromfile(file);
        CHECK(sylvan_serialize_get_reversed(bdd_keys[i]) == bdds[i] && lddmc_serialize_get_reversed(ldd_keys[i]) == ldds[i]);
    }
    bdd_refs_pop(2);
    lddmc_refs_pop(2);
    fclose(file);
}

int main(void)
{
    in_every_mode(counting_and_leaves);
    in_every_mode(redundant_nodes);
    in_every_mode(zip_into_its_operand);
    in_every_mode(readers_add_to_what_they_have_read);
}
