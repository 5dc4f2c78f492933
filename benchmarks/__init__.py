"""Measurements against other solvers. Run one from the root: `python -m benchmarks.race --help`."""
