"""Proofs in rational arithmetic. `prove.prove` is the way in."""
