"""Reading between the values of a grid."""

from evotex.kernels.jit import Planes, helper, u64

Weights = tuple[float, float, float, float]


@helper
def cubic_weights(t: float) -> Weights:
    """Catmull and Rom's weights for four evenly spaced values, at t between the middle two."""
    return (
        0.5 * t * ((2.0 - t) * t - 1.0),
        0.5 * (t * t * (3.0 * t - 5.0) + 2.0),
        0.5 * t * ((4.0 - 3.0 * t) * t + 1.0),
        0.5 * t * t * (t - 1.0),
    )


@helper
def _weighted_row(planes: Planes, channel: int, first: int, weights: Weights) -> float:
    # Unsigned indices spare the check for negative ones.
    left = weights[0] * planes[channel, u64(first)] + weights[1] * planes[channel, u64(first + 1)]
    return left + (weights[2] * planes[channel, u64(first + 2)] + weights[3] * planes[channel, u64(first + 3)])


@helper
def weighted_square(planes: Planes, channel: int, corner: int, stride: int, across: Weights, down: Weights) -> float:
    """The weighted sum of the 4 × 4 values from `corner` on, in a plane whose rows are `stride` long."""
    return (
        down[0] * _weighted_row(planes, channel, corner, across)
        + down[1] * _weighted_row(planes, channel, corner + stride, across)
    ) + (
        down[2] * _weighted_row(planes, channel, corner + 2 * stride, across)
        + down[3] * _weighted_row(planes, channel, corner + 3 * stride, across)
    )
