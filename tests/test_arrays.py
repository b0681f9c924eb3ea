"""The quick paths for large arrays give what the plain ones do."""

import numpy as np
import pytest
from helpers import BRACKET

import clausewise
from clausewise.language.kernels import LARGE, bitwise, select

SHAPES = [(), (3, 1), (1, LARGE), (3, LARGE)]
ODD = np.array([0.0, -0.0, 1.5, -2e300, 5e-324, np.inf, -np.inf, np.nan])


@pytest.mark.parametrize("values", [ODD, np.array([True, False]), np.array(["a", "", "long"])])
def test_select_is_where(values):
    dice = np.random.default_rng(0)
    for shapes in np.ndindex((len(SHAPES),) * 3):
        mask = np.asarray(dice.random(SHAPES[shapes[0]]) < 0.5)[()]
        then, otherwise = (dice.choice(values, SHAPES[index])[()] for index in shapes[1:])
        ours, theirs = select(mask, then, otherwise), np.where(mask, then, otherwise)
        assert (ours.shape, ours.dtype, ours.tobytes()) == (theirs.shape, theirs.dtype, theirs.tobytes())


@pytest.mark.parametrize("operation", [np.bitwise_and, np.bitwise_or])
def test_bitwise_is_numpys_own(operation):
    dice = np.random.default_rng(0)
    for shapes in np.ndindex((len(SHAPES),) * 2):
        left, right = (np.asarray(dice.random(SHAPES[index]) < 0.5)[()] for index in shapes)
        assert np.array_equal(bitwise(operation, left, right), operation(left, right))
        assert bitwise(operation, left, right).dtype == bool


@pytest.mark.parametrize("changes", [{}, {"method": "icr", "plate.t": 5}, {"bolt.category": "B", "bolt.mu": 0.4}])
def test_a_large_chunk_with_zeros_and_unknowns_gives_what_its_cases_do(changes):
    """Zero loads take the rarer branches, and category B without service loads leaves conditions undecided."""
    dice = np.random.default_rng(1)
    loads = {key: dice.choice([-150.0, -40, 0, 0, 60, 130], 3000) for key in ("Vx", "Vy", "x")}
    many = clausewise.check_loads(BRACKET, loads, changes=changes)
    for index in range(0, 3000, 29):
        one = many.result(index)
        assert many.statuses[index] == one.status
        assert many.utilisation[index] == pytest.approx(one.utilisation, abs=1e-9)
        governing = next(check for check in one.checks if check.id == many.governing[index])
        assert governing.greatest_known == pytest.approx(one.utilisation, abs=1e-9)
