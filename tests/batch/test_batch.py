"""Tables of loads and analysis programs' exports. The numbers in them are invented."""

import csv
import zipfile

import numpy as np
import pytest
import xlsxwriter
from helpers import BRACKET, EXAMPLES, SPLICE, checked, refusal
from python_calamine import CalamineWorkbook

import clausewise

CLEAN = "name,Vy,x\nA,-120.5,250\nB,-180,250\nC,75.25,100\n"
# A tie of 450 kN as member 7. In the first case it pulls, and in the second it pushes with 420 kN.
TIE = 450 / 535.29
EXPORTS = {
    "ETABS": "TABLE:  Element Forces - Braces\nStory,Brace,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\nL1,D1,7,U1,Combination,0,450,0,0,0,0,0\nL1,D1,7,U1,Combination,2,900,0,0,0,0,0\n"
    "L1,D1,7,U2,Combination,4,-420,0,0,0,0,0\n",
    "SAP2000": "Table:  Element Forces - Frames\n\n"
    "  Frame  Station  OutputCase        P    V2    V3     T    M2    M3\n"
    "               m                    N     N     N   N-m   N-m   N-m\n\n"
    "      7    0.000       ULS 1  4.5E+05   0.0   0.0   0.0   0.0   0.0\n"
    "      7    4.000       ULS 2  -420000   0.0   0.0   0.0   0.0   0.0\n",
    "STAAD": "Beam\tL/C\tNode\tFx (kN)\tFy (kN)\tFz (kN)\tMx (kNm)\tMy (kNm)\tMz (kNm)\n"
    "7\t1 A\t3\t-440\t0\t0\t0\t0\t0\n"
    "\t\t4\t450\t0\t0\t0\t0\t0\n\t2 B\t3\t420\t0\t0\t0\t0\t0\n\t\t4\t-420\t0\t0\t0\t0\t0\n",
    "Robot": "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
    " 7/ 3/ 5 (C);-450,00;0;0;0;0;0\n 7/ 4/ 6 (C);420,00;0;0;0;0;0\n",
    "SAF": "Member,Result for,Load case,Load combination,Section at [m],"
    "N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n"
    "7,Load case,LC1,,0,999,0,0,0,0,0\n7,Load combination,,ULS,0,450,0,0,0,0,0\n",
}


@pytest.fixture
def schedule(write):
    def schedule(more="members: [7], loads: {N: axial}", design=SPLICE):
        return write("schedule.yaml", f"joints:\n  - {{name: J1, design: '{design}', {more}}}\n")

    return schedule


def workbook(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return path


def test_check_loads_gives_a_value_for_each_case():
    many = clausewise.check_loads(BRACKET, {"Vy": np.array([-180, 0, -200]), "x": 250})
    assert many.utilisation == pytest.approx([0.91608, 0, 0.91608 * 200 / 180], abs=1e-5)
    assert (many.status, many.worst, many.passes.tolist()) == ("fail", 2, [True, True, False])
    assert many.result(0).governing == many.governing[0] == "bolt_shear"


def test_many_chunks_give_what_one_case_gives():
    dice = np.random.default_rng(0)
    loads = {key: dice.uniform(-200, 200, 70_000) for key in ("Vx", "Vy", "x")}
    many = clausewise.check_loads(BRACKET, loads)
    for index in range(0, 70_000, 1999):
        assert many.utilisation[index] == pytest.approx(many.result(index).utilisation)


@pytest.mark.parametrize(
    ("loads", "says"),
    [
        ({"Vy": [1, np.nan]}, "index 1"),
        ({"Vy": [1, 2], "x": [1, 2, 3]}, "same number"),
        ({"V": [1]}, "Vx"),
        ({"Vy": []}, "same number"),
        ({"Vy": [[1]]}, "not a row"),
    ],
)
def test_bad_arrays(loads, says):
    assert says in refusal(clausewise.check_loads, BRACKET, loads)


def test_a_key_that_the_design_had_and_the_loads_lack_is_pointed_out():
    assert "leave x at the default" in clausewise.check_loads(BRACKET, {"Vy": [-180]}).warnings[0]
    assert clausewise.check_loads(BRACKET, {"Vy": [-180]}, changes={"loads.x": 250}).utilisation == pytest.approx(
        [0.91608], abs=1e-5
    )


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("\n", "\r\n").replace("A", "Ä").encode("cp1252"),
        "\ufeffLoads for B1\n\n" + CLEAN.replace("\nB", "\n\n,,\nB") + "\n\n",
        CLEAN.replace("name,Vy,x", " Name , VY [kN] , X (mm)").replace("-", "−"),
        CLEAN.replace("x\n", "x\n,kN,m\n").replace(",250", ",0.25").replace(",100", ",0.1"),
        CLEAN.replace("-180", '"-180"').replace("250\nC", "'250\nname,Vy,x\nC").rstrip(),
        "name      Vy      x\nA       -120.5  250\nB       -180    250\nC       75.25   100\n",
    ],
)
def test_files_as_people_save_them(content, write):
    outcome = clausewise.batch(BRACKET, write("t.csv", content)).to_dict()
    (joint,) = outcome["joints"]
    assert (outcome["status"], outcome["rows"], joint["case"]) == ("pass", {"read": 3, "used": 3, "skipped": 0}, "B")
    assert joint["utilisation"] == pytest.approx(0.91608, abs=1e-5)


