"""`python -m sparsimplex`."""

import sys

from sparsimplex.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
