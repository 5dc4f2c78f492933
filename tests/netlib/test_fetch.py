"""The fetcher, on folders and on a loopback server. No test knows the real addresses."""

import bz2
import gzip
import hashlib
import lzma
import socket
import threading
import time
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest

from sparsimplex.netlib import command, download
from sparsimplex.netlib.manifest import Problem
from tests.cli.models import OPTIMAL, UNBOUNDED

TEXT = OPTIMAL.encode()
PACKED = gzip.compress(TEXT)
NAMES = ["first", "with.dot", "third", "fourth", "fifth"]


class Mirror(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.server.answers.get(self.path, serve(PACKED))(self)

    def log_message(self, *arguments):
        pass


def serve(body, length=None):
    def answer(handler):
        handler.send_response(200)
        handler.send_header("Content-Length", str(length or len(body)))
        handler.end_headers()
        handler.wfile.write(body)

    return answer


def endless(chunk, pause):
    def answer(handler):
        handler.send_response(200)
        handler.end_headers()
        try:
            while not handler.server.closing.wait(pause):
                handler.wfile.write(chunk)
        except OSError:
            pass

    return answer


def refuse(status, retry_after=None):
    def answer(handler):
        handler.send_response(status)
        if retry_after is not None:
            handler.send_header("Retry-After", retry_after)
        handler.end_headers()

    return answer


def in_turn(*answers):
    waiting = iter(answers)
    return lambda handler: next(waiting, serve(PACKED))(handler)


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    taken = []
    clock = SimpleNamespace(monotonic=time.monotonic, time=lambda: 1e9, sleep=taken.append)
    monkeypatch.setattr(download, "time", clock)
    return taken


def use_manifest(monkeypatch, port):
    sums = [hashlib.sha256(content).hexdigest() for content in (PACKED, TEXT)]
    address = f"http://127.0.0.1:{port}"
    feasible = [
        Problem("netlib", name, (2, 2), ("optimal",), -9.0, f"{address}/{name}", len(PACKED), *sums)
        for name in NAMES
    ]
    infeasible = replace(feasible[0], collection="infeasible", name="hopeless")
    monkeypatch.setattr(command, "problems", lambda: (*feasible, infeasible))


@pytest.fixture(autouse=True)
def mirror(monkeypatch, tmp_path):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Mirror)
    server.requests, server.answers, server.closing = [], {}, threading.Event()
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    use_manifest(monkeypatch, server.server_port)
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.delenv(command.SOURCE_VARIABLE, raising=False)
    monkeypatch.chdir(tmp_path)
    Path("local").mkdir()
    yield server
    server.closing.set()
    server.shutdown()
    server.server_close()


def fetched(folder="data/netlib"):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*")}


def failure(capsys, *arguments):
    """The one line with which the command fails."""
    assert command.main(arguments) == 1
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    return err


def test_downloads_plain_files_once(mirror, capsys):
    assert command.main(["WITH.DOT.mps"]) == 0
    assert command.main([]) == 0
    assert fetched() == {f"{name}.mps": TEXT for name in NAMES}
    assert len(mirror.requests) == len(NAMES)
    assert capsys.readouterr().out.endswith("4 downloaded, 1 already there\n")


def test_infeasible_problems_have_their_own_folder():
    assert command.main(["--infeasible"]) == 0
    assert fetched("data/netlib/infeasible") == {"hopeless.mps": TEXT}


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (serve(b"<html>log in</html>"), "wrong SHA-256"),
        (serve(PACKED[:20], len(PACKED)), "cut off after 20 of"),
        (refuse(503), "HTTP status 503"),
        (serve(PACKED + b"x"), "wrong SHA-256"),
        (endless(b"x" * 100, 0), "wrong SHA-256"),
        (lambda handler: handler.send_error(404), "HTTP status 404"),
        (lambda handler: None, "broke off"),
    ],
)
def test_a_bad_answer_costs_one_file(mirror, capsys, answer, cause):
    mirror.answers["/first"] = answer
    assert cause in failure(capsys)
    assert fetched() == {f"{name}.mps": TEXT for name in NAMES[1:]}


@pytest.mark.parametrize(
    ("faults", "expected"),
    [
        ([refuse(429), refuse(503), serve(PACKED[:20], len(PACKED))], [0.5, 1, 2]),
        ([refuse(429, "7"), refuse(503, "soon"), refuse(503, "-4")], [7, 1, 2]),
        ([refuse(503, "Sun, 09 Sep 2001 01:47:00 GMT")], [20]),
        ([lambda handler: None], [0.5]),
    ],
)
def test_a_passing_fault_is_tried_again(mirror, pauses, faults, expected):
    mirror.answers["/first"] = in_turn(*faults)
    assert command.main([]) == 0
    assert (len(fetched()), pauses) == (len(NAMES), expected)


