"""The Netlib test problems: `python -m sparsimplex.netlib` fetches them, `--check` knows them."""
