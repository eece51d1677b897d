"""Formulas in the syntax of dd. Neither direction recurses, so any depth of nesting is fine."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from .._native import Function

if TYPE_CHECKING:
    from ._manager import BDD

_NAME = r"[^\W\d][\w'.]*"
_TOKEN = re.compile(
    rf"\s+|\\\*.*|\(\*[\s\S]*?\*\)|(?P<token>{_NAME}|@\s*-?\d+|<=>|<->|=>|->|/\\|\\/|&&|\|\||\\[AES]|\S)"
)
_CONSTANTS = {"TRUE": True, "True": True, "true": True, "FALSE": False, "False": False, "false": False}
# From the loosest. All associate to the left.
_BINARY = [("<=>", "<->"), ("=>", "->"), ("-",), ("#", "^"), ("\\/", "|", "||"), ("/\\", "&", "&&"), ("=",)]
_PRECEDENCE = {symbol: precedence for precedence, symbols in enumerate(_BINARY, 1) for symbol in symbols}
_BRACKET, _BINDER, _NEGATION = -1, 0, len(_BINARY) + 1


class _Pending(NamedTuple):
    """An operator that waits for its last operand, or an open bracket."""

    precedence: int
    arity: int
    action: Callable[..., Function]
    # For a bracket, how many operands there were before it.
    base: int = 0


class _Parser:
    def __init__(self, text: str, bdd: BDD) -> None:
        self.text, self.bdd = text, bdd
        self.tokens: Iterator[re.Match[str]] = (match for match in _TOKEN.finditer(text) if match["token"])
        self.position = 0
        self.operands: list[Function] = []
        self.pending: list[_Pending] = []

    def next(self) -> str:
        match = next(self.tokens, None)
        self.position = match.start() if match else len(self.text)
        return match["token"] if match else ""

    def expected(self, what: str) -> ValueError:
        found = repr(self.text[self.position :][:20]) if self.position < len(self.text) else "the end"
        return ValueError(f"expected {what} at character {self.position + 1} of the formula, and found {found}")

    def name(self) -> str:
        if not re.fullmatch(_NAME, token := self.next()):
            raise self.expected("a variable")
        return token

    def expect(self, *symbols: str) -> str:
        if (token := self.next()) not in symbols:
            raise self.expected(" or ".join(map(repr, symbols)))
        return token

    def binder(self, symbol: str) -> Callable[[Function], Function]:
        names = {}
        while True:
            new = old = self.name()
            if symbol == "\\S":
                self.expect("/")
                old = self.name()
            names[old] = new
            if self.expect(",", ":") == ":":
                return partial({"\\S": self.bdd.let, "\\A": self.bdd.forall, "\\E": self.bdd.exist}[symbol], names)

    def operand(self) -> Function:
        """Reads up to the next name, constant or node."""
        while True:
            token = self.next()
            if token in ("~", "!"):
                self.pending.append(_Pending(_NEGATION, 1, Function.__invert__))
            elif token in ("\\A", "\\E", "\\S"):
                self.pending.append(_Pending(_BINDER, 1, self.binder(token)))
            elif token == "(":
                self.pending.append(_Pending(_BRACKET, 1, lambda u: u, len(self.operands)))
            elif token == "ite":
                self.expect("(")
                self.pending.append(_Pending(_BRACKET, 3, self.bdd.ite, len(self.operands)))
            elif token in _CONSTANTS and token not in self.bdd.vars:
                return self.bdd.true if _CONSTANTS[token] else self.bdd.false
            elif token.startswith("@") and len(token) > 1:
                return self.bdd._add_int(int(token[1:]))
            elif re.fullmatch(_NAME, token):
                return self.bdd.var(token)
            else:
                raise self.expected("an operand")

    def apply_last(self) -> None:
        _, arity, action, _ = self.pending.pop()
        self.operands[-arity:] = [action(*self.operands[-arity:])]

    def parse(self) -> Function:
        self.operands.append(self.operand())
        while True:
            token = self.next()
            while self.pending and self.pending[-1].precedence >= _PRECEDENCE.get(token, _BINDER):
                self.apply_last()
            if token in _PRECEDENCE:
                self.pending.append(_Pending(_PRECEDENCE[token], 2, partial(self.bdd.apply, token)))
            elif not self.pending:
                if token:
                    raise self.expected("an operator")
                return self.operands[0]
            else:
                bracket = self.pending[-1]
                closing = ")" if len(self.operands) - bracket.base == bracket.arity else ","
                if token != closing:
                    raise self.expected(f"an operator or {closing!r}")
                if token == ")":
                    self.apply_last()
                    continue
            self.operands.append(self.operand())


def parse(text: str, bdd: BDD) -> Function:
    return _Parser(text, bdd).parse()


def unparse(nodes: list[Any], names: dict[int, str]) -> str:
    """The last of `nodes`, as nested `ite`."""
    pieces: list[str] = []
    pending: list[int | str] = [len(nodes) - 1]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            pieces.append(item)
        elif isinstance(node := nodes[item], bool):
            pieces.append("TRUE" if node else "FALSE")
        elif isinstance(nodes[node[1]], bool) and isinstance(nodes[node[2]], bool):
            pieces.append(names[node[0]] if nodes[node[2]] else f"(~ {names[node[0]]})")
        else:
            pending += [")", node[1], ", ", node[2], f"ite({names[node[0]]}, "]
    return "".join(pieces)
