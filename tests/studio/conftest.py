import contextlib
import threading
from pathlib import Path

import pytest

from evotex.studio.opening import opened
from evotex.studio.server import listen
from tests.support import EXAMPLES


@contextlib.contextmanager
def _serving(folder):
    with opened(Path(folder), [EXAMPLES / "leaves.png", EXAMPLES / "bark.png"]) as session:
        server = listen(session, 0)
        thread = threading.Thread(target=server.run, daemon=True)
        thread.start()
        session.port = int(server.effective_port)
        session.address = f"http://127.0.0.1:{session.port}/"
        try:
            yield session
        finally:
            server.task_dispatcher.shutdown()
            server.trigger.pull_trigger(lambda: [channel.close() for channel in list(server._map.values())])
            thread.join(10)


@pytest.fixture
def studio(tmp_path, seeded):
    with _serving(tmp_path / "<b>studio") as session:
        yield session


@pytest.fixture(autouse=True)
def seeded(monkeypatch):
    monkeypatch.setattr("evotex.studio.opening.new_seed", lambda: 1)
