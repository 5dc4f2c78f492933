"""Lets the name of a kernel import the compiled bundle that holds it; see `tools/bundles.py`."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType


class BundleFinder:
    """Both finds and loads. It answers for no other name."""

    def __init__(self, homes: dict[str, str]) -> None:
        self.homes = homes

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in self.homes else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        """An import returns whatever `sys.modules` holds afterwards."""
        sys.modules[module.__name__] = import_module(self.homes[module.__name__])
