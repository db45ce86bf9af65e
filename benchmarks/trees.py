"""Random trees of one shape, written in each tool's own language. It imports nothing of evotex."""

import random
from collections.abc import Callable

NODES = 50
TREES = 10
Shape = list["Shape"]


def _shape(nodes: int) -> Shape:
    if nodes <= 2 or random.random() < 0.15:
        return [_shape(nodes - 1)] if nodes > 1 else []
    left = random.randint(1, nodes - 2)
    return [_shape(left), _shape(nodes - 1 - left)]


def written(leaf: Callable[[], str], unary: str, binary: list[str]) -> list[str]:
    def write(shape: Shape) -> str:
        return (random.choice(binary) if len(shape) == 2 else unary).format(*map(write, shape)) if shape else leaf()

    random.seed(1)
    return [write(shape) for shape in [_shape(NODES) for _ in range(TREES)]]


def numbers(count: int) -> list[float]:
    return [round(random.random(), 4) for _ in range(count)]
