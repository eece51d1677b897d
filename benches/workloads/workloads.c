/*
 * Usage: workloads queens|multiplier N
 *
 * Builds the same BDDs, by the same calls, on one thread of the package that PACKAGE names, and
 * prints a count that all packages must agree on. oxidd.rs does the same in Rust.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* It defines Dd, start, constant, variable, both, either, differ, choose, keep, drop and count. */
#include PACKAGE

static void assign(Dd *place, Dd value)
{
    keep(value);
    drop(*place);
    *place = value;
}

/* The number of ways to place n queens, added a row at a time. */
static double queens(int n)
{
    Dd board = keep(constant(1)), row = keep(constant(0)), queen = keep(constant(0));
    for (int r = 0; r < n; r++) {
        assign(&row, constant(0));
        for (int c = 0; c < n; c++) {
            assign(&queen, constant(1));
            for (int square = n * n - 1; square >= 0; square--) {
                int down = abs(square / n - r), across = abs(square % n - c);
                if (down == 0 && across == 0) assign(&queen, choose(variable(square), queen, constant(0)));
                else if (!down || !across || down == across) assign(&queen, choose(variable(square), constant(0), queen));
            }
            assign(&row, either(row, queen));
        }
        assign(&board, both(board, row));
    }
    return count(board, n * n);
}

/* The number of inputs that set the middle bit of an n by n array multiplier, with all outputs built. */
static double multiplier(int n)
{
    Dd sum[64], wires[4], *bit = wires, *carry = wires + 1, *odd = wires + 2, *next = wires + 3;
    for (int i = 0; i < 2 * n; i++) sum[i] = keep(constant(0));
    for (int i = 0; i < 4; i++) wires[i] = keep(constant(0));
    for (int i = 0; i < n; i++) {
        assign(carry, constant(0));
        for (int j = 0; j < n; j++) {
            assign(bit, both(variable(i), variable(n + j)));
            assign(odd, differ(sum[i + j], *bit));
            assign(next, choose(*odd, *carry, *bit));
            assign(&sum[i + j], differ(*odd, *carry));
            assign(carry, *next);
        }
        assign(&sum[i + n], *carry);
    }
    return count(sum[n], 2 * n);
}

int main(int argc, char **argv)
{
    int n = argc == 3 ? atoi(argv[2]) : 0, is_queens = n && strcmp(argv[1], "queens") == 0;
    if (n < 1 || n > 32 || !(is_queens || strcmp(argv[1], "multiplier") == 0)) {
        fputs("Usage: workloads queens|multiplier N\n", stderr);
        return 1;
    }
    start(is_queens ? n * n : 2 * n);
    printf("%.0f\n", is_queens ? queens(n) : multiplier(n));
}
