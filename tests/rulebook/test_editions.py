"""A folder of rules that stands in place of one of our standards. The edition here is invented."""

import shutil

import pytest
from helpers import ROOT, SPLICE, outcomes, refusal

import clausewise

EDITION = "edition: Invented 2099\nreplaces: en1993-1-8-2005\n"
SHEAR = "3.6-shear-and-tension.yaml"


@pytest.fixture
def edition(tmp_path):
    """Our EN 1993-1-8, but that a bolt is a tenth weaker in shear."""
    folder = shutil.copytree(ROOT / "rules/en1993-1-8-2005", tmp_path / "later")
    (folder / "edition.yaml").write_text(EDITION, "utf-8")
    edit(folder / SHEAR, "alpha_v * f_ub", "0.9 * alpha_v * f_ub")
    return folder


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_an_edition_replaces_the_standard_and_the_result_says_so(edition):
    ours, theirs = clausewise.check(SPLICE), clausewise.check(SPLICE, rules=edition)
    assert outcomes(theirs) == pytest.approx(outcomes(ours) | {"bolt_shear": outcomes(ours)["bolt_shear"] / 0.9})
    assert ["Invented 2099" in one for one in theirs.warnings] == [True]


def test_compare_sets_the_two_side_by_side(edition, run):
    base, later = run("compare", SPLICE, "--against", edition, "--format", "json").json["rows"]
    assert (base["name"], later["name"]) == ("UK", "UK + Invented 2099")
    (difference,) = later["differences"]
    assert (difference["check"], [one["symbol"] for one in difference["causes"]]) == ("bolt_shear", ["F_v_Rd"])
    assert "F_v_Rd 94.08 kN → 84.67 kN" in run("compare", SPLICE, "--against", edition).out


def test_rules_that_are_in_force_already_cannot_be_compared(edition):
    assert "with these rules already" in refusal(clausewise.compare, SPLICE, rules=edition, against=edition)


def test_an_edition_that_lacks_a_clause_is_an_error_and_no_pass(edition):
    (edition / SHEAR).unlink()
    assert "bolt_shear" in refusal(clausewise.check, SPLICE, rules=edition)


def test_an_edition_must_name_a_folder_that_ships(edition):
    edit(edition / "edition.yaml", "1-8-2005", "1-8-2006")
    assert "Did you mean en1993-1-8-2005" in refusal(clausewise.check, SPLICE, rules=edition)


def test_a_check_that_an_edition_adds_is_run_or_refused(edition):
    check = "rules:\n  stout: {title: Stout bolts, kind: detailing, check: 24*mm <= d}\n"
    (edition / "new.yaml").write_text(check, "utf-8")
    assert "would never be run" in refusal(clausewise.check, SPLICE, rules=edition)
    (edition / "new.yaml").write_text("applies_to: [bolts]\n" + check, "utf-8")
    assert outcomes(clausewise.check(SPLICE, rules=edition))["stout"] == 1.2
