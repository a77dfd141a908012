"""The `score` command."""

from typing import Any

import click

from verify.cli import options
from verify.cli.output import print_result


@click.command()
@click.argument("state", metavar="STATE-FILE")
@click.option("--oscillator", is_flag=True, help="Amplitudes run from n = 0 up.")
@click.option("--spin", metavar="J", help="Amplitudes run from m = J down. J is like 7/2 or 3.5.")
@options.angles
@options.probes
@options.digits
@click.option(
    "--form", type=click.Choice(["ket", "density"]), help="What the file holds, if it is ambiguous."
)
@click.option(
    "--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, if it is ambiguous."
)
@options.certificate
@options.as_json
def command(state: str, as_json: bool, **arguments: Any) -> None:
    """The proved score of your own ket or density matrix.

    STATE-FILE is a .npy file or text: one complex column, two real ones, or a square matrix. It
    may hold 20001 amplitudes, or a 200 x 200 matrix that is Hermitian and positive within 1e-6.

    \b
    Examples:
      tsirelson-verify score ket.npy --oscillator
      tsirelson-verify score rho.csv --spin 3/2 --angles 0,3pi/4,5pi/4
    """
    from verify.api.score import score

    result = score(state, **arguments)
    negativity = result.wigner_negativity
    rows = {} if negativity is None else {"Wigner negativity": f"at least {negativity:f}"}
    name = "ket" if result.form == "ket" else "density matrix"
    print_result(f"Score of a {name} of dimension {result.dimension}", result, as_json, rows)
