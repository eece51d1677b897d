#!/usr/bin/env python3
"""Counts the configurations of a feature model in DIMACS form, and draws some uniformly.

A comment such as `c 3 WIFI` names a feature.
"""

import argparse
from pathlib import Path

import sylvan


def read(path: Path) -> tuple[list[str], list[list[int]]]:
    """The features, and the clauses. Literal i stands for feature i, counted from 1, and -i for its absence."""
    count, names, clauses = None, {}, [list[int]()]
    for line in path.read_text(encoding="utf-8-sig").splitlines():
        match line.split():
            case ["c", number, *name] if name and number.isdigit():
                names[int(number)] = " ".join(name)
            case ["p", "cnf", variables, _]:
                count = int(variables)
            case [first, *_] as words if not first.startswith("c"):
                for literal in map(int, words):
                    if count is None or abs(literal) > count:
                        raise ValueError(f"no line 'p cnf' has announced variable {abs(literal)}")
                    if literal:
                        clauses[-1].append(literal)
                    else:
                        clauses.append([])
    if count is None:
        raise ValueError("there is no line 'p cnf'")
    features = [names.get(number, f"#{number}") for number in range(1, count + 1)]
    if len(set(features)) < count:
        raise ValueError("two features have one name")
    return features, clauses if clauses[-1] else clauses[:-1]


def build(features: list[str], clauses: list[list[int]]) -> sylvan.Bdd:
    """The function that is true for the valid configurations."""
    sylvan.declare(*sylvan.static_order([features[abs(literal) - 1] for literal in clause] for clause in clauses))
    variables = sylvan.declare(*features)
    sylvan.auto_sift()

    def top(clause: list[int]) -> int:
        return min((sylvan.level_of(features[abs(literal) - 1]) for literal in clause), default=0)

    model = sylvan.Bdd(True)
    # From the bottom of the order up, so that each step rebuilds little.
    for clause in sorted(clauses, key=top, reverse=True):
        satisfied = sylvan.Bdd(False)
        for literal in clause:
            satisfied |= variables[literal - 1] if literal > 0 else ~variables[-literal - 1]
        model &= satisfied
    return model


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--samples", type=int, default=3)
    parser.add_argument("--seed", type=int)
    options = parser.parse_args()
    try:
        features, clauses = read(options.file)
    except (OSError, ValueError) as error:
        parser.exit(1, f"{options.file}: {error}\n")
    model = build(features, clauses)
    print("configurations:", model.count(features))
    for sample in model.sample(options.samples, features, seed=options.seed):
        print("sample:", *(feature for feature in features if sample[feature]))


if __name__ == "__main__":
    main()
