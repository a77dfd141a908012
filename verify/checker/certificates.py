"""Judge whole certificates. docs/certificates.md gives the format."""

import json
import re
from time import thread_time

from .facts import check_enclosure, check_shape, describe
from .kinds import NOT_PROOFS
from .reading import DEADLINE, Json, RejectedError, fields, items, require, step

FORMAT = "tsirelson-verify/1"
SECONDS = 180  # of processor time for one certificate
CLAIM = ("id", "verdict", "statement")
NOTES = ("expected", "source", "needs", "fingerprint", "strength", "correction", "full")
ROLES = ("counterexample", "instead")


def judge_document(document: Json) -> tuple[str, str]:
    """The status, and what was accepted, the step that failed, or why nothing can be said."""
    before = DEADLINE.set(thread_time() + SECONDS)
    try:
        with step(""):
            return _judge(document)
    except RejectedError as error:
        return "rejected", str(error)
    finally:
        DEADLINE.reset(before)


def parts_of(document: Json) -> list[Json]:
    return items(document["parts"], "parts", 1) if document["kind"] == "all" else [document]


def facts_in(document: Json) -> list[Json]:
    """Every fact, the inputs of formulas included."""
    facts = list(parts_of(document))
    for fact in facts:  # the list grows meanwhile
        facts += fact.get("inputs", {}).values()
    return facts


def _judge(document: Json) -> tuple[str, str]:
    require(document.get("format") == FORMAT, f"the format is not {FORMAT}")
    require(document.get("verdict") != "failed", "the verdict is failed")
    claim = {key: value for key, value in document.items() if key in CLAIM + NOTES}
    body = {key: document[key] for key in document.keys() - {"format", "lemmas", *claim}}
    if body["kind"] == "all":
        _, parameters, witness, _ = fields(body, "kind", "parameters", "witness", "parts")
        require(parameters == witness == {}, "the kind all has no parameters and no witness")
    parts, facts = parts_of(body), facts_in(body)
    for fact in facts:  # before any long computation
        check_shape(fact)
    remarks = _claim_remarks(claim, parts, facts) if claim else []
    reasons = [reason for reason in map(check_enclosure, facts) if reason] or remarks
    if reasons:
        return "unchecked", "; ".join(dict.fromkeys(reasons))
    return "accepted", "; ".join(map(describe, parts))


def _claim_remarks(claim: Json, parts: list[Json], facts: list[Json]) -> list[str]:
    """Why the claim would not follow even if every enclosure does."""
    name, verdict, statement = fields(claim, *CLAIM, optional=NOTES)
    require(type(name) is type(statement) is str, "the id or the statement is not text")
    roles = {part["role"] for part in parts if "role" in part}
    if verdict == "corrected":
        require(roles == set(ROLES), f"a correction needs parts in the roles {ROLES}")
        strengths = dict(zip(ROLES, fields(claim.get("strength"), *ROLES), strict=True))
    else:
        require(not roles and "strength" not in claim, "only a correction has roles or a strength")
        strengths = {"claim": verdict}
    for role, strength in strengths.items():
        require(strength in ("proved", "supported"), f"unknown verdict {strength!r:.40}")
        used = {part["kind"] for part in parts if part.get("role", role) == role}
        require(strength != "proved" or used.isdisjoint(NOT_PROOFS), "samples prove nothing")
    require(all(p.get("comparisons") for p in parts if "enclosure" in p), "a part compares nothing")
    if "supported" in strengths.values():
        return ["it is only supported"]
    backed = json.dumps([[fact["parameters"], fact.get("comparisons")] for fact in facts])
    loose = _decimals(statement) - _decimals(backed)
    return [f"nothing in it bears on the statement's {text}" for text in sorted(loose)]


def _decimals(text: str) -> set[str]:
    return set(re.findall(r"(?<![0-9])[0-9]+\.[0-9]{3,}", text))
