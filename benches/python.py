#!/usr/bin/env python3
"""Usage: python.py [DIMACS FILE...]

Runs each workload on each Python package in a new process, three times, checks that all give the same answer, and
prints the median times with their ratio to the first package's. All do the same operations in the same fixed order of
variables, which for a feature model is that of `sylvan.static_order`.
"""

import functools
import importlib
import multiprocessing
import operator
import os
import random
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median
from typing import Any

import sylvan

PACKAGES = ["sylvan", "sylvan.dd", "dd.cudd", "oxidd"]
RUNS = 3
SMALL_OPERATIONS = 2_000_000

Clauses = list[list[int]]
Count = Callable[[Any], int]


def start(package: str, size: int) -> tuple[list[Any], Count]:
    """The variables, and a way to count over them all."""
    names = [f"v{number}" for number in range(size)]
    if package == "sylvan":
        return sylvan.declare(*names), lambda f: int(f.count(names))
    if package == "oxidd":
        manager = importlib.import_module("oxidd.bcdd").BCDDManager(1 << 26, 1 << 22, os.cpu_count())
        return [manager.var(number) for number in manager.add_vars(size)], lambda f: int(f.sat_count(size))
    manager = importlib.import_module(package).BDD()
    manager.configure(reordering=False)
    manager.declare(*names)
    return [manager.var(name) for name in names], lambda f: int(f.count(size))


def small(variables: list[Any]) -> Any:
    a, b, c, d = variables
    f, g = a | b, c | d
    for _ in range(SMALL_OPERATIONS // 4):
        result = (f & g | a) & (c | b)
    return result


def queens(size: int, variables: list[Any]) -> Any:
    def alone(row: int, column: int) -> Any:
        result = variables[row * size + column]
        for square in reversed(range(size * size)):
            down, across = square // size - row, square % size - column
            if (down or across) and (down == 0 or across == 0 or abs(down) == abs(across)):
                result &= ~variables[square]
        return result

    rows = (functools.reduce(operator.or_, (alone(row, column) for column in range(size))) for row in range(size))
    return functools.reduce(operator.and_, rows)


def conjoin(clauses: Clauses, variables: list[Any]) -> Any:
    def literal(number: int) -> Any:
        return variables[number - 1] if number > 0 else ~variables[-number - 1]

    return functools.reduce(operator.and_, (functools.reduce(operator.or_, map(literal, c)) for c in clauses))


def measure(package: str, size: int, work: Callable[[list[Any]], Any]) -> tuple[str, float]:
    """The count has the digits that dd.cudd, which counts in doubles, can give."""
    variables, count = start(package, size)
    began = time.perf_counter()
    answer = count(work(variables))
    return f"{answer:.9e}", time.perf_counter() - began


def generated_model(size: int) -> Clauses:
    """A tree of features, with constraints across it."""
    rng = random.Random(1)
    tree = [[-feature, rng.randrange(max(1, feature - 12), feature)] for feature in range(2, size + 1)]
    return tree + [[rng.choice((-1, 1)) * f for f in rng.sample(range(1, size + 1), 3)] for _ in range(size // 8)]


def ordered(clauses: Clauses) -> Clauses:
    """The clauses from the bottom up, with the variables numbered in a static order."""
    order = sylvan.static_order([abs(literal) for literal in clause] for clause in clauses)
    numbers = {variable: number for number, variable in enumerate(order, 1)}
    renumbered = [[numbers[abs(literal)] * (1 if literal > 0 else -1) for literal in clause] for clause in clauses]
    return sorted(renumbered, key=lambda clause: min(map(abs, clause)), reverse=True)


def in_new_process(function: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main(files: list[str]) -> None:
    models = {"generated model": (240, generated_model(240))}
    for path in map(Path, files):
        features, clauses = importlib.import_module("feature_model").read(path)
        models[path.stem] = len(features), clauses
    workloads: dict[str, tuple[int, Callable[[list[Any]], Any]]] = {
        f"{SMALL_OPERATIONS:,} small operations": (4, small),
        "queens 11": (121, functools.partial(queens, 11)),
        **{name: (size, functools.partial(conjoin, ordered(cnf))) for name, (size, cnf) in models.items()},
    }
    print("| Workload |", " | ".join(PACKAGES), "|\n| --- |" + " ---: |" * len(PACKAGES))
    for name, (size, work) in workloads.items():
        rounds = [[in_new_process(measure, package, size, work) for package in PACKAGES] for _ in range(RUNS)]
        answers = {answer for results in rounds for answer, _ in results}
        if len(answers) != 1:
            sys.exit(f"the packages disagree on {name}: {sorted(answers)}")
        times = [median(seconds for _, seconds in results) for results in zip(*rounds)]
        print("|", name, "|", " | ".join(f"{t:.3f} s ({t / times[0]:.1f}×)" for t in times), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
