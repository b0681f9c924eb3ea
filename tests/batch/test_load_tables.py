"""What a table of load cases may hold, and what is said of it."""

import pytest
from helpers import BRACKET, EXAMPLES, SPLICE, refusal
from table_files import repacked, with_prefixes, workbook

import clausewise

# The net section of the splice of the examples, in kN.
NET = 535.29


def read(table, design=SPLICE, **options):
    return clausewise.batch(design, table, **options).to_dict()


def greatest_load(done):
    return done["joints"][0]["utilisation"] * NET


def test_what_is_passed_over_is_named_and_leaves_the_verdict_alone(tmp_path):
    rows = [["Job", 1234], ["", "name", "N", "Comment"], [1, "A", 400, "see 3"], ["", "", "", "and so on"]]
    done = read(workbook(tmp_path / "t.xlsx", {"Cover": [["Tie"], ["Revision", 3]], "Loads": rows}))
    assert done["status"] == "pass"
    assert sorted(done["passed_over"]) == [
        "Sheet Cover: it holds no table and no figure.",
        "Sheet Loads, column 1: it has no title.",
        "Sheet Loads, column Comment: remarks.",
        "Sheet Loads, row 1: 'Job 1234' is taken as a title.",
        "Sheet Loads, row 4: it holds only a remark.",
    ]


def test_a_sheet_of_other_figures_keeps_the_run_from_passing_until_it_is_ignored(tmp_path):
    table = workbook(tmp_path / "t.xlsx", {"Loads": [["N"], [400]], "Wind": [["Force"], [900]]})
    assert read(table)["status"] == "incomplete" and "sheet Wind, row 2" in read(table)["problems"][0]
    assert read(table, ignore=["wind"])["status"] == "pass"


@pytest.mark.parametrize("row", ["900,Gravity", "90 tonf,Gravity", "900;Gravity", "#REF!,Gravity", "900"])
def test_a_row_above_the_header(row, write):
    done = read(write("t.csv", f"{row}\nN,name\n100,A\n200,B\n"))
    assert done["status"] == "incomplete" and "row 1: This row stands above the header" in done["problems"][0]


@pytest.mark.parametrize(("labels", "status"), [((1, 0), "pass"), ((101, 102), "pass"), ((900, 50), "incomplete")])
def test_an_untitled_first_column_may_only_count_the_rows(labels, status, write):
    assert read(write("t.csv", ",N\n{},100\n{},200\n".format(*labels)))["status"] == status


def test_hidden_sheets_rows_and_columns_are_read_and_named(tmp_path):
    def hide(sheet):
        if sheet.name == "Old":
            sheet.hide()
            sheet.set_row(1, None, None, {"hidden": True})
            sheet.set_column(0, 0, None, None, {"hidden": True})

    done = read(workbook(tmp_path / "t.xlsx", {"New": [["N"], [100]], "Old": [["N_Ed"], [900]]}, hide))
    assert done["status"] == "fail"
    assert done["warnings"] == ["Hidden in sheet Old, but read like the rest: the whole sheet, row 2 and column A."]


@pytest.mark.parametrize("change", [lambda name, content: content, with_prefixes])
def test_a_merged_cell_holds_for_each_of_its_rows_and_an_error_for_none(change, tmp_path):
    rows = [["N", "plate.t", "bolt.class"], [100, 6, 8.8], [450, "", 8.8], [100, "#N/A", 8.8]]
    table = workbook(tmp_path / "t.xlsx", {"L": rows}, lambda sheet: sheet.merge_range(1, 1, 2, 1, 6))
    done = read(repacked(table, change))
    assert (done["status"], done["joints"][0]["row"]) == ("fail", 3)
    assert "row 4, column plate.t: The cell holds the error #N/A" in done["problems"][0]


@pytest.mark.parametrize("value", [b"", b"<x:v/>", b"<x:v></x:v>"])
def test_a_formula_with_no_stored_value(value, tmp_path):
    table = repacked(workbook(tmp_path / "t.xlsx", {"L": [["N"], [100], ["=2*450"]]}), with_prefixes)
    repacked(table, lambda name, content: content.replace(b"<x:v>0</x:v>", value))
    assert "sheet L, cell A3: This formula was never calculated" in refusal(read, table)


@pytest.mark.parametrize("cell", ["1.200", "1.200 kN", "1,200"])
@pytest.mark.parametrize("delimiter", "\t;")
def test_a_mark_that_may_part_thousands_is_not_guessed(cell, delimiter, write):
    table = write("t.csv", f"name{delimiter}N\nA{delimiter}{cell}\n")
    assert "in two ways: 1200" in read(table)["problems"][0]
    loads = [greatest_load(read(table, decimal=mark)) for mark in ("point", "comma")]
    assert loads == pytest.approx([1.2, 1200] if "." in cell else [1200, 1.2], rel=1e-4)


