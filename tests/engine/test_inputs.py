"""Design files: bad ones are refused with their place and fix, and ordinary ones just work."""

import os
import subprocess
import sys

import pytest
from helpers import BRACKET, EXAMPLES, SPLICE, checked, outcomes, refusal

import clausewise

TEXT = SPLICE.read_text()


@pytest.mark.parametrize(
    ("old", "new", "place", "says"),
    [
        ("grade:", "grad:", ":7: plate.grad", "Did you mean grade?"),
        ("t: 12", "t: -12", ":7: plate.t", "positive"),
        ("t: 12", "t: 12 kN", ":7: plate.t", "Write it in mm"),
        ("t: 12", "t: .nan", ":7: plate.t", "not a number"),
        ("t: 12", "t: 12, t: 14", ":7: plate.t", "given twice"),
        ("t: 12", "t: 12, b: 150", ":7: plate.b", "160 mm"),
        ("t: 12", "t: 12, fy: 500", ":7: plate.fy", "above the ultimate"),
        ("p1: 70", "p1: 20", ":6: layout.p1", "overlap"),
        ("p1: 70, ", "", ":6: layout.p1", "needed here"),
        ("n1: 3", "n1: 2.5", ":6: layout.n1", "whole number"),
        ("e1: 40", "e1: 10", ":6: layout.e1", "breaks out"),
        ("M20", "M20, d0: 18", ":5: bolt.d0", "smaller than its bolt"),
        ("N: 500", "N: inf", ":9: loads[1].N", "not a number"),
        ("N: 500", "N: '1,234'", ":9: loads[1].N", "two ways"),
        ("N: 500", "V: 500", ":9: loads[1].V", "Unknown key"),
        ("\n  - {name: ULS 1, N: 500}", " []", ":8: loads", "no load cases"),
        ("annex: UK", "annex: ZZ", ":4: annex", "UK"),
        ("type: splice", "type: splise", ":3: type", "Did you mean splice?"),
        ("annex: UK", "parameters: {gamma_M2: 0}", ":4: parameters.gamma_M2", "positive"),
        ("annex: UK", "format: 2", ":4: format", "newer"),
        ("grade: S355}", "grade: S355", ":7", "Close the bracket"),
        (TEXT, "", "", "empty"),
    ],
)
def test_bad_input(old, new, place, says, run, write):
    outcome = run("check", write("d.yaml", TEXT.replace(old, new)))
    assert (outcome.status, outcome.out) == (2, "")
    assert f"d.yaml{place}" in outcome.err and says in outcome.err and "Fix:" in outcome.err


def test_all_faults_come_at_once(write):
    path = write("d.yaml", TEXT.replace("t: 12", "t: -12").replace("M20", "M21").replace("N: 500", "N: lots"))
    with pytest.raises(clausewise.InputError) as raised:
        clausewise.check(path)
    assert [fault.key for fault in raised.value.faults] == ["bolt.size", "plate.t", "loads[1].N"]


def test_a_fault_names_the_edge_and_the_ply():
    assert "plate.edges.right" in refusal(checked, "bracket", plate__edges={"top": 40, "bottom": 40, "left": 35})
    edges = {"top": 40, "bottom": 5, "left": 35, "right": 35}
    assert "support.edges.bottom" in refusal(checked, "bracket", support={"t": 10, "grade": "S275", "edges": edges})


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("M20", "m20"),
        ("M20", "20"),
        ("8.8", "8,8"),
        ("t: 12", "t: 12 mm"),
        ("t: 12", "t: 1.2cm"),
        ("t: 12", "t: 012"),
        ("S355", "S355JR"),
        ("S355", "s355 J2+N"),
        ("N: 500", "N: 500000 N"),
        ("N: 500", "N: 0.5 MN"),
        ("UK", "uk"),
        ("\n", "\r\n"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ordinary_input(old, new, encoding, write):
    assert outcomes(clausewise.check(write("d.yaml", TEXT.replace(old, new).encode(encoding)))) == outcomes(
        checked("splice")
    )


def test_norway_is_not_false(write):
    assert clausewise.check(write("d.yaml", TEXT.replace("UK", "NO"))).value("gamma_M0") == 1.05


def test_a_key_of_another_annex_is_kept_and_noted():
    assert checked("splice", "DK", inspection="reduced").value("gamma_M0") == pytest.approx(1.21)
    assert "no effect" in checked("splice", inspection="reduced").warnings[0]


def test_set_changes_every_load_case(run):
    result = run("check", BRACKET, "--set", "loads.x=0", "--set", "plate.t=15", "--format", "json").json
    assert result["quantities"]["t"]["value"] == [15]
    assert result["checks"][0]["utilisation"] == pytest.approx(22.5 / 94.08)
    assert "--set: plate.thick" in run("check", BRACKET, "--set", "plate.thick=3").err


@pytest.mark.parametrize(
    "arguments",
    [(), ("chek",), ("check",), ("check", "missing.yaml"), ("explain", BRACKET, "F_x_Rd"), ("new", "brackt")],
)
def test_bad_usage(arguments, run):
    outcome = run(*arguments)
    assert (outcome.status, outcome.out) == (2, "") and outcome.err


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp437"])
def test_a_console_that_is_not_utf8(encoding):
    command = [sys.executable, "-m", "clausewise", "explain", BRACKET, "F_b_Rd"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding}, check=True)
    assert b"2.5 <-)" in done.stdout and b"\x1b" not in done.stdout


def test_a_name_is_only_text(run):
    out = run("check", BRACKET, "--set", "name=B [bold]1[/] \x1b[2J").out
    assert "B [bold]1[/]" in out and "\x1b" not in out


def test_a_shear_row_may_not_stand_above_a_tension_row():
    said = refusal(clausewise.check, EXAMPLES / "moment_end_plate.yaml", changes={"layout.shear_rows": [15]})
    assert "above a tension row" in said and "overlap" not in said


def test_a_pins_clearance_is_never_assumed_in_silence():
    pin, steel = EXAMPLES / "pin.yaml", {"d": 40, "grade": "S355"}
    assert "taken as 41 mm" in " ".join(clausewise.check(pin, changes={"pin": steel}).warnings)
    assert "pin.d0" in refusal(clausewise.check, pin, changes={"pin": steel | {"replaceable": True}})


@pytest.mark.parametrize(("load", "warned"), [(-60, True), (60, False)])
def test_a_bolt_says_when_it_ignores_compression(load, warned):
    warnings = clausewise.check(EXAMPLES / "bolt.yaml", changes={"loads.N": load}).warnings
    assert any("taken as no tension" in warning for warning in warnings) == warned
