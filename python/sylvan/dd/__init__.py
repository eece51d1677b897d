"""The interface of the package dd. Write `from sylvan.dd import BDD` in place of `from dd.cudd import BDD`.

>>> bdd = BDD()
>>> bdd.declare("x", "y")
>>> bdd.count(bdd.add_expr("x => y"))
3
"""

from collections.abc import Iterable, Mapping

from .. import _native
from .._native import Function
from ._manager import BDD

__all__ = [
    "BDD",
    "Function",
    "and_exists",
    "copy_bdd",
    "copy_vars",
    "count_nodes",
    "image",
    "or_forall",
    "preimage",
    "reorder",
    "restrict",
]


def reorder(bdd: BDD, order: Mapping[str, int] | None = None) -> None:
    """See `BDD.reorder`."""
    bdd.reorder(order)


def and_exists(u: Function, v: Function, qvars: Iterable[str]) -> Function:
    """`exist(qvars, u & v)`, without building the conjunction."""
    bdd = u.bdd
    return Function(u._function.and_exists(bdd._own(v), bdd._numbers_of(qvars)), bdd)


def or_forall(u: Function, v: Function, qvars: Iterable[str]) -> Function:
    """`forall(qvars, u | v)`, without building the disjunction."""
    return ~and_exists(~u, ~v, qvars)


def restrict(u: Function, care_set: Function) -> Function:
    """A function that agrees with `u` where `care_set` is true, and is usually smaller."""
    return Function(u._function.restrict(u.bdd._own(care_set)), u.bdd)


def image(
    trans: Function, source: Function, rename: Mapping[str, str], qvars: Iterable[str], forall: bool = False
) -> Function:
    """Conjoins `trans` and `source`, quantifies `qvars`, and then renames."""
    return trans.bdd.let(rename, _product(trans, source, qvars, forall))


def preimage(
    trans: Function, target: Function, rename: Mapping[str, str], qvars: Iterable[str], forall: bool = False
) -> Function:
    """Renames in `target`, conjoins that with `trans`, and quantifies `qvars`."""
    return _product(trans, trans.bdd.let(rename, target), qvars, forall)


def _product(u: Function, v: Function, qvars: Iterable[str], forall: bool) -> Function:
    return u.bdd.forall(qvars, u & v) if forall else and_exists(u, v, qvars)


def copy_vars(source: BDD, target: BDD) -> None:
    """Declares the variables of `source` in `target`, in their order."""
    target.declare(*source.var_levels)


def copy_bdd(u: Function, target: BDD) -> Function:
    """See `BDD.copy`."""
    return u.bdd.copy(u, target)


def count_nodes(functions: Iterable[Function]) -> int:
    """The number of nodes that these functions have together."""
    return _native._shared_node_count([function._function for function in functions])
