"""The functions that a shader offers. People call them, so their names are a contract."""

import re
from collections.abc import Mapping

from evotex.language.controls import controls, with_controls
from evotex.language.program import Program
from evotex.rendering.channels import relief_of
from evotex.shaders.translation.expressions import float_text
from evotex.shaders.translation.functions import Function
from evotex.shaders.translation.library import Library, words_in

OWN_NAMES = ("p", "pixel", "index", "levels", "a", "b", "channels", "surface", "here", "apart")
"""Those of the variables in functions that are written by hand. No uniform may have one."""

_INTERFACE = """
struct EvotexSurface { vec3 albedo; float height; float roughness; float metal; };

// All the channels at once, for less than the cost of each in turn. Colours are sRGB.
EvotexSurface evotex_surface(vec2 p, float pixel) {
	$Channels channels = $channels(p, pixel);
	vec3 a = clamp(vec3(channels.m3, channels.m4, channels.m5), 0.0, 1.0);
	return EvotexSurface(clamp(vec3(channels.m0, channels.m1, channels.m2), 0.0, 1.0), a.x, a.y, a.z);
}

// The picture that evotex draws. A material's has light and shadow on it.
vec3 evotex_color(vec2 p) { return clamp($color(p, $pixel), 0.0, 1.0); }

vec3 evotex_albedo(vec2 p) { return evotex_surface(p, $pixel).albedo; }

float evotex_height(vec2 p) { return evotex_surface(p, $pixel).height; }

float evotex_roughness(vec2 p) { return evotex_surface(p, $pixel).roughness; }

float evotex_metal(vec2 p) { return evotex_surface(p, $pixel).metal; }

// How far a height of 1 stands above a height of 0, in the plane's units.
float evotex_relief() { return $relief; }

// The normal, with x and y as in the plane. `here` is the height at p.
vec3 evotex_normal(vec2 p, float pixel, float here) {
	float apart = max(pixel, 0.0001);
	float a = here - evotex_surface(p + vec2(apart, 0.0), pixel).height;
	float b = here - evotex_surface(p + vec2(0.0, apart), pixel).height;
	return normalize(vec3(evotex_relief() * vec2(a, b), apart));
}
"""
_DEFINITIONS = {re.findall(r"^\w+ (\w+)", text, re.MULTILINE)[0]: text for text in _INTERFACE.strip().split("\n\n")}
EVERYTHING = tuple(_DEFINITIONS)


def define_interface(
    library: Library, program: Program, uniforms: Mapping[str, str], channels: Function, color: Function
) -> None:
    # With no use for the pixel's width, the functions need no derivatives, and so work in any stage.
    steps = library.definitions[channels.name] + library.definitions[color.name].replace(
        f"{channels.name}(p, pixel)", ""
    )
    blanks = {
        "Channels": library.type_name(channels.returns),
        "channels": channels.name,
        "color": color.name,
        "pixel": "EVOTEX_PIXEL(p)" if words_in(steps).count("pixel") > 2 else "0.0",
        "relief": _relief(program, uniforms),
    }
    for name, text in _DEFINITIONS.items():
        library.definitions[name] = re.sub(r"\$(\w+)", lambda blank: blanks[blank[1]], text)


def _relief(program: Program, uniforms: Mapping[str, str]) -> str:
    """The relief is a product of some of the program's numbers, which are found by trying each."""

    def relief_with(values: Mapping[str, float]) -> float:
        return relief_of(with_controls(program, lambda each: each._replace(value=values.get(each.name, each.value))))

    ones = {name: 1.0 for name, control in controls(program).items() if name in uniforms and not control.is_color}
    gains = {name: relief_with(ones | {name: 2.0}) / plain for name in ones if (plain := relief_with(ones))}
    # A control that is used twice is a factor twice.
    factors = [name for name, gain in gains.items() for power in range(1, 9) if gain == 2**power for _ in range(power)]
    return " * ".join([*map(uniforms.__getitem__, factors), float_text(relief_with(dict.fromkeys(factors, 1.0)))])
