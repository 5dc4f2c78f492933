"""An interior-point method on CHOLMOD, and the crossover from its answer to a basis."""
