"""Collect each claim as one test. pytest loads this everywhere, so it imports late."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from verify.suite.claims import Claim

_SETTLED = pytest.StashKey[dict[tuple[str, str], dict[str, Any]]]()
_COLLECTED = pytest.StashKey[list["Claim"]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("tsirelson-verify")
    group.addoption("--emit-certificates", metavar="DIR", help="write each claim's certificate")
    group.addoption("--full-claims", action="store_true", help="as `tsirelson-verify run --full`")


def pytest_configure(config: pytest.Config) -> None:
    from verify.support.errors import InputError
    from verify.support.files import writable_folder

    config.stash[_SETTLED] = {}
    config.stash[_COLLECTED] = []
    if (folder := config.getoption("emit_certificates")) is not None:
        try:
            config.option.emit_certificates = str(writable_folder(folder).resolve())
        except InputError as error:
            raise pytest.UsageError(str(error)) from None


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.suffix != ".py":
        return None
    source = file_path.read_bytes()
    if b"verify" not in source or not re.search(rb"(?m)^@(\w+\.)*claim\b", source):
        return None
    return ClaimFile.from_parent(parent, path=file_path)


class ClaimFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        from verify.suite.discovery import claims_in, defines_claims, require_distinct_ids
        from verify.support.errors import InputError

        try:
            claims = claims_in(self.path) if defines_claims(self.path) else []
            if self.config.getoption("emit_certificates") is not None:  # an id names a file
                self.config.stash[_COLLECTED] += claims
            require_distinct_ids([*self.config.stash[_COLLECTED], *claims])
        except InputError as error:
            raise self.CollectError(str(error)) from None
        for each in claims:
            yield ClaimItem.from_parent(self, name=each.id, claim=each)


class ClaimItem(pytest.Item):
    def __init__(self, *, claim: "Claim", **arguments: Any) -> None:
        super().__init__(**arguments)
        self.claim = claim

    def runtest(self) -> None:
        from verify.suite.outcomes import Outcome
        from verify.suite.store import save_certificate

        certificate = self._settled(self.claim)
        if (folder := self.config.getoption("emit_certificates")) is not None:
            save_certificate(Path(folder), certificate)
        outcome = Outcome.of(certificate)
        if outcome.verdict != outcome.expected:
            message = f"{outcome.verdict}, not {outcome.expected}: {outcome.summary}"
            pytest.fail(message, pytrace=False)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        return super().repr_failure(excinfo, style="value")

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.claim.line - 1, self.claim.id

    def _settled(self, claim: "Claim") -> dict[str, Any]:
        from verify.suite.verdicts import certify, settle

        done, key = self.config.stash[_SETTLED], (claim.function.__module__, claim.id)
        if key not in done:
            needs = {need.id: self._settled(need) for need in claim.needs}
            done[key] = settle(certify(claim, self.config.getoption("full_claims")), needs)
        return done[key]
