"""The `classical` command."""

import click

from verify.cli import options
from verify.cli.output import hint_at_degrees, print_json


@click.command()
@options.angles
@options.probes
@options.certificate
@options.as_json
def command(angles: str | None, probes: int | None, certificate: str | None, as_json: bool) -> None:
    """The exact classical bound, at any odd number of angles up to 1001.

    \b
    Examples:
      tsirelson-verify classical --probes 7
      tsirelson-verify classical --angles 0,pi,3pi/2
    """
    from verify.api.classical import classical

    result = classical(angles, probes=probes, certificate=certificate)
    if as_json:
        print_json(result.to_json())
    else:
        click.echo(f"Classical bound: {result.bound}")
        hint_at_degrees(result.angles)
