"""Fixed hashes, from which every random layout comes."""

from evotex.kernels.jit import f32, helper, i32, u32


@helper
def scramble(value: int) -> int:
    """Mix 32 bits, with the multipliers of MurmurHash3's finalizer."""
    bits = u32(value)
    bits = u32(u32(bits ^ (bits >> u32(16))) * u32(0x85EBCA6B))
    bits = u32(u32(bits ^ (bits >> u32(13))) * u32(0xC2B2AE35))
    return u32(bits ^ (bits >> u32(16)))


@helper
def hash_pair(first: int, second: int) -> int:
    return scramble(u32(scramble(u32(first) + u32(0x9E3779B9)) + u32(second)))


@helper
def uniform(seed: int, draw: int) -> float:
    """The seed's draw-th number on [0, 1)."""
    bits = scramble(u32(seed) + u32(u32(draw + 1) * u32(0x9E3779B9)))
    return f32(i32(bits >> u32(8))) * 5.9604645e-08
