"""The decorators that compile kernels.

Inside a `@kernel` or a `@helper`, a float literal is float32, as is an argument annotated `float`.
Nothing uses fastmath, so results do not depend on the CPU's instruction set.
"""

import contextlib
import functools
import inspect
import threading
import typing
from collections.abc import Callable, Iterator
from typing import Annotated, Any, TypeVar

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.core import cgutils, event
from numba.core.compiler_lock import global_compiler_lock
from numba.extending import intrinsic
from numpy.typing import NDArray

from evotex.kernels.disk_cache import KernelFile, announcer, file_of
from evotex.kernels.pipeline import HelperCompiler, KernelCompiler

Function = TypeVar("Function", bound=Callable[..., Any])

f32: Any = np.float32
f64: Any = np.float64
i32: Any = np.int32
i64: Any = np.int64
u32: Any = np.uint32
u64: Any = np.uint64


def reads(dtype: type, dimensions: int) -> Any:
    """The numba type of a contiguous array that a kernel only reads."""
    return numba.types.Array(numba.from_dtype(np.dtype(dtype)), dimensions, "C", readonly=True)


def writes(dtype: type, dimensions: int) -> Any:
    return reads(dtype, dimensions).copy(readonly=False)


Planes = Annotated[NDArray[np.float32], reads(np.float32, 2)]
Out = Annotated[NDArray[np.float32], writes(np.float32, 2)]
Floats = Annotated[NDArray[np.float32], reads(np.float32, 1)]
OutFloats = Annotated[NDArray[np.float32], writes(np.float32, 1)]
Stack = Annotated[NDArray[np.float32], reads(np.float32, 3)]
OutStack = Annotated[NDArray[np.float32], writes(np.float32, 3)]
Ints = Annotated[NDArray[np.int64], reads(np.int64, 1)]
IntTable = Annotated[NDArray[np.int64], reads(np.int64, 2)]
OutInts = Annotated[NDArray[np.int64], writes(np.int64, 1)]
OutIntTable = Annotated[NDArray[np.int64], writes(np.int64, 2)]
Double = Annotated[float, numba.float64]

_SCALARS = {float: numba.float32, int: numba.int64, bool: numba.boolean}
_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
_compiling = threading.RLock()

KERNELS: list["Kernel"] = []
STAND_INS: dict[Callable[..., Any], Callable[..., Any]] = {}
"""For the rare helper or primitive that suits no shader, a function that shaders use in its place."""


class _Tracing(threading.local):
    recorder: Callable[..., Any] | None = None
    """While this thread makes a shader, each call of a kernel goes to `recorder(kernel, *arguments)`."""


tracing = _Tracing()


@contextlib.contextmanager
def _jit_enabled() -> Iterator[None]:
    """NUMBA_DISABLE_JIT is for debugging one's own code, and still holds for that. Kernels cannot run uncompiled."""
    with global_compiler_lock:
        callers, numba.config.DISABLE_JIT = numba.config.DISABLE_JIT, 0
        try:
            yield
        finally:
            numba.config.DISABLE_JIT = callers


@_jit_enabled()
def _njit(function: Callable[..., Any], **options: Any) -> Any:
    return numba.njit(**options)(function)


