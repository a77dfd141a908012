"""Strip LaTeX of comments, code, keys and lengths, and find the files that it includes."""

import re

from verify.manuscript.markup import (
    GLUE,
    Inclusion,
    MarkupError,
    Span,
    Stripped,
    blank,
    replaced,
    without_identifiers,
)

_SKIPPED_ENVIRONMENTS = (
    "verbatim|Verbatim|lstlisting|minted|comment|filecontents|thebibliography|tikzpicture|picture"
)
# One pass from left to right, since each of these hides the others: a % in \verb is no comment.
_UNREAD = re.compile(
    rf"""
      (?P<comment>%[^\n]*(?:\n[ \t]*)?)
    | \\begin\{{(?P<name>(?:{_SKIPPED_ENVIRONMENTS})\*?)\}}.*?(?:\\end\{{(?P=name)\}}|(?P<open>\Z))
    | ^[ \t]*\\iffalse\b.*?(?:\\(?:fi|else)(?![a-zA-Z])|(?P<open_if>\Z))
    | ^[ \t]*\\end\{{document\}}.*
    | \\(?:verb\*?|lstinline)(?P<fence>[^a-zA-Z\s{{\[])[^\n]{{0,500}}?(?P=fence)
    | \\(?:url|href|path|nolinkurl|lstinline)\{{[^{{}}]{{0,2000}}\}}
    | (?P<escape>\\[\\%])
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)

_GROUP = r"\s{0,9}\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,200}\}){0,500}+\}){0,2000}+\}"
_OPTIONS = r"(?![a-zA-Z])\*?(?:\s{0,9}\[[^\[\]]{0,500}\]){0,3}"
# Commands, by how many of their first arguments are keys, names or layout.
_SILENT_ARGUMENTS = {
    1: "[a-zA-Z]{0,9}[cC]ite[a-z]{0,9}|(?:eq|page|auto|name|sub|[cCv])?ref|label|tag|bibitem"
    "|bibliography|includegraphics|[hv]space|scalebox|raisebox|rotatebox|linespread|setstretch"
    "|(?:text|row|cell)?color|doi|eprint|arxiv|pacs|date|email|geometry|(?:tikz|pgfplots)set"
    "|(?:hyper|si|caption)setup|usepackage|RequirePackage|documentclass"
    r"|(?:renewcommand\{?\\|def\\)(?:array|baseline)stretch\}?",
    2: "setlength|addtolength|resizebox|rule|fontsize",
    3: "definecolor",
}
_COMMANDS = re.compile(
    "|".join(
        rf"\\(?:{names}){_OPTIONS}(?:{_GROUP}|\\[a-zA-Z]+){{{count}}}"
        for count, names in _SILENT_ARGUMENTS.items()
    )
)
_LENGTHS = re.compile(
    r"(?<![0-9.])[0-9]*+\.[0-9]++(?:(?:mm|cm|in|bp|pc|mu|sp| ?pt| ?em| ?ex)(?![a-zA-Z])"
    r"| ?\\(?:[a-z]{0,9}(?:width|height|skip|colsep)|[hv]size|parindent|unitlength)(?![a-zA-Z]))"
)
_INCLUSION = re.compile(
    r"""\\(?:
      (?:input|include|subfile|(?P<optional>InputIfFileExists))\s{0,9}\{(?P<braced>[^{}]{1,500})\}
    | input[ ]+(?P<bare>[^\s{}\\\u200b]{1,500})
    | (?:sub)?(?:import|inputfrom|includefrom)\*?
      \{(?P<folder>[^{}]{0,500})\}\{(?P<file>[^{}]{1,500})\}
    )""",
    re.VERBOSE,
)
_DIGITS = r"(?:[-+0-9.eE() ]|\\,){1,200}"
_HIGHLIGHT = re.compile(
    r"(?P<opening>\\(?:(?:text|math)(?:bf|it|rm|sf|tt)|text|emph|bm|boldsymbol|underline|mbox)\{"
    rf"|\\textcolor\{{[\w!]{{1,40}}\}}\{{|\{{\\(?:bf|it|color\{{[\w!]{{1,40}}\}}))(?P<digits>{_DIGITS})\}}"
)
_SIUNITX = re.compile(
    rf"(?P<opening>\\(?:num|tablenum|SI|qty|ang){_OPTIONS}\{{)"
    r"(?P<digits>(?:[-+0-9.,eEdD() <>]|\\,|\\pm|\\leq?|\\geq?){1,2000})\}"
)


def strip_latex(text: str) -> Stripped:
    comments = []

    def unread(found: re.Match[str]) -> str:
        if found["open"] is not None or found["open_if"] is not None:
            raise MarkupError(found.start(), "what begins here never ends; close it")
        if found["comment"]:
            comments.append(Span(found.start(), found.start() + len(found[0].split("\n")[0])))
            return replaced(found, "")
        return found[0] if found["escape"] == r"\%" else blank(found)

    text = _UNREAD.sub(unread, text)
    inclusions = [_inclusion(found) for found in _INCLUSION.finditer(text)]
    text = _COMMANDS.sub(blank, without_number_markup(_INCLUSION.sub(blank, text)))
    return Stripped(without_identifiers(_LENGTHS.sub(blank, text)), comments, inclusions)


def without_number_markup(text: str) -> str:
    r"""Leave the digits of \num{0,7308} and of 0.73\textbf{08}, as they are printed."""

    def digits(found: re.Match[str]) -> str:
        return replaced(found, GLUE * len(found["opening"]) + found["digits"])

    def siunitx(found: re.Match[str]) -> str:
        plain = re.sub(r"(?<!\\),", ".", digits(found)).replace("+-", " ±")
        return re.sub(r"(?<=[0-9)]) *[eEdD] *", lambda e: "e".rjust(len(e[0]), GLUE), plain)

    return _HIGHLIGHT.sub(digits, _SIUNITX.sub(siunitx, text))


def _inclusion(found: re.Match[str]) -> Inclusion:
    name = found["braced"] or found["bare"] or f"{found['folder'] or '.'}/{found['file']}"
    return Inclusion(*found.span(), name.replace(GLUE, "").strip(' \n"'), bool(found["optional"]))
