"""Model, basis and solution files. `docs/formats.md` states how each is read and written."""
