"""`Solver`: edits of a model, and what carries over from one solve to the next."""
