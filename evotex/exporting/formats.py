"""The forms in which a texture can be exported. To add one, add a line here."""

from collections.abc import Callable
from typing import NamedTuple

from evotex.exporting import gltf, maps, shader_files, viewer
from evotex.exporting.job import Job, Made


class Format(NamedTuple):
    make: Callable[[Job], Made]
    heeds: tuple[str, ...]
    """The settings that change it, beyond `size` and `tile`."""
    title: str
    """As the studio's menu has it."""
    summary: str
    """As the command's help has it."""


MAPS = "maps"
_OF_MAPS, _OF_SHADERS = ("samples", "strength"), ("controls",)

# By suffix, but for the folder of maps.
FORMATS = {
    "glb": Format(gltf.glb, _OF_MAPS, "glTF (.glb)", "a sphere and a slab with the material"),
    MAPS: Format(
        maps.folder_of_maps,
        (*_OF_MAPS, "convention"),
        "All maps (.zip of PNGs)",
        "albedo, normal, height, roughness, occlusion and ORM maps",
    ),
    "html": Format(
        viewer.page, _OF_SHADERS, "Web page (.html)", "a page that shows it, lit, with endless pan and zoom"
    ),
    "gdshader": Format(shader_files.godot, _OF_SHADERS, "Godot 4 (.gdshader)", "a shader for Godot 4"),
    "glsl": Format(shader_files.glsl, _OF_SHADERS, "GLSL", "functions to include, in GLSL 330 or ES 300"),
    "hlsl": Format(shader_files.hlsl, _OF_SHADERS, "HLSL, for Unity and Unreal", "the same, for Unity and Unreal"),
    "frag": Format(shader_files.shadertoy, _OF_SHADERS, "Shadertoy (.frag)", "a shader for Shadertoy"),
}
