"""The functions, records and tables of one shader."""

import re
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from evotex.shaders.translation.expressions import Code, Type, call, cast, is_vector, members, type_of
from evotex.shaders.translation.names import Names
from evotex.shaders.translation.tidying import tidied

# In shaders, / and % are undefined below zero. In Python they round down.
_WHOLE_DIVISION = {
    "evo_quotient": "int evo_quotient(int a, int b) { return a >= 0 ? a / b : -1 - (-1 - a) / b; }",
    "evo_leftover": "int evo_leftover(int a, int b) { return a >= 0 ? a % b : b - 1 - (-1 - a) % b; }",
}


class Library:
    """It may hold more than the shader needs in the end: `used_by` picks."""

    def __init__(self, uniforms: Iterable[str] = ()) -> None:
        self.uniforms = frozenset(uniforms)  # Godot lets no variable hide one.
        self.definitions = dict(_WHOLE_DIVISION)
        """By name. Each comes after those that it uses."""
        self.tables: dict[str, np.ndarray] = {}
        self.translated: dict[Hashable, Any] = {}
        self._names = Names([*self.definitions, "evo_linear", "evo_texel"])  # The files' own code has these.
        self._loops: dict[str, int] = {}
        self._records: dict[Type, str] = {}
        self._table_names: dict[Hashable, str] = {}

    def new_name(self, wish: str) -> str:
        # People search a shader for its uniforms, and should not find the hash of that name.
        return self._names.new(wish.replace("uniform", "random"), "evo_")

    def define(self, wish: str, returns: Type, parameters: Iterable[Code], lines: list[str]) -> str:
        head = ", ".join(f"{self.type_name(each.type)} {each.text}" for each in parameters)
        kind, name = self.type_name(returns), self.new_name(wish)
        self.definitions[name] = function_text(f"{kind} {name}({head})", tidied(lines))
        return name

    def table(self, wish: str, array: np.ndarray) -> str:
        key = (array.shape, array.dtype, array.tobytes())
        if key not in self._table_names:
            self._table_names[key] = self.new_name(wish.lower())
            self.tables[self._table_names[key]] = array
        return self._table_names[key]

    def type_name(self, kind: Type) -> str:
        if isinstance(kind, str):
            return kind
        if is_vector(kind):
            return f"vec{len(kind)}"
        if kind not in self._records:
            fields = [f"{self.type_name(each)} m{index}" for index, each in enumerate(kind)]
            name = self._records[kind] = self.new_name(f"Record{len(kind)}")
            self.definitions[name] = f"struct {name} {{ {'; '.join(fields)}; }};"
        return self._records[kind]

    def packed(self, value: Any, kind: Type | None = None) -> Code:
        """A scalar or a tuple as one expression."""
        kind = kind or type_of(value)
        if isinstance(value, Code) and value.type == kind:
            return value
        if isinstance(kind, str):
            return cast(value, kind)
        if isinstance(value, Code):
            value = members(value)
        parts = [self.packed(each, its_kind) for each, its_kind in zip(value, kind, strict=True)]
        whole = Code(parts[0].text.rpartition(".")[0], kind, is_steady=parts[0].is_steady)
        if re.fullmatch(r"[\w\[\]]+", whole.text) and tuple(parts) == members(whole):
            return whole
        return call(self.type_name(kind), kind, *parts)

    def loops_in(self, name: str) -> int:
        """About how many loops the function has, once every call in it is written out."""
        if name not in self._loops:
            body = self.definitions[name].partition("{")[2]
            called = sum(self.loops_in(word) for word in words_in(body) if word in self.definitions)
            self._loops[name] = body.count("for (") + body.count("while (") + called
        return self._loops[name]

    def used_by(self, text: str) -> tuple[dict[str, np.ndarray], list[str]]:
        """The tables and the definitions that the text needs, directly or not."""
        needed = set(words_in(text))
        for name, definition in reversed(self.definitions.items()):
            if name in needed:
                needed.update(words_in(definition))
        tables = {name: array for name, array in self.tables.items() if name in needed}
        return tables, [definition for name, definition in self.definitions.items() if name in needed]


def words_in(text: str) -> list[str]:
    return re.findall(r"[A-Za-z_]\w*", text)


def indented(lines: Iterable[str]) -> list[str]:
    return [f"\t{line}" for line in lines]


def function_text(head: str, lines: list[str]) -> str:
    if len(lines) == 1 and len(head) + len(lines[0]) < 116:
        return f"{head} {{ {lines[0]} }}"
    return "\n".join([f"{head} {{", *indented(lines), "}"])
