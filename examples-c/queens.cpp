// Usage: queens [N]   Counts the ways to place N queens so that none attacks another, and shows one.

#include <cstdio>
#include <cstdlib>
#include <vector>

#include <sylvan_obj.hpp>

using sylvan::Bdd;
using sylvan::BddSet;
using sylvan::Sylvan;

// A variable for each square, row by row, says whether it has a queen.
static Bdd lone_queen(int n, int row, int column)
{
    Bdd placed = Bdd::bddOne();
    for (int square = n * n - 1; square >= 0; square--) {
        int down = square / n - row, across = square % n - column;
        if (down == 0 && across == 0) placed &= Bdd::bddVar(square);
        else if (down == 0 || across == 0 || std::abs(down) == std::abs(across)) placed -= Bdd::bddVar(square);
    }
    return placed;
}

static void solve(int n)
{
    Bdd boards = Bdd::bddOne();
    BddSet squares;
    for (int row = 0; row < n; row++) {
        Bdd somewhere = Bdd::bddZero();
        for (int column = 0; column < n; column++) {
            somewhere |= lone_queen(n, row, column);
            squares.add(row * n + column);
        }
        boards &= somewhere;
    }

    std::printf("solutions: %.0f\n", boards.SatCount(squares));
    int square = 0;
    for (bool has_queen : boards.PickOneCube(squares)) std::printf("%c%c", has_queen ? 'Q' : '.', ++square % n ? ' ' : '\n');
}

int main(int argc, char **argv)
{
    int n = argc > 1 ? std::atoi(argv[1]) : 8;
    if (argc > 2 || n < 1 || n > 20) {
        std::fprintf(stderr, "usage: queens [N], with N from 1 to 20\n");
        return 1;
    }
    lace_start(0, 0);
    Sylvan::initPackage(1 << 16, 1 << 28, 1 << 16, 1 << 24);
    solve(n);
    Sylvan::quitPackage();
    lace_stop();
}
