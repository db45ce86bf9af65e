import numpy as np

from tests.reference.basics import B, R, S, a, b, clip, dot, formula, over, phi, rounded


@formula
def Translate(p, v, T):
    return T(p - v)


@formula
def Scale(p, s, T):
    return T(over(p, s))


@formula
def Rotate(p, angle, c, T):
    return T(c + R(-angle) * (p - c))


@formula
def Stretch(p, s, angle, c, T):
    return T(c + over(dot(p - c, b(angle)), s) * b(angle) + dot(p - c, a(angle)) * a(angle))


@formula
def Mirror(p, angle, c, T):
    return T(c + abs(dot(p - c, b(angle))) * b(angle) + dot(p - c, a(angle)) * a(angle))


@formula
def Row(p, v, T):
    return T(p - v * rounded(over(dot(p, v), abs(v) ** 2)))


@formula
def Array(p, v1, v2, T):
    basis = np.array([[v1.real, v2.real], [v1.imag, v2.imag]])
    if abs(np.linalg.det(basis)) < 1e-6:
        return Row(p, v1, T)
    alpha, beta = np.linalg.inv(basis) @ [p.real, p.imag]
    return T(p - rounded(alpha) * v1 - rounded(beta) * v2)


def sector(d, n):
    N = max(1, rounded(n))
    return N, phi(d) - 2 * np.pi / N * rounded(phi(d) * N / (2 * np.pi))


@formula
def Ring(p, n, c, T):
    return T(c + abs(p - c) * a(sector(p - c, n)[1]))


@formula
def Wrap(p, n, w, c, T):
    N, psi = sector(p - c, n)
    return T(c + w * psi * N / np.pi + 1j * abs(p - c))


@formula
def Twist(p, k, c, T):
    return T(c + R(-k * abs(p - c)) * (p - c))


@formula
def VortexSpot(p, k, radius, c, T):
    return T(c + R(-2 * np.pi * k * clip(1 - over(abs(p - c), abs(radius))) ** 3) * (p - c))


@formula
def StretchSpot(p, m, radius, c, T):
    x, mu = np.minimum(1, over(abs(p - c), abs(radius))), min(abs(m), over(1, abs(m)))

    def g(x):
        return mu + (1 - mu) * ((1 - x) * x + x * S(x))

    if abs(m) >= 1:
        return T(c + g(x) * (p - c))
    y = np.linspace(0, 1, 20001)
    return T(c + over(np.interp(x, y * g(y), y), x) * (p - c))


@formula
def SineShear(p, k, f, angle, c, T):
    return T(p - k * np.sin(f * dot(p - c, a(angle))) * b(angle))


@formula
def SliceShear(p, k, f, angle, c, W, T):
    return T(p - k * B(W(f * dot(p - c, a(angle)) + 0j)) * b(angle))


@formula
def SliceGrating(p, angle, W):
    return W(dot(p, b(angle)) + 0j)


@formula
def SliceToRadial(p, c, W):
    return W(phi(p - c) + 0j)


@formula
def WaveformSweep(p, c, W):
    return W(abs(p - c) + 0j)


@formula
def Displace(p, amount, dx, dy, T):
    return T(p - amount * (B(dx(p)) - 0.5 + 1j * (B(dy(p)) - 0.5)))
