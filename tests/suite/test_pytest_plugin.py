import subprocess
import sys
from pathlib import Path

import verify


def pytest_in_folder(*arguments):
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def test_each_claim_is_a_test_with_the_certificate_that_run_writes(write, claims):
    write({"proofs/good.py": claims("a", "b"), "proofs/bad.py": claims("c").replace("415", "414")})
    done = pytest_in_folder("--emit-certificates", "emitted")
    assert "1 failed, 2 passed" in done.stdout
    assert "failed, not proved: refuted" in done.stdout
    verify.run(suite="proofs", out="written", jobs=1)
    for id in "abc":
        assert Path(f"emitted/{id}.json").read_text() == Path(f"written/{id}.json").read_text()


def test_two_claims_cannot_write_one_file(write, claims):
    write({"one.py": claims("a"), "two.py": claims("a")})
    done = pytest_in_folder("--emit-certificates", "emitted")
    assert done.returncode == 2
    assert "two claims have the id a" in done.stdout
