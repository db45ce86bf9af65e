"""Python's expressions, evaluated as far as they are known, and otherwise written as code."""

import ast
import builtins
import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from evotex.kernels.jit import scratch
from evotex.shaders.translation.expressions import (
    BOOL,
    UINT,
    Code,
    NotConstantError,
    UntraceableError,
    binary,
    cast,
    choice,
    is_constant,
    type_of,
    unary,
)
from evotex.shaders.translation.natives import NATIVES, reinterpreted
from evotex.shaders.translation.scope import Scope
from evotex.shaders.translation.tables import Table, element_type

SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%", ast.LShift: "<<"},
    **{ast.RShift: ">>", ast.BitAnd: "&", ast.BitOr: "|", ast.BitXor: "^", ast.And: "&", ast.Or: "|", ast.Lt: "<"},
    **{ast.Gt: ">", ast.LtE: "<=", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=", ast.USub: "-", ast.Not: "!"},
    ast.Invert: "~",
}

HelperCaller = Callable[[Scope, Any, list[Any], dict[str, Any]], Any]


class Evaluator:
    """Evaluates in the scope, and in the module, of one function."""

    def __init__(self, scope: Scope, function: Callable[..., Any], call_helper: HelperCaller) -> None:
        self.scope = scope
        self.function = function
        self.call_helper = call_helper

    def value(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant(constant):
                return _from_python("", constant)
            case ast.Name(name):
                return self._named(name)
            case ast.Tuple(parts):
                return tuple(self._values(parts))
            case ast.Attribute(owner, name) if not isinstance(found := self.value(owner), Code):
                return _from_python(name, getattr(found, name))
            case ast.Slice(start, stop, step):
                return slice(*(part and self._known(part) for part in (start, stop, step)))
            case ast.Subscript(owner, index):
                return self.scope.read(self.element(owner, index))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.value(operand)
            case ast.UnaryOp(sign, operand):
                return unary(SIGNS[type(sign)], self.value(operand))
            case ast.BinOp(base, ast.Pow(), ast.Constant(int(exponent))) if exponent > 0:
                return functools.reduce(functools.partial(binary, "*"), [self.value(base)] * exponent)
            case ast.BinOp(left, sign, right) if not isinstance(sign, ast.Pow):
                return binary(SIGNS[type(sign)], self.value(left), self.value(right))
            case ast.BoolOp(sign, operands):
                truths = [NATIVES[bool](each) for each in self._values(operands)]
                return functools.reduce(functools.partial(binary, SIGNS[type(sign)]), truths)
            case ast.Compare(left, signs, others):
                sides = self._values([left, *others])
                truths = [binary(SIGNS[type(sign)], *pair) for sign, *pair in zip(signs, sides, sides[1:])]
                return functools.reduce(functools.partial(binary, "&"), truths)
            case ast.IfExp(test, first, second):
                if is_constant(condition := self.value(test)):
                    return self.value(first if condition else second)
                return self._chosen(condition, self.value(first), self.value(second))
            case ast.Call(ast.Attribute(owner, "view"), [dtype]):
                return reinterpreted(self.value(owner), self.value(dtype))
            case ast.Call(callee, arguments, keywords):
                named = {str(each.arg): self.value(each.value) for each in keywords}
                return self._called(self.value(callee), self._values(arguments), named)
        raise UntraceableError(f"`{ast.unparse(node)}` cannot be translated")

    def element(self, owner: ast.expr, index: ast.expr) -> Any:
        whole, key = self.value(owner), self.value(index)
        keys = key if isinstance(key, tuple) else (key,)
        if isinstance(whole, Table):
            return whole.at(keys, self.scope.library)
        if isinstance(whole, Code):
            whole = self.scope.unpacked(whole)
        if any(isinstance(each, Code) for each in keys):
            if not isinstance(whole, np.ndarray) or any(
                isinstance(k, Code) and n > 1 for k, n in zip(keys, whole.shape)
            ):
                raise NotConstantError(ast.unparse(index))
            key = tuple(0 if isinstance(each, Code) else each for each in keys)
        try:
            return whole[key]
        except IndexError:
            raise UntraceableError(f"`{ast.unparse(owner)}` is read at another sample") from None

    def _values(self, nodes: list[ast.expr]) -> list[Any]:
        values: list[Any] = []
        for node in nodes:
            values += (
                self.scope.unpacked(self.value(node.value)) if isinstance(node, ast.Starred) else [self.value(node)]
            )
        return values

    def _known(self, node: ast.expr) -> Any:
        if not is_constant(value := self.value(node)):
            raise NotConstantError(ast.unparse(node))
        return value

    def _named(self, name: str) -> Any:
        if name in self.scope.values:
            return self.scope.values[name]
        for names in (self.function.__globals__, vars(builtins)):
            if name in names and name not in self.function.__code__.co_varnames:
                return _from_python(name, names[name])
        raise UntraceableError(f"{name} is used outside the loop or branch that sets it")

    def _chosen(self, condition: Code, first: Any, second: Any) -> Any:
        if isinstance(type_of(first), str):
            return choice(condition, first, second)
        if not condition.text.isidentifier():
            condition = self.scope.declare("is_first", cast(condition, BOOL))
        pairs = zip(self.scope.unpacked(first), self.scope.unpacked(second))
        return tuple(self._chosen(condition, *pair) for pair in pairs)

    def _called(self, callee: Any, arguments: list[Any], named: dict[str, Any]) -> Any:
        if callee is scratch:
            cell = self.scope.declare("kept", 0, element_type(np.empty(0, arguments[0])))
            self.scope.cells.add(cell.text)
            return np.array([cell], object)
        if callee in NATIVES:
            return NATIVES[callee](*arguments)
        if not hasattr(callee, "py_func"):
            raise UntraceableError(f"{getattr(callee, '__name__', callee)} cannot be translated")
        return self.call_helper(self.scope, callee, arguments, named)


def _from_python(name: str, value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return Table(name, value)
    if isinstance(value, tuple):
        return tuple(_from_python(name, each) for each in value)
    if isinstance(value, np.uint32):
        return cast(int(value), UINT)
    return value.item() if isinstance(value, np.generic) else value
