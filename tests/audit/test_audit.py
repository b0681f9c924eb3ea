import pytest
import yaml
from helpers import BRACKET, EXAMPLES, SPLICE, TYPES, refusal

import clausewise


def judged(design, claims=None, **options):
    audit = clausewise.audit(design, changes={"claims": claims} if claims else None, **options).to_dict()
    return {one["id"]: one for one in audit["claims"]}, audit


def kinds(claim):
    return [cause["kind"] for cause in claim["causes"]]


def test_a_bracket_worked_on_the_wrong_bolt():
    claims, audit = judged(EXAMPLES / "audit-bracket.yaml")
    assert {name for name, one in claims.items() if one["verdict"] == "agrees"} == {
        "sum_r2",
        "F_v_Rd",
        "F_b_Rd",
        "verdict",
    }
    assert (claims["F_v_Ed"]["effect"], kinds(claims["F_v_Ed"])[0]) == ("unsafe", "other_element")
    assert "bolt 1" in claims["F_v_Ed"]["causes"][0]["text"]
    assert (claims["bolt_shear"]["verdict"], claims["bolt_shear"]["rests_on"]) == ("follows", ["F_v_Ed"])
    assert sorted(kinds(claims["V_eff_Rd"])[:2]) == ["factor_omitted", "other_annex"]
    assert [claims[name]["effect"] for name in ("F_v_Ed_icr", "A_nv", "V_eff_Rd", "A_nt")] == ["unsafe"] * 3 + ["safe"]
    assert audit["omitted"][0] == "plate_bending" and not audit["verdict_changes"]


def test_a_splice_with_several_slips():
    claims, audit = judged(EXAMPLES / "audit-splice.yaml")
    assert (claims["bearing"]["effect"], kinds(claims["bearing"])[0]) == ("unsafe", "other_branch")
    assert claims["N_u_Rd"]["effect"] == "safe" and "factor_omitted" in kinds(claims["N_u_Rd"])
    assert kinds(claims["V_eff_Rd"])[:2] == ["other_annex", "other_quantity"]
    assert claims["block_tearing"]["verdict"] == "follows"
    assert "160" in audit["result"]["warnings"][0]


def test_exit_status(run):
    assert [run("audit", EXAMPLES / f"audit-{name}.yaml").status for name in ("bracket-correct", "bracket")] == [0, 1]
    assert run("audit", BRACKET).status == 2


@pytest.mark.parametrize(
    ("symbol", "figure", "kind", "says"),
    [
        ("F_v_Rd", 120.6, "other_branch", "threads_in_shear_plane"),
        ("F_v_Rd", 75.26, "other_quantity", "f_yb"),
        ("F_v_Rd", 117.6, "factor_omitted", "gamma_M2"),
        ("F_v_Rd", 87.11, "other_annex", "DK"),
        ("F_v_Rd", 94080, "unit", "1000"),
        ("F_b_Rd", 150.4, "other_quantity", "d"),
    ],
)
def test_each_kind_of_slip(symbol, figure, kind, says):
    causes = judged(SPLICE, {symbol: figure})[0][symbol]["causes"]
    assert any(cause["kind"] == kind and says in cause["text"] for cause in causes[:3]), causes


def test_a_guess_is_not_a_finding(run):
    assert "No simple cause found" in run("audit", SPLICE, "--set", "claims={F_v_Rd: 101.37}").out


def test_a_wrong_pass_changes_the_verdict():
    claims, audit = judged(SPLICE, {"N_u_Rd": 558.1, "net_section": "90 %", "verdict": "OK"}, annex="EN")
    assert [one["verdict"] for one in claims.values()] == ["differs", "follows", "follows"]
    assert audit["verdict_changes"] and claims["N_u_Rd"]["effect"] == "unsafe"


def test_rounding_units_and_spelling():
    claims, _ = judged(
        SPLICE, {"Fv,Rd": "94000 N", "γM2": 1.25, "bolt_shear": 0.9, "A_net": "13.9 cm2", "net_section": "0.90"}
    )
    assert [claims[name]["verdict"] for name in ("F_v_Rd", "gamma_M2", "bolt_shear", "A_net", "net_section")] == [
        "agrees"
    ] * 4 + ["differs"]


