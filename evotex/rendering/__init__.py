"""Sampling a program: subtree reuse, the count of work, lattices, tiles and threads."""
