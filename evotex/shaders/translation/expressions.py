"""Typed pieces of shader code, and Python's operators on them."""

import operator
from dataclasses import dataclass
from typing import Any

import numpy as np

Type = str | tuple["Type", ...]
"""A scalar's name, or the types of a record's members."""

BOOL, INT, UINT, FLOAT = SCALARS = ("bool", "int", "uint", "float")  # Each is wider than the last.

ATOM, UNARY, CHOICE = 20, 15, 2
_PRECEDENCE = {
    sign: level
    for level, signs in enumerate(["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"], 3)
    for sign in signs.split()
}
_FOLDS = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "//": operator.floordiv},
    **{"%": operator.mod, "<<": operator.lshift, ">>": operator.rshift, "&": operator.and_, "|": operator.or_},
    **{"^": operator.xor, "<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
_COMPARISONS = ("<", ">", "<=", ">=", "==", "!=")
_LOGIC = {"&": "&&", "|": "||", "^": "!="}


class UntraceableError(Exception):
    """Something has no form in a shader, so the texture that it is part of must be baked."""


class NotConstantError(UntraceableError):
    """An index must be known while translating. It may be, once a loop is unrolled."""


@dataclass(frozen=True)
class Code:
    """An expression. Whatever is known while translating stays a Python value instead."""

    text: str
    type: Type
    precedence: int = ATOM
    is_steady: bool = False
    """It is a name whose value never changes, so it need not be copied."""
    owner: Type | None = None
    """The type of the record, if this is a member of one. It keeps like members of two types from being equal."""

    def within(self, precedence: int) -> str:
        return self.text if self.precedence >= precedence else f"({self.text})"


def is_constant(value: Any) -> bool:
    return isinstance(value, bool | int | float)


def is_vector(kind: Type) -> bool:
    return isinstance(kind, tuple) and 2 <= len(kind) <= 4 and set(kind) == {FLOAT}


def floats(count: int) -> Type:
    return FLOAT if count == 1 else (FLOAT,) * count


def type_of(value: Any) -> Type:
    if isinstance(value, Code):
        return value.type
    if isinstance(value, tuple):
        return tuple(map(type_of, value))
    if not is_constant(value):
        raise UntraceableError(f"a {type(value).__name__} is used as a number")
    return BOOL if isinstance(value, bool) else FLOAT if isinstance(value, float) else INT if value < 2**31 else UINT


def widest(*kinds: Type) -> Type:
    if isinstance(kinds[0], tuple):
        return tuple(widest(*members) for members in zip(*kinds))
    return max(kinds, key=SCALARS.index)


def float_text(value: float) -> str:
    """The shortest text that reads back as the same float32."""
    single = np.float32(min(max(value, -3e38), 3e38))
    if single and not 1e-4 <= abs(single) < 1e7:
        return np.format_float_scientific(single, trim="0", exp_digits=1).replace("+", "")
    return np.format_float_positional(single, trim="0")


def cast(value: Any, kind: Type) -> Code:
    """A scalar as code of this type."""
    if is_constant(value):
        if kind == UINT:
            bits = int(value) & 0xFFFFFFFF
            text = f"{bits}u" if bits < 0xFFFF else f"0x{bits:X}u"
        else:
            text = float_text(value) if kind == FLOAT else str(int(value) if kind == INT else bool(value)).lower()
        return Code(text, kind, UNARY if text[0] == "-" else ATOM, is_steady=True)
    if type_of(value) == kind:
        return value
    if value.type not in SCALARS:
        raise UntraceableError("a tuple is used as a number")
    return binary("!=", value, 0) if kind == BOOL else Code(f"{kind}({value.text})", kind)


def call(name: str, kind: Type, *arguments: Code) -> Code:
    return Code(f"{name}({', '.join(each.text for each in arguments)})", kind)


def member(record: Code, index: int) -> Code:
    name = "xyzw"[index] if is_vector(record.type) else f"m{index}"
    return Code(f"{record.within(ATOM)}.{name}", record.type[index], ATOM, record.is_steady, record.type)


def members(record: Code) -> tuple[Code, ...]:
    return tuple(member(record, index) for index in range(len(record.type)))


def binary(sign: str, left: Any, right: Any) -> Any:
    kind = widest(type_of(left), type_of(right))
    if is_constant(left) and is_constant(right):
        return _folded(sign, left, right)
    if kind == INT and sign in "+-" and is_constant(right) and not right:
        return cast(left, INT)
    if kind == BOOL and sign in _LOGIC:
        sign = _LOGIC[sign]
    elif sign in ("<<", ">>"):
        kind = widest(type_of(left), INT)
    else:
        kind = widest(kind, FLOAT if sign == "/" else INT)
    first, second = cast(left, kind), cast(right, kind)
    if sign in ("//", "%") and kind == FLOAT:
        quotient = call("floor", FLOAT, binary("/", first, second))
        return quotient if sign == "//" else binary("-", first, binary("*", second, quotient))
    if sign in ("//", "%") and kind == INT:
        return call("evo_quotient" if sign == "//" else "evo_leftover", INT, first, second)
    sign = "/" if sign == "//" else sign
    level = _PRECEDENCE[sign]
    # Few readers remember how the operators on bits rank, so those always get brackets.
    needed = UNARY if sign in ("&", "|", "^", "<<", ">>") else level
    text = f"{first.within(needed)} {sign} {second.within(max(needed, level + 1))}"
    return Code(text, BOOL if sign in _COMPARISONS else kind, level)


def _folded(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, float) or isinstance(right, float):
        with np.errstate(all="ignore"):
            return _FOLDS[sign](np.float32(left), np.float32(right)).item()
    return _FOLDS[sign](left, right)


def unary(sign: str, value: Any) -> Any:
    if is_constant(value):
        return -value if sign == "-" else not value if sign == "!" else ~value
    if sign == "!" or (sign == "~" and value.type == BOOL):
        return Code(f"!{cast(value, BOOL).within(ATOM)}", BOOL, UNARY)
    return Code(f"{sign}{value.within(ATOM)}", value.type, UNARY)


def choice(condition: Code, first: Any, second: Any) -> Code:
    kind = widest(type_of(first), type_of(second))
    parts = [each.within(CHOICE + 1) for each in (cast(condition, BOOL), cast(first, kind), cast(second, kind))]
    return Code("{} ? {} : {}".format(*parts), kind, CHOICE)
