"""Strip Markdown of comments, code, links and HTML."""

import html
import re

from markdown_it import MarkdownIt

from verify.manuscript.latex import without_number_markup
from verify.manuscript.markup import Span, Stripped, blank, replaced, without_identifiers

_UNREAD = re.compile(
    r"""
      (?P<comment><!--(?:(?!<!--).)*?-->)
    | (?P<maths>\$`[^`]{1,2000}`\$)
    | (?<![`\\])(?P<ticks>`{1,3})(?!`)(?P<code>[^\n]{1,2000}?)(?<!`)(?P=ticks)(?!`)
    | (?<=\])\([^\s()]{0,2000}(?:[ ]"[^"\n]{0,500}")?\)              # where a link leads
    | ^[ ]{0,3}\[[^\]\n^]{1,200}\]:[ ]+\S+$
    | \[\^[^\]\s]{1,200}\] | (?<!\w)@[a-zA-Z][\w:.-]{0,200}          # footnotes and citation keys
    | \{(?:width|height)=[^{}\n]{1,200}\}
    | </?(?!sup>)[a-zA-Z][a-zA-Z0-9]{0,20}(?:\s+[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[\w.%]+))*\s*/?>
    | ^(?:[ \t]*+(?:>|[-+*][ ]))++                                   # quotes and bullets
    | ^\#{1,6}[ ]+[1-9][0-9]?\.[0-9]{1,2}(?=\.?[ ])                  # a heading's number
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_ONLY_NUMBERS = r"[-−0-9.,eE()\[\]<>=≤≥≈±… ]+"
_SPELLINGS = {"<sup>": "^{", "</sup>": "}", "**": "", "\\\\,": "\\,", "\\.": "."}
_SPELLED = re.compile("|".join(map(re.escape, _SPELLINGS)) + r"|&#?\w{1,20};")


def strip_markdown(text: str) -> Stripped:
    comments = []

    def unread(found: re.Match[str]) -> str:
        if found["comment"]:
            comments.append(Span(*found.span()))
        is_prose = found["maths"] or re.fullmatch(_ONLY_NUMBERS, found["code"] or "")
        return found[0] if is_prose else blank(found)

    def spelled(found: re.Match[str]) -> str:
        return replaced(found, _SPELLINGS.get(found[0], html.unescape(found[0])))

    text = _SPELLED.sub(spelled, _UNREAD.sub(unread, _without_code_blocks(text)))
    return Stripped(without_identifiers(without_number_markup(text)), comments)


def _without_code_blocks(text: str) -> str:
    lines = text.split("\n")
    for token in MarkdownIt("commonmark").disable("inline").parse(text):
        if token.map is None or token.type not in ("fence", "code_block"):
            continue
        if token.info.strip() != "math":
            for index in range(*token.map):
                lines[index] = " " * len(lines[index])
    return "\n".join(lines)
