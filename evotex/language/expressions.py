"""Parsing expressions: arithmetic, names and calls."""

import math
from collections.abc import Callable

from evotex.checks.errors import InputError, excerpt, suggestion
from evotex.checks.limits import MAX_PROGRAM_DEPTH, MAX_PROGRAM_NODES
from evotex.language.named import Named
from evotex.language.program import Argument, ExampleFile, Program
from evotex.language.registry import Primitive, lengthened, primitives
from evotex.language.tokens import Source, Token
from evotex.language.types import EXAMPLE

ExampleLoader = Callable[[str], ExampleFile]

_COLORS = {
    "white": (1.0, 1.0, 1.0),
    "black": (0.0, 0.0, 0.0),
    "red": (1.0, 0.0, 0.0),
    "green": (0.0, 1.0, 0.0),
    "blue": (0.0, 0.0, 1.0),
    "yellow": (1.0, 1.0, 0.0),
    "cyan": (0.0, 1.0, 1.0),
    "magenta": (1.0, 0.0, 1.0),
    "orange": (1.0, 0.5, 0.0),
}
_GRAYS = {f"gray{percent}": percent / 100 for percent in range(101)}
_ALIASES = {"gray": "Gray", "Pixel::gray": "Gray"}
_TOO_DEEP = f"the program is nested deeper than the limit of {MAX_PROGRAM_DEPTH}."


def kind_of(value: Argument) -> str:
    if isinstance(value, Program):
        return value.primitive.returns.name
    return EXAMPLE.name if isinstance(value, ExampleFile) else "number"


