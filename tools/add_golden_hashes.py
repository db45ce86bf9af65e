"""Give new primitives their golden hashes. Those already recorded are never touched."""

import json

from evotex.language.printer import one_line, relative_to
from tests.primitives.cases import awkward_calls, ordinary_calls
from tests.primitives.test_golden import GOLDEN, golden_hash
from tests.support import BUILT_IN, EXAMPLES, parse

if __name__ == "__main__":
    hashes = json.loads(GOLDEN.read_text()) if GOLDEN.exists() else {}
    covered = {name for text in hashes for name in parse(text).names()}
    for primitive in BUILT_IN.values():
        if primitive.name not in covered:
            programs = [*ordinary_calls(primitive, 3), next(awkward_calls(primitive))]
            texts = [one_line(program, relative_to(EXAMPLES)) for program in programs]
            hashes |= {text: golden_hash(text) for text in filter(None, [primitive.example, *texts])}
        # Whether it is declared pointwise or a warp decides the pixels of its tiles.
        if primitive.example and (tiled := f"Seamless({primitive.example})") not in hashes:
            hashes[tiled] = golden_hash(tiled)
    GOLDEN.write_text(json.dumps(hashes, indent=0) + "\n")
