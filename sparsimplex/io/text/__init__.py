"""Between files and text, for every format: opening, packing, encoding, names and limits."""