class Kernel:
    """A function that is compiled, or read from the cache, at its first call.

    It has one signature, taken from its annotations, so that no later call can compile it again.
    """

    checks_every_call = False
    """The tests set this, so that an array of the wrong type or layout is an error and not a wrong picture."""

    def __init__(self, function: Callable[..., Any], is_interleaved: bool = False) -> None:
        self.function = function
        self.is_interleaved = is_interleaved
        self.checked: Callable[..., Any] = self._first_call
        self.unchecked: Callable[..., Any] = self._first_call
        """Skips numba's look at each argument's type, which is half the cost of a call. It is for Fields."""
        KERNELS.append(self)

    def __call__(self, *arguments: Any) -> Any:
        return tracing.recorder(self, *arguments) if tracing.recorder else self.checked(*arguments)

    def map(self, rows: int, source: Planes, *arguments: Any) -> Out:
        """Call as `kernel(out, source, *arguments)`, on a new `out` of (rows, samples)."""
        if tracing.recorder:
            return self.fill((rows, source.shape[1]), source, *arguments)
        self.unchecked(out := np.empty((rows, source.shape[1]), np.float32), source, *arguments)
        return out

    def fill(self, shape: tuple[int, int], *arguments: Any) -> Out:
        """Call as `kernel(out, *arguments)`, on a new `out` of this shape."""
        if tracing.recorder:
            tracing.recorder(self, out := np.zeros(shape, np.float32), *arguments)
        else:
            self.unchecked(out := np.empty(shape, np.float32), *arguments)
        return out

    def load(self) -> None:
        with _compiling:
            if self.checked == self._first_call:
                self.checked = dispatcher = self.compile(file_of(self.function))
                self.unchecked = (
                    dispatcher if self.checks_every_call else dispatcher.get_overload(*dispatcher.signatures)
                )

    @_jit_enabled()
    def compile(self, cache: KernelFile | None) -> Any:
        annotations = inspect.get_annotations(self.function)
        annotations.pop("return", None)
        signature = tuple(_SCALARS.get(each) or typing.get_args(each)[1] for each in annotations.values())
        dispatcher = _njit(_with_float32_literals(self.function), pipeline_class=KernelCompiler, **_OPTIONS)
        if cache:
            dispatcher._cache = cache
        interleaving = _interleaving() if self.is_interleaved else contextlib.nullcontext()
        with event.install_listener("numba:compile", announcer), interleaving:
            dispatcher.compile(signature)
        dispatcher.disable_compile()
        return dispatcher

    def _first_call(self, *arguments: Any) -> Any:
        self.load()
        return self.checked(*arguments)


def kernel(function: Callable[..., Any]) -> Kernel:
    """A compiled loop that Python calls. It releases the GIL."""
    return Kernel(function)


def interleaved_kernel(function: Callable[..., Any]) -> Kernel:
    """A kernel whose loops take four vectors at a time. It pays where each step waits on a long chain of others."""
    return Kernel(function, is_interleaved=True)


@contextlib.contextmanager
def _interleaving() -> Iterator[None]:
    # The option is the whole process's, so nobody else may compile meanwhile.
    with global_compiler_lock:
        llvm.set_option("evotex", "-force-vector-interleave=4")
        try:
            yield
        finally:
            llvm.set_option("evotex", "-force-vector-interleave=0")


def helper(function: Function) -> Function:
    """A function for kernels to call. It is always inlined, so that their loops vectorize."""
    inlined = {"forceinline": True, "no_cpython_wrapper": True, "pipeline_class": HelperCompiler}
    return _njit(_with_float32_literals(function), **inlined, **_OPTIONS)


def stands_in_for(original: Callable[..., Any]) -> Callable[[Function], Function]:
    """Shaders use the decorated function, which takes the same arguments, in place of `original`."""
    return lambda function: STAND_INS.setdefault(original, function)  # type: ignore[return-value]


@intrinsic(prefer_literal=True)
def _stack_space(typing_context: Any, length: Any, dtype: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return cgutils.alloca_once(builder, context.get_data_type(dtype.dtype), size=length.literal_value)

    return numba.types.CPointer(dtype.dtype)(length, dtype), generate


BLOCK = 256


@functools.partial(_njit, inline="always")  # Inlined by numba, not LLVM, so that the space is the caller's own.
def scratch(dtype: Any) -> Any:
    """BLOCK values on the stack. The compiler knows that they overlap nothing, which lets it vectorize."""
    return numba.carray(_stack_space(BLOCK, dtype), BLOCK)


def _with_float32_literals(function: Function) -> Function:
    # One float64 literal would otherwise widen a whole expression, and halve its speed.
    function.__code__ = function.__code__.replace(co_consts=_narrowed(function.__code__.co_consts))
    return function


def _narrowed(constant: Any) -> Any:
    if type(constant) is tuple:
        return tuple(map(_narrowed, constant))
    return np.float32(constant) if type(constant) is float else constant
