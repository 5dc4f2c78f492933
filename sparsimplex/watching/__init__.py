"""What looks on while a solve runs: the compiled `watch` stops it, and the `monitor` reports."""
