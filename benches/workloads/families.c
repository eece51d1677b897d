/*
 * Usage: families WORKLOAD N [WORKERS]
 *
 * Work on ZDDs and on MTBDDs with GMP's rationals, through Sylvan's API. Each workload checks its
 * answer by other means, and prints it.
 */

#include <gmp.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sylvan.h>
#include <sylvan_gmp.h>

enum { STEPS = 12 };

static void require(int condition, const char *what)
{
    if (condition) return;
    fprintf(stderr, "wrong answer: %s\n", what);
    exit(1);
}

/* A variable that is protected until the program ends. */
static MTBDD *kept(MTBDD value)
{
    MTBDD *place = malloc(sizeof *place);
    *place = value;
    mtbdd_protect(place);
    return place;
}

static ZDD *kept_zdd(ZDD value)
{
    ZDD *place = malloc(sizeof *place);
    *place = value;
    zdd_protect(place);
    return place;
}

static long placements(uint32_t all, uint32_t columns, uint32_t left, uint32_t right)
{
    long count = columns == all;
    for (uint32_t free = all & ~(columns | left | right); free; free &= free - 1) {
        uint32_t queen = free & -free;
        count += placements(all, columns | queen, (left | queen) << 1, (right | queen) >> 1);
    }
    return count;
}

/* The family of the placements of n queens, restricted a row at a time. */
static void zdd_queens(int n)
{
    ZDD *board = kept_zdd(zdd_true), *row = kept_zdd(zdd_false), *queen = kept_zdd(zdd_false);
    for (int square = n * n; square-- > 0;) *board = zdd_makenode(square, *board, *board);
    for (int r = 0; r < n; r++) {
        *row = zdd_false;
        for (int c = 0; c < n; c++) {
            *queen = zdd_true;
            for (int square = n * n; square-- > 0;) {
                int down = abs(square / n - r), across = abs(square % n - c);
                if (down == 0 && across == 0) *queen = zdd_makenode(square, zdd_false, *queen);
                else if (down && across && down != across) *queen = zdd_makenode(square, *queen, *queen);
            }
            *row = zdd_or(*row, *queen);
        }
        *board = zdd_and(*board, *row);
    }
    require(zdd_satcount(*board) == placements((1u << n) - 1, 0, 0, 0), "the number of placements");
    printf("%.0f\n", zdd_satcount(*board));
}

/* Two-level logic: an irredundant cover of each output of an n by n multiplier, and all their products. */
static void zdd_covers(int n)
{
    MTBDD *sum[64], *bit = kept(0), *carry = kept(0), *odd = kept(0), *next = kept(0);
    for (int i = 0; i < 2 * n; i++) sum[i] = kept(sylvan_false);
    for (int i = 0; i < n; i++) {
        *carry = sylvan_false;
        for (int j = 0; j < n; j++) {
            *bit = sylvan_makenode(i, sylvan_false, *odd = sylvan_ithvar(n + j));
            *odd = sylvan_xor(*sum[i + j], *bit);
            *next = sylvan_ite(*odd, *carry, *bit);
            *sum[i + j] = sylvan_xor(*odd, *carry);
            *carry = *next;
        }
        *sum[i + n] = *carry;
    }
    ZDD *cover = kept_zdd(zdd_false), *products = kept_zdd(zdd_false);
    for (int i = 0; i < 2 * n; i++) {
        *cover = zdd_isop(*sum[i], *sum[i], NULL);
        require(zdd_cover_to_bdd(*cover) == *sum[i], "a cover's function");
        *products = zdd_or(*products, *cover);
    }
    printf("%.0f\n", zdd_satcount(*products));
}

static MTBDD rational(long numerator, unsigned long denominator)
{
    mpq_t value;
    mpq_init(value);
    mpq_set_si(value, numerator, denominator);
    mpq_canonicalize(value);
    MTBDD leaf = mtbdd_gmp(value);
    mpq_clear(value);
    return leaf;
}

/* The value in the state of all zeros. */
static mpq_ptr at_zero(MTBDD f)
{
    while (!mtbdd_isleaf(f)) f = mtbdd_getlow(f);
    return (mpq_ptr)(uintptr_t)mtbdd_getvalue(f);
}

/* Of a line of spins, number i flips with a chance of one in this, given whether the one before it is up. */
static int odds(int i, int is_up)
{
    return is_up ? 2 + i % 3 : 3 + i % 5;
}

/* The chance that spin i flips, or else that it stays, divided by `share`. Spin i is variable 2i. */
static MTBDD chance(int i, int flips, int share)
{
    MTBDD cases[2];
    for (int is_up = 0; is_up < 2; is_up++)
        cases[is_up] = mtbdd_refs_push(rational(flips ? 1 : odds(i, is_up) - 1, share * odds(i, is_up)));
    MTBDD result = i == 0 ? cases[0] : mtbdd_makenode(2 * i - 2, cases[0], cases[1]);
    mtbdd_refs_pop(2);
    return result;
}

