"""Each listed size, against a figure that was not used to enter it."""

import csv
import math

import pytest
from helpers import BARS, ROOT

import clausewise

KG_PER_M_OF_ONE_MM2 = 7850e-6
# Areas in cm2 from ArcelorMittal's tables, as quoted in steelsnakes. A PFC has its mass in its name.
CHANNEL_AREAS = {
    "UPE": [10.1, 12.5, 15.4, 18.4, 21.7, 25.1, 29.0, 33.9, 38.5, 44.8, 56.6, 67.8, 77.9, 91.9],
    "UPN": [7.1, 9.0, 11.0, 13.5, 17.0, 20.4, 24.0, 28.0, 32.2, 37.4, 42.3, 48.3, 53.3, 58.8, 75.8, 77.3, 80.4, 91.5],
}


def sizes(file):
    _, _, *rows = csv.reader((ROOT / "rules" / "products" / file).read_text("utf-8").splitlines())
    assert len({row[0] for row in rows}) == len(rows)
    return {name: [float(entry) for entry in entries] for name, *entries in rows}


def channel(name):
    design = {"type": "channel_bar", "bar": {"section": name, "grade": "S355"}, "loads": [{"N": 1}]}
    return clausewise.check(design, rules=[BARS])


def has_the_mass_in_its_name(name, area):
    named = float(name.rpartition("x")[2])
    return abs(area * KG_PER_M_OF_ONE_MM2 - named) <= max(0.5, 0.02 * named)


def test_an_i_section_weighs_what_its_name_says():
    named = {name: row for name, row in sizes("i-sections.csv").items() if "x" in name}
    areas = {name: 2 * b * tf + (h - 2 * tf) * tw + (4 - math.pi) * r**2 for name, (h, b, tw, tf, r) in named.items()}
    assert len(areas) > 250 and [name for name, area in areas.items() if not has_the_mass_in_its_name(name, area)] == []


def test_a_channel_has_its_published_area_or_mass():
    areas = {name: channel(name).value("bar.A_U") for name in sizes("channels.csv")}
    for family, published in CHANNEL_AREAS.items():
        assert [area / 100 for name, area in areas.items() if family in name] == pytest.approx(published, rel=0.005)
    assert all(has_the_mass_in_its_name(name, area) for name, area in areas.items() if "PFC" in name)


# From British Steel's tables, as quoted in FERS.
@pytest.mark.parametrize(("name", "centroid", "clear"), [("PFC 200x75x23", 24.8, 151), ("PFC 300x100x46", 30.5, 237)])
def test_a_channel_has_its_published_centroid_and_clear_depth(name, centroid, clear):
    result = channel(name)
    assert (result.value("bar.e_U"), result.value("bar.d_U")) == pytest.approx((centroid, clear), abs=0.05)


def test_an_angle_has_the_legs_of_its_name_and_no_wider_root_than_an_unlisted_one_takes():
    for name, (h, b, t, r) in sizes("angles.csv").items():
        assert name == f"L {h:g}x{b:g}x{t:g}" and h >= b > t + r and r <= min(3.5 + 0.09 * h, 24)


@pytest.mark.parametrize(
    ("d", "pitch"), [(39, 4), (42, 4.5), (45, 4.5), (48, 5), (52, 5), (56, 5.5), (60, 5.5), (64, 6)]
)
def test_a_large_bolt_has_the_stress_area_of_its_thread(d, pitch):
    design = {"type": "bolt", "bolt": {"size": d, "class": "8.8"}, "plate": {"t": 30, "grade": "S355"}}
    result = clausewise.check(design | {"loads": [{"V": 10, "N": 10}]})
    assert result.value("A_s") == pytest.approx(math.pi / 4 * (d - 0.9382 * pitch) ** 2, rel=1e-3)
    # The corners are 1.13 times the least width across flats, which is up to 3 % under the nominal one.
    assert 0.97 <= result.value("d_corners") / (1.13 * result.value("d_flats")) <= 1


@pytest.mark.parametrize(("size", "category", "warns"), [("M39", "C", True), ("M36", "C", False), ("M48", "A", False)])
def test_a_preloaded_bolt_above_m36_has_a_warning(size, category, warns):
    bolt = {"size": size, "class": "10.9", "category": category, "mu": 0.5}
    result = clausewise.check({"type": "bolt", "bolt": bolt, "loads": [{"V": 10}]})
    assert any("EN 14399" in one for one in result.warnings) == warns
