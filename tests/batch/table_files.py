"""Tables and schedules for the tests of the reader. The numbers in them are invented."""

import re
import zipfile

import xlsxwriter
from helpers import SPLICE

SAF = ["Member", "Result for", "Load case", "Load combination", "Section at [m]"]
SAF += ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
# The splice of the examples carries 535 kN.
FAILING = 900


def saf_row(member="D1", case="ULS 1", at=0, axial=100, shear=0):
    return [member, "Load combination", "", case, at, axial, 0, shear, 0, 0, 0]


def text(rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def repacked(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, change(name, content))
    return path


def workbook(path, sheets, finish=lambda sheet: None):
    """As a spreadsheet program saves it: text such as #REF! is an error value, and nothing asks to be recalculated."""
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if str(cell).startswith("#"):
                        sheet.write_formula(number, column, "=NA()", None, cell)
                    else:
                        sheet.write(number, column, cell)
            finish(sheet)
    return repacked(path, lambda name, content: content.replace(b' fullCalcOnLoad="1"', b""))


def with_prefixes(name, content):
    """As some libraries write a sheet: <x:c> for <c>."""
    if not name.startswith("xl/worksheets/sheet"):
        return content
    return re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", content).replace(b' xmlns="', b' xmlns:x="')


def schedule(design=SPLICE, top=(), **keys):
    return {
        "joints": [{"name": "J1", "design": str(design), "members": ["D1"], "loads": {"N": "axial"}} | keys],
        **dict(top),
    }
