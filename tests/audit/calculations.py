"""Calculation documents of every kind, built for the tests."""

import zipfile

import pytest
import xlsxwriter
from helpers import EXAMPLES

import clausewise

FIN_PLATE, EXAMPLE = EXAMPLES / "fin_plate.yaml", EXAMPLES / "audit-fin-plate.md"
_WORD = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)


def audited(design, path, text=None, **options):
    if text is not None:
        path = path / "calc.md"
        path.write_text(text, "utf-8")
    return clausewise.audit(EXAMPLES / f"{design}.yaml", document=path, **options)


def verdicts(audit):
    """By printed number, leaving out the inputs that are words."""
    claims = audit.to_dict()["claims"]
    return {one["printed"]["value"]: one["verdict"] for one in claims if not isinstance(one["claimed"], str)}


def causes(audit):
    return [(cause["kind"], cause["text"]) for one in audit.to_dict()["claims"] for cause in one["causes"]]


def pdf(path, markup):
    pytest.importorskip("pypdfium2")
    # The oldest typst that we claim reads only from a file.
    source = path.with_suffix(".typ")
    source.write_text(markup, "utf-8")
    pytest.importorskip("typst").compile(str(source), output=str(path))
    return path


def docx(path, body):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f"<w:document {_WORD}><w:body>{body}</w:body></w:document>")
    return path


def paragraph(*runs, style="Normal"):
    """A run that starts with _ is a subscript, and one that starts with < is XML."""

    def run(text):
        lowered = '<w:rPr><w:vertAlign w:val="subscript"/></w:rPr>' * text.startswith("_")
        return text if text.startswith("<") else f"<w:r>{lowered}<w:t>{text.removeprefix('_')}</w:t></w:r>"

    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr>{"".join(map(run, runs))}</w:p>'


def maths(tag, **parts):
    """An element of a Word equation. With the tag `r`, it is the text `t`."""
    inside = "".join(f"<m:{name}>{part}</m:{name}>" for name, part in parts.items())
    return f"<m:{tag}>{inside}</m:{tag}>"


def xlsx(path, rows, names=()):
    """A pair is a formula and its stored value. A formula alone has none."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Joint")
        for name, cell in names:
            book.define_name(name, f"=Joint!{cell}")
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if isinstance(cell, tuple):
                    sheet.write_formula(row, column, cell[0], None, cell[1])
                else:
                    sheet.write(row, column, cell)
    return path