@pytest.mark.parametrize("cell", ['"1,234"', "#REF!", "", "nan", "inf", "1_0", "12 mm", "1,5"])
@pytest.mark.parametrize("before", [0, 3000])
def test_a_cell_that_cannot_be_read_keeps_the_run_from_passing(cell, before, run, write):
    table = write("t.csv", CLEAN + "D,1.5,1\n" * before + f"E,{cell},250\n" + "D,1.5,1\n" * before)
    outcome = run("batch", BRACKET, table, "--format", "json")
    assert (outcome.status, outcome.json["rows"]["skipped"], outcome.json["joints"][0]["status"]) == (
        3,
        1,
        "incomplete",
    )
    assert f"row {5 + before}" in outcome.err and ("column Vy" in outcome.err or "more cells" in outcome.err)


def test_the_decimal_mark_can_be_given(write):
    table = write("t.csv", "Vy;x\n-1,234;250\n")
    assert clausewise.batch(BRACKET, table).status == "incomplete"
    assert [clausewise.batch(BRACKET, table, decimal=mark).status for mark in ("comma", "point")] == ["pass", "fail"]


def test_an_unknown_column_is_not_passed_over(write):
    table = write("t.csv", "Vy,xx\n-180,250\n")
    assert "Did you mean x?" in refusal(clausewise.batch, BRACKET, table)
    assert clausewise.batch(BRACKET, table, ignore=["xx"]).status == "pass"


def test_a_column_can_change_the_design(write):
    outcome = clausewise.batch(
        BRACKET, write("t.csv", "Vy,x,plate.t\n-180,250,12\n-180,250,8\n-1,0,\n-1,0,-3\n")
    ).to_dict()
    assert (outcome["joints"][0]["row"], outcome["joints"][0]["utilisation"]) == (
        3,
        checked("bracket", plate__t=8).utilisation,
    )
    assert outcome["rows"] == {"read": 4, "used": 2, "skipped": 2}
    empty, negative = outcome["problems"]
    assert "row 4, column plate.t: The cell is empty" in empty and "row 5: plate.t" in negative


def test_a_row_that_the_type_refuses_is_not_used(write):
    outcome = clausewise.batch(EXAMPLES / "fin_plate.yaml", write("t.csv", "V,tie\n100,0\n0,-50\n")).to_dict()
    assert (outcome["status"], outcome["rows"]["skipped"]) == ("incomplete", 1) and "pushes" in outcome["problems"][0]


@pytest.mark.parametrize("layout", EXPORTS)
def test_each_layout_with_its_signs_and_units(layout, schedule, write):
    outcome = clausewise.batch(schedule(), write("export.txt", EXPORTS[layout])).to_dict()
    assert (outcome["layout"], outcome["joints"][0]["governing"]) == (layout, "net_section")
    assert outcome["joints"][0]["utilisation"] == pytest.approx(TIE, rel=1e-4)
    assert outcome["rows"]["skipped"] == sum(outcome["skipped"].values()) == (layout in ("ETABS", "SAF"))


def test_a_workbook_with_a_sheet_to_a_combination(schedule, tmp_path):
    head = [
        ["Member", "Node", "Location", "Forces [kN]", "", "", "Moments [kNcm]"],
        ["No.", "No.", "x [mm]", "N", "Vy", "Vz", "MT", "My", "Mz"],
    ]
    sheets = {
        f"CO{i} - 4.1 Members": [*head, [7, 1, 0, 0, 0, 90 * i, 0, -2250 * i, 0], ["", 2, 250, 0, 0, 90 * i, 0, 0, 0]]
        for i in (1, 2)
    }
    path = schedule("members: [7], end: start, loads: {Vy: -shear_major, M: moment_major}", BRACKET)
    (joint,) = clausewise.batch(path, workbook(tmp_path / "r.xlsx", sheets)).to_dict()["joints"]
    assert (joint["case"], joint["row"], joint["checked"], joint["utilisation"]) == (
        "CO2",
        3,
        2,
        pytest.approx(0.91608, abs=1e-5),
    )


