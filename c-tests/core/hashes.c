/* The hash functions against their definitions. */

#include "check.h"

static uint64_t fnv(uint64_t a, uint64_t b, uint64_t seed)
{
    const uint64_t prime = (UINT64_C(1) << 40) + 0x1b3, hash = ((seed ^ a) * prime ^ b) * prime;
    return hash ^ hash >> 32;
}

int main(void)
{
    sylvan_init_hash();
    for (size_t i = 0; i < COUNT_OF(sylvan_tabhash_table); i++)
        for (size_t j = 0; j < i; j++) CHECK(sylvan_tabhash_table[i] != sylvan_tabhash_table[j]);
    for (int round = 0; round < 1000; round++) {
        uint64_t a = random_word(), b = random_word(), seed = random_word(), tabulated = seed;
        for (int byte = 0; byte < 16; byte++) tabulated ^= sylvan_tabhash_table[256 * byte + ((byte < 8 ? a : b) >> byte % 8 * 8 & 255)];
        CHECK(sylvan_tabhash16(a, b, seed) == tabulated && llmsset_hash(a, b, seed) == tabulated);
        CHECK(sylvan_fnvhash16(a, b, seed) == fnv(a, b, seed) && llmsset_fnvhash(a, b, seed) == fnv(a, b, seed));
        CHECK(sylvan_fnvhash8(a, seed) == fnv(a, a << 25 | a >> 39, seed));
    }
}