class ExpressionParser:
    def __init__(self, source: Source, load_example: ExampleLoader, variables: dict[str, Argument]) -> None:
        self.source = source
        self.load_example = load_example
        self.tokens = source.tokens()
        self.token, self.after = next(self.tokens), next(self.tokens)
        self.variables = variables
        self.nesting = 0

    def error(self, token: Token, cause: str) -> InputError:
        return self.source.error(token.offset, cause)

    def advance(self) -> Token:
        token, self.token, self.after = self.token, self.after, next(self.tokens)
        return token

    def expect(self, kind: str, wanted: str) -> Token:
        if self.token.kind != kind:
            found = excerpt(self.token.text) if self.token.text else "the end of the program"
            raise self.error(self.token, f"expected {wanted}, found {found}.")
        return self.advance()

    def argument(self) -> Argument:
        return self.sum()

    def values_until(self, closing: str) -> list[tuple[Token, Argument]]:
        given = [] if self.token.kind == closing else [(self.token, self.argument())]
        while given and self.token.kind == ",":
            self.advance()
            given.append((self.token, self.argument()))
        return given

    def sum(self) -> Argument:
        value = self.product()
        while self.token.kind in ("+", "-"):
            value = self.arithmetic(value, self.advance(), self.product())
        return value

    def product(self) -> Argument:
        value = self.signed()
        while self.token.kind in ("*", "/"):
            value = self.arithmetic(value, self.advance(), self.signed())
        return value

    def signed(self) -> Argument:
        signs = []
        while self.token.kind in ("+", "-"):
            signs.append(self.advance())
        value = self.atom()
        for sign in signs:
            value = self.arithmetic(0.0, sign, value)
        return value

    def arithmetic(self, left: Argument, mark: Token, right: Argument) -> float:
        if not isinstance(left, float) or not isinstance(right, float):
            raise self.error(mark, f"'{mark.kind}' works on numbers. Textures have Add, Subtract and Multiply.")
        if isinstance(left, Named) or isinstance(right, Named):
            raise self.error(mark, f"'{mark.kind}' cannot be used on a control. Give it the range that you need.")
        if mark.kind == "/":
            if right == 0:
                raise self.error(mark, "division by zero.")
            return self.finite(mark, left / right)
        return self.finite(mark, {"+": left + right, "-": left - right, "*": left * right}[mark.kind])

    def finite(self, token: Token, number: float) -> float:
        if not math.isfinite(number):
            raise self.error(token, "this number is too large.")
        return number + 0.0  # Turns -0 into 0: equal programs must have equal bits.

    def atom(self) -> Argument:
        if self.token.kind == "number":
            token = self.advance()
            return self.finite(token, float(token.text.rstrip("fF")))
        if self.token.kind == "hex":
            return Program(primitives()["Pixel"], tuple(byte / 255 for byte in bytes.fromhex(self.advance().text[1:])))
        if self.token.kind == "(":
            self.open_bracket()
            value = self.sum()
            self.close_bracket("')'")
            return value
        name = self.expect("name", "a number, a name or a call")
        if self.token.kind != "(":
            return self.named_value(name)
        return self.example() if name.text == "Example" else self.call(name)

    def open_bracket(self, kind: str = "(", wanted: str = "") -> None:
        self.nesting += 1
        if self.nesting > MAX_PROGRAM_DEPTH + 1:  # One more, for the brackets of Example("...").
            raise self.error(self.token, _TOO_DEEP)
        self.expect(kind, wanted)

    def close_bracket(self, wanted: str, kind: str = ")") -> None:
        self.expect(kind, wanted)
        self.nesting -= 1

    def named_value(self, token: Token) -> Argument:
        name = token.text
        if name in self.variables:
            return self.variables[name]
        if name == "pi":
            return math.pi
        if name in _COLORS:
            return Program(primitives()["Pixel"], _COLORS[name])
        if name in _GRAYS:
            return Program(primitives()["Gray"], (_GRAYS[name],))
        if name in primitives():
            raise self.error(token, f"{name} needs brackets: {primitives()[name].signature}.")
        hint = suggestion(name, [*self.variables, *_COLORS, *_GRAYS, "pi"])
        raise self.error(token, f"unknown name {excerpt(name)}.{hint}")

    def example(self) -> ExampleFile:
        self.open_bracket()
        token = self.expect("string", "a file name in quotes")
        self.close_bracket("')'")
        try:
            return self.load_example(token.text[1:-1].replace('""', '"'))
        except InputError as error:
            raise self.error(token, str(error)) from None

    def call(self, name: Token) -> Program:
        primitive = primitives().get(_ALIASES.get(name.text, name.text))
        if primitive is None:
            hint = suggestion(name.text, primitives()) or " If a plugin declares it, load that plugin."
            raise self.error(name, f"unknown primitive {excerpt(name.text)}.{hint}")
        self.open_bracket()
        given = self.values_until(")")
        self.close_bracket("',' or ')'")
        primitive = lengthened(primitive, len(given))
        program = Program(primitive, self.checked_arguments(name, primitive, given))
        if program.depth > MAX_PROGRAM_DEPTH:
            raise self.error(name, _TOO_DEEP)
        if program.size > MAX_PROGRAM_NODES:
            raise self.error(name, f"with variables written out, this is past {MAX_PROGRAM_NODES:,} nodes.")
        return program

    def checked_arguments(
        self, name: Token, primitive: Primitive, given: list[tuple[Token, Argument]]
    ) -> tuple[Argument, ...]:
        full = len(primitive.parameters)
        short = sum(parameter.default is None for parameter in primitive.parameters)
        if len(given) not in (short, full):
            wanted = f"{short} or {full}" if short < full else str(full)
            wanted += f", or {primitive.repeats} more for each further stop," if primitive.repeats else ""
            hint = " Decimals are written with a point." if self.has_decimal_comma(given) else ""
            raise self.error(name, f"{primitive.signature} takes {wanted} argument(s), not {len(given)}.{hint}")
        remaining = iter(given)
        arguments = []
        for parameter in primitive.parameters:
            if parameter.default and len(given) < full:
                default = ExpressionParser(Source(parameter.default, primitive.name), self.load_example, {})
                token, value = name, default.sum()
            else:
                token, value = next(remaining)
            wanted = "number" if parameter.type.is_number else parameter.type.name
            if kind_of(value) != wanted:
                raise self.error(
                    token,
                    f"`{parameter.name}` of {primitive.name} must be of type {wanted}, not {kind_of(value)}.",
                )
            arguments.append(value)
        return tuple(arguments)

    def has_decimal_comma(self, given: list[tuple[Token, Argument]]) -> bool:
        text = self.source.text
        return any(
            token.text.isdigit() and text[token.offset - 1] == "," and text[token.offset - 2].isdigit()
            for token, _ in given
        )
