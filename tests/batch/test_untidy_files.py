"""Files in which a unit, a figure or a name is not where a tidy table has it."""

import pytest
import xlsxwriter
from helpers import BRACKET, SPLICE, refusal
from table_files import FAILING, SAF, repacked, saf_row, schedule, text, workbook

import clausewise

STAAD = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n"
ROBOT = "Member/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n1/ 1/ 3 (C);-100;0;0;0;0;0\n"
ETABS = ["Story", "Brace", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
ETABS_UNITS = ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


@pytest.fixture
def read(write, tmp_path):
    def read(table, design=SPLICE, **options):
        if isinstance(table, dict):
            table = workbook(tmp_path / "t.xlsx", table)
        elif isinstance(table, str):
            table = write("t.csv", table)
        return clausewise.batch(design, table, **options).to_dict()

    return read


def said(done):
    return " ".join([*done["problems"], *done["warnings"], *done["joints"][0]["warnings"], *done["passed_over"]])


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("All forces in MN\nname,N\nA,0.9\n", "speaks of MN"),
        ("Units: kip, ft\nname,N\nA,300\n", "speaks of kip"),
        ("Loads in tonnes\nname,N\nA,90\n", "speaks of tonnes"),
        (",MN\nname,N\nA,0.9\n", "speaks of MN"),
        ("name,N\nA,0.9\nNote: loads in MN\n", "speaks of MN"),
        ("name,N,note\nA,0.9,MN\n", "speaks of MN"),
        ("name,N,\nA,0.9,MN\n", "speaks of MN"),
        ({"Loads (MN)": [["name", "N"], ["A", 0.9]]}, "speaks of MN"),
        ("name,N\n,N\nA,100000\n\nname,N\nB,900\n", "comes again with no unit"),
        ("name,N,note\nA,100,\nB,1,900\n", "'900' may be a figure"),
        ("name,N,\nA,100,N=900\n", "'N=900' is not read"),
        ("N = 900 kN\nname,N\nA,100\n", "'N = 900 kN'"),
        ({"a": [["name", "N"], ["A", 100]], "b": [["N = 900"]]}, "'N = 900'"),
    ],
)
def test_what_may_make_a_load_greater_stops_a_pass(table, cause, read):
    done = read(table)
    assert done["status"] == "incomplete" and cause in " ".join(done["problems"])


@pytest.mark.parametrize("title", ["Units: kN, m", "Offsets in m", ",kN,m"])
def test_a_length_is_not_taken_as_mm_against_a_title(title, read):
    table = f"{title}\nname,Vy,x\nA,-250,0.25\n"
    assert "speaks of m," in said(read(table, BRACKET))
    assert read(table, BRACKET, units="kN,m")["status"] == "fail"


@pytest.mark.parametrize(
    "title",
    ["Forces in kN and lengths in mm", "Span 6 m; 5 ton crane", "Wind in N direction", "Job MN-102", "fy = 355 N/mm2"],
)
def test_other_titles_leave_the_verdict_alone(title, read):
    assert read({"Loads": [[title], ["name", "Vy", "x"], ["A", -100, 250]]}, BRACKET)["status"] == "pass"


def test_a_number_among_the_remarks_can_be_allowed(read):
    assert read("name,N,note\nA,100,12\n", ignore=["note"])["status"] == "pass"
    assert read("name;N;note\nA;100;12\n")["status"] == "pass"


def test_a_unit_in_brackets_above_its_title_is_read(read):
    assert read(",[MN]\nname,N\nA,0.9\n")["status"] == "fail"


def test_a_column_with_two_units_is_refused(read):
    assert "two units: kN and MN" in refusal(read, "name,N [kN]\n,MN\nA,0.9\n")


