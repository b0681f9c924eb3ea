"""Pastes into the page's load table, at the server. test_browser.py makes them in a browser."""

import pytest
from fastapi.testclient import TestClient

from clausewise.web.app import create_app

KEYS = ["name", "Vx", "Vy", "M", "x", "y"]
A, B = {"name": "A", "Vy": "-1", "x": "250"}, {"name": "B", "Vy": "-2", "x": "300"}


@pytest.fixture(scope="module")
def paste():
    client = TestClient(create_app(), base_url="http://127.0.0.1:8000")

    def paste(text, into="name", loads=(A, B), **fields):
        request = {"design": {"type": "bracket", "loads": loads}, "text": text, "keys": KEYS[KEYS.index(into) :]}
        return client.post("/api/paste", json=request | fields).json()

    return paste


@pytest.mark.parametrize(
    ("text", "into", "row", "expected"),
    [
        ("-5\r\n", "Vy", 1, [A, B | {"Vy": "-5"}]),
        ("\r\n7\r\n", "x", 0, [{"name": "A", "Vy": "-1"}, B | {"x": "7"}]),
        ("7\r\n\r\n\r\n", "x", 0, [A | {"x": "7"}, {"name": "B", "Vy": "-2"}]),
        ("x [m]\n0,1\n0,2\n", "name", 1, [A | {"x": "0.1 m"}, B | {"x": "0.2 m"}]),
        ("Wind, left\nM\n", "name", 0, [A | {"name": "Wind, left"}, B | {"name": "M"}]),
        ("Case\nC\nD\n", "name", 0, [A | {"name": "C"}, B | {"name": "D"}]),
        ("#REF!\n12 mm\n", "Vy", 0, [A | {"Vy": "#REF!"}, B | {"Vy": "12 mm"}]),
        ("C\t0\t-3\n", "name", 0, [{"name": "C", "Vx": "0", "Vy": "-3"}, B]),
        ('Loads\t\t\nname\tVy\tComment\n\tkN\t\n\nC\t-3\t"two\nlines"\n', "x", 0, [{"name": "C", "Vy": "-3"}]),
        ("name,Vy\nC,-3.5\n", "name", 0, [{"name": "C", "Vy": "-3.5"}]),
    ],
)
def test_where_a_paste_goes(text, into, row, expected, paste):
    assert paste(text, into, row=row)["loads"] == expected


def test_cases_that_are_pasted_into_a_new_row_are_added(paste):
    assert paste("name\tVy\nC\t-3\n", loads=[A, {}], row=1)["loads"] == [A, {"name": "C", "Vy": "-3"}]


def test_what_a_paste_changed_is_said(paste):
    assert paste("name\tVy\tNote\nTotal\t-3\tsum\n")["remarks"] == [
        "Pasted name and Vy into case 1.",
        "They replace the 2 cases that were there.",
        "The cases that they replace had x, which the paste does not give.",
        "Checked as a load case: Total. Remove it if it is only a sum.",
        "Passed over: Column Note: remarks.",
    ]


@pytest.mark.parametrize(("text", "label"), [("Fz\n-3\n-4\n", "Vy"), ("Vy\tBy\n-3\tAB\n-4\tAB\n", "Leave it out")])
def test_an_unknown_heading_is_asked_about(text, label, paste):
    (choice,) = (one for one in paste(text, "Vx")["question"]["choices"] if one["label"] == label)
    assert paste(text, "Vx", **choice)["loads"] == [A | {"Vy": "-3"}, B | {"Vy": "-4"}]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("C\t-900\nname\tVy\nD\t-1\n", "above the header"),
        ("name\tVy\t\nC\t-1\t-900\n", "no title"),
        ("1\t2\t3\n", "'3' has no place"),
        ("name\tVy\nC\t-1\nname\tVx\nD\t900\n", "more than one table"),
        ("name\tVy\t\tname\tVy\nC\t-1\t\tD\t900\n", "more than one table"),
        ("1\n" * 1001, "more than 1000"),
    ],
)
def test_a_paste_with_a_figure_that_has_no_place_is_refused(text, says, paste):
    assert says in paste(text, "x")["faults"][0]["message"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("C,0,-250,250\n", "would all go into the name"),
        ("C 0 -250 250\n", "would all go into the name"),
        ("\tkN\tm\nname\tVy\tx\nC\t-250\t0.25\n", "speaks of m,"),
        ("name\tVy\tx [mm]\n\tkN\tm\nC\t-250\t0.25\n", "two units"),
    ],
)
def test_a_paste_that_would_lose_a_load_or_a_unit_is_refused(text, cause, paste):
    assert cause in paste(text)["faults"][0]["message"]


def test_names_may_end_in_a_number(paste):
    assert [case["name"] for case in paste("ULS 6.10\nULS 2\n")["loads"]] == ["ULS 6.10", "ULS 2"]
