"""The `check` command."""

import click

from verify.cli import options
from verify.cli.output import print_json


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@options.as_json
def command(paths: tuple[str, ...], as_json: bool) -> int:
    """Check certificates, in arithmetic that shares nothing with the prover's.

    \b
    Examples:
      tsirelson-verify check certificates
      python -S -m verify.checker certificates/bounds.lower.json   (with nothing installed)
    """
    from verify.api.check import check

    checked = check(*paths)
    if as_json:
        print_json(checked.to_json())
    else:
        click.echo(checked)
    return 1 if checked.rejected else 0
