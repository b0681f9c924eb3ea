"""Hollow sections: their properties, their strengths, and what a result says of a size."""

import csv
import math

import numpy as np
import pytest
from helpers import BARS, ROOT

import clausewise


def bar(section, annex="EN", **keys):
    design = {"type": "hollow_bar", "annex": annex, "bar": {"section": section, "grade": "S355"} | keys}
    return clausewise.check(design | {"loads": [{"N": 10}]}, rules=[BARS])


def said(result):
    return " ".join(result.warnings)


def by_strips(h, b, t, outer, inner):
    """Area, second moment and plastic modulus, summed over thin strips across the depth."""
    z = (np.arange(20_000) + 0.5) * h / 40_000

    def width(depth, breadth, radius):
        into_corner = np.clip(z - (depth / 2 - radius), 0, radius)
        return (z < depth / 2) * (breadth - 2 * radius + 2 * np.sqrt(radius**2 - into_corner**2))

    areas = (width(h, b, outer) - width(h - 2 * t, b - 2 * t, inner)) * h / 20_000
    return areas.sum(), (areas * z**2).sum(), (areas * z).sum()


@pytest.mark.parametrize(
    ("section", "keys", "shape"),
    [
        ("CHS 168.3x8", {}, (168.3, 168.3, 8, 84.15, 76.15)),
        ("RHS 200x100x8", {}, (200, 100, 8, 12, 8)),
        ("RHS 100x200x8", {}, (100, 200, 8, 12, 8)),
        ("SHS 100x100x6", {"process": "cold"}, (100, 100, 6, 12, 6)),
        ("CFRHS 200x100x10", {}, (200, 100, 10, 25, 15)),
        ("SHS 300x300x12.5", {"process": "cold-formed"}, (300, 300, 12.5, 37.5, 25)),
        # A size that is in no list has the wider corners, until its process is known.
        ("RHS 210x110x8", {}, (210, 110, 8, 20, 12)),
        ("RHS 210x110x8", {"process": "hot"}, (210, 110, 8, 12, 8)),
    ],
)
def test_properties_agree_with_a_sum_over_strips(section, keys, shape):
    result, (h, b, *rest) = bar(section, **keys), shape
    for axis, depth, width in (("y", h, b), ("z", b, h)):
        area, inertia, plastic = by_strips(depth, width, *rest)
        ours = [result.value(f"bar.{one}") for one in ("A_H", f"I_H_{axis}", f"W_el_H_{axis}", f"W_pl_H_{axis}")]
        assert ours == pytest.approx([area, inertia, 2 * inertia / depth, plastic], rel=1e-3)


def test_every_listed_size_has_the_dimensions_of_its_name_and_room_for_its_corners():
    lines = (ROOT / "rules/products/hollow-sections.csv").read_text("utf-8").splitlines()
    for row in csv.DictReader(lines[1:]):
        sides = [row["h"]] if row["designation"].startswith("CHS") else [row["h"], row["b"]]
        assert row["designation"][4:] == "x".join([*sides, row["t"]]) and "1" in (row["hot"], row["cold"])
        assert float(row["h"]) >= float(row["b"]) >= (2 if len(sides) == 1 else 4) * float(row["t"])


@pytest.mark.parametrize(
    ("annex", "section", "grade", "strengths"),
    [
        ("EN", "SHS 200x200x8", "S355J2H", (355, 510)),
        ("EN", "CHS 508x50", "S355J2H", (335, 490)),
        ("EN", "SHS 200x200x8", "S355NLH", (355, 490)),
        ("EN", "CFSHS 200x200x8", "S355NH", (355, 470)),
        ("DE", "CFSHS 200x200x8", "S420MH", (420, 500)),
        ("NL", "CHS 60.3x2.6", "S235JRH", (235, 360)),
        ("UK", "SHS 200x200x8", "S355J0H", (355, 470)),
        ("UK", "SHS 400x400x20", "S355J2H", (345, 470)),
        ("UK", "CFSHS 200x200x8", "S355MH", (355, 450)),
    ],
)
def test_strengths_go_by_annex_process_and_wall(annex, section, grade, strengths):
    result = bar(section, annex, grade=grade)
    assert (result.value("bar.f_y"), result.value("bar.f_u")) == strengths


def test_a_wall_under_2_5_mm_is_incomplete():
    assert bar("SHS 40x40x2", process="cold").status == "incomplete"


def test_the_result_says_when_a_size_is_in_no_list():
    result = bar("CHS 170x7.5")
    assert "CHS 170x7.5 is in no list" in said(result) and "taken as hot-finished" in said(result)
    assert result.value("bar.A_H") == pytest.approx(math.pi * 7.5 * 162.5)
    assert not any("no list" in said(bar(name)) for name in ("CHS 168.3x8", "RHS 100x200x8", "CFRHS 100x200x8"))


def test_the_result_says_when_a_cold_formed_size_is_taken_as_hot():
    assert "only as cold-formed" in said(bar("SHS 100x100x3"))
    assert "only as cold-formed" not in said(bar("SHS 100x100x3", process="cold"))


@pytest.mark.parametrize(
    ("section", "keys", "fault"),
    [
        ("SHS 100x100x50", {}, "cannot be made"),
        ("RHS 200x50", {"process": "hot"}, "lack its thickness"),
        ("CHS 8x168.3", {}, "cannot be made"),
        ("CHS 168.3x0", {}, "cannot be made"),
        ("CFRHS 200x100x8", {"process": "hot"}, "contradict"),
        ("HFRHS 200x100x8", {"process": "cold"}, "contradict"),
        ("RHS 200x100x8", {"grade": "S420MH"}, "only as a cold-formed"),
        ("CFRHS 200x100x8", {"grade": "S420NH"}, "only as a hot-finished"),
        ("RHS 200x100x8", {"grade": "S450"}, "no hollow section in S450"),
        ("SHS 200x100x8", {}, "not one of the choices"),
        ("IPE 300", {}, "not one of the choices"),
    ],
)
def test_what_cannot_be_is_refused(section, keys, fault):
    with pytest.raises(clausewise.InputError, match=fault):
        bar(section, **keys)
