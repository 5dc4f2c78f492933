"""Decides where the package's modules come from, so that nobody gets interpreted speed unawares.

Python prefers the current folder to what is installed, so a clone that was never compiled hides
the build that `pip install .` has just made from it.
"""

import os
import sys
import warnings
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec

from sparsimplex.errors import SparsimplexWarning

ADVICE = "Compile them with `make install` or `pip install -e .`"


def usable_folder(own: str) -> str:
    """`own` if its kernels are compiled; else, with a warning, an installed build or `own`."""
    if is_compiled(own):
        return own
    cause = f"The kernels in {own} are not compiled for this Python"
    folders = (os.path.join(entry, "sparsimplex") for entry in sys.path)
    if installed := next(filter(is_compiled, folders), None):
        warnings.warn(f"{cause}; using the build in {installed}", SparsimplexWarning, stacklevel=3)
        return installed
    if find_spec("cython") is None:
        raise ImportError(f"{cause}. {ADVICE}")
    slow = f"{cause}, and run hundreds of times slower. {ADVICE}"
    warnings.warn(slow, SparsimplexWarning, stacklevel=3)
    return own


def is_compiled(folder: str) -> bool:
    kernel = os.path.join(folder, "native", "bundle_index")
    return any(os.path.exists(kernel + suffix) for suffix in EXTENSION_SUFFIXES)
