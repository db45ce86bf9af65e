"""The presets. This file makes the folder a package, so that it ships in the wheel."""
