"""Pickles. They name the `restore` functions, so those must stay as they are."""

from typing import Any

from ._native import Bdd, Mtbdd, Tbdd, Zdd, declare, level_of


def reduce(diagram: Bdd | Mtbdd | Zdd) -> tuple[Any, ...]:
    return restore, (type(diagram), sorted(diagram.support(), key=level_of), diagram.nodes())


def restore(family: type[Bdd | Mtbdd | Zdd], order: list[str | int], nodes: list[Any]) -> Bdd | Mtbdd | Zdd:
    """Variables that are new to this process get the order that they had."""
    declare(*order)
    return family.from_nodes(nodes)


def restore_tbdd(function: Bdd, variables: list[str | int]) -> Tbdd:
    declare(*variables)
    return function.to_tbdd(variables)
