"""Each property of `rules test` finds a fault planted in a user's type, and lets a sound type be."""

import pytest
import yaml
from helpers import EXAMPLES, ROOT, checked

import clausewise
from clausewise.report.yaml_text import design_text
from clausewise.rulebook.annexes import RECOMMENDED, shipped_annex
from clausewise.rulebook.folders import load_library
from clausewise.studies.selftest.properties.search import try_properties

STRAP = """
type: strap
inputs:
  width: {unit: mm}
  finish: {choices: [plain, painted], default: plain}
  slot: {unit: mm, optional: true}
loads:
  pull: {unit: kN, default: "0"}
  sway: {unit: kN, default: "0"}
checks: [holds]
starter: {width: 100, slot: 10, loads: [{pull: 50, sway: 10}]}
rules:
  force: {unit: kN, formula: Abs(pull) + 2 * Abs(sway)}
  lost: {unit: mm, formula: slot if Given(slot) else 0*mm}
  strength: {unit: kN, formula: (width - lost) * kN / mm * (1 if finish == 'plain' else 0.9)}
  holds: {check: force <= strength}
  no_slot: {warn: The strap is taken to be whole., when: not Given(slot)}
"""


@pytest.fixture
def strap(write):
    """The folder of the type above, with some of its rules replaced, added or (with None) taken out."""

    def strap(**rules):
        spec = yaml.safe_load(STRAP)
        spec["rules"] = {name: rule for name, rule in (spec["rules"] | rules).items() if rule}
        return write("office/strap.yaml", yaml.safe_dump(spec)).parent

    return strap


def tried(folder, kind="strap"):
    library = load_library(folder)
    return try_properties(library, library.types[kind], shipped_annex(RECOMMENDED), users_only=True)


def findings(folder, kind="strap"):
    return tried(folder, kind).findings


def found(folder, kind="strap"):
    return {(one.property, one.rule or one.key) for one in findings(folder, kind)}


def force(formula, **more):
    return {"unit": "kN", "formula": formula, **more}


def test_a_sound_type_has_no_finding(strap):
    assert findings(strap()) == []


def test_a_load_that_no_check_reads(strap):
    assert found(strap(force=force("Abs(pull)"))) == {("ignored", "loads.sway")}


def test_a_load_that_is_dropped_when_small(strap):
    dropped = force("Abs(pull) + Max(Abs(sway) - 5*kN, 0*kN)")
    assert found(strap(force=dropped)) == {("ignored", "loads.sway")}
    told = {"warn": "A small sway is left out.", "when": "Abs(sway) <= 5*kN"}
    assert found(strap(force=dropped, told=told)) == set()


def test_an_input_that_is_read_to_no_effect(strap):
    assert found(strap(lost={"unit": "mm", "formula": "0 * slot if Given(slot) else 0*mm"})) == {("ignored", "slot")}


def test_a_load_that_cannot_break_it_in_one_sign(strap):
    signed = force("pull + 2 * Abs(sway)")
    (finding,) = [one for one in findings(strap(force=signed)) if one.property == "unbreakable"]
    assert finding.key == "loads.pull" and float(finding.design["loads"][0]["pull"]) < -1e6
    assert clausewise.check(finding.design, rules=strap(force=signed)).status == "pass"


@pytest.mark.parametrize(
    "mend",
    [
        {"pushed": {"not_checked": "Buckling.", "when": "pull < 0"}},
        {"pushed": {"refuse": "A strap cannot be pushed.", "when": "pull < 0", "key": "pull", "fix": "Pull it."}},
        {"holds": {"check": "force <= strength", "requires": {"pull >= 0": "It is pushed."}}},
    ],
)
def test_a_sign_may_be_named_refused_or_out_of_range(mend, strap):
    assert findings(strap(force=force("Max(pull, 0*kN) + 2 * Abs(sway)"), **mend)) == []


