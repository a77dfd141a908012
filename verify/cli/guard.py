"""The `guard` command."""

import os
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.cli import options
from verify.cli.output import print_json

if TYPE_CHECKING:
    from verify.manuscript.findings import Guarded, GuardedNumber

_COLOURS = {"accounted": "green", "corrected": "yellow", "unaccounted": "red", "ignored": "cyan"}


@click.command()
@click.argument("manuscript")
@click.option("--strict", is_flag=True, help="Object to the numbers of corrected claims too.")
@options.suite
@options.certificates
@options.as_json
def command(
    manuscript: str, strict: bool, suite: str | None, certificates: str | None, as_json: bool
) -> int:
    """Match each decimal of a manuscript to a claim.

    It reads LaTeX, Markdown and plain text. Mark a number that is not a result with the comment
    "guard: ignore 12.5" on its line.

    \b
    Examples:
      tsirelson-verify guard paper.tex
      tsirelson-verify guard README.md --strict --suite my_claims.py
    """
    from verify.api.guard import guard

    result = guard(manuscript, strict=strict, suite=suite, certificates=certificates)
    if as_json:
        print_json(result.to_json())
    else:
        _print_lines(result)
    if os.environ.get("GITHUB_ACTIONS") == "true":
        levels = {"unaccounted": "error", "corrected": "error" if strict else "warning"}
        for each in result.numbers:
            if each.status in levels:
                click.echo(_annotation(levels[each.status], each), err=as_json)
    return 0 if result.passed else 1


def _print_lines(result: "Guarded") -> None:
    places = [f"{each.file}:{each.line}:" for each in result.numbers]
    place_width = max(map(len, places), default=0)
    number_width = min(max((len(each.number) for each in result.numbers), default=0), 20)
    for place, each in zip(places, result.numbers, strict=True):
        status = click.style(f"{each.status:11}", fg=_COLOURS[each.status])
        click.echo(
            f"{place:{place_width}} {each.number:{number_width}}  {status}  {each.message}",
            color=False if os.environ.get("NO_COLOR") else None,
        )
    for note in result.notes:
        click.echo(f"note: {note}")
    counts = Counter(each.status for each in result.numbers)
    tally = ", ".join(f"{counts[status]} {status}" for status in _COLOURS)
    click.echo(f"\n{tally}. {'Passed' if result.passed else 'NOT passed'}.")
    if counts["unaccounted"]:
        click.echo('Fix the number, add a claim, or mark it with the comment "guard: ignore".')


def _annotation(level: str, number: "GuardedNumber") -> str:
    """A workflow command. GitHub wants the path from the repository's root."""
    file, root = Path(number.file).resolve(), Path(os.environ.get("GITHUB_WORKSPACE", "")).resolve()
    name = file.relative_to(root).as_posix() if file.is_relative_to(root) else number.file
    name = _escaped(name).replace(":", "%3A").replace(",", "%2C")
    message = _escaped(f"{number.number} is {number.status}: {number.message}")
    return f"::{level} file={name},line={number.line}::{message}"


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
