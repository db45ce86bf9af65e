"""The fitness plugin API: declaring, loading and calling fitness functions, and measuring pictures."""
