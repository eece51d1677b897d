"""The manager."""

from __future__ import annotations

import itertools
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, cast

from .. import _native
from .._native import Bdd, Function
from . import _expressions, _files, _variables

_OPERATORS: dict[str, tuple[int, Callable[..., Function]]] = {
    symbol: (arity, action)
    for symbols, arity, action in cast(
        list[tuple[str, int, Callable[..., Function]]],
        [
            ("not ~ !", 1, Function.__invert__),
            ("and /\\ & &&", 2, Function.__and__),
            ("or \\/ | ||", 2, Function.__or__),
            ("xor # ^", 2, Function.__xor__),
            ("implies => ->", 2, Function.implies),
            ("equiv <=> <-> =", 2, Function.equiv),
            ("diff -", 2, lambda u, v: u & ~v),
            ("forall \\A", 2, lambda u, v: u.bdd.forall(u.support, v)),
            ("exists \\E", 2, lambda u, v: u.bdd.exist(u.support, v)),
            ("ite", 3, Function._ite),
        ],
    )
    for symbol in symbols.split()
}
# The parameters of CUDD that `configure` takes and remembers, to no effect.
_IGNORED = [
    "garbage_collection",
    "max_memory",
    "loose_up_to",
    "max_cache_hard",
    "min_hit",
    "max_growth",
    "max_swaps",
    "max_vars",
]
_MANAGERS: weakref.WeakSet[BDD] = weakref.WeakSet()


