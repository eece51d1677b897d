#!/usr/bin/env python3
"""Colours the map of Australia with three colours, through ctypes alone.

Usage: colouring.py [PATH/TO/libsylvan.so]
"""

import sys
from collections.abc import Sequence
from ctypes import CDLL, CFUNCTYPE, POINTER, c_double, c_int, c_size_t, c_uint8, c_uint32, c_uint64, c_void_p
from itertools import combinations, product

COLOURS = ["red", "green", "blue"]
REGIONS = ["WA", "NT", "SA", "QLD", "NSW", "VIC", "TAS"]
BORDERS = "WA-NT WA-SA NT-SA NT-QLD SA-QLD SA-NSW SA-VIC QLD-NSW NSW-VIC"
VARIABLES = list(product(REGIONS, COLOURS))

BDD = c_uint64
FALSE, TRUE = 0, 1 << 63
# A callback's first two arguments belong to the scheduler.
Visitor = CFUNCTYPE(None, c_void_p, c_void_p, c_void_p, POINTER(c_uint32), POINTER(c_uint8), c_int)

lib = CDLL(sys.argv[1] if len(sys.argv) > 1 else "libsylvan.so.1")
lib.lace_start.argtypes = [c_uint32, c_size_t]
lib.sylvan_ithvar.argtypes, lib.sylvan_ithvar.restype = [c_uint32], BDD
lib.sylvan_ref.argtypes, lib.sylvan_ref.restype = [BDD], BDD
lib.sylvan_satcount.argtypes, lib.sylvan_satcount.restype = [BDD, BDD], c_double
lib.sylvan_enum.argtypes = [BDD, BDD, Visitor, c_void_p]
for connective in lib.sylvan_and, lib.sylvan_or, lib.sylvan_nand:
    connective.argtypes, connective.restype = [BDD, BDD], BDD


def keep(bdd: int) -> int:
    """Protects a diagram from garbage collection. A longer program would `sylvan_deref` it later."""
    return int(lib.sylvan_ref(bdd))


def all_of(bdds: Sequence[int]) -> int:
    return keep(lib.sylvan_and(bdds[0], all_of(bdds[1:]))) if bdds else TRUE


def any_of(bdds: Sequence[int]) -> int:
    return keep(lib.sylvan_or(bdds[0], any_of(bdds[1:]))) if bdds else FALSE


lib.lace_start(0, 0)
lib.sylvan_init_package()

has = {pair: keep(lib.sylvan_ithvar(number)) for number, pair in enumerate(VARIABLES)}
clashes = [(has[region, a], has[region, b]) for region in REGIONS for a, b in combinations(COLOURS, 2)]
clashes += [(has[a, c], has[b, c]) for a, b in (border.split("-") for border in BORDERS.split()) for c in COLOURS]
coloured = [any_of([has[region, colour] for colour in COLOURS]) for region in REGIONS]
proper = all_of(coloured + [keep(lib.sylvan_nand(a, b)) for a, b in clashes])
domain = all_of(list(has.values()))


def show(_worker: int, _head: int, _context: int, variables: Sequence[int], values: Sequence[int], count: int) -> None:
    print(*("=".join(VARIABLES[variables[i]]) for i in range(count) if values[i]))


lib.sylvan_enum(proper, domain, Visitor(show), None)
print(f"colourings: {lib.sylvan_satcount(proper, domain):.0f}")

lib.sylvan_quit()
lib.lace_stop()
