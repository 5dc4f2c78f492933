"""What the MPS and LP readers share, from numbers and names to the assembled matrix."""
