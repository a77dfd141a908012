"""The templates. Those of pages escape all that they are given."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, select_autoescape

from verify.site.audit import counted
from verify.site.evidence import lines_of
from verify.site.mathml import typeset


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("verify.site"),
        autoescape=select_autoescape(disabled_extensions=["md"], default=True),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"typeset": typeset, "lines": lines_of, "counted": counted}
    return environment
