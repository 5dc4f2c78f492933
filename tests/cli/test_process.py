"""The command as a process: signals, pipes, terminals and imports."""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import PIPE

import pytest

import sparsimplex
from tests.shared_models import shared_path

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs signals and pseudo-terminals")

PATIENCE = 60  # seconds; reached only by a test that fails
COLOUR = re.compile(r"\x1b\[[0-9;]*3[0-8][0-9;]*m")


@contextmanager
def started(*arguments, variables=(), **streams):
    home = str(Path(sparsimplex.__file__).parent.parent)
    with subprocess.Popen(
        [sys.executable, "-m", "sparsimplex", *arguments],
        env={**os.environ, "PYTHONPATH": home, **dict(variables)},
        text=True,
        # A shell starts background jobs with Ctrl-C ignored, and children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **{"stdin": PIPE, "stdout": PIPE, "stderr": PIPE, **streams},
    ) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_rows_appear_as_they_finish_and_ctrl_c_keeps_them(jobs):
    endless = [shared_path("netlib", "dfl001.mps.gz"), "--pricing", "bland", "--no-presolve"]
    with started("good.mps", *endless, "--format", "json", "--jobs", jobs, "-v") as process:
        assert json.loads(process.stdout.readline())["status"] == "optimal"
        while "dfl001" not in process.stderr.readline():
            assert process.poll() is None
        process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) == 130
        assert process.stdout.read() == ""
        assert process.stderr.read().endswith("sparsimplex: interrupted\n")


@pytest.mark.parametrize("format", ["table", "json"])
def test_a_closed_pipe_ends_it_quietly(format):
    reader, writer = os.pipe()
    os.close(reader)
    with started("good.mps", "--format", format, stdout=writer) as process:
        os.close(writer)
        assert (process.wait(PATIENCE), process.stderr.read()) == (141, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_an_error():
    with open("/dev/full", "w") as full, started("good.mps", stdout=full) as process:
        assert process.wait(PATIENCE) == 2
        assert process.stderr.read().count("\n") == 1


def on_a_terminal(no_color="", arguments=("good.mps", "good.mps"), **streams):
    """What the screen gets."""
    screen, device = os.openpty()
    variables = {"TERM": "xterm-256color", "NO_COLOR": no_color}
    streams = {"stdout": device, "stderr": device, **streams}
    shown = b""
    with started(*arguments, variables=variables, **streams):
        os.close(device)
        with suppress(OSError):  # Linux's way to say that the other end is closed
            while piece := os.read(screen, 4096):
                shown += piece
    os.close(screen)
    return shown.decode()


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_a_progress_bar_and_colour_if_wanted(no_color):
    shown = on_a_terminal(no_color)
    assert "1/2" in shown
    assert "2 optimal" in shown
    assert bool(COLOUR.search(shown)) == (not no_color)


def test_a_long_solve_shows_its_phase_gap_and_time():
    model = str(shared_path("frontier", "ivu52.mps.xz"))
    shown = on_a_terminal("1", (model, "--method", "barrier", "--time-limit", "6"))
    assert re.search(r"0:00:\d\d\S* barrier(, ordering| \d+, gap \d)", shown)


def test_a_pipeline_gets_no_progress_bar():
    assert on_a_terminal(stdout=PIPE) == ""


def test_a_plain_command_imports_nothing_heavy():
    variables = {"PYTHONPROFILEIMPORTTIME": "1"}
    with started("good.mps", "--format", "json", variables=variables) as process:
        out, err = process.communicate(timeout=PATIENCE)
    packages = {line.split("|")[-1].strip().split(".")[0] for line in err.splitlines()}
    assert json.loads(out)["status"] == "optimal"
    assert "numpy" in packages
    assert not packages & {"scipy", "rich", "matplotlib", "distributed"}
