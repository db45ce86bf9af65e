"""What MatchMaterial counts: for each criterion and statistic, a plain difference, and its weight at each level.

docs/matching.md says where the numbers come from. They decide scores, so they are frozen.
"""

WEIGHTS: dict[str, dict[str, tuple[float, tuple[float, ...]]]] = {
    "color": {
        "tones": (0.025, (0.6, 1.2)),
        "hues": (0.016, (0.9, 1.8)),
        "tint_size": (0.38, (0.3, 0.42, 0.6, 0.6, 0.3)),
        "tint_alone": (0.76, (1.5, 1.5, 1.5, 2.1, 2.4)),
        "tint_shape": (0.077, (0.6, 0.78, 0.78, 0.9, 0.9)),
        "tint_links": (0.2, (0.6, 0.72, 0.78, 0.84, 0.48)),
        "busy_colors": (0.13, (0.6, 0.42, 0.6, 0.3)),
    },
    "contrast": {
        "patches": (0.58, (0.6, 0.6, 0.42)),
        "contrast": (0.21, (0.36, 0.48, 0.6, 0.9, 1.62)),
        "spots": (0.3, (0.48, 0.48, 0.6, 0.78, 0.78)),
        "slope": (0.17, (0.42, 0.42, 0.9, 0.78)),
    },
    "grain": {
        "flatness": (0.03, (0.06, 0.18, 0.3, 0.48, 0.72)),
        "peaks": (0.066, (0.06, 0.18, 0.24, 0.3, 0.24)),
        "edge_lean": (0.13, (0.0, 0.06, 0.12, 0.24, 0.36)),
        "line_lean": (0.081, (0.42, 0.96, 1.8, 1.98, 3.0)),
        "sharpness": (0.13, (0.36, 0.36, 0.48, 0.96)),
        "clumping": (0.2, (0.06, 0.24, 0.42, 0.6, 0.6)),
    },
    "direction": {
        "directions": (0.12, (0.12, 0.24, 0.36, 0.36, 0.3)),
        "heading": (0.1, (0.12, 0.3, 0.6, 0.78, 1.5)),
        "alignment": (0.15, (0.18, 0.48, 1.08, 1.5, 1.32)),
        "bending": (0.041, (0.3, 0.36, 0.72, 1.68, 3.6)),
    },
    "lines": {
        "short_runs": (0.16, (0.3, 1.14, 1.5, 1.86, 3.6)),
        "long_runs": (0.19, (0.9, 0.72, 1.08, 1.68, 2.46)),
        "run_peaks": (0.071, (0.0, 0.12, 0.36, 0.48, 0.3)),
        "run_lean": (0.14, (0.3, 0.3, 0.78, 0.96, 1.2)),
        "rhythm": (0.27, (0.9, 0.9)),
        "repeat": (0.1, (3.0, 4.2)),
        "straightness": (0.35, (3.6, 3.0)),
        "tint_lines": (0.35, (2.4, 1.8)),
    },
    "shapes": {
        "shapes": (0.044, (0.24, 0.72, 1.8, 3.3, 5.4)),
        "areas": (0.016, (0.06, 0.12, 0.18, 0.18)),
        "outlines": (0.14, (0.48, 0.36, 0.36, 0.48)),
        "islands": (0.086, (0.72, 0.84, 0.72, 0.6)),
    },
}