class BDD:
    """Named variables, and the Boolean functions of them. Any number of managers can exist at once.

    `levels` declares variables in that order. The sizes that CUDD takes are ignored: see `sylvan.start`.
    """

    def __init__(
        self,
        levels: Mapping[str, int] | int | None = None,
        initial_cache_size: int | None = None,
        *,
        memory_estimate: int | None = None,
    ) -> None:
        self.vars: set[str] = set()
        self._numbers: dict[str, int] = {}
        self._names: dict[int, str] = {}
        self._literals: dict[str, Bdd] = {}
        self._constants = Bdd(False), Bdd(True)
        self._by_int: dict[int, Bdd] = {}
        self._settings: dict[str, Any] = {"reordering": True}
        # The order as of this version of the forest's.
        self._version = -1
        self._order: list[str] = []
        self._levels: dict[str, int] = {}
        self._token = object()
        _variables.wish_for_sifting(self._token, True)
        weakref.finalize(self, _variables.retire, self._token, self._numbers).atexit = False
        _MANAGERS.add(self)
        if isinstance(levels, Mapping):
            self.declare(*_in_order(levels))

    def __len__(self) -> int:
        """The number of live nodes, with the constant."""
        return _native._live_nodes(self._names) + 1

    def __contains__(self, u: Function) -> bool:
        """True, or else ValueError."""
        self._own(u)
        return True

    def __reduce__(self) -> Any:
        raise TypeError("a manager cannot be pickled or copied; use dump and load, or copy_vars and copy_bdd")

    def __repr__(self) -> str:
        return f"<sylvan.dd.BDD with {len(self.vars)} variables>"

    def configure(self, **settings: Any) -> dict[str, Any]:
        """Changes settings, and returns the earlier ones. Only `reordering`, which is on at first, has an effect."""
        if unknown := settings.keys() - {"reordering", *_IGNORED}:
            raise ValueError(f"there is no parameter {min(unknown)!r}")
        earlier, self._settings = self._settings, self._settings | settings
        if "reordering" in settings:
            _variables.wish_for_sifting(self._token, bool(settings["reordering"]))
        return earlier

    def statistics(self, exact_node_count: bool = False) -> dict[str, Any]:
        """The numbers of variables and of live nodes."""
        return {"n_vars": len(self.vars), "n_nodes": len(self)}

    def collect_garbage(self) -> None:
        """Frees unused nodes now. The numbers that `int` has given for nodes stop being valid."""
        self._by_int.clear()
        _native.collect_garbage()

    # Variables and their order

    def declare(self, *variables: str) -> None:
        """Adds those that are new, at the bottom of the order."""
        for variable in variables:
            self.add_var(variable)

    def add_var(self, var: str, level: int | None = None) -> int:
        """Adds a variable if it is new, at the bottom of the order or at `level`, and returns its level."""
        if var not in self._numbers:
            order = self._present_order()
            if level is not None and not 0 <= level <= len(order):
                raise ValueError(f"level {level} is not from 0 to {len(order)}")
            number = _variables.take(self._numbers[order[-1]] if order else None)
            self._numbers[var], self._names[number], self._levels[var] = number, var, len(order)
            order.append(var)
            self.vars.add(var)
            if level is not None and level < len(order) - 1:
                _native.set_order(self._numbers_of([*order[:level], var, *order[level:-1]]))
        elif level not in (None, self.level_of_var(var)):
            raise ValueError(f"variable {var!r} is at level {self.level_of_var(var)}, not {level}")
        return self.level_of_var(var)

    def insert_var(self, var: str, level: int) -> int:
        """See `add_var`."""
        return self.add_var(var, level)

    def var(self, var: str) -> Function:
        """The function that has the value of this variable."""
        try:
            return Function(self._literals[var], self)
        except KeyError:
            self._literals[var] = _native.var(self._number(var))
            return Function(self._literals[var], self)

    def var_at_level(self, level: int) -> str:
        """The variable at this place in the order."""
        if not 0 <= level < len(self._numbers):
            raise ValueError(f"there is no variable at level {level}")
        return self._present_order()[level]

    def level_of_var(self, var: str) -> int:
        """The place of a variable in the order, from 0."""
        self._number(var)
        self._present_order()
        return self._levels[var]

    @property
    def var_levels(self) -> dict[str, int]:
        """The level of each variable."""
        return {name: level for level, name in enumerate(self._present_order())}

    def reorder(self, var_order: Mapping[str, int] | None = None) -> None:
        """Gives each variable its level in `var_order`, or else sifts."""
        if var_order is not None:
            if var_order.keys() != self.vars:
                raise ValueError(f"an order must have just the declared variables: {var_order.keys() ^ self.vars}")
            _native.set_order(self._numbers_of(_in_order(var_order)))
            return
        others = [other for other in list(_MANAGERS) if other is not self and not other._settings["reordering"]]
        fixed = [number for other in others for number in other._numbers_of(other._present_order())]
        try:
            _native.sift()
        finally:
            _native.set_order(fixed)

    # Building functions

    @property
    def false(self) -> Function:
        """The constant."""
        return Function(self._constants[0], self)

    @property
    def true(self) -> Function:
        """The constant."""
        return Function(self._constants[1], self)

    def add_expr(self, expr: str) -> Function:
        r"""The function of a formula, such as `\E x: (x /\ ~ y) \/ ite(y, z, FALSE)`."""
        return _expressions.parse(expr, self)

    def apply(self, op: str, u: Function, v: Function | None = None, w: Function | None = None) -> Function:
        """Applies an operator, such as "and", "~", "=>" or "ite"."""
        try:
            arity, action = _OPERATORS[op]
        except KeyError:
            raise ValueError(f"there is no operator {op!r}") from None
        if u.bdd is not self:
            self._own(u)
        if arity == 2 and v is not None and w is None:
            return action(u, v)
        if (v is not None, w is not None) != (arity > 1, arity > 2):
            raise ValueError(f"operator {op!r} takes {arity} operands")
        return action(u) if arity == 1 else action(u, v, w)

    def ite(self, g: Function, u: Function, v: Function) -> Function:
        """`u` where `g` is true, and `v` elsewhere."""
        if g.bdd is not self:
            self._own(g)
        return g._ite(u, v)

    def find_or_add(self, var: str, low: Function, high: Function) -> Function:
        """The node with this variable and these children."""
        return self.var(var)._ite(high, low)

    def cube(self, dvars: Mapping[str, bool] | Iterable[str]) -> Function:
        """The conjunction of these variables, each negated if a mapping gives it a false value."""
        values = dvars if isinstance(dvars, Mapping) else dict.fromkeys(dvars, True)
        return Function(_native.cube({self._number(name): bool(value) for name, value in values.items()}), self)

    def let(self, definitions: Mapping[str, str | bool | Function], u: Function) -> Function:
        """Replaces variables in `u` by values, by other variables or by functions, all at once."""
        function = self._own(u)
        values = {self._number(name): value for name, value in definitions.items() if isinstance(value, bool)}
        functions = {
            self._number(name): self._own(self.var(value) if isinstance(value, str) else value)
            for name, value in definitions.items()
            if not isinstance(value, bool)
        }
        function = function.cofactor(values) if values else function
        return Function(function.compose(functions) if functions else function, self)

    def exist(self, variables: Iterable[str], u: Function) -> Function:
        """True where some values of `variables` make `u` true."""
        return Function(self._own(u).exists(self._numbers_of(variables)), self)

    def forall(self, variables: Iterable[str], u: Function) -> Function:
        """True where all values of `variables` make `u` true."""
        return Function(self._own(u).forall(self._numbers_of(variables)), self)

    def quantify(self, u: Function, qvars: Iterable[str], forall: bool = False) -> Function:
        """`forall` or `exist`."""
        return self.forall(qvars, u) if forall else self.exist(qvars, u)

    def copy(self, u: Function, other: BDD) -> Function:
        """The same function in another manager, which has declared its variables."""
        function = self._own(u)
        return Function(function.rename({self._numbers[name]: other._number(name) for name in u.support}), other)

    # Asking about functions

    def support(self, u: Function, as_levels: bool = False) -> set[Any]:
        """The variables that `u` depends on, or their levels."""
        names = {self._names[int(number)] for number in self._own(u).support()}
        return set(map(self.level_of_var, names)) if as_levels else names

    def count(self, u: Function, nvars: int | None = None) -> int:
        """The exact number of solutions over the variables that `u` depends on, or over `nvars` with those."""
        function = self._own(u)
        support = function.support()
        if nvars is not None and nvars < len(support):
            raise ValueError(f"the function depends on {len(support)} variables, which is more than {nvars}")
        return function.count(support) << (0 if nvars is None else nvars - len(support))

    def pick(self, u: Function, care_vars: Iterable[str] | None = None) -> dict[str, bool] | None:
        """The first assignment of `pick_iter`, or None."""
        return next(self.pick_iter(u, care_vars), None)

    def pick_iter(self, u: Function, care_vars: Iterable[str] | None = None) -> Iterator[dict[str, bool]]:
        """Disjoint assignments that make up `u`. Each has at least `care_vars`, by default the support."""
        function = self._own(u)
        cared = list(dict.fromkeys(care_vars)) if care_vars is not None else sorted(u.support, key=self.level_of_var)
        self._numbers_of(cared)
        return self._completions(function, cared)

    def succ(self, u: Function) -> tuple[int, Function | None, Function | None]:
        """The level of `u`, and its `low` and `high`."""
        return self._level_of_node(u), u.low, u.high

    def to_expr(self, u: Function) -> str:
        """A formula for `u`, which may be far longer than its diagram."""
        return _expressions.unparse(self._own(u).nodes(), self._names)

    # Files

    def dump(
        self,
        filename: str | PathLike[str],
        roots: Mapping[str, Function] | Iterable[Function],
        filetype: str | None = None,
    ) -> None:
        """Writes functions as "dddmp", "json", "pickle" or "dot", or with Graphviz as "pdf", "png" or "svg".

        The type is by default that of the extension, where ".p" is a pickle.
        """
        _files.dump(self, Path(filename), roots, filetype)

    def load(self, filename: str | PathLike[str], levels: bool = True) -> _files.Roots:
        """Reads a ".dddmp", ".json" or ".p" file, and declares its variables: in its order, unless `levels` is false.

        The result is a dictionary if the functions have names. As with any pickle, load only one that you trust.
        """
        return _files.load(self, Path(filename), levels)

    def _own(self, u: Function) -> Bdd:
        if not isinstance(u, Function):
            raise TypeError(f"expected a node, not {u!r}")
        if u.bdd is not self:
            raise ValueError("the node belongs to another manager")
        return u._function

    def _number(self, var: str) -> int:
        try:
            return self._numbers[var]
        except KeyError:
            raise ValueError(f"there is no variable {var!r}; declare it") from None

    def _numbers_of(self, variables: Iterable[str]) -> list[int]:
        return [self._number(var) for var in variables]

    def _present_order(self) -> list[str]:
        while self._version != (version := _native._order_version()):
            self._order = sorted(self._numbers, key=lambda name: _native.level_of(self._numbers[name]))
            self._levels = {name: level for level, name in enumerate(self._order)}
            self._version = version
        return self._order

    def _completions(self, function: Bdd, cared: list[str]) -> Iterator[dict[str, bool]]:
        for cube in function.cubes():
            fixed = {self._names[int(number)]: value for number, value in cube.items()}
            free = [name for name in cared if name not in fixed]
            for values in itertools.product((False, True), repeat=len(free)):
                yield fixed | dict(zip(free, values))

    def _level_of_node(self, u: Function) -> int:
        self._own(u)
        return len(self.vars) if u.var is None else self.level_of_var(u.var)

    def _int_of(self, u: Function) -> int:
        self._by_int.setdefault(u._id, u._function)
        return u._id

    def _add_int(self, i: int) -> Function:
        """The reverse of `int(u)`."""
        if i not in self._by_int:
            raise ValueError(f"no node of this manager has given the number {i}")
        return Function(self._by_int[i], self)

    def _describe(self, u: Function) -> str:
        return f"<Function {self.to_expr(u)}>" if len(u) <= 6 else f"<Function with {len(u)} nodes>"


def _in_order(levels: Mapping[str, int]) -> list[str]:
    if sorted(levels.values()) != list(range(len(levels))):
        raise ValueError(f"the levels must be those from 0 to {len(levels) - 1}, each once")
    return sorted(levels, key=levels.__getitem__)
