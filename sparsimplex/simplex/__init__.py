"""The revised simplex method, primal and dual, on one shared state."""
