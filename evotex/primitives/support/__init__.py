"""The primitives' helpers."""