def test_a_formula_that_was_never_calculated_is_not_zero(tmp_path):
    assert "cell A2" in refusal(clausewise.batch, BRACKET, workbook(tmp_path / "t.xlsx", {"L": [["Vy"], ["=-2*500"]]}))


def test_a_layout_of_ones_own_and_the_overrides(schedule, write):
    layout = write("mine.yaml", "name: Mine\nrecognise: [Bar, Nx]\nmember: Bar\ncase: Combo\nforces: {axial: -Nx}\n")
    table = write("t.csv", "Bar,Combo,Nx\n7,A,450\n")
    assert "--units" in refusal(clausewise.batch, schedule(), table, layout=str(layout))
    governing = [
        clausewise.batch(schedule(), table, layout=str(layout), units="kN", flip=flip).joints[0].result.governing
        for flip in ([], ["axial"])
    ]
    assert governing == ["bolt_shear", "net_section"]


def test_a_schedule_picks_rows_and_warns_of_what_it_leaves():
    outcome = clausewise.batch(EXAMPLES / "building/schedule.yaml", EXAMPLES / "building/forces.csv").to_dict()
    tie, beams = outcome["joints"]
    assert (tie["checked"], beams["checked"], beams["member"], outcome["rows"]) == (
        4,
        4,
        "B2",
        {"read": 10, "used": 8, "skipped": 2},
    )
    assert any("No joint takes axial, which reaches 41 kN" in warning for warning in beams["warnings"])
    assert any("Buckling" in line for line in tie["not_checked"])


def test_a_joint_with_no_rows_does_not_pass(schedule, write):
    outcome = clausewise.batch(schedule("members: [70], loads: {N: axial}"), write("e.csv", EXPORTS["SAF"])).to_dict()
    assert outcome["status"] == "incomplete" and "no rows for member 70" in outcome["joints"][0]["warnings"][0]


@pytest.mark.parametrize(
    ("more", "says"),
    [
        ("members: [7], loads: {N: axil}", "Did you mean axial"),
        ("members: [7], loads: {N: moment_major}", "is a force"),
        ("member: [7], loads: {N: axial}", "Did you mean members"),
    ],
)
def test_a_bad_schedule(more, says, schedule, write):
    message = refusal(clausewise.batch, schedule(more), write("e.csv", EXPORTS["SAF"]))
    assert says in message and "schedule.yaml:2" in message


def test_outputs_hold_every_row_and_keep_text_as_text(run, write, tmp_path):
    table = write("t.csv", CLEAN.replace("A,", "=1+1,") + "D,#REF!,0\n")
    for name in ("out.csv", "out.xlsx"):
        assert run("batch", BRACKET, table, "-o", tmp_path / name, "--sheets", tmp_path / "sheets").status == 3
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text().splitlines()))
    assert [(row["case"], row["status"]) for row in rows] == [
        ("'=1+1", "pass"),
        ("B", "pass"),
        ("C", "pass"),
        ("D", "skipped"),
    ]
    assert "=1+1" in CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("Results").to_python()[1]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        sheet = archive.read("xl/worksheets/sheet2.xml")
    assert b"<f>" not in sheet and b"<autoFilter" in sheet
    assert "joint as a whole is incomplete" in (tmp_path / "sheets" / "Bracket-B1.html").read_text("utf-8")


def test_an_output_is_never_an_input_nor_half_written(run, write, tmp_path, monkeypatch):
    table, old = write("t.csv", CLEAN), write("out.csv", "old")
    assert run("batch", BRACKET, table, "-o", table).status == 2

    def interrupted(file, rows):
        file.write("half")
        raise KeyboardInterrupt

    monkeypatch.setattr("clausewise.report.batch_files.write_csv", interrupted)
    assert run("batch", BRACKET, table, "-o", old).status == 130
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"t.csv": CLEAN, "out.csv": "old"}


@pytest.mark.parametrize("above", ["Loads on B1", "# Source: model (rev B)", "sep=,", "Case,Forces,Position"])
def test_a_title_right_above_the_header(above, write):
    done = clausewise.batch(BRACKET, write("loads.csv", f"{above}\n{CLEAN}")).to_dict()
    assert (done["status"], done["rows"]["used"]) == ("pass", 3)
    assert done["joints"][0]["utilisation"] == pytest.approx(0.91608, abs=1e-5)


def test_a_minus_at_the_end_is_not_dropped(write):
    done = clausewise.batch(BRACKET, write("loads.csv", "name,Vy,x\nA,-10,250\nB,180-,250\n")).to_dict()
    assert done["status"] == "incomplete" and "Put the minus sign first" in done["problems"][0]