def test_a_slow_answer_is_asked_for_again(mirror, monkeypatch):
    monkeypatch.setattr(download, "SILENCE_SECONDS", 1.0)
    mirror.answers["/first"] = in_turn(lambda handler: handler.server.closing.wait())
    assert command.main(["first"]) == 0
    assert mirror.requests == ["/first"] * 2


def test_a_long_retry_after_ends_the_fetch(mirror, capsys, pauses):
    mirror.answers["/first"] = refuse(429, "3600")
    assert "3600 s" in failure(capsys)
    assert (mirror.requests, pauses) == (["/first"], [])


def test_gives_up_on_a_server_that_refuses_everything(mirror, capsys):
    mirror.answers = {f"/{name}": lambda handler: handler.send_error(403) for name in NAMES}
    assert "403" in failure(capsys)
    assert len(mirror.requests) == 3


def test_gives_up_on_a_silent_server(mirror, capsys, monkeypatch):
    monkeypatch.setattr(download, "SILENCE_SECONDS", 0.2)
    mirror.answers["/first"] = lambda handler: handler.server.closing.wait()
    assert "no answer" in failure(capsys)
    assert fetched() == {}


def test_gives_up_on_a_trickle(mirror, capsys, monkeypatch):
    monkeypatch.setattr(download, "FILE_SECONDS", 0.1)
    mirror.answers["/first"] = endless(b"x", 0.02)
    assert "took more than" in failure(capsys)


def test_gives_up_on_a_stuck_name_look_up(mirror, capsys, monkeypatch):
    def stuck(*arguments):
        mirror.closing.wait()
        raise socket.gaierror

    monkeypatch.setattr(download, "SILENCE_SECONDS", 0.2)
    monkeypatch.setattr(socket, "getaddrinfo", stuck)
    assert "no answer" in failure(capsys)


def test_says_so_at_once_when_nothing_listens(capsys, monkeypatch, pauses):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        use_manifest(monkeypatch, closed.getsockname()[1])
        line = failure(capsys)
    assert "cannot be reached" in line
    assert ("more)" in line, pauses) == (False, [])


def test_a_folder_may_hold_some_packed_or_not(mirror, capsys):
    Path("local/first.mps").write_bytes(TEXT)
    Path("local/with.dot.mps.gz").write_bytes(PACKED)
    Path("local/THIRD.MPS.bz2").write_bytes(bz2.compress(TEXT))
    Path("local/fourth.mps.xz").write_bytes(lzma.compress(TEXT))
    assert command.main(["--from", "local", "--to", "a/b"]) == 0
    assert fetched("a/b") == {f"{name}.mps": TEXT for name in NAMES[:4]}
    assert capsys.readouterr().out == f"{Path('a/b')}: 4 taken from local, 1 not in local\n"
    assert mirror.requests == []


def test_the_flag_beats_the_variable(mirror, capsys, monkeypatch):
    Path("local/first.mps").write_bytes(TEXT)
    monkeypatch.setenv(command.SOURCE_VARIABLE, "nowhere")
    assert "nowhere" in failure(capsys)
    assert command.main(["--from", "local"]) == 0
    assert mirror.requests == []


def test_a_folder_without_what_was_asked_fails(capsys):
    assert "lacks every one" in failure(capsys, "--from", "local")
    Path("local/first.mps").write_bytes(TEXT)
    assert "lacks third" in failure(capsys, "--from", "local", "first", "third")


def test_another_edition_of_a_problem_is_taken():
    Path("local/first").write_bytes(b"* a comment\n" + TEXT)
    assert command.main(["--from", "local"]) == 0
    assert fetched() == {"first.mps": b"* a comment\n" + TEXT}


@pytest.mark.parametrize("content", [UNBOUNDED.encode(), PACKED[:40], TEXT[:80], b""])
def test_what_is_not_the_problem_is_neither_copied_nor_replaced(capsys, content):
    Path("local/first.mps").write_bytes(content)
    assert "first.mps" in failure(capsys, "--from", "local")
    assert fetched() == {}
    assert "delete it" in failure(capsys, "--to", "local", "first")
    assert fetched("local") == {"first.mps": content}


def test_a_target_that_cannot_be_written(capsys):
    Path("file").touch()
    assert "file" in failure(capsys, "--to", "file")


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["../x"], "there are first with.dot"),
        (["hopeless"], "needs --infeasible"),
        (["first", "--infeasible"], "needs no --infeasible"),
    ],
)
def test_unknown_names(capsys, arguments, advice):
    with pytest.raises(SystemExit, match="2"):
        command.main(arguments)
    assert advice in capsys.readouterr().err
