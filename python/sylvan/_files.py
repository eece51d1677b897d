"""Files in DDDMP, the format of CUDD."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from . import _native
from ._native import Bdd


def read_dddmp(path: str | PathLike[str], *, adopt_order: bool = True) -> dict[str, Bdd]:
    """The BDDs of a file, by their names, or else as "0", "1" and so on.

    Variables are matched by name, and variable 7 of a file without names is "x7". Unless `adopt_order` is false, they
    are put in the file's order, without which the diagrams may be much larger.
    """

    def place(variables: list[str]) -> list[str]:
        _native.declare(*variables)
        if adopt_order:
            _native.set_order(variables)
        return variables

    names, roots = _native._read_dddmp(Path(path).read_bytes(), place)
    if len(set(names)) < len(names):
        raise ValueError(f"two diagrams of {path} have one name")
    return dict(zip(names or map(str, range(len(roots))), roots))


def write_dddmp(
    path: str | PathLike[str], functions: Mapping[str, Bdd], variables: Iterable[str | int] | None = None
) -> None:
    """Writes BDDs under their names. The file has these `variables`, or else those that the functions depend on."""
    if variables is None:
        variables = dict.fromkeys(variable for function in functions.values() for variable in function.support())
    named = [(variable, variable if isinstance(variable, str) else f"x{variable}") for variable in variables]
    Path(path).write_bytes(_native._write_dddmp(list(functions.values()), list(functions), named))
