"""Options that several commands share. The functions of `verify.api` check their values."""

import click

from verify.support.errors import DEFAULT_DIGITS

angles = click.option(
    "--angles",
    metavar="A",
    help="All the probing angles, like 0,3pi/4,5pi/4 or 0,135deg,225deg or 0,2.2,4.1.",
)
probes = click.option(
    "--probes", type=int, metavar="K", help="K equal angles, K odd.  [default: 3]"
)
digits = click.option(
    "--digits",
    type=int,
    default=DEFAULT_DIGITS,
    show_default=True,
    metavar="D",
    help="Make upper - lower at most 10^-D.",
)
certificate = click.option("--certificate", metavar="FILE", help="Write a certificate for `check`.")
certificates = click.option(
    "--certificates",
    metavar="DIR",
    help="Look only here.  [default: ./certificates, then the suite's]",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
jobs = click.option("--jobs", type=int, metavar="N", help="Local processes.  [default: all cores]")
scheduler = click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")
suite = click.option("--suite", metavar="MODULE-OR-PATH", help="Your own claims, not the paper's.")
