"""`python -m sparsimplex.netlib`."""

import sys

from sparsimplex.netlib.command import main

if __name__ == "__main__":
    sys.exit(main())
