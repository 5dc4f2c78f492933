"""Benchmarks that asv tracks from commit to commit; see docs/contributing.md."""
