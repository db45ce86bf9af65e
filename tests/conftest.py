import os

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionstart(session):
    """Compile once, before the tests are spread over processes."""
    from evotex.kernels.jit import Kernel

    Kernel.checks_every_call = True
    if not hasattr(session.config, "workerinput"):
        from evotex.experiment.warm_up import load_kernels

        load_kernels(with_synthesis=True)


def pytest_assertrepr_compare(left, right):
    """Two runs' files are compared by name. pytest's own diff of their bytes would take many minutes."""
    if isinstance(left, dict) and isinstance(right, dict) and any(isinstance(each, bytes) for each in left.values()):
        return ["these files differ:", *(name for name in left | right if left.get(name) != right.get(name))]


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def without_other_tests_plugins():
    from evotex.language import registry
    from evotex.scoring import plugins

    tables = [registry.primitives(), registry._built_in, plugins.fitness_functions()]
    before = [dict(table) for table in tables]
    yield
    for table, entries in zip(tables, before):
        table.clear()
        table.update(entries)


@pytest.fixture
def cli():
    """The commands, in this process, which saves a second a call."""
    from evotex.cli import commands

    return lambda *arguments: CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(scope="session")
def browser():
    import shutil

    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH.")
    from playwright.sync_api import sync_playwright

    # WebGL is drawn on the CPU, since CI has no GPU.
    arguments = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=arguments)


@pytest.fixture
def page(browser):
    """A page that fails its test if a script throws."""
    context = browser.new_context(viewport={"width": 1360, "height": 860})
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    yield page
    context.close()
    assert not faults
