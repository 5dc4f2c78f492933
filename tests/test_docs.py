"""Runs the Python blocks of the manual, and the scripts in examples/.

A page's blocks run in order in one new process, in a scratch folder that has data/examples. A page
that needs an extra which is not installed is skipped, except in CI.
"""

import os
import re
import shutil
import subprocess
import sys

import pytest

from tests.optional import require_package
from tests.shared_models import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
SCRIPTS = sorted(ROOT.glob("examples/*.py"))
BLOCK = re.compile(r"^( *)```(?:python|py)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
MISSING_PACKAGE = re.compile(r"^ModuleNotFoundError: No module named '(?!sparsimplex)(\w+)", re.M)
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]+)[^)]*\)")


def program_of(page):
    """The page with all but its Python blocks blanked, so that a traceback has its line numbers."""
    lines = [""] * (page.count("\n") + 1)
    for block in BLOCK.finditer(page):
        first = page.count("\n", 0, block.start(2))
        code = [line.removeprefix(block[1]) for line in block[2].splitlines()]
        lines[first : first + len(code)] = code
    return "\n".join(lines)


def run(script, folder):
    shutil.copytree(ROOT / "data" / "examples", folder / "data" / "examples")
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "MPLBACKEND": "Agg"}
    done = subprocess.run(
        [sys.executable, script], cwd=folder, env=environment, capture_output=True, text=True
    )
    missing = MISSING_PACKAGE.search(done.stderr)
    if done.returncode and missing:
        require_package(missing[1])
    assert done.returncode == 0, done.stderr


def name(path):
    return path.name


@pytest.mark.parametrize("page", [p for p in PAGES if BLOCK.search(p.read_text())], ids=name)
def test_page_runs(page, tmp_path):
    script = tmp_path / f"{page.stem}_page.py"
    script.write_text(program_of(page.read_text()))
    run(script, tmp_path)


@pytest.mark.parametrize("script", SCRIPTS, ids=name)
def test_example_runs(script, tmp_path):
    run(script, tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_to_files(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.DOTALL)
    assert [link for link in LINK.findall(prose) if not (page.parent / link).exists()] == []


def test_a_faulty_block_fails_at_its_line(tmp_path):
    page = "Text\n```python\nx = 0\n```\n```sh\nls -l\n```\n- Item\n  ```python\n  1 / x\n  ```\n"
    (tmp_path / "page.py").write_text(program_of(page))
    with pytest.raises(AssertionError, match=r"(?s)line 10.*ZeroDivisionError"):
        run(tmp_path / "page.py", tmp_path)