def test_a_load_whose_effect_is_capped(strap):
    assert found(strap(force=force("Abs(pull) + Min(Abs(sway), 30*kN)"))) == {("unbreakable", "loads.sway")}


def test_a_cliff_as_a_load_goes_to_zero(strap):
    folder = strap(force=force("Abs(pull) * (1.2 if sway != 0 else 1) + 2 * Abs(sway)"))
    (finding,) = findings(folder)
    assert (finding.property, finding.key, finding.rule) == ("cliff", "loads.sway", "force")
    assert "holds jumps from 0.556 to 0.667" in finding.message
    assert clausewise.check(finding.design, rules=folder).utilisation == pytest.approx(50 / 90)


def test_a_cliff_where_a_check_ceases_to_apply(strap):
    narrow = {"check": "1.5 * force <= strength", "applies": "width < 120*mm"}
    assert found(strap(narrow=narrow)) == {("cliff", "narrow")}
    assert found(strap(narrow=narrow | {"jumps": "Clause 3 is for narrow straps."})) == set()
    assert found(strap(narrow=narrow | {"check": "0.5 * force <= strength"})) == set()


def test_a_jump_is_excused_only_where_it_arises(strap):
    why = {"jumps": "Clause 2 steps at 120 mm."}
    wide, factor = {"formula": "width > 120*mm"}, {"formula": "0.97 if wide else 1"}
    strength = force("factor * (width - lost) * kN / mm")
    rules = {"wide": wide, "factor": factor, "strength": strength}
    assert found(strap(**rules)) == {("cliff", "factor")}
    assert found(strap(**rules | {"factor": factor | why})) == set()
    assert found(strap(**rules | {"wide": wide | why})) == set()
    assert found(strap(**rules | {"strength": strength | why})) == {("cliff", "factor")}


def test_a_declared_jump_does_not_hide_another_at_the_same_place(strap):
    declared = force("(Abs(pull) + 2 * Abs(sway)) * (1.1 if width > 120*mm else 1)", jumps="Clause 2.")
    strength = force("(width - lost) * kN / mm * (0.9 if width > 120*mm else 1)")
    assert found(strap(force=declared, strength=strength)) == {("cliff", "strength")}


def test_a_steep_slope_or_a_corner_is_no_cliff(strap):
    ramp = force("(width - lost) * kN / mm * Min(1, Max(0.5, 1 - (width - 120*mm) / (0.1*mm)))")
    assert findings(strap(strength=ramp)) == []


def test_leaving_out_an_input_that_takes_its_better_value(strap):
    folder = strap(no_slot=None)
    (finding,) = findings(folder)
    assert (finding.property, finding.key) == ("gain", "slot")
    assert clausewise.check(finding.design, rules=folder).status == "fail"
    assert clausewise.check(finding.design, rules=folder, changes={"slot": None}).status == "pass"


def test_a_notice_about_something_else_is_no_excuse(strap):
    assert found(strap(no_slot={"not_checked": "Fatigue."})) == {("gain", "slot")}


def test_an_input_that_is_needed_or_takes_its_worse_value_is_no_gain(strap):
    assert findings(strap(no_slot=None, lost={"unit": "mm", "formula": "slot"})) == []
    worse = {"unit": "mm", "formula": "Min(slot, width / 2) if Given(slot) else width / 2"}
    assert findings(strap(no_slot=None, lost=worse)) == []


def test_a_users_check_on_a_shipped_type_answers_only_for_itself(write):
    rule = "applies_to: pin\nrules:\n  office: {check: Abs(N) * (%s) <= 200*kN}\n"
    assert found(write("a/r.yaml", rule % "1").parent, "pin") == set()
    assert found(write("b/r.yaml", rule % "1 if Abs(N) < 150*kN else 0.5").parent, "pin") == {("cliff", "office")}


