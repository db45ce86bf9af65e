"""A helper process keeps what it was told for as long as it is wanted."""

import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

from evotex.runtime.helpers import helper_process


def grow():
    os.hoard = np.ones(400 << 20, np.uint8)
    time.sleep(1.1)  # loky looks for leaks once a second.


def test_a_spare_helper_has_its_module_and_keeps_its_cache():
    script = """
import os, sys
from evotex.runtime.helpers import helper_process, spare_helper
from tests.runtime.test_helpers import grow
with spare_helper("colorsys"):
    helper = helper_process()
    first = helper.submit(os.getpid).result()
    helper.submit(grow).result()
    assert helper.submit(os.getpid).result() == first != os.getpid()
    assert "colorsys" in sys.modules and helper.submit(eval, "'colorsys' in __import__('sys').modules").result()
    helper.shutdown(kill_workers=True)
"""
    for threads in ("", "import threading; threading.Thread(target=threading.Event().wait, daemon=True).start()"):
        subprocess.run([sys.executable, "-c", threads + script], cwd=Path(__file__).parents[2], check=True)


def test_a_helper_whose_cache_fills_is_not_replaced():
    helper = helper_process()
    try:
        first = helper.submit(os.getpid).result()
        helper.submit(grow).result()
        assert helper.submit(os.getpid).result() == first
    finally:
        helper.shutdown(kill_workers=True)
