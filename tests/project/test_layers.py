import ast

from tests.support import ROOT

# Each may import only those before it. docs/architecture.md has the same order.
LAYERS = [
    "errors",
    "lazy",
    "limits",
    "collector",
    "randomness",
    "validation",
    "files",
    "language",
    "kernels",
    "rendering",
    "synthesis",
    "primitives",
    "programs",
    "drawing",
    "scoring",
    "evolution",
    "experiment",
    "studio",
    "cli",
    "__main__",
]
ONLY_IN = {"deap": {"evolution"}, "flask": {"studio"}, "click": {"cli"}, "numba": {"kernels", "synthesis"}}


def imports():
    """Pairs of a layer and a module that it imports as it loads."""
    for path in (ROOT / "evotex").rglob("*.py"):
        layer = path.relative_to(ROOT / "evotex").parts[0].removesuffix(".py")
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.ImportFrom):
                yield layer, node.module.split(".")
            elif isinstance(node, ast.Import):
                yield from ((layer, alias.name.split(".")) for alias in node.names)


def test_imports_go_one_way():
    for layer, module in imports():
        if module[0] == "evotex" and module[1:]:
            assert LAYERS.index(module[1]) <= LAYERS.index(layer), (layer, module)
        assert layer in ONLY_IN.get(module[0], {layer}), (layer, module)
