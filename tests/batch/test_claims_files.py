"""Claims go through the reader of load tables, and its promise holds for them."""

import pytest
from helpers import SPLICE, refusal
from table_files import workbook

import clausewise
from clausewise.studies.audit.claims_table import read_lines
from clausewise.studies.tables.account import Account


def claimed(path):
    return {one["id"]: one["claimed"] for one in clausewise.audit(SPLICE, claims=path).to_dict()["claims"]}


@pytest.mark.parametrize(
    "text",
    [
        "Job,1234\nF_v_Rd,94.1\n# checked\nN_u_Rd,535300,N,page 2\n",
        "ref;value;symbol\npage 1;94,1;F_v_Rd\n;535,3;N_u_Rd\n",
        "symbol,unit,value\nFv,Rd,kN,94.1\nN_u_Rd,MN,0.5353\n",
        "F_v_Rd    94.1\nN_u_Rd   535.3\n",
    ],
)
def test_claims_as_people_lay_them_out(text, write):
    assert claimed(write("c.csv", text)) == pytest.approx({"F_v_Rd": 94.1, "N_u_Rd": 535.3})


def test_claims_in_a_workbook(tmp_path):
    sheets = {"Bolts": [[], ["", "F_v_Rd", 94.125]], "Plate": [["N_u_Rd", "535,3"]]}
    assert claimed(workbook(tmp_path / "c.xlsx", sheets)) == pytest.approx({"F_v_Rd": 94.125, "N_u_Rd": 535.3})


@pytest.mark.parametrize("line", ["N_u_Rd,,500", ",,500", "N_u_Rd = 500", "#REF!,500", "verdict,,fail", "Nett,,500"])
@pytest.mark.parametrize("number", [1, 2])
def test_a_figure_out_of_place_is_not_dropped(line, number, write):
    lines = [line, "F_v_Rd,94.1"][:: 1 if number == 1 else -1]
    assert f"c.csv:{number}" in refusal(claimed, write("c.csv", "\n".join(lines)))


def test_the_mark_can_be_stated_and_what_is_passed_over_is_named(write):
    account, path = Account(), write("c.csv", "Tie\nA_net;1.392\nF_v_Rd;;to follow\n")
    lines = read_lines(path, lambda name: "_" in name, "comma", account)
    assert [line.value for line in lines] == ["1392"]
    assert account.passed_over == ["Row 1: 'Tie' is taken as a title.", "Row 3: it claims no figure."]


def test_the_unit_in_the_title_of_the_figures_is_theirs(write):
    assert claimed(write("c.csv", "symbol,value [N]\nF_v_Rd,94100\n")) == pytest.approx({"F_v_Rd": 94.1})


def test_a_second_figure_and_a_lone_symbol_are_named(write):
    account = Account()
    read_lines(write("c.csv", "F_v_Rd,94.1,120\nN_u_Rd\n"), lambda name: name.endswith("Rd"), "", account)
    assert account.remarks == [
        "'120' (row 1) is taken as a reference, and is not audited.",
        "Passed over: Row 2: it claims no figure.",
    ]


def test_a_per_cent_sign_or_a_verdict_in_a_third_column_is_not_lost(write):
    account = Account()
    lines = read_lines(write("c.csv", "bolt_shear,0.886,%\nbearing,0.7,FAIL\n"), lambda name: True, "", account)
    assert [line.value for line in lines] == ["0.886 %", "0.7"]
    assert account.remarks == ["'FAIL' (row 2) is taken as a reference, and is not audited."]
