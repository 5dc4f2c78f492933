"""The sparse LU of a basis: factorise, solve, update. It knows nothing of linear programs."""
