"""Reading a model file, plain and packed."""

import tempfile
from pathlib import Path

from sparsimplex import read, write

from .models import load


class Reading:
    param_names = ("model", "suffix")
    params = (["planning", "transport", "afiro", "maros-r7"], [".mps", ".mps.gz"])

    def setup(self, model, suffix):
        loaded = load(model)
        self.folder = tempfile.TemporaryDirectory()
        self.path = Path(self.folder.name, model + suffix)
        write(loaded, self.path)

    def time_read(self, model, suffix):
        read(self.path)
