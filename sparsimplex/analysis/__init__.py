"""What can be said about a model and its solution, beyond solving it."""
