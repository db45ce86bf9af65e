from pathlib import Path

import pytest

import evotex
from evotex.experiment.config import Draft
from evotex.files.atomic import replacing

PROGRAM = "// café\nTint(orange,\xa0\n  Grain()) /* déjà */\n"
CONFIG = "# café\nseed:\xa07\nfitness: NoStatic  # déjà\n"
WAYS = [(encoding, "\n") for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")]
WAYS += [("utf-8", "\r\n"), ("utf-8", "\r"), ("utf-16", "\r\n")]


@pytest.mark.parametrize(("encoding", "line_end"), WAYS)
def test_how_a_file_was_saved_changes_nothing(encoding, line_end):
    Path("a.evo").write_bytes(PROGRAM.replace("\n", line_end).encode(encoding))
    Path("a.yaml").write_bytes(CONFIG.replace("\n", line_end).encode(encoding))
    assert evotex.read_program("a.evo") == evotex.parse("Tint(Pixel(1, 0.5, 0), Grain())")
    config = Draft.of("a.yaml").checked()
    assert (config.seed, config.fitness) == (7, "NoStatic")


def test_a_legacy_code_page_outside_a_comment_is_named():
    Path("a.evo").write_bytes('\nPhoto(1, Vec2(), Example("café.png"))'.encode("cp1252"))
    Path("a.yaml").write_bytes("\nexamples: [café.png]".encode("cp1252"))
    for read, name in ((evotex.read_program, "a.evo"), (Draft.of, "a.yaml")):
        with pytest.raises(evotex.EvotexError, match=f"{name}:2:.*Save the file as UTF-8"):
            read(name)


def test_a_write_that_fails_leaves_the_old_file(tmp_path):
    (tmp_path / "a").write_text("old")
    with pytest.raises(evotex.EvotexError, match="a: cannot be written: No space"), replacing(tmp_path / "a") as file:
        file.write(b"half")
        raise OSError(28, "No space left on device")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
