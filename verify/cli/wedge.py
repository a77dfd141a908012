"""The `wedge` command."""

import click

from verify.cli import options
from verify.cli.output import print_result


@click.command()
@click.argument("n", type=int)
@options.digits
@options.certificate
@options.as_json
def command(n: int, digits: int, certificate: str | None, as_json: bool) -> None:
    """How far a Wigner function's integral over N wedges can be from 1/2.

    N is 1 or 2, with at most 300 digits, or an odd number up to 201. The wedges are every second
    sector between N lines through the origin, or for N = 1 one sector. Five or more lines are
    equally spaced; for fewer, their angles do not matter.

    \b
    Examples:
      tsirelson-verify wedge 1
      tsirelson-verify wedge 3 --digits 50
    """
    from verify.api.wedge import wedge

    result = wedge(n, digits=digits, certificate=certificate)
    print_result(
        f"Supremum of |1/2 - integral of W| over {n} wedge{'s' * (n > 1)}", result, as_json
    )
