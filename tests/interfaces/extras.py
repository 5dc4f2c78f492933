"""Imports an optional library. Without it the test module is skipped, except in CI."""

import os
from importlib import import_module

import pytest


def import_extra(name):
    return import_module(name) if os.environ.get("CI") else pytest.importorskip(name)
