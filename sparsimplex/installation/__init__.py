"""What is installed: the version, the compiled kernels and the optional extras."""