@pytest.mark.parametrize(
    ("code", "value", "status"),
    [('0.0 "MN"', 0.9, "fail"), ("0.0\\ \\M\\N", 0.9, "fail"), ('0.0,"MN"', 100, "pass"), ('"M"0', 100, "pass")],
)
def test_the_unit_of_a_number_format_is_the_cells(code, value, status, read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "f.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "N")
        sheet.write(1, 0, value, book.add_format({"num_format": code}))
    assert read(tmp_path / "f.xlsx")["status"] == status


def test_a_unit_that_is_merged_over_columns_holds_for_each(read, tmp_path):
    rows = [["name", "Vx", "Vy", "x"], ["", "", "", "mm"], ["A", 0, -0.9, 250]]
    path = workbook(tmp_path / "m.xlsx", {"S": rows}, lambda sheet: sheet.merge_range("B2:C2", "MN"))
    assert read(path, BRACKET)["status"] == "fail"


def test_a_number_beneath_a_merged_cell_is_not_lost(read, tmp_path):
    merged = b'</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>'
    path = workbook(tmp_path / "m.xlsx", {"S": [["N"], [100], [FAILING]]})
    assert "cell A3" in refusal(read, repacked(path, lambda name, content: content.replace(b"</sheetData>", merged)))


@pytest.mark.parametrize("add", ["write_comment", "insert_textbox"])
def test_comments_and_text_boxes_are_named(add, read, tmp_path):
    path = workbook(tmp_path / "c.xlsx", {"S": [["N"], [100]]}, lambda sheet: getattr(sheet, add)("A2", "Now 900 kN"))
    assert read(path)["passed_over"] == ["Sheet S: its comments, text boxes and pictures are not read."]


@pytest.mark.parametrize(
    ("name", "status"), [("D1\u200b", "fail"), ("\ufeffD1", "fail"), ('""""', "incomplete"), ("ditto", "incomplete")]
)
def test_a_member_is_not_lost_by_an_unseen_letter_or_a_ditto_mark(name, status, read):
    assert read(text([SAF, saf_row(), saf_row(name, axial=FAILING)]), schedule())["status"] == status


@pytest.mark.parametrize(
    ("wanted", "own", "other"),
    [("D1", "D1", "D 1"), ("D1", "D1", "D01"), ("1", "1", "1.0"), ("900-1100", "999", "1,001")],
)
def test_a_member_that_is_spelt_nearly_alike_is_warned_of(wanted, own, other, read):
    rows = [SAF, saf_row(own), saf_row(other, axial=FAILING), saf_row("D10"), saf_row("10")]
    assert f"Member {other} is not checked" in said(read(text(rows, ";"), schedule(members=[wanted])))


@pytest.mark.parametrize(
    "table",
    [
        f"{ROBOT}37987;-900;0;0;0;0;0\n",
        f"{STAAD}1,101,1,-100,0,0,0,0,0\n,,2,100,0,0,0,0,0\n,102,1,-100,0,0,0,0,0\n",
        text([["Result on", *SAF], ["On beam", *saf_row("1")]]) + text([saf_row("1", axial=FAILING)], " "),
        text([[*SAF, "Comment"], saf_row("1"), saf_row("1", axial="1,900")]),
    ],
    ids=["keys made a date", "a node is missing", "a row in one cell", "a stray comma"],
)
def test_a_damaged_export_does_not_pass(table, read):
    assert read(table, schedule(members=["1"]))["status"] == "incomplete"


def test_a_start_that_is_far_from_zero_is_warned_of(read):
    assert "far from zero" in said(read(text([SAF, saf_row(at=2), saf_row(at=4)]), schedule()))
    assert "far from zero" not in said(read(text([SAF, saf_row(at=0.2), saf_row(at=4)]), schedule()))


def test_a_linear_sum_is_a_combination(read):
    rows = [ETABS, ETABS_UNITS, ["L1", "D1", "U1", "Linear Add", 0, FAILING, 0, 0, 0, 0, 0]]
    assert read(text(rows), schedule())["status"] == "fail"


def test_forces_in_another_of_the_programs_tables_are_warned_of(read):
    row = ["L1", "D1", "U1", "Combination", 0, 100, 0, 0, 0, 0, 0]
    other = [["TABLE: Design Forces - Braces"], [*ETABS[:2], "Combo", *ETABS[3:]], row]
    assert "Sheet b has columns of forces" in said(read({"a": [ETABS, ETABS_UNITS, row], "b": other}, schedule()))