def test_a_finding_fails_the_command_and_shows_its_design(run, strap, monkeypatch):
    # Linking every type under every annex takes long, and plays no part here.
    monkeypatch.setattr("clausewise.cli.browsing.annex_codes", list)
    folder = strap(no_slot=None)
    outcome = run("rules", "test", folder)
    assert outcome.status == 1 and "strap, slot: leaving it out is a gain" in outcome.out
    (finding,) = findings(folder)
    assert " ".join(design_text(finding.design).split()) in " ".join(outcome.out.split())


def test_a_released_folder_still_passes():
    assert findings(ROOT / "tests" / "format1" / "rules", "hanger") == []


def test_a_type_with_no_design_is_not_tried(write):
    folder = write("a/r.yaml", "\n".join(line for line in STRAP.splitlines() if "starter" not in line)).parent
    assert tried(folder) == (0, [])


ODD_TYPES = {
    "no loads": "inputs: {a: {unit: mm}}\nstarter: {a: 5}\nrules: {c: {check: a <= 9*mm}}",
    "a load that must be given and positive": (
        "inputs: {a: {unit: mm}}\nloads: {P: {unit: kN, sign: positive}, cycles: {default: '1'}}\n"
        "starter: {a: 5, loads: {P: 2}}\nrules: {c: {check: P * Abs(cycles) <= a * kN / mm}}"
    ),
    "an axis as long as a size": (
        "axes: {stud: {title: stud, count: floor(a / mm)}}\ninputs: {a: {unit: mm}}\nloads: {P: {unit: kN}}\n"
        "starter: {a: 350, loads: [{P: 2}]}\nrules: {c: {check: 'Abs(P) <= Sum(1*kN, stud)'}}"
    ),
    "a list that no rule reads": (
        "axes: {stud: {title: stud}}\ninputs: {a: {unit: mm, over: stud}}\nloads: {P: {unit: kN}}\n"
        "starter: {a: [1, 2], loads: [{P: 2}]}\nrules: {c: {check: Abs(P) <= 5*kN}}"
    ),
    "a check that is a condition": (
        "inputs: {a: {unit: mm}}\nloads: {P: {unit: kN}}\nstarter: {a: 5, loads: [{P: 2}]}\n"
        "rules: {c: {check: Abs(P) * mm <= a * kN}, d: {kind: detailing, check: a > 1*mm and a < 9*mm}}"
    ),
}


@pytest.mark.parametrize("shape", ODD_TYPES)
def test_a_sound_type_of_an_odd_shape_has_no_finding(shape, write):
    outcome = tried(write("a/r.yaml", f"type: strap\nchecks: [c]\n{ODD_TYPES[shape]}\n").parent)
    assert outcome.designs and outcome.findings == []


# What a result says of its own inputs


def unused(result):
    return [warning for warning in result.warnings if "not used by any check" in warning]


def test_a_result_names_what_no_check_used(strap):
    folder = strap(
        force=force("Abs(pull)"), lost={"unit": "mm", "formula": "slot if width > 150*mm else 0*mm"}, no_slot=None
    )
    design = {"type": "strap", "width": 100, "slot": 10, "loads": [{"pull": 50, "sway": 10}]}
    result = clausewise.check(design, rules=folder)
    assert unused(result) == ["Given, but not used by any check under these loads: slot and the load sway."]
    assert unused(clausewise.check(design | {"width": 200, "loads": [{"pull": 50, "sway": 0}]}, rules=folder)) == []


def test_what_is_unused_does_not_depend_on_what_else_was_asked():
    result = checked("bolt", loads__N_ser=20)
    assert any("the load N_ser" in warning for warning in result.to_dict()["warnings"])


@pytest.mark.parametrize("kind", load_library().types)
def test_the_examples_use_all_that_they_give(kind):
    assert unused(clausewise.check(EXAMPLES / f"{kind}.yaml")) == []


def test_a_result_lists_the_defaults_that_it_took(run):
    assert checked("splice").assumed["packing"] == "0 mm"
    assert "packing" not in checked("splice", packing=5).assumed
    assert "bolt.hole=normal" in run("check", EXAMPLES / "splice.yaml").out
