"""The `separable` command."""

import click

from verify.cli import options
from verify.cli.output import print_result


@click.command()
@click.argument("j1")
@click.argument("j2")
@options.angles
@options.probes
@click.option(
    "--digits", type=int, metavar="D", help="Make upper - lower at most 10^-D.  [default: 7]"
)
@options.certificate
@options.as_json
def command(
    j1: str,
    j2: str,
    angles: str | None,
    probes: int | None,
    digits: int | None,
    certificate: str | None,
    as_json: bool,
) -> None:
    """The PPT bound for the total spin of J1 and J2. A higher score proves entanglement.

    (2 J1 + 1)(2 J2 + 1) is at most 50, and digits are at most 12. Past 7 digits the solver can
    fall short: the enclosure is then wider, and a note says so.

    \b
    Examples:
      tsirelson-verify separable 1 3/2
      tsirelson-verify separable 1/2 3/2 --angles 0,11pi/12,19pi/10 --digits 9
    """
    from verify.api.separable import DEFAULT_DIGITS, separable

    digits = DEFAULT_DIGITS if digits is None else digits
    result = separable(j1, j2, angles, probes=probes, digits=digits, certificate=certificate)
    title = f"Maximum score of PPT states of spins {result.spins[0]} and {result.spins[1]}"
    print_result(title, result, as_json)
