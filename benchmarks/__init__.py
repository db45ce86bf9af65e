"""Speed, memory and quality, measured beside peers. `make bench` runs all of it."""