def test_a_quantity_that_no_active_check_needs():
    assert judged(BRACKET, {"C_icr": 2.5, "F_t_Rd": 141.1})[1]["status"] == "agrees"


@pytest.mark.parametrize(
    "text",
    [
        "symbol,value\nFv,Rd,94.1,page 3\nF_b_Rd[bolt=3],182.9\n",
        'Symbol;Wert\r\n"Fv,Rd";94,1;page 3\r\n\r\nF_b_Rd[bolt=3];182,9 kN\r\n',
    ],
)
def test_claims_from_csv(text, write):
    found = clausewise.audit(SPLICE, claims=write("c.csv", text)).to_dict()["claims"]
    assert [(one["claimed"], one["verdict"], one["ref"]) for one in found] == [
        (94.1, "agrees", "page 3"),
        (182.9, "agrees", ""),
    ]


def test_bad_claims(write):
    assert "Did you mean F_v_Rd" in refusal(judged, SPLICE, {"F_v_Rdd": 1})
    assert "There is no bolt '9'" in refusal(judged, SPLICE, {"F_b_Rd": {"value": 1, "at": {"bolt": 9}}})
    assert "c.csv:2" in refusal(clausewise.audit, SPLICE, claims=write("c.csv", "F_v_Rd,94\nN_u_Rd,5 mm\n"))


def test_the_template_can_be_filled_in(run, write):
    template = run("audit", SPLICE, "--template").out
    assert "94.08" not in template
    assert run("audit", write("d.yaml", SPLICE.read_text() + template.replace("F_v_Rd:  ", "F_v_Rd: 94"))).status == 0


def test_a_lower_row_follows_from_a_wrong_row_above():
    # The web panel allows 0.9 × 235 × 1308 / √3 = 159.7 kN in all, so 100 kN in the first row leaves 59.7 kN.
    claims = {"F_tr_Rd[row=1]": 100, "F_tr_Rd[row=2]": 59.7}
    joint = EXAMPLES / "moment_end_plate.yaml"
    findings = clausewise.audit(joint, changes={"claims": claims}).findings
    assert [one.verdict for one in findings] == ["differs", "follows"]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("symbol,value\nF_v_Rd,#REF!\nN_u_Rd,500\n", "c.csv:2"),
        ("F_v_Rd,n/a,page 3\nN_u_Rd,500\n", "'n/a' is not a number"),
        ("F_v_Rd;94,1\nA_net;1.392\n", "'1.392' can be read in two ways"),
        ("94.1,F_v_Rd\n", "c.csv: The file holds no claims"),
    ],
)
def test_no_line_of_claims_is_dropped_or_guessed(text, says, write):
    assert says in refusal(clausewise.audit, SPLICE, claims=write("c.csv", text))


def test_a_semicolon_in_a_reference_does_not_part_the_columns(write):
    found = clausewise.audit(SPLICE, claims=write("c.csv", "F_v_Rd,94.1,page 3; top\nverdict,pass,end\n")).to_dict()
    assert [(one["verdict"], one["ref"]) for one in found["claims"]] == [("agrees", "page 3; top"), ("agrees", "end")]


@pytest.mark.parametrize("name", TYPES)
def test_the_template_is_yaml(name, run):
    claims = yaml.safe_load(run("audit", EXAMPLES / f"{name}.yaml", "--template").out)["claims"]
    assert set(claims.values()) == {None}


@pytest.mark.parametrize(
    ("change", "status", "banner"), [("loads.V=300", 1, "FAIL"), ("bolt.category=B", 3, "INCOMPLETE")]
)
def test_right_figures_do_not_pass_a_joint(change, status, banner, run, write):
    design = "type: bolt\nbolt: {size: M20, class: 8.8, mu: 0.5}\nloads: [{V: 50}]\nclaims: {F_v_Rd: 94.1}"
    done = run("audit", write("d.yaml", design), "--set", change)
    assert (done.status, done.out.splitlines()[1].split()[0]) == (status, banner)
