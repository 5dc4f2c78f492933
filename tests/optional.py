"""What a test may have to do without. It is then skipped, except in CI, where it fails."""

import os
import re
import shutil
from collections import defaultdict
from importlib import import_module
from importlib.util import find_spec

import pytest


def require(present, what):
    __tracebackhide__ = True
    if present:
        return
    if os.environ.get("CI"):
        pytest.fail(f"needs {what}, and CI must not skip")
    pytest.skip(f"needs {what}", allow_module_level=True)


def require_program(name):
    __tracebackhide__ = True
    require(shutil.which(name), f"the program {name}")


def require_package(name):
    """Does not import it: OR-Tools, for one, cannot share a process with highspy."""
    __tracebackhide__ = True
    require(find_spec(name), f"the package {name}")


def import_extra(module):
    __tracebackhide__ = True
    require_package(module.partition(".")[0])
    return import_module(module)


def skip_summary(reasons):
    """One line for the reasons that `require` has given."""
    kinds = defaultdict(set)
    for reason in reasons:
        found = re.fullmatch(r"(?:Skipped: )?needs the (package|program|models) (.*)", reason)
        kind, name = found.groups() if found else ("other thing", reason.removeprefix("Skipped: "))
        kinds[kind.removesuffix("s")].add(name)
    lacking = "; ".join(f"the {kind}s {', '.join(sorted(kinds[kind]))}" for kind in sorted(kinds))
    return f"Skipped for want of {lacking}. See docs/contributing.md."
