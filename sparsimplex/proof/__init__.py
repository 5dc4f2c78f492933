"""What grants a status: the compiled `check`, and `exact/` for proofs in fractions."""
