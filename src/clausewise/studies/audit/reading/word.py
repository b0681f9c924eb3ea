"""The lines of a Word document: its paragraphs, equations and tables, with tracked changes accepted."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from clausewise.studies.audit.reading.lines import Line, row_of, unread
from clausewise.studies.audit.reading.notation import fraction, plain, subscript, superscript
from clausewise.studies.audit.reading.office import opened_package
from clausewise.studies.audit.reading.tokens import UNIT

_UNSEEN = ("del", "moveFrom", "Fallback", "instrText")
_BOLD_LEVEL = 7
_FIGURE = re.compile(rf"= *[0-9]|[0-9] ?{UNIT}")


def word_lines(path: Path) -> tuple[list[Line], list[str]]:
    """The lines, and a warning for each kind of thing that is not read."""
    with opened_package(path) as package:
        styles = package.part("word/styles.xml", required=False)
        levels = {style.get("styleId", ""): _level(style) for style in styles.iter("style")}
        body = package.part("word/document.xml")
        notes = {
            (f"{note.tag}Reference", note.get("id")): note
            for part in package.parts(r"word/(?:foot|end)notes\.xml")
            for note in part
        }
        margins = package.parts(r"word/(?:header|footer)[0-9]*\.xml")
        warnings = [
            *unread("Embedded objects, such as MathType equations,", len(list(body.iter("OLEObject")))),
            *unread("Pictures and charts", _pictures(body)),
            *unread("Inserted files", len(list(body.iter("altChunk")))),
            *unread("Comments", sum(map(len, package.parts(r"word/comments\.xml")))),
            *unread("Headers and footers with figures", sum(bool(_FIGURE.search(_text(one))) for one in margins)),
        ]
        return list(_lines(body, levels, notes)), warnings


def _pictures(body: Element) -> int:
    """An embedded object has a picture of itself, which is not counted."""
    return sum(one.tag != "object" for one in _within(body, "pic", "chart", "imagedata", "object"))


def _setting(element: Element, path: str, default: str = "") -> str:
    found = element.find(path)
    return default if found is None else found.get("val", "on")


def _level(element: Element) -> int:
    """Of a heading's style or paragraph; 0 for any other."""
    outline = _setting(element, "pPr/outlineLvl", "9")
    named = re.fullmatch(r"heading ?([1-9])", _setting(element, "name") or _setting(element, "pPr/pStyle"), re.I)
    return int(named[1]) if named else (int(outline) + 1) % 10


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The outermost elements with these tags, whatever wraps them."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _within(child, *tags)


def _lines(body: Element, levels: dict[str, int], notes: dict[tuple[str, str | None], Element]) -> Iterator[Line]:
    paragraphs, tables = itertools.count(1), itertools.count(1)

    def paragraph(block: Element, where: str) -> Iterator[Line]:
        runs = [run for run in block.iter("r") if run.findtext("t", "").strip()]
        is_bold = bool(runs) and all(_setting(run, "rPr/b") in ("on", "1", "true") for run in runs)
        level = _level(block) or levels.get(_setting(block, "pPr/pStyle"), 0)
        for text in plain(_text(block)).split("\n"):
            is_row = "\t" in text.strip() and "=" not in text and not level
            marked = level or _BOLD_LEVEL * (is_bold and "=" not in text)
            yield row_of(text.split("\t"), where) if is_row else Line(text.replace("\t", "   ").strip(), where, marked)

    def table(block: Element) -> Iterator[Line]:
        name = f"table {next(tables)}"
        for number, row in enumerate(_within(block, "tr"), 1):
            cells, where = list(_within(row, "tc")), f"{name}, row {number}"
            if any(len(cell.findall("p")) > 2 or cell.find("tbl") is not None for cell in cells):
                # A calculation pad is a table with the whole working in one cell.
                for inner in _within(row, "p", "tbl"):
                    yield from paragraph(inner, where) if inner.tag == "p" else table(inner)
                continue
            texts = []
            for cell in cells:
                span = min(int(_setting(cell, "tcPr/gridSpan", "1")), 64)
                texts += ["   ".join(plain(_text(cell)).replace("\t", " ").split("\n")), *[""] * (span - 1)]
            yield row_of(texts, where)

    for block in _within(body, "p", "tbl"):
        if block.tag == "tbl":
            yield from table(block)
        elif _text(block).strip():
            yield from paragraph(block, f"paragraph {next(paragraphs)}")
        # A note is read where it is called, and so under the same headings.
        for call in _within(block, "footnoteReference", "endnoteReference"):
            note = notes.pop((call.tag, call.get("id")), Element("absent"))
            for inner in _within(note, "p", "tbl"):
                yield from paragraph(inner, f"{note.tag} {note.get('id')}") if inner.tag == "p" else table(inner)


def _shift(element: Element) -> str:
    """Whether a run is a subscript or a superscript, by its style or by being moved."""
    moved = _setting(element, "rPr/position", "0")
    by_hand = "subscript" if moved.startswith("-") else "superscript" if moved != "0" else ""
    return _setting(element, "rPr/vertAlign", by_hand if element.find("t") is not None else "")


def _children(parent: Element | None) -> str:
    texts = []
    # Word may split one subscript into several runs.
    for shift, runs in itertools.groupby((one for one in ([] if parent is None else parent) if _shows(one)), _shift):
        text = "".join(map(_text, runs))
        texts.append(subscript(text) if shift == "subscript" else superscript(text) if shift == "superscript" else text)
    return "".join(texts)


def _shows(element: Element) -> bool:
    is_mark = element.tag.endswith("Pr") or element.tag.startswith(("bookmark", "proofErr"))
    settings = (_setting(element, f"rPr/{name}") for name in ("vanish", "strike", "dstrike"))
    is_withdrawn = element.tag == "r" and any(one in ("on", "1", "true") for one in settings)
    return not is_mark and not is_withdrawn and element.tag not in _UNSEEN


def _text(element: Element) -> str:
    def part(tag: str) -> str:
        return _children(element.find(tag))

    match element.tag:
        case "t":
            return element.text or ""
        case "tab" | "br" | "cr" | "noBreakHyphen":
            return {"tab": "\t", "noBreakHyphen": "-"}.get(element.tag, "\n")
        case "sym":
            return chr(0xF000 | int(element.get("char", "20")[-2:], 16))
        case "p":
            return _children(element) + "\n"
        case "oMathPara" | "eqArr":
            return "\n".join(_text(row).replace("&", "") for row in element if _shows(row))
        case "sSub" | "sSup" | "sSubSup":
            lower = subscript(part("sub")) if element.tag != "sSup" else ""
            return f" {part('e').strip()}{lower}{superscript(part('sup'))}"
        case "f":
            return fraction(part("num"), part("den"))
        case "rad":
            return f" ({part('e')})^(1/{part('deg')})" if part("deg").strip() else f" √({part('e')})"
        case "d":
            inside = "; ".join(_children(one).replace("\n", "; ") for one in element.findall("e"))
            return f" abs({inside})" if _setting(element, "dPr/begChr") == "|" else f"({inside})"
        case "nary":
            return f" Σ{part('e').strip()}"
        case "m":
            return "; ".join(map(_children, element.findall("mr")))
    return _children(element)
