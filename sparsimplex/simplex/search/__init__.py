"""The searches that both methods make: for the best candidate, and along a line."""
