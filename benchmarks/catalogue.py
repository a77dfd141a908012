"""Whole runs of the claims, the checker, the guard and the report."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import Row, cli, python

ROOT = Path(__file__).resolve().parents[1]
HEADLINE = ("classical.", "symplectic.", "bounds.", "wedges.")
PROCESSES = 3  # two workers and their parent, each taken to be as large as the largest
SWEEP = """
import sys
from verify.physics.spin.sequences import sequence_scores
from verify.support.tasks import workers
with workers(int(sys.argv[1])):
    sequence_scores("integer", range(2500, 3000), 11)
"""


def rows(long: bool) -> Iterator[Row]:
    headline = cli("run", *HEADLINE, "--jobs", 2)
    fits = headline.seconds < 60 and PROCESSES * headline.mebibytes < 1024
    yield Row("headline claims, two processes", str(headline), "60 s, 1 GiB in all", fits)

    two, one = cli("run", "--jobs", 2), cli("run", "--jobs", 1)
    fits = two.seconds < 300 and PROCESSES * two.mebibytes < 2048
    yield Row("all claims, two processes", str(two), "300 s, 2 GiB in all", fits)
    gain = one.seconds / two.seconds
    yield Row("the same, against one process", f"{gain:.2f} times", "1.7 times", gain >= 1.7)

    gain = python("-c", SWEEP, 1).seconds / python("-c", SWEEP, 2).seconds
    job = "500 terms of the conjecture, two processes against one"
    yield Row(job, f"{gain:.2f} times", "1.7 times", gain >= 1.7)

    check = python("-m", "verify.checker", ROOT / "certificates")
    yield Row("the checker, all certificates", str(check), "120 s", check.seconds < 120)
    guard = cli("guard", ROOT / "README.md")
    yield Row("the guard, on the README", str(guard), "10 s", guard.seconds < 10)
    report = cli("report", "--jobs", 2)
    yield Row("the report, two processes", str(report), "180 s", report.seconds < 180)
