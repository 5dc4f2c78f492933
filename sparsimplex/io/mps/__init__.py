"""The MPS format: `scanner` -> `reader` -> `meaning` on the way in, `writer` on the way out."""
