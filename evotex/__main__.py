"""`python -m evotex`."""

from evotex.cli import main

main()
