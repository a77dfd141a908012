import pytest

from verify.suite.discovery import load_suite, locate_suite
from verify.suite.fingerprint import fingerprint
from verify.suite.verdicts import certify

CLAIMS = '''
from functools import partial
from pathlib import Path

from verify import at_most, claim

from .. import constants
from ..tools import *

SEEN = {}
TABLE = {"scale": partial(times, 11)}
TABLE["shift"] = lambda: 12
FROM_FILE = (Path(__file__).parent / "bound.txt").read_text()
UNRELATED = 21

class Model:
    size = constants.SIZE

@claim("need")
def need():
    return at_most(0, 13)

def made(bound):
    @claim("main", needs=[need])
    def function():
        """Below {constants.SHOWN}."""
        from study.late import LATE

        SEEN[len(SEEN)] = {"a", "b", object()}
        value = TABLE["scale"](Model.size) + TABLE["shift"]() + LATE
        return at_most(value - bound, FROM_FILE)
    return function

main = made(14)

@claim("other")
def other():
    return at_most(constants.UNUSED, UNRELATED)
'''
FILES = {
    "study/__init__.py": "",
    "study/constants.py": 'SIZE = 15\nSHOWN = "16"\nUNUSED = 22\n',
    "study/tools.py": "def times(a, b):\n    return a * b + 17\n",
    "study/late.py": "LATE = 18\n",
    "study/claims/__init__.py": "",
    "study/claims/bound.txt": "1900",
    "study/claims/all.py": CLAIMS,
}


def main_claim(suite="study/claims"):
    return next(each for each in load_suite(locate_suite(suite)) if each.id == "main")


@pytest.mark.parametrize("number", [*range(11, 19), 21, 22])
def test_it_changes_with_what_the_claim_uses_and_with_nothing_else(write, number):
    write(FILES)
    before = fingerprint(main_claim())
    write({name: text.replace(str(number), "99") for name, text in FILES.items()})
    assert (fingerprint(main_claim()) != before) == (number < 20)


def test_it_changes_with_a_constant_from_a_data_file(write):
    write(FILES | {f"copy/{name}": text.replace("1900", "1901") for name, text in FILES.items()})
    assert fingerprint(main_claim()) != fingerprint(main_claim("copy/study/claims"))


def test_it_is_the_same_after_a_run_elsewhere_and_with_other_line_endings(write):
    write(FILES | {f"copy/{name}": text.replace("\n", "\r\n") for name, text in FILES.items()})
    before = fingerprint(main_claim())
    assert certify(main_claim())["verdict"] == "proved"
    assert fingerprint(main_claim()) == fingerprint(main_claim("copy/study/claims")) == before


def test_it_is_the_same_in_every_version_of_python(write):
    write(FILES)
    assert fingerprint(main_claim()) == "8ed909c3c409100c"


def test_a_module_that_a_claim_imports_late_is_loaded_afresh(write):
    write(FILES)
    assert certify(main_claim())["verdict"] == "proved"
    write({"study/late.py": "LATE = 9999"})
    assert certify(main_claim())["verdict"] == "failed"


def test_it_describes_the_code_that_was_loaded(write):
    write(FILES)
    loaded = main_claim()
    write({"study/claims/all.py": CLAIMS.replace("value - bound", "value + bound")})
    assert certify(loaded)["fingerprint"] != fingerprint(main_claim())


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("N = 9\nN = 1", "N = 1\nN = 9"),
        ("N = 1\nN *= 2", "N = 1\nN *= 2\nN *= 2"),
        ("M, K = 1, 0\nN = M\nM = 9", "M, K = 1, 0\nM = 9\nN = M"),
        tuple(
            f"ALL = []\ndef term(f): ALL.append(f())\n@term\ndef t(): return {n}\nN = sum(ALL)"
            for n in (1, 9)
        ),
    ],
)
def test_it_changes_with_the_order_of_changes_and_with_a_registered_function(write, before, after):
    text = 'from verify import at_most, claim\n{}\n@claim("main")\ndef f(): return at_most(N, 3)'
    write({"old.py": text.format(before), "new.py": text.format(after)})
    old, new = certify(main_claim("old.py")), certify(main_claim("new.py"))
    assert (old["verdict"], new["verdict"]) == ("proved", "failed")
    assert old["fingerprint"] != new["fingerprint"]
