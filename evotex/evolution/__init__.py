"""Strongly typed genetic programming on DEAP: variation, steady-state demes, migration and the gallery."""
