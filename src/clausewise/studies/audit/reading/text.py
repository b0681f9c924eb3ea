"""The lines of a text or Markdown file, with any HTML subscripts and LaTeX in it."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from clausewise.studies.audit.reading.lines import Cell, Line, row_of
from clausewise.studies.audit.reading.notation import from_latex, plain, subscript, superscript

PICTURE = re.compile(r"!\[[^\[\]]{0,300}\][(\[]|<img\b")
# What is struck out or commented out is not part of the calculation.
_WITHDRAWN = re.compile(
    r"(?<!~)~~[^~\n]{1,300}~~(?!~)|<(del|s)>[^<]{0,300}</\1>|<!--(?:(?!<!--).){0,5000}?-->", re.DOTALL
)
_CELL_TAG = re.compile(r"(?:</t[dh]> *)?<t[dh](?: [^<>]{0,200})?>|</t[dh]>")
_MATHS = re.compile(
    r"\$\$([^$]{1,5000})\$\$|\\\[((?:(?!(?<!\\)\\\[).){1,5000}?)\\\]|\\\(((?:(?!\\\().){1,1000}?)\\\)|"
    r"\$([^$\n]{1,1000})\$"
    r"|(\\begin\{(?:align|equation|gather)\*?\}(?:(?!\\begin\{(?:align|equation)\b).){1,5000}?\\end\{\w+\*?\})",
    re.DOTALL,
)
_SUBSCRIPT = re.compile(r"<sub>([^<]{0,60})</sub>|_\{([^{}]{0,60})\}|(?<=\w)~([\w,.]{1,20})~", re.IGNORECASE)
_SUPERSCRIPT = re.compile(r"<sup>([^<]{0,60})</sup>|\^\{([^{}]{0,60})\}|\^(-?[0-9]{1,2})\^", re.IGNORECASE)
_TAG = re.compile(
    r"</?(?:b|i|u|p|br|em|strong|span|div|code|font|mark|center|li|ul|table|thead|tbody|tr)(?: [^<>]{0,200})?/?>"
)
# Stars and underscores round a phrase are emphasis. Between numbers, stars multiply.
_EMPHASIS = re.compile(r"(?<![\w)*])(\*{1,3}|_{1,2})(?=[^\s*_])([^*]{1,300}?)(?<=[^\s*_])\1(?![\w(*])")
_BULLET = re.compile(r"^\s*(?:>\s*)*(?:[-*+·]\s+(?![0-9(]))?")
_RULE = re.compile(r"\s*[-=_*~#+|: ─═]*[-=_*~#─═]{3}[-=_*~#+|: ─═]*|\s*\|[-:| ]+|\s*```\w*")


def text_lines(text: str) -> Iterator[Line]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = _WITHDRAWN.sub(lambda found: "\n" * found[0].count("\n"), text)
    sources = _MATHS.sub(_maths, _CELL_TAG.sub("|", text).replace("</tr>", "\v")).split("\n")
    for index, source in enumerate(sources):
        following = sources[index + 1].strip() if index + 1 < len(sources) else ""
        if not _RULE.fullmatch(source[:300]):
            underline = following[0] if re.fullmatch(r"={3,}|-{3,}", following) else ""
            for part in source.split("\v"):
                yield _line(part, f"line {index + 1}", underline)


def _maths(found: re.Match[str]) -> str:
    """A formula stays on the line where it starts, and the count of lines is kept."""
    rows = []
    for row in re.split(r"\\\\(?:\[\w{1,6}\])?", "".join(filter(None, found.groups()))):
        body = re.sub(r"\\begin\{\w+\*?\}", "", row).lstrip()
        before = row.count("\n") - body.count("\n")
        rows.append("\n" * before + from_latex(body.replace("\n", " ")).replace("|", "") + "\n" * body.count("\n"))
    return "\v".join(rows)


def _inline(source: str) -> str:
    text = _SUBSCRIPT.sub(lambda found: subscript(from_latex("".join(filter(None, found.groups())))), source)
    text = _SUPERSCRIPT.sub(lambda found: superscript("".join(filter(None, found.groups()))), text)
    text = _EMPHASIS.sub(r"\2", _TAG.sub(" ", text).replace("`", ""))
    return plain(html.unescape(re.sub(r"\\([_*])", r"\1", text)))


def _line(source: str, where: str, underline: str) -> Line:
    if marked := re.match(r"(#{1,6}) +(.*)", source):
        return Line(_inline(marked[2]), where, level=len(marked[1]))
    text = _inline(source)
    if len(re.findall("[|│]", text)) > (1 if re.match(r"\s*[|│]", text) else 2) or re.search(r"\S \| [0-9]", text):
        return row_of(re.split("[|│]", text.strip().removeprefix("|")), where)
    if "\t" in text.strip() and "=" not in text:
        return row_of(text.split("\t"), where)
    text = _BULLET.sub(lambda found: " " * len(found[0]), text.expandtabs())
    cells = tuple(Cell(found[0], *found.span()) for found in re.finditer(r"\S+(?: \S+)*", text))
    is_titled = underline and len(cells) == 1
    level = 1 + (underline == "-") if is_titled else 7 * bool(re.fullmatch(r"\*\*[^*=]+\*\*:?", source.strip()))
    return Line(text.strip(), where, level, cells if len(cells) > 1 else (), is_spaced=True)
