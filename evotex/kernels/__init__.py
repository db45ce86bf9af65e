"""Compiling kernels, and the exact maths that they share.

A kernel may use helpers and constants from its own file and from this package, and from nowhere
else: those are the sources on which its place in the disk cache is keyed.
"""
