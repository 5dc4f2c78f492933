"""The one computational form in which the kernels hand problems and solutions to each other."""
