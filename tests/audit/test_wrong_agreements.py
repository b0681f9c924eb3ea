"""A wrong figure never agrees, and what is not read is said to be so."""

import zipfile

import pytest
import xlsxwriter
from calculations import audited, docx, paragraph, pdf, verdicts

RIGHT, WRONG = "Fv,Rd = 94.1 kN", "Fv,Rd = 141 kN"
NET = "## Fin plate in shear\nVRd,n = 401 kN\n"


def after_a_right_figure(tmp_path, text):
    return audited("fin_plate", tmp_path, f"# Calculation\n## Bolts in shear\n{RIGHT}\n\n{text}\n")


def with_part(path, name, xml):
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr(f"word/{name}.xml", f'<w:{name} xmlns:w="word">{xml}</w:{name}>')
    return path


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Fv,Rd = 0.6 × 800 × 245 / 1.2 = 98 kN", 98),
        (f"{NET}## Summary\n| Check | Resistance (kN) |\n|-|-|\n| Plate block tearing | 401 |", 401),
        ("VRd = ~~286~~ 386 kN", 386),
        ("VRd = 386 kN <!-- = 286 kN -->", 386),
        ("<table><tr><td>VRd</td><td>386</td><td>kN</td></tr></table>", 386),
    ],
)
def test_a_wrong_figure_is_accused(tmp_path, text, value):
    assert verdicts(after_a_right_figure(tmp_path, text))[value] == "differs"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("VEd = 0 kN", 0),
        ("Utilisation = 0", 0),
        ("VRd = 286 kips", 286),
        ("## Fin plate in shear\nVRd,min = 401 kN", 401),
        ("## Summary\nVRd = 342 kN", 342),
        ("## Bearing on the beam web\nt = 10 mm", 10),
        ("## Bearing on the fin plate\ne1 = 50 mm", 50),
        (f"{NET}## Fin plate block tearing\nVEd = 200 kN < 401 kN", 401),
    ],
)
def test_a_figure_is_not_placed_as_something_else_that_it_equals(tmp_path, text, value):
    assert [one.figure.number for one in after_a_right_figure(tmp_path, text).unplaced] == [value]


def test_the_plain_meanings_still_agree(tmp_path):
    text = (
        "## Beam web\nt = 9.5 mm\n## Fin plate, horizontal bearing\ne1 = 50 mm\n## Fin plate in shear\nVRd,min = 342 kN"
    )
    found = verdicts(after_a_right_figure(tmp_path, text))
    assert (found[9.5], found[50]) == ("agrees", "agrees") and found.get(342) != "differs"


def test_a_right_result_of_wrong_working_gets_a_remark(tmp_path):
    audit = after_a_right_figure(tmp_path, "VEd/VRd = 200/386 = 0.70")
    assert "their own numbers give 0.518" in audit.findings[-1].remark


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("VRd = 4 × 94.1 kN", "line 5"),
        ("VRd = min(386; 401) kN", "line 5"),
        ("386 kN = VRd", "line 5"),
        ("Utilisation < 0.5", "line 5"),
        ("Plate 290 × 15", "line 5"),
        ("Use 6 No. M20 bolts.", "line 5"),
        ("| Check | Resistance (kN) |\n|-|-|\n| Bolt shear | 386* |", "386*"),
        ("![working](page2.png)", "Pictures"),
        ("Bolts M20.\n\nIn bearing, bolts M24 are taken.", "M24 (line 7)"),
    ],
)
def test_what_is_not_read_in_text_gives_a_warning(tmp_path, text, warning):
    assert warning in "".join(after_a_right_figure(tmp_path, text).warnings)


def test_what_is_read_whole_gives_no_warning(tmp_path):
    text = "Beam 406 × 178 × 74 UB, to Table 3.4.\nVRd = 4 × 94.1 kN / 1.317 = 285,800 N = 286 kN > 200 kN"
    assert not after_a_right_figure(tmp_path, text).warnings


@pytest.mark.parametrize("kind", ["footnote", "endnote"])
def test_a_note_in_word_is_read(tmp_path, kind):
    path = docx(tmp_path / "calc.docx", paragraph(RIGHT, f'<w:r><w:{kind}Reference w:id="2"/></w:r>'))
    with_part(path, f"{kind}s", f'<w:{kind} w:id="2">{paragraph(WRONG)}</w:{kind}>')
    assert verdicts(audited("fin_plate", path)) == {94.1: "agrees", 141: "differs"}


@pytest.mark.parametrize("setting", ["vanish", "strike"])
def test_hidden_or_struck_text_in_word_does_not_stand_for_what_is_shown(tmp_path, setting):
    withdrawn = f"<w:r><w:rPr><w:{setting}/></w:rPr><w:t>94.1 kN </w:t></w:r>"
    path = docx(tmp_path / "calc.docx", paragraph("Fv,Rd = ", withdrawn, "141 kN"))
    assert verdicts(audited("fin_plate", path)) == {141: "differs"}


def test_what_is_not_read_in_word_gives_warnings(tmp_path):
    path = docx(
        tmp_path / "calc.docx", paragraph(RIGHT, "<w:r><w:drawing><w:pic/></w:drawing></w:r>") + "<w:altChunk/>"
    )
    with_part(with_part(path, "comments", "<w:comment/>"), "footer1", paragraph(WRONG))
    assert [one.split()[0] for one in audited("fin_plate", path).warnings] == [
        "Pictures",
        "Inserted",
        "Comments",
        "Headers",
    ]


def test_what_is_not_read_in_a_workbook_gives_warnings(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "calc.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Fv,Rd", 94.1, "kN"])
        sheet.insert_textbox("D4", WRONG)
        sheet.write_comment("B1", WRONG)
    assert [one.split()[0] for one in audited("fin_plate", tmp_path / "calc.xlsx").warnings] == ["Text", "Notes"]


def test_a_scan_under_a_typed_heading_and_rotated_figures_give_warnings(tmp_path):
    scan = 'image(bytes((0, 99, 99, 0)), format: (encoding: "luma8", width: 2, height: 2), width: 50%)'
    markup = f"{RIGHT}\n#rotate(90deg, reflow: true)[{WRONG}]\n#pagebreak()\nSheet two\n#{scan}"
    assert audited("fin_plate", pdf(tmp_path / "calc.pdf", markup)).warnings == [
        "Rotated numbers are not read. See page 1.",
        "Pictures are not read. See page 2.",
    ]
