"""The files that dd reads and writes."""

from __future__ import annotations

import json
import pickle
import subprocess
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from .. import _native, _pictures
from .._native import Bdd, Function

if TYPE_CHECKING:
    from ._manager import BDD

A = TypeVar("A")
B = TypeVar("B")
Roots = dict[str, Function] | list[Function]

_PICTURES = ("pdf", "png", "svg")
# A node's number in dd's files, negative for its negation. No "then" edge is negative.
_TRUE = 1


def _each(action: Callable[[A], B], roots: Mapping[str, A] | Iterable[A]) -> dict[str, B] | list[B]:
    if isinstance(roots, Mapping):
        return {name: action(root) for name, root in roots.items()}
    return [action(root) for root in roots]


def _type_of(path: Path, filetype: str | None, known: tuple[str, ...]) -> str:
    filetype = (filetype or path.suffix[1:]).lower()
    filetype = "pickle" if filetype == "p" else filetype
    if filetype not in known:
        raise ValueError(f"the type of {path} is not one of {', '.join(known)}")
    return filetype


class _Numbering:
    """Gives each different node of some diagrams one number."""

    def __init__(self, names: Mapping[int, str]) -> None:
        self.names = names
        self.numbers: dict[Any, int] = {}

    def add_plain(self, function: Bdd) -> int:
        """Nodes are those of `Bdd.nodes`, and are numbered from 0."""
        own: list[int] = []
        for node in function.nodes():
            key = (self.names[int(node[0])], own[node[1]], own[node[2]]) if isinstance(node, tuple) else node
            own.append(self.numbers.setdefault(key, len(self.numbers)))
        return own[-1]

    def add_signed(self, function: Bdd) -> int:
        own: list[int] = []
        for node in function.nodes():
            if isinstance(node, tuple):
                sign = 1 if own[node[2]] > 0 else -1
                key = (self.names[int(node[0])], sign * own[node[1]], sign * own[node[2]])
                own.append(sign * self.numbers.setdefault(key, len(self.numbers) + _TRUE + 1))
            else:
                own.append(_TRUE if node else -_TRUE)
        return own[-1]


def _json(levels: dict[str, int], roots: Any, nodes: dict[int, tuple[int, int, int]]) -> str:
    """dd reads this a line at a time."""
    constants = {_TRUE: "T", -_TRUE: "F"}
    entries: dict[Any, Any] = {"level_of_var": levels, "roots": roots}
    for number, (level, low, high) in nodes.items():
        entries[number] = [level, constants.get(low, low), constants.get(high, high)]
    return "{\n" + ",\n".join(f'"{key}": {json.dumps(value)}' for key, value in entries.items()) + "\n}\n"


def _picture(functions: Mapping[str, Bdd], names: Mapping[int, str], filetype: str) -> bytes:
    numbering = _Numbering(names)
    roots = {name: numbering.add_plain(function) for name, function in functions.items()}
    text = _pictures.graph(list(numbering.numbers), roots).encode()
    if filetype == "dot":
        return text
    return subprocess.run(["dot", f"-T{filetype}"], input=text, stdout=subprocess.PIPE, check=True).stdout


def dump(bdd: BDD, path: Path, roots: Mapping[str, Function] | Iterable[Function], filetype: str | None) -> None:
    filetype = _type_of(path, filetype, ("dddmp", "json", "pickle", "dot", *_PICTURES))
    functions = _each(bdd._own, roots)
    named = functions if isinstance(functions, dict) else {str(index): f for index, f in enumerate(functions)}
    if filetype == "dddmp":
        variables = [(number, name) for name, number in bdd._numbers.items()]
        root_names = list(functions) if isinstance(functions, dict) else []
        contents = _native._write_dddmp(list(named.values()), root_names, variables)
    elif filetype in ("json", "pickle"):
        numbering = _Numbering(bdd._names)
        numbers, levels = _each(numbering.add_signed, functions), bdd.var_levels
        nodes = {number: (levels[name], low, high) for (name, low, high), number in numbering.numbers.items()}
        if filetype == "json":
            contents = _json(levels, numbers, nodes).encode()
        else:
            successors = {_TRUE: (len(levels), None, None), **nodes}
            contents = pickle.dumps({"vars": levels, "succ": successors, "roots": numbers})
    else:
        contents = _picture(named, bdd._names, filetype)
    path.write_bytes(contents)


def _build(variables: list[Bdd], nodes: Mapping[int, Any], roots: Any) -> dict[str, Bdd] | list[Bdd]:
    built = {_TRUE: Bdd(True)}

    def edge(reference: int | str) -> Bdd:
        if isinstance(reference, str):
            return Bdd({"T": True, "F": False}[reference])
        return ~built[-reference] if reference < 0 else built[reference]

    for number, (level, low, high) in sorted(nodes.items(), key=lambda item: -item[1][0]):
        built[number] = Bdd(True) if low is None else variables[level].ite(edge(high), edge(low))
    return _each(edge, roots)


def load(bdd: BDD, path: Path, levels: bool) -> Roots:
    def place(names: list[str]) -> list[int]:
        bdd.declare(*names)
        if levels:
            _native.set_order(bdd._numbers_of(names))
        return bdd._numbers_of(names)

    filetype, contents = _type_of(path, None, ("dddmp", "json", "pickle")), path.read_bytes()
    functions: dict[str, Bdd] | list[Bdd]
    if filetype == "dddmp":
        names, roots = _native._read_dddmp(contents, place)
        functions = dict(zip(names, roots)) if names and len(set(names)) == len(names) else roots
    else:
        try:
            if filetype == "json":
                entries = json.loads(contents)
                order, references = entries.pop("level_of_var"), entries.pop("roots")
                nodes = {int(number): node for number, node in entries.items()}
            else:
                entries = pickle.loads(contents)
                order, references, nodes = entries["vars"], entries["roots"], entries["succ"]
            functions = _build(_native.declare(*place(sorted(order, key=order.get))), nodes, references)
        except (LookupError, TypeError, AttributeError, EOFError, pickle.UnpicklingError) as error:
            raise ValueError(f"{path} is not a file of dd's diagrams: {error!r}") from error
    return _each(lambda function: Function(function, bdd), functions)
