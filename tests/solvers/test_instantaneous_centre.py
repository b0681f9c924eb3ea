import math

import numpy as np
import pytest
from helpers import BRACKET, checked

import clausewise
from clausewise.solvers import instantaneous_centre

# AISC Steel Construction Manual, Tables 7-6 and 7-7, as quoted in the tests of github.com/marcel1983/openconex:
# columns, rows, gauge, pitch and eccentricity in inches, the load's angle from the vertical, and C.
PUBLISHED = """
1 2 0 3 1 0 1.63;   1 8 0 3 2 0 7.51;   1 3 0 3 4 0 1.40;   1 9 0 3 6 0 6.70;
1 4 0 3 12 0 0.92;   1 10 0 3 16 0 4.06;   1 5 0 3 36 0 0.48;   1 11 0 6 2 0 10.7;
1 6 0 6 12 0 3.55;   1 12 0 6 24 0 7.06;   1 7 0 3 12 15 2.71;   1 2 0 3 12 30 0.26;
1 8 0 3 2 45 7.31;   1 3 0 3 2 60 2.32;   1 9 0 3 12 60 5.55;   2 2 3 3 3 0 2.03;
2 7 3 3 4 0 11.1;   2 12 3 3 5 0 20.8;   2 5 3 3 7 0 4.74;   2 10 3 3 8 0 13.6;
2 3 3 3 10 0 1.46;   2 8 3 3 12 0 7.01;   2 1 3 3 16 0 0.17;   2 6 3 3 18 0 2.90;
2 11 3 3 20 0 8.07;   2 4 3 3 28 0 0.92;   2 9 3 3 32 0 3.57;   2 2 3 6 2 0 3.24;
2 7 3 6 4 0 12.9;   2 12 3 6 6 0 22.5;   2 5 3 6 24 0 2.86;   2 10 3 6 36 0 7.34;
2 3 3 3 3 30 3.83;   2 8 3 3 4 30 13.0;   2 1 3 3 8 30 0.36;   2 6 3 3 12 30 4.54;
2 11 3 3 18 30 9.45;   2 4 3 3 36 30 0.82;   2 9 3 6 2 30 17.4;   2 2 3 6 6 30 1.87;
2 7 3 6 12 30 9.16;   2 12 3 6 24 30 14.4;
"""


@pytest.mark.parametrize("row", [row.split() for row in PUBLISHED.split(";") if row.strip()], ids=" ".join)
def test_published_coefficients(row):
    columns, rows, gauge, pitch, offset, angle, coefficient = row
    layout = {"columns": columns, "rows": rows, "py": f"{pitch} in"} | (
        {"px": f"{gauge} in"} if int(columns) > 1 else {}
    )
    turn = math.radians(float(angle))
    result = checked(
        "bracket", layout=layout, loads=[{"Vx": math.sin(turn), "Vy": -math.cos(turn), "x": f"{offset} in"}]
    )
    assert result.value("C_icr")[0] == pytest.approx(float(coefficient), abs=10 ** -len(coefficient.split(".")[1]))


@pytest.mark.parametrize(("columns", "rows"), [(1, 2), (1, 3), (2, 2), (3, 3), (2, 4), (4, 10)])
@pytest.mark.parametrize("scale", [1e-3, 1, 1e3])
def test_it_converges_from_concentric_load_to_pure_moment(columns, rows, scale):
    x, y = (
        np.ravel(grid - grid.mean()) * scale for grid in np.meshgrid(np.arange(columns) * 90.0, np.arange(rows) * 75.0)
    )
    dice = np.random.default_rng(0)
    turn = np.concatenate([dice.uniform(0, 7, 3000), np.zeros(3003)])
    moment = np.concatenate([10 ** dice.uniform(-9, 9, 3000), np.linspace(1, 400, 3000), [0, 75, 37.5]]) * scale
    with np.errstate(all="ignore"):
        found = instantaneous_centre.solve(x, y, np.cos(turn), np.sin(turn), moment, np.float64(3.4), np.float64(0.55))
    assert np.isfinite(found["strength"]).all()
    resisted = x @ found["force_y"] - y @ found["force_x"]
    assert resisted == pytest.approx(moment, rel=1e-5, abs=1e-4 * scale)


def test_no_convergence_is_incomplete(monkeypatch):
    monkeypatch.setattr(instantaneous_centre, "_ACCEPTED", -1)
    result = clausewise.check(BRACKET, changes={"method": "icr", "plate.t": 5, "loads.Vy": -10})
    assert result.status == "incomplete"
    assert "found no solution" in result.problems[0].message
