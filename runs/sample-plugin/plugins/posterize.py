import numpy as np

import evotex


@evotex.primitive(weight=4, typical={"step": (0.15, 0.5)})
def Posterize(at: evotex.Points, step: evotex.Fraction, texture: evotex.Texture) -> evotex.Field:
    """The texture in a few flat colours."""
    return np.round(texture(at) / step) * step
