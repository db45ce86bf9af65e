import numpy as np

from evotex.kernels.perlin import _PERMUTATION as P
from tests.reference.basics import R, S, a, clip, dot, formula, frac, mix, over, phi, rounded

GRADIENTS = np.array([1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j, 1, -1, 1, -1, 1j, -1j, 1j, -1j, 1 + 1j, -1j, -1 + 1j, -1j])


@formula
def UniformColor(p, color):
    return color


def soft_edge(r, first, second):
    inner, outer = sorted([abs(first), abs(second)])
    return 1 - S(over(r - inner, outer - inner))


@formula
def SoftEdgeSpot(p, r0, r1, c):
    return soft_edge(abs(p - c), r0, r1)


@formula
def SoftEdgeBar(p, r0, r1, c, angle):
    return soft_edge(abs(dot(p - c, a(angle))), r0, r1)


@formula
def RingedSpot(p, c):
    r = abs(p - c)
    return (1 + np.cos(60 * r + 200 * r**2)) / 2 / (1 + 64 * r**2)


@formula
def RingingBar(p, c, angle):
    return RingedSpot(dot(p - c, a(angle)), 0)


@formula
def Gradation(p, v0, c0, v1, c1):
    return mix(S(0.5 if abs(v1 - v0) < 1e-6 else over(dot(p - v0, v1 - v0), abs(v1 - v0) ** 2)), c0, c1)


@formula
def RadialGrad(p, n, c):
    return (1 + np.cos(rounded(n) * phi(p - c))) / 2


@formula
def ResolutionTest(p):
    return np.floor(300 * p.real / 2 ** np.minimum(12, rounded(16 * abs(p.imag)))) % 2


@formula
def SawtoothGrating(p, f, angle):
    return frac(f * dot(p, a(angle)) / (2 * np.pi))


@formula
def SineGrating(p, f, angle):
    return (1 + np.cos(f * dot(p, a(angle)))) / 2


@formula
def TriangleWaveGrating(p, f, duty, angle):
    t = SawtoothGrating(p, f, angle)
    return np.where(t < duty, over(t, duty), over(1 - t, 1 - duty))


@formula
def SquareWaveGrating(p, f, duty, angle):
    return np.where(SawtoothGrating(p, f, angle) < duty, 0.0, 1.0)


@formula
def SoftEdgedSquareWaveGrating(p, f, duty, soft, angle):
    t = SawtoothGrating(p, f, angle)
    s = np.min([t, abs(t - duty), 1 - t], axis=0) * np.where(t < duty, -1, 1)
    return S(0.5 + over(s, soft * min(duty, 1 - duty)))


def n(q):
    X, Y = np.floor(q.real).astype(int), np.floor(q.imag).astype(int)
    x, y = q.real - X, q.imag - Y

    def corner(i, j):
        gradient = GRADIENTS[P[P[(P[(X + i) % 256] + Y + j) % 256]] % 16]
        return gradient.real * (x - i) + gradient.imag * (y - j)

    u, v = (t * t * t * (t * (6 * t - 15) + 10) for t in (x, y))
    return mix(v, mix(u, corner(0, 0), corner(1, 0)), mix(u, corner(0, 1), corner(1, 1)))


def octaves(p, scale, c, shape):
    q = over(p - c, scale)
    return sum(shape(n(2**k * R(-2 * k) * q)) / 2**k for k in range(10))


@formula
def Noise(p, scale, c):
    return (1 + n(over(p - c, scale))) / 2


@formula
def Brownian(p, scale, c):
    return 0.5 + 0.5 * octaves(p, scale, c, lambda value: value)


@formula
def Turbulence(p, scale, c):
    return octaves(p, scale, c, abs)


@formula
def Furbulence(p, scale, c):
    return 0.75 * octaves(p, scale, c, lambda value: abs(0.66 - abs(value + 0.33)))


@formula
def Wrapulence(p, scale, c):
    return 0.5 * octaves(p, scale, c, lambda value: frac(3 * value))


@formula
def ColorNoise(p, scale, c):
    return np.array([Noise(R(-0.3 * (j + 1)) * (p - c + R(-2 * np.pi * j / 3)), scale, 0) for j in range(3)])


@formula
def NoiseDiffClip(p, scale, soft, c):
    q = over(p - c, scale)
    return clip(0.5 + over(n(q) - n(R(2) * q + (17.3 + 9.1j)), 4 * soft))


@formula
def Marble(p, f, angle, k, scale, c):
    return (1 + np.cos(f * dot(p, a(angle)) + k * Turbulence(p, scale, c))) / 2
