import numpy as np

from tests.reference.basics import B, S, clip, formula, frac, mix, over


def to_hsv(color):
    red, green, blue = color
    value, spread = color.max(axis=0), np.ptp(color, axis=0)
    sixths = np.select(
        [value == red, value == green], [(green - blue) / spread, 2 + (blue - red) / spread], 4 + (red - green) / spread
    )
    has_hue = (spread > 0) & (value != 0)
    return np.where(has_hue, frac(sixths / 6), 0), np.where(has_hue, over(spread, value), 0), value


def from_hsv(h, s, v):
    h, s, v = np.broadcast_arrays(h, s, v)
    sector, f = np.floor(6 * h).astype(int) % 6, frac(6 * h)
    p, q, t = v * (1 - s), v * (1 - s * f), v * (1 - s * (1 - f))
    return np.array([np.choose(sector, row) for row in ([v, q, p, p, t, v], [t, v, v, q, p, p], [p, p, t, v, v, q])])


def with_brightness(color, wanted):
    return np.where(abs(B(color)) < 1e-6, wanted, color * over(wanted, B(color)))


def sliced(colors, shares):
    return colors[0] + sum(share * (after - before) for share, before, after in zip(shares, colors, colors[1:]))


@formula
def Add(p, first, second):
    return first(p) + second(p)


@formula
def Subtract(p, first, second):
    return first(p) - second(p)


@formula
def Multiply(p, first, second):
    return first(p) * second(p)


@formula
def AddClip01(p, first, second):
    return clip(first(p) + second(p))


@formula
def Max(p, first, second):
    one, two = first(p), second(p)
    return np.where(B(two) > B(one), two, one)


@formula
def Min(p, first, second):
    one, two = first(p), second(p)
    return np.where(B(two) < B(one), two, one)


@formula
def SoftMatte(p, matte, first, second):
    return mix(B(matte(p)), first(p), second(p))


@formula
def Tint(p, color, T):
    return color * T(p)


@formula
def Invert(p, T):
    return 1 - T(p)


@formula
def Monochrome(p, T):
    return B(T(p))


@formula
def Gamma(p, gamma, T):
    return clip(T(p)) ** gamma


@formula
def ExpAbsDiff(p, gamma, first, second):
    return abs(clip(first(p)) - clip(second(p))) ** gamma


@formula
def DifferenceSquared(p, first, second):
    return (first(p) - second(p)) ** 2


@formula
def HardThreshold(p, t, T):
    return np.where(B(T(p)) > t, 1.0, 0.0)


@formula
def SoftThreshold(p, low, high, T):
    return clip(over(B(T(p)) - min(low, high), abs(high - low)))


@formula
def BrightnessWrap(p, low, high, T):
    color, (low, high) = T(p), sorted([low, high])
    return with_brightness(color, low + (B(color) - low) % max(high - low, 1e-6))


@formula
def RemapContrast(p, low, high, T):
    color = T(p)
    return with_brightness(color, over(B(color) - min(low, high), abs(high - low)))


@formula
def BrightnessToHue(p, phase, T):
    return from_hsv(frac(B(T(p)) + phase), 1, 1)


@formula
def HueOnly(p, T):
    return from_hsv(to_hsv(T(p))[0], 1, 1)


@formula
def HueIfAny(p, T):
    color = T(p)
    h, s, _ = to_hsv(color)
    return np.where(s == 0, color, from_hsv(h, 1, 1))


@formula
def AdjustHue(p, shift, T):
    h, s, v = to_hsv(T(p))
    return from_hsv(frac(h + shift), s, v)


@formula
def AdjustSaturation(p, k, T):
    h, s, v = to_hsv(T(p))
    return from_hsv(h, clip(k * s), v)


@formula
def Colorize(p, W, T):
    return W(B(T(p)) + 0j)


@formula
def BrightnessSlice4(p, c1, c2, c3, c4, t1, t2, t3, soft, T):
    level, cuts = B(T(p)), sorted([t1, t2, t3])
    bands = np.diff([0, *cuts, 1])
    return sliced([c1, c2, c3, c4], [S(0.5 + over(level - cuts[k], soft * min(bands[k : k + 2]))) for k in range(3)])


@formula
def DensitySliceTenSteps(p, *arguments):
    *colors, soft, T = arguments
    level = B(T(p))
    return sliced(colors, [S(0.5 + over(level - k / 10, soft / 10)) for k in range(1, 10)])


@formula
def DensitySliceTenRamps(p, *arguments):
    *colors, T = arguments
    level = B(T(p))
    return np.array([np.interp(level, np.linspace(0, 1, 10), channel) for channel in np.hstack(colors)])
