"""Tables that take a kernel long to fill, kept on disk beside it."""

import numpy as np

from evotex.kernels.disk_cache import cache_folder, keep, read_sound
from evotex.kernels.jit import Kernel, Out


def stored_table(kernel: Kernel, shape: tuple[int, int], *numbers: float) -> Out:
    """What `kernel(out, *numbers)` fills `out` with."""
    folder, table = cache_folder(kernel.function.__code__.co_filename), np.empty(shape, np.float32)
    path = folder / f"{'_'.join(map(str, (kernel.function.__name__, *shape, *numbers)))}.table" if folder else None
    if path and len(content := read_sound(path)) == table.nbytes:
        return np.frombuffer(content, np.float32).reshape(shape)
    kernel(table, *numbers)
    if path:
        keep(path, table.tobytes())
    return table