/* A Markov chain that tries to flip a random spin in each step: the exact chance that all are down again. */
static void gmp_markov(int n)
{
    MTBDD *matrix = kept(mtbdd_false), *moves = kept(0), *part = kept(0), *other = kept(0), *step = kept(0);
    MTBDD *old = kept(mtbdd_true), *renaming = kept(mtbdd_map_empty()), *vector = kept(rational(1, 1));
    for (int i = n; i-- > 0;) {
        *old = mtbdd_makenode(2 * i, mtbdd_false, *old);
        *renaming = mtbdd_map_add(*renaming, 2 * i + 1, *part = mtbdd_ithvar(2 * i));
        *vector = mtbdd_makenode(2 * i, *vector, mtbdd_false);
        for (int flips = 0; flips < 2; flips++) {
            *moves = mtbdd_true;
            for (int j = n; j-- > 0;) {
                *part = mtbdd_makenode(2 * j + 1, *moves, mtbdd_false);
                *other = mtbdd_makenode(2 * j + 1, mtbdd_false, *moves);
                *moves = flips && j == i ? mtbdd_makenode(2 * j, *other, *part) : mtbdd_makenode(2 * j, *part, *other);
            }
            *step = chance(i, flips, n);
            *step = mtbdd_ite(*moves, *step, mtbdd_false);
            *matrix = gmp_plus(*matrix, *step);
        }
    }
    double *now = calloc(1 << n, sizeof *now);
    now[0] = 1;
    for (int round = 0; round < STEPS; round++) {
        *vector = gmp_and_abstract_plus(*vector, *matrix, *old);
        *vector = mtbdd_compose(*vector, *renaming);
        double *next = calloc(1 << n, sizeof *next);
        for (int state = 0; state < 1 << n; state++)
            for (int i = 0; i < n; i++) {
                double flow = now[state] / n / odds(i, state << 1 >> i & 1);
                next[state ^ 1 << i] += flow, next[state] += now[state] / n - flow;
            }
        free(now), now = next;
    }
    require(mpq_cmp_ui(at_zero(gmp_abstract_plus(*vector, *old)), 1, 1) == 0, "the sum of all chances");
    require(fabs(mpq_get_d(at_zero(*vector)) / now[0] - 1) < 1e-9, "the chance of the first state");
    gmp_printf("%Qd\n", at_zero(*vector));
}

/* Value iteration, where a player picks the spin to try, and spin i earns 1/(i + 1) while it is up. */
static void gmp_values(int n)
{
    MTBDD *zero = kept(rational(0, 1)), *reward = kept(*zero), *value = kept(*zero);
    MTBDD *best = kept(0), *part = kept(0), *flipped = kept(0), *stayed = kept(0);
    for (int i = 0; i < n; i++) {
        *part = rational(1, i + 1);
        *part = mtbdd_makenode(2 * i, *zero, *part);
        *reward = gmp_plus(*reward, *part);
    }
    double *now = calloc(1 << n, sizeof *now);
    for (int round = 0; round < STEPS; round++) {
        *best = *zero;
        for (int i = 0; i < n; i++) {
            *part = sylvan_nithvar(2 * i);
            *part = mtbdd_map_add(mtbdd_map_empty(), 2 * i, *part);
            *flipped = mtbdd_compose(*value, *part);
            *part = chance(i, 1, 1);
            *flipped = gmp_times(*flipped, *part);
            *part = chance(i, 0, 1);
            *stayed = gmp_times(*value, *part);
            *part = gmp_plus(*flipped, *stayed);
            *best = gmp_max(*best, *part);
        }
        *value = gmp_plus(*best, *reward);
        double *next = calloc(1 << n, sizeof *next);
        for (int state = 0; state < 1 << n; state++) {
            for (int i = 0; i < n; i++)
                next[state] = fmax(next[state], now[state] + (now[state ^ 1 << i] - now[state]) / odds(i, state << 1 >> i & 1));
            for (int i = 0; i < n; i++) next[state] += (state >> i & 1) / (i + 1.0);
        }
        free(now), now = next;
    }
    require(fabs(mpq_get_d(at_zero(*value)) / now[0] - 1) < 1e-9, "the value of the first state");
    gmp_printf("%Qd\n", at_zero(*value));
}

typedef void (*Workload)(int);

VOID_TASK_2(run, Workload, workload, int, n)
{
    workload(n);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        Workload run;
    } workloads[] = {{"zdd-queens", zdd_queens}, {"zdd-covers", zdd_covers}, {"gmp-markov", gmp_markov}, {"gmp-values", gmp_values}};
    int n = argc > 2 ? atoi(argv[2]) : 0;
    for (size_t i = 0; n > 0 && n < 25 && i < sizeof workloads / sizeof *workloads; i++) {
        if (strcmp(argv[1], workloads[i].name) != 0) continue;
        lace_start(argc > 3 ? atoi(argv[3]) : 1, 1000000);
        sylvan_set_sizes(1 << 22, 1 << 27, 1 << 21, 1 << 25);
        sylvan_init_package();
        sylvan_init_mtbdd();
        sylvan_init_zdd();
        gmp_init();
        RUN(run, workloads[i].run, n);
        return 0;
    }
    fputs("Usage: families zdd-queens|zdd-covers|gmp-markov|gmp-values N [WORKERS]\n", stderr);
    return 1;
}
