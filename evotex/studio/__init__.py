"""The local page on which a person is the fitness function."""
