#!/usr/bin/env python3
"""Gives the probability and the minimal cut sets of a fault tree in the Open-PSA exchange format.

A cut set is a set of basic events that cause the top event if no others occur.
"""

import argparse
import functools
import graphlib
import itertools
import operator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import sylvan

REFERENCES = ("gate", "basic-event", "event")


def content(definition: Element) -> Element:
    for child in definition:
        if child.tag not in ("label", "attributes"):
            return child
    raise ValueError(f"{definition.get('name')} has an empty definition")


def mentions(formula: Element) -> list[str]:
    return [element.attrib["name"] for element in formula.iter() if element.tag in REFERENCES]


def read(path: Path) -> tuple[dict[str, Element], dict[str, float]]:
    """The formula of each gate, and the probability of each basic event."""
    document = ElementTree.parse(path)
    gates = {gate.attrib["name"]: content(gate) for gate in document.iter("define-gate")}
    events = {event.attrib["name"]: content(event) for event in document.iter("define-basic-event")}
    for name, expression in events.items():
        if expression.tag != "float":
            raise ValueError(f"the probability of {name} is a <{expression.tag}>, and not a <float>")
    for name in itertools.chain.from_iterable(map(mentions, gates.values())):
        if name not in gates and name not in events:
            raise ValueError(f"{name} is not defined")
    return gates, {name: float(expression.attrib["value"]) for name, expression in events.items()}


def at_least(count: int, operands: list[sylvan.Bdd]) -> sylvan.Bdd:
    # Item i is true where at least i of the operands so far are.
    row = [sylvan.Bdd(True)] + [sylvan.Bdd(False)] * count
    for operand in operands:
        row[1:] = [enough | operand & one_short for one_short, enough in itertools.pairwise(row)]
    return row[count]


def evaluate(formula: Element, gates: dict[str, sylvan.Bdd]) -> sylvan.Bdd:
    if formula.tag in REFERENCES:
        name = formula.attrib["name"]
        return gates[name] if name in gates else sylvan.var(name)
    operands = [evaluate(child, gates) for child in formula]
    match formula.tag:
        case "and" | "or" | "xor" if operands:
            return functools.reduce(getattr(operator, f"__{formula.tag}__"), operands)
        case "not" if len(operands) == 1:
            return ~operands[0]
        case "atleast":
            return at_least(int(formula.attrib["min"]), operands)
    raise ValueError(f"<{formula.tag}> with {len(operands)} operands is not supported")


def top_event(gates: dict[str, Element]) -> sylvan.Bdd:
    """The function of the one gate that no other has as an input."""
    inputs = {name: mentions(formula) for name, formula in gates.items()}
    tops = sorted(gates.keys() - itertools.chain.from_iterable(inputs.values()))
    if len(tops) != 1:
        raise ValueError(f"there must be one top gate, and not {tops}")
    # The events are ordered as a depth-first walk meets them.
    pending, seen = tops[:], set()
    while pending:
        if (name := pending.pop()) not in gates:
            sylvan.declare(name)
        elif name not in seen:
            seen.add(name)
            pending += reversed(inputs[name])
    sylvan.auto_sift(100_000)
    functions: dict[str, sylvan.Bdd] = {}
    for name in graphlib.TopologicalSorter(inputs).static_order():
        if name in gates:
            functions[name] = evaluate(gates[name], functions)
    return functions[tops[0]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--show", type=int, default=5, help="how many cut sets to list")
    options = parser.parse_args()
    try:
        gates, probabilities = read(options.file)
        failure = top_event(gates)
        print(f"probability: {failure.probability(probabilities):.6g}")
    except (OSError, ValueError, ElementTree.ParseError) as error:
        parser.exit(1, f"{options.file}: {error}\n")
    except KeyError as attribute:
        parser.exit(1, f"{options.file}: an element lacks the attribute {attribute}\n")
    cut_sets = failure.minimal_sets()
    print("minimal cut sets:", cut_sets.count())
    for cut_set in itertools.islice(cut_sets, options.show):
        print("cut set:", *sorted(map(str, cut_set)))


if __name__ == "__main__":
    main()
