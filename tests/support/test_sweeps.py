"""Local processes, a real Dask cluster and a resumed run all give the serial run's certificates."""

import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest

PROGRAM = Path(sys.executable).with_name("tsirelson-verify")

TASK = """
import os, time
from pathlib import Path
from verify import formula

def root(n):
    here = Path(__file__).parent
    with (here / "started").open("a") as log:
        log.write(f"{n} {os.getpid()}\\n")
    while n == 5 and (here / "hold").exists():
        time.sleep(0.05)
    return str(formula(f"sqrt({n})").enclosure.lower)
"""

SWEEP = """
from fractions import Fraction
from sweep_task import root
from verify import at_least, claim, formula
from verify.support.tasks import map_tasks

@claim("sweep.roots")
def roots(full):
    "A sum of roots."
    terms = map_tasks(root, list(range(1, 9 if full else 3)), "roots")
    return at_least(sum(map(Fraction, terms)), 2)

@claim("sweep.pi")
def pi():
    "Pi is more than three."
    return at_least(formula("pi"), 3)
"""


class Sweep:
    def __init__(self, folder):
        self.folder = folder
        (folder / "sweep.py").write_text(SWEEP)
        (folder / "sweep_task.py").write_text(TASK)

    def start(self, out, *options):
        (self.folder / "started").write_text("")
        command = [PROGRAM, "run", "--suite", "sweep.py", "--full", "--out", out, *options]
        return subprocess.Popen(command, cwd=self.folder, stderr=subprocess.PIPE, text=True)

    def finish(self, process, out):
        errors = process.communicate(timeout=200)[1]
        assert process.returncode == 0, errors
        return {file.name: file.read_bytes() for file in (self.folder / out).iterdir()}

    def run(self, out, *options):
        return self.finish(self.start(out, *options), out)

    def started(self):
        lines = (self.folder / "started").read_text().splitlines()
        return {int(n): int(process) for n, process in map(str.split, lines)}

    def held_at_the_fifth_task(self, out, *options):
        (self.folder / "hold").touch()
        process = self.start(out, *options)
        for _ in range(2000):
            if 5 in self.started() or process.poll() is not None:
                break
            time.sleep(0.05)
        assert 5 in self.started()
        return process

    def release(self):
        (self.folder / "hold").unlink()

    def interrupt(self, out):
        process = self.held_at_the_fifth_task(out, "--jobs", "1")
        process.send_signal(signal.SIGTERM)
        assert "Traceback" not in process.communicate(timeout=60)[1] and process.returncode == 130
        self.release()


@pytest.fixture
def sweep(tmp_path):
    return Sweep(tmp_path)


@pytest.fixture
def serial(sweep):
    certificates = sweep.run("serial", "--jobs", "1")
    assert len(certificates) == 2
    return certificates


def test_local_processes(sweep, serial):
    process = sweep.start("parallel", "--jobs", "2")
    assert sweep.finish(process, "parallel") == serial
    assert process.pid not in sweep.started().values()


def test_an_interrupted_run_resumes_but_trusts_no_damaged_piece(sweep, serial):
    sweep.interrupt("out")
    pieces = list((sweep.folder / "out/.unfinished").iterdir())
    assert len(pieces) == 4
    pieces[0].write_text(pieces[0].read_text().replace("/", "1/"))
    assert sweep.run("out", "--jobs", "1") == serial
    assert len(sweep.started().keys() & {1, 2, 3, 4}) == 1


def test_pieces_of_other_code_are_not_reused(sweep):
    sweep.interrupt("out")
    (sweep.folder / "sweep_task.py").write_text(TASK.replace("sqrt({n})", "sqrt({n}+1)"))
    assert sweep.start("out", "--jobs", "1").wait(100) == 0
    assert sorted(sweep.started()) == list(range(1, 9))


def test_a_default_run_keeps_a_full_certificate(sweep, serial, cli):
    assert cli("run", "--suite", "sweep.py", "--out", "serial", "--jobs", "1").returncode == 0
    assert (sweep.folder / "serial/sweep.roots.json").read_bytes() == serial["sweep.roots.json"]


def test_a_dask_cluster_even_when_a_worker_is_killed(sweep, serial, monkeypatch):
    from distributed import LocalCluster

    monkeypatch.syspath_prepend(sweep.folder)
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with LocalCluster(**options) as cluster:
        assert sweep.run("dask", "--scheduler", cluster.scheduler_address) == serial
        process = sweep.held_at_the_fifth_task("killed", "--scheduler", cluster.scheduler_address)
        victim = sweep.started()[5]
        os.kill(victim, signal.SIGKILL)
        sweep.release()
        assert sweep.finish(process, "killed") == serial
        assert sweep.started()[5] != victim


def test_a_scheduler_that_does_not_answer(sweep, refusal):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        assert "no Dask scheduler" in refusal("run", "--suite", "sweep.py", "--scheduler", address)


def test_a_task_that_a_cluster_gives_up_fails_no_claim(sweep, serial, monkeypatch):
    import dask
    from distributed import LocalCluster

    monkeypatch.syspath_prepend(sweep.folder)
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        LocalCluster(
            n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as cluster,
    ):
        process = sweep.held_at_the_fifth_task("serial", "--scheduler", cluster.scheduler_address)
        os.kill(sweep.started()[5], signal.SIGKILL)
        sweep.release()
        assert "lost a task" in process.communicate(timeout=100)[1]
    assert (sweep.folder / "serial/sweep.roots.json").read_bytes() == serial["sweep.roots.json"]
