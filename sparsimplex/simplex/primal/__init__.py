"""The primal simplex method: `method` holds the iteration, and the other modules its steps."""