def test_other_numbers_settle_the_mark_but_a_workbooks_own_do_not(write, tmp_path):
    assert read(write("t.csv", "name\tN\nA\t1.200\nB\t0.5\n"))["status"] == "pass"
    assert read(workbook(tmp_path / "t.xlsx", {"L": [["N"], [1.125], [0.5]]}))["status"] == "pass"
    assert read(workbook(tmp_path / "t.xlsx", {"L": [["N"], ["1.200"], [0.5]]}))["status"] == "incomplete"
    assert read(write("t.csv", "N;plate.b\n100;1.200\n"))["status"] == "incomplete"


def test_between_commas_a_point_is_decimal_and_the_result_says_so(write):
    done = read(write("t.csv", "name,N\nA,450\nB,1.200\n"))
    assert done["status"] == "pass" and "The point in 1.200 (row 3, column N)" in done["warnings"][0]


def test_a_second_table_has_its_own_columns_and_units(write):
    done = read(write("t.csv", "name,N\n,N\nA,1000\n\nname,N\n,MN\nB,0.4\nN [kN],name\n300,C\n"))
    assert (done["rows"]["used"], done["joints"][0]["case"]) == (3, "B")
    assert greatest_load(done) == pytest.approx(400, rel=1e-4)


def test_an_unknown_unit_beneath_the_header_is_refused(write):
    assert "'tonf' is not a unit" in refusal(read, write("t.csv", "Vy,x\ntonf,mm\n-20,250\n"), BRACKET)


def test_a_printed_table_with_its_pages(write):
    page = "ACME Frames 12   Tie forces          Page {}\n\nname          N\n             kN\n---------------\n"
    done = read(
        write("t.txt", f"{page.format(1)}ULS 1     100.5\nULS 2     200.5\n\f{page.format(2)}ULS 3     400.0\n")
    )
    assert (done["status"], done["rows"]["read"], done["joints"][0]["case"]) == ("pass", 3, "ULS 3")


def test_a_column_can_be_said_to_be_a_load(run, write):
    table = write("t.csv", "Fall,Fz [N],x\nA,180000,250\n")
    assert "--column 'KEY=Fz'" in run("batch", BRACKET, table).err
    done = run("batch", BRACKET, table, "--column", "Vy=-Fz", "--column", "name=Fall", "--format", "json").json
    assert (done["joints"][0]["case"], done["signs"]) == ("A", "as in the design, but those of Vy are turned")
    assert done["joints"][0]["utilisation"] == pytest.approx(0.91608, abs=1e-5)
    assert "no column 'Fy'" in refusal(read, table, BRACKET, columns={"Vy": "Fy"})


def test_a_total_is_pointed_out_wherever_it_stands(write):
    done = read(write("t.csv", "name,N\n" + "A,1\n" * 600 + "Subtotal,400\nB,1\n"))
    assert "Subtotal (row 602)" in done["warnings"][0] and done["joints"][0]["case"] == "Subtotal"


def test_an_override_is_named_in_a_row_that_does_not_govern(write):
    (joint,) = read(write("t.csv", "N,parameters.gamma_M2\n500,1.25\n100,1.05\n"))["joints"]
    assert joint["row"] == 2 and any(text.endswith("row 3: gamma_M2 = 1.05.") for text in joint["warnings"])


def test_set_against_a_column(write):
    done = read(write("t.csv", "N,plate.t\n900,12\n"), changes={"loads.N": 100, "plate.t": 8})
    assert done["warnings"] == [
        "--set gives N = 100 kN to every row, so its column is not used.",
        "The column plate.t gives each row its own value, so that of --set is not used.",
    ]


def test_a_notice_of_a_row_that_is_no_extreme(write):
    rules = "applies_to: splice\nrules:\n  middling: {warn: It is middling., when: N > 200*kN and N < 300*kN}\n"
    rules += "  round_load: {check: Abs(N - 350*kN) >= 1*kN, kind: advice, title: Not 350}\n"
    done = read(write("t.csv", "N\n100\n250\n350\n500\n"), rules=[write("r/own.yaml", rules).parent])
    said = " ".join(done["joints"][0]["warnings"])
    assert "It is middling." in said and "Advice not met: Not 350" in said


def test_an_incomplete_case_is_not_hidden_by_one_that_fails(write):
    slips = {"bolt.category": "B", "bolt.mu": 0.5}
    done = read(write("t.csv", "name,V,V_ser\nGravity,80,75\nWind,20,\n"), EXAMPLES / "bolt.yaml", changes=slips)
    assert done["status"] == "fail" and "Wind (row 3) could not be checked" in done["joints"][0]["not_checked"][0]
    cases = [{"name": "Gravity", "V": 80, "V_ser": 75}, {"name": "Wind", "V": 20}]
    result = clausewise.check(EXAMPLES / "bolt.yaml", changes=slips | {"loads": cases})
    assert result.status == "fail" and "in load case Wind: loads.V_ser is not given" in result.not_checked[0]
