"""Judge whole certificates."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .facts import check_fact
from .kinds import NOT_PROOFS
from .reading import Json, RejectedError, items, load, require

FORMAT = "tsirelson-verify/1"


@dataclass(frozen=True)
class Judgement:
    file: str
    name: str
    status: str  # accepted, rejected or unchecked
    reason: str  # what was accepted, the step that failed, or why nothing can be said


def judge(path: Path) -> Judgement:
    name = path.stem
    try:
        document = load(path)
        name = str(document.get("id", name))
        return Judgement(str(path), name, *judge_document(document))
    except (RejectedError, OSError) as error:
        return Judgement(str(path), name, "rejected", str(error))


def judge_document(document: Json) -> tuple[str, str]:
    try:
        return _judge(document)
    except RejectedError as error:
        return "rejected", str(error)
    except Exception as error:  # a missing key or a wrong type, wherever it stands
        return "rejected", f"malformed: {type(error).__name__}: {error!s:.100}"


def parts_of(document: Json) -> list[Json]:
    return items(document["parts"], "parts", 1, 1000) if document["kind"] == "all" else [document]


def facts_in(document: Json) -> Iterator[Json]:
    """Every fact, the inputs of formulas included."""
    for part in parts_of(document):
        yield part
        for fact in part.get("inputs", {}).values():
            yield from facts_in(fact)


def _judge(document: Json) -> tuple[str, str]:
    require(document.get("format") == FORMAT, f"the format is not {FORMAT}")
    verdict = document["verdict"] if {"id", "verdict"} & document.keys() else None
    require(
        verdict in (None, "proved", "corrected", "supported"), f"the verdict is {verdict!s:.20}"
    )
    stray = {"enclosure", "comparisons", "inputs"} if document["kind"] == "all" else {"parts"}
    require(not stray & document.keys(), f"a certificate of this kind has no {sorted(stray)}")
    parts = parts_of(document)
    reasons = [reason for part in parts for reason in check_fact(part)]
    facts = list(facts_in(document))
    sampled = any(fact["kind"] in NOT_PROOFS for fact in facts)
    require(not (sampled and verdict == "proved"), "samples and floats prove nothing")
    if verdict == "supported":
        reasons = reasons or ["its verdict is only 'supported'"]
    if not reasons and verdict:
        require(all(part.get("comparisons") for part in parts), "a claim compares nothing")
        backed = json.dumps([[fact["parameters"], fact.get("comparisons")] for fact in facts])
        loose = _decimals(document["statement"]) - _decimals(backed)
        reasons = [f"nothing in it bears on the statement's {text}" for text in sorted(loose)]
    if reasons:
        return "unchecked", "; ".join(dict.fromkeys(reasons))
    return "accepted", "; ".join(map(_describe, parts))


def _decimals(text: str) -> set[str]:
    return set(re.findall(r"(?<![0-9])[0-9]+\.[0-9]{3,}", text))


def _describe(fact: Json) -> str:
    """What was checked, from the fields that were checked and not from the statement."""
    subject = ", ".join(f"{key}={value!s:.60}" for key, value in fact["parameters"].items())
    inputs = "".join(f", {name}={part['kind']}" for name, part in fact.get("inputs", {}).items())
    results = [
        f"{c['relation']} {c['tolerance'] + ' of ' if 'tolerance' in c else ''}{c['constant']}"
        for c in fact.get("comparisons", [])
    ]
    results = results or ["in [{lower}, {upper}]".format_map(fact["enclosure"])]
    return f"{fact['kind']}({subject}{inputs}) {' and '.join(results)}"
