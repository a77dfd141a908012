"""Arithmetic written as text. Python's parser reads it; nothing in it is ever run."""

import ast
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from .ball import Ball
from .functions import atan, cis, exp, log, pi
from .reading import RejectedError, number, require

OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
EXACT_FUNCTIONS = {"abs": abs, "max": max, "min": min}


def evaluate(text: str, constant: Callable[[Fraction], Any], names: Mapping[str, Any]) -> Any:
    """The value of `text`, given its names and functions. An unknown name is a KeyError."""

    def value(node: ast.expr) -> Any:
        match node:
            case ast.Constant():
                return constant(number(text[node.col_offset : node.end_col_offset], "a literal"))
            case ast.Name(name):
                return names[name]
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right) if type(sign) in OPERATORS:
                return OPERATORS[type(sign)](value(left), value(right))
            case ast.Call(ast.Name(name), arguments, []):
                return names[name](*map(value, arguments))
        raise RejectedError("a formula may hold only numbers, names, + - * / and functions")

    require(len(text) <= 2000 and text.isascii() and text.isprintable(), "a formula is unreadable")
    return value(ast.parse(text, mode="eval").body)


def ball_value(text: str, inputs: Mapping[str, Ball] | None = None) -> Ball:
    names = {
        **({"pi": pi()} if "pi" in text else {}),
        **{"abs": abs, "sqrt": _sqrt, "exp": exp, "log": log, "atan": atan},
        "cos": lambda x: cis(x).real,
        "sin": lambda x: cis(x).imag,
        "max": lambda *xs: Ball.between(max(x.lower for x in xs), max(x.upper for x in xs)),
        "min": lambda *xs: Ball.between(min(x.lower for x in xs), min(x.upper for x in xs)),
    }
    require(not names.keys() & (inputs or {}), "an input has a reserved name")
    return Ball.of(evaluate(text, Ball.of, {**names, **(inputs or {})}))


def _sqrt(x: Ball) -> Ball:
    require(x.lower >= 0, "a square root of a number that may be negative")
    return x.sqrt()
