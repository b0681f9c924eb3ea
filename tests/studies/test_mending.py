"""Mending a design, and sizing it as a detailer would."""

import pytest
from helpers import EXAMPLES, SPLICE, TYPES

import clausewise
from clausewise.documents import read_document

# The splice's net section under EN: 0.9 (2 e2 + p2 - 2 d0) t fu / 1.25 against 500 kN.
NET_AREA = 500e3 * 1.25 / (0.9 * 490)


def by_key(mending):
    return {row["key"]: row for row in mending.rows}


def test_the_limits_of_the_splice_and_what_to_order(run):
    done = run("mend", SPLICE, "--annex", "EN", "--format", "json")
    rows = {row["key"]: row for row in done.json["rows"]}
    assert done.status == 1 and next(iter(rows)) == "plate.t"
    assert (rows["plate.t"]["limit"], rows["plate.t"]["set"]) == (pytest.approx(NET_AREA / 116), {"plate.t": 15})
    assert rows["plate.t"]["utilisation"] == pytest.approx(500 / 6 / 94.08)
    assert rows["layout.e2"]["limit"] == pytest.approx((NET_AREA / 12 - 36) / 2)
    assert rows["layout.e2"]["set"] == {"layout.e2": 45}
    assert rows["plate.t"]["formula"] == "t = NEd/(fnet,d·(b - Dnet))"
    assert (rows["plate.grade"]["limit"], rows["layout.n2"]["limit"]) == (None, 3)


def test_a_printed_limit_is_rounded_to_the_side_that_passes(run):
    assert "≥ 12.218 mm" in run("mend", SPLICE, "--annex", "EN").out


def test_a_limit_in_another_strength_band_is_bracketed():
    changes = {"bolt.size": "M30", "layout.n1": 5, "layout.p1": 100, "layout.e1": 70, "plate.grade": "S275"}
    changes |= {"plate.t": 15, "layout.n2": 1, "layout.e2": 110, "plate.fu": 560, "loads.N": 1000, "layout.p2": None}
    row = by_key(clausewise.mend(SPLICE, changes=changes))["plate.t"]
    # The gross section, at the 265 MPa of a plate over 16 mm.
    assert (row["limit"], row["formula"]) == (pytest.approx(1000e3 / (220 * 265)), None)


def overloaded(kind, utilisation):
    result = clausewise.check(EXAMPLES / f"{kind}.yaml")
    forces = [key for key, one in result.model.loads.children.items() if one.unit.dimension.force]
    factor, data = utilisation / result.utilisation, read_document(EXAMPLES / f"{kind}.yaml").data
    cases = [case | {key: float(case[key]) * factor for key in forces if key in case} for case in data["loads"]]
    return data | {"loads": cases}


@pytest.mark.parametrize("kind", TYPES)
def test_every_proposal_passes_and_every_limit_is_where_the_verdict_turns(kind):
    design = overloaded(kind, 1.1)
    mending = clausewise.mend(design)
    assert mending.status == "fail" and mending.rows

    def status(changes):
        return clausewise.check(design, changes=changes).status

    for row in mending.rows:
        assert status(row["set"]) == "pass"
        assert not any(key.startswith(("loads", "parameters", "annex", "exposure")) for key in row["set"])
        if row["limit"] and row["unit"]:
            hair = row["limit"] * (1e-6 if row["bound"] == "least" else -1e-6)
            assert [status({row["key"]: row["limit"] + step}) for step in (hair, -hair)] == ["pass", "fail"]


def test_a_check_that_stops_applying_is_not_mended():
    """With its edge cut back, this plate is no longer checked in bending, though its section is the same."""
    changes = {"loads.Vy": -195, "plate.t": 10, "plate.edges.right": 90}
    mending = clausewise.mend(EXAMPLES / "bracket.yaml", changes=changes)
    assert [one.id for one in mending.result.problems] == ["plate_bending"] and mending.rows
    for row in mending.rows:
        assert (
            "plate_bending"
            in clausewise.check(EXAMPLES / "bracket.yaml", changes=changes | row["set"]).summary()["checks"]
        )
    assert not clausewise.size(EXAMPLES / "bracket.yaml", {"plate.edges.right": [80, 90]}, changes=changes).rows


def test_two_faults_need_a_pair():
    # The end distance is under 1.2 d0, and the bolts and the net section are overloaded.
    rows = clausewise.mend(SPLICE, changes={"loads.N": 600, "layout.e1": 25}).rows
    assert rows[0]["set"] == {"layout.n2": 3, "layout.e1": 30}
    assert all(len(row["set"]) == 2 and row["limit"] is None for row in rows)


def test_what_stands_in_the_way(run):
    done = run("mend", EXAMPLES / "bolt.yaml", "--set", "loads.V=9000")
    assert done.status == 1 and "What stands in the way" in done.out and "The most that one change does" in done.out


def test_the_margins_of_a_design_that_passes():
    mending = clausewise.mend(SPLICE)
    row = by_key(mending)["plate.t"]
    assert (mending.status, row["limited_by"], row["set"]) == ("pass", "net_section", {"plate.t": 12})
    assert row["limit"] == pytest.approx(500e3 * 1.1 / (0.9 * 470 * 116))


STRAP = """
type: strap
title: A strap on pins
inputs:
  count: {title: Pins, symbol: n_pins, type: count, stock: [2, 4, 8]}
  thick: {title: Thickness, symbol: t_strap, unit: mm, stock: [5, 9, 14]}
  rating: {title: Strength of a pin for each mm, symbol: q_pin, unit: kN/mm}
loads: {P: {title: Pull, unit: kN}}
checks: [holds]
rules:
  holds: {title: Strap, check: Abs(P) <= n_pins * t_strap * q_pin}
"""


def test_a_users_type_needs_only_its_stock(write):
    design = {"type": "strap", "count": 2, "thick": 5, "rating": 10, "loads": [{"P": 230}]}
    rows = clausewise.mend(design, rules=write("own/strap.yaml", STRAP).parent).rows
    found = [(row["limit"], row["set"]) for row in rows]
    assert found == [(pytest.approx(11.5), {"thick": 14}), (5, {"count": 8})]


def test_a_type_made_of_types():
    design = read_document(EXAMPLES / "own-type/design.yaml")
    rows = clausewise.mend(design, changes={"lap.bar.t": 4}).rows
    assert rows and all(key.startswith("lap.") for row in rows for key in row["set"])


def test_size_gives_distinct_arrangements_and_tries_a_second_line():
    sizing = clausewise.size(EXAMPLES / "fin_plate.yaml")
    arrangements = [tuple(row["set"][key] for key in ("bolt.size", "layout.n1", "layout.n2")) for row in sizing.rows]
    assert len(set(arrangements)) == len(arrangements) > 1 and {n2 for _, _, n2 in arrangements} == {1, 2}
    assert any("restrained" in text for row in sizing.rows for text in row["warnings"])
    assert all(row["set"]["weld.a"] >= 4 and row["set"]["bolt.size"] != "M12" for row in sizing.rows)


def test_size_offers_no_slender_anchors():
    anchors = {"size": "M24", "class": "8.8", "count": 4, "edge": 60, "spacing": 200}
    rows = clausewise.size(EXAMPLES / "base_plate.yaml", changes={"anchors": anchors}).rows
    assert min(row["set"]["anchors.size"] for row in rows) == "M20"
