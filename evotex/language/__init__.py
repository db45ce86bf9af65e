"""The texture language: types, primitives' signatures, programs, and their text."""