@pytest.mark.parametrize(
    "rows",
    [
        'Vy,x,name,note\n-10,250,A,"6 in\n-900,250,B,x\n-10,250,C,y\n',
        'Vy,x,name\n-10,250,"A\n-900,250,B\n-10,250,"C\n',
        'name,Vy,x\n"A,-900,250\n"B,-10,250\n',
        'Vy,name,x\n-10,"A,250\n-900,"B,250\n',
        'Vy,name,note\n-10,A,"x\n-900\n',
        'Vy,name,note\n-10,A,"x\n-9000 kN\n',
        'Vy,name,note\n-10,A,"x\n#REF!,B\n',
        'Vy,name,note\n-10,A,"x\n-9000 kN,"B\n',
        'Vy,name,note\n-10,A,"x\n-900"\n',
        'Vy;name\r-10;"A\r-900 kN;B\r',
    ],
)
def test_a_stray_quotation_mark_does_not_hide_the_rows_below_it(rows, write):
    message = refusal(clausewise.batch, BRACKET, write("t.csv", rows))
    assert "row 2" in message and "quotation mark" in message


def test_a_note_may_have_several_lines(write, monkeypatch):
    monkeypatch.setattr("clausewise.studies.tables.opening._PASSAGE", 20)
    rows = 'A,-10,250,"Crane, far end\n2 wheels"\nC,-5,250,\nD,-5,250,\n' * 300
    done = clausewise.batch(BRACKET, write("t.csv", f"name,Vy,x,note\n{rows}B,-180,250,")).to_dict()
    assert (done["rows"]["used"], done["joints"][0]["row"], done["joints"][0]["case"]) == (901, 902, "B")


def test_a_first_row_of_errors_is_not_taken_for_units(write):
    assert clausewise.batch(BRACKET, write("t.csv", "name,Vy\nN,#REF!\nS,-10\n")).status == "incomplete"


ODD_FIGURES = ["", "nan", "1e99", "1_0", "−5", " +5 ", "1.234", "1,234", "0.5", "0,5", "5 N", "0x10", "1;2"]
ODD_LINES = ["", " ", ";;", "name;Vy;x", "E;1", '"E;F";1;1', "#E, 1.5;1;1", "E\0;1;1"]
ODD_LINES += [f"E;{figure};1" for figure in ODD_FIGURES]


@pytest.mark.parametrize("usual", ["D.1;-1.5;2", "D,1.2;-1,5;2", "D;-1;2"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_rows_that_are_read_all_at_once_are_read_as_one_by_one(usual, ending, write, monkeypatch):
    lines = ["name;Vy;x", *[usual] * 540, *(line for odd in ODD_LINES for line in (odd, *[usual] * 9))]
    table = write("t.csv", ending.join(lines).encode())
    monkeypatch.setattr("clausewise.studies.tables.opening._PASSAGE", 30)

    def read():
        done = clausewise.batch(BRACKET, table)
        ((share, _),) = done.joints[0].judged
        cases = [done.reading.case_of(row) for row in range(done.ledger.read)]
        return done.to_dict(), cases, done.ledger.row_numbers.tolist(), {k: v.tolist() for k, v in share.loads.items()}

    at_once = read()
    monkeypatch.setattr("clausewise.studies.tables.delimited._read_at_once", lambda *_: None)
    assert at_once == read()
    assert at_once[0]["rows"]["read"] == len(lines) - 5


def test_a_case_that_does_not_govern_still_gives_its_warning(write):
    done = clausewise.batch(EXAMPLES / "bolt.yaml", write("t.csv", "V,N\n45,60\n5,-20\n")).joints[0]
    many = clausewise.check_loads(EXAMPLES / "bolt.yaml", {"V": [45, 5], "N": [60, -20]})
    assert (done.row, many.worst) == (0, 0)
    assert all("taken as no tension" in " ".join(one.warnings) for one in (done, many))


def test_arrays_of_loads_say_what_was_not_checked():
    assert "Buckling" in " ".join(clausewise.check_loads(SPLICE, {"N": [400, -10]}).not_checked)
    assert "Buckling" not in " ".join(clausewise.check_loads(SPLICE, {"N": [400, 10]}).not_checked)


def test_a_row_of_totals_is_checked_and_pointed_out(write):
    done = clausewise.batch(BRACKET, write("t.csv", CLEAN + "TOTAL:,-225.25,600\n")).to_dict()
    assert (done["status"], done["rows"]["used"]) == ("fail", 4) and "only adds up" in done["warnings"][0]


def test_the_sheet_of_a_failing_joint_says_that_rows_are_missing(write):
    done = clausewise.batch(BRACKET, write("t.csv", "Vy,x\n-250,250\n#REF!,250\n"))
    assert "a worse one may be missing" in " ".join(done.governing(done.joints[0]).warnings)
