"""A container's limits, from files laid out as Linux has them."""

import os

import pytest

from sparsimplex.installation import machine

GIGABYTE = 2**30
# This process's memberships, and the files of the control groups.
CONTAINERS = {
    "version 2": ("0::/", {"cpu.max": "250000 100000", "memory.max": GIGABYTE}),
    "version 2, limited from above": (
        "0::/slice/job",
        {
            "slice/cpu.max": "300000 100000",
            "slice/memory.max": GIGABYTE,
            "slice/job/cpu.max": "max 100000",
            "slice/job/memory.max": "max",
        },
    ),
    "version 1, which sees only its own group": (
        "5:cpu,cpuacct:/docker/a\n4:memory:/docker/a\n1:name=systemd:/",
        {
            "cpu/cpu.cfs_quota_us": 300000,
            "cpu/cpu.cfs_period_us": 100000,
            "memory/memory.limit_in_bytes": GIGABYTE,
        },
    ),
}


@pytest.fixture
def limits_in(tmp_path, monkeypatch):
    """On a machine with 64 cores."""
    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: range(64))
    monkeypatch.setattr(machine, "CONTROL_GROUPS", tmp_path)
    monkeypatch.setattr(machine, "MEMBERSHIPS", tmp_path / "memberships")

    def limits(memberships, files):
        for name, content in {"memberships": memberships, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{content}\n")
        return machine.machine_cores(), machine.usable_memory()

    return limits


@pytest.mark.parametrize("name", CONTAINERS)
def test_a_containers_limits_count_as_the_machines(name, limits_in):
    assert limits_in(*CONTAINERS[name]) == (3, GIGABYTE)


@pytest.mark.parametrize("memberships", ["0::/\n3:cpu:/", "nonsense"])
def test_what_is_no_limit_is_passed_over(memberships, limits_in):
    files = {"cpu.max": "max 100000", "cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000}
    whole = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    assert limits_in(memberships, files | {"memory.max": "max"}) == (64, whole)
