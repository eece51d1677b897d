"""Parallel decision diagrams.

>>> import sylvan
>>> a, b, c = sylvan.declare("a", "b", "c")
>>> majority = a & b | a & c | b & c
>>> majority.count()
4
>>> majority.exists("c")
Bdd(a | b)

A `Bdd` is a Boolean function, an `Mtbdd` a function to numbers, a `Zdd` a family of sets and an `Ldd` a set of vectors.
All are immutable and hashable, can be pickled, and can be used from any thread. `sylvan.dd` has the interface of the
package dd.
"""

from ._files import read_dddmp, write_dddmp
from ._limits import time_limit
from ._native import (
    Bdd,
    Circuit,
    Ldd,
    Markings,
    Model,
    Mtbdd,
    PetriNet,
    Search,
    Tbdd,
    Transition,
    Zdd,
    __version__,
    auto_sift,
    cardinality,
    collect_garbage,
    cube,
    declare,
    level_of,
    set_order,
    sift,
    start,
    static_order,
    var,
)

__all__ = [
    "Bdd",
    "Circuit",
    "Ldd",
    "Markings",
    "Model",
    "Mtbdd",
    "PetriNet",
    "Search",
    "Tbdd",
    "Transition",
    "Zdd",
    "__version__",
    "auto_sift",
    "cardinality",
    "collect_garbage",
    "cube",
    "declare",
    "level_of",
    "read_dddmp",
    "set_order",
    "sift",
    "start",
    "static_order",
    "time_limit",
    "var",
    "write_dddmp",
]
