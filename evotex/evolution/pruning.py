"""Cutting out the branches of a program that do not change its picture."""

from collections.abc import Callable, Iterator

from evotex.language.program import Program, texture_at, with_arguments
from evotex.language.registry import primitives

Path = tuple[int, ...]


def pruned(program: Program, looks_the_same: Callable[[Program], bool]) -> Program:
    """The program after every cut that `looks_the_same` accepts, tried from the root down."""
    pending: list[Path] = [()]
    while pending:
        path = pending.pop()
        branch = _at(program, path)
        trials = (_with(program, path, simpler) for simpler in _simpler(branch))
        if accepted := next(filter(looks_the_same, trials), None):
            program = accepted
            pending.append(path)
        else:
            pending += [(*path, index) for index in branch.primitive.texture_places]
    return program


def _simpler(branch: Program) -> Iterator[Program]:
    if branch.size > 3:
        for level in (0.0, 1.0):
            yield Program(primitives()["UniformColor"], (Program(primitives()["Gray"], (level,)),))
    textures = [texture_at(branch, place) for place in branch.primitive.texture_places]
    yield from sorted(textures, key=lambda texture: texture.size)


def _at(program: Program, path: Path) -> Program:
    for index in path:
        program = texture_at(program, index)
    return program


def _with(program: Program, path: Path, branch: Program) -> Program:
    if not path:
        return branch
    return with_arguments(program, {path[0]: _with(texture_at(program, path[0]), path[1:], branch)})
