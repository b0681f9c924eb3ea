"""The reader's promise, as a property.

A table has one failing row. Whatever is done to it, the run fails, or does not pass and names the cause.
"""

import random
from dataclasses import dataclass, field

import pytest
from helpers import SPLICE
from table_files import FAILING, SAF, repacked, saf_row, schedule, text, with_prefixes, workbook

import clausewise

ERRORS = ["#REF!", "#N/A", "#DIV/0!", "#VALUE!"]


@dataclass
class Draft:
    """A table before it is saved. `bad` is its failing row, and `force` the column that makes it fail."""

    head: list
    rows: list
    bad: list
    force: int
    above: list = field(default_factory=list)
    other_sheets: dict = field(default_factory=dict)
    hide: bool = False

    @property
    def lines(self):
        return [*self.above, self.head, *self.rows]

    def take_out_bad(self):
        self.rows = [row for row in self.rows if row is not self.bad]


def load_table(dice):
    rows = [[f"ULS {index}", dice.randint(-400, 400), 12] for index in range(dice.randint(3, 7))]
    bad = dice.choice(rows)
    # It fails by its load or by its plate.
    bad[1:] = dice.choice([[FAILING, 12], [450, 6]])
    return SPLICE, Draft(["name", "N [kN]", "plate.t"], rows, bad, 1 if bad[1] == FAILING else 2)


def export(dice):
    places = [(member, f"ULS {case}", at) for member in ("D1", "D2") for case in (1, 2) for at in (0, 2.5, 5.853)]
    rows = [saf_row(*place, axial=dice.randint(-400, 400)) for place in places]
    bad = dice.choice([row for row in rows if row[0] == "D1" and row[4] != 2.5])
    bad[5] = FAILING
    return schedule(**dice.choice([{}, {"combinations": ["ULS 1", "ULS 2"]}])), Draft(list(SAF), rows, bad, 5)


# These leave every figure legible, so the run must still fail.


def titles(draft, dice):
    draft.above[:0] = dice.sample([["Loads for B1"], ["Job", 1234], [], ["Date", "2027-01-31"], ["Page 1"]], 3)


def blank_rows(draft, dice):
    draft.rows.insert(dice.randrange(len(draft.rows)), dice.choice([[], [""] * len(draft.head)]))


def new_page(draft, dice):
    at = dice.randrange(len(draft.rows))
    draft.rows[at:at] = [["Page 2 of 2"], list(draft.head), ["-" * 8] * len(draft.head)]


def shuffled(draft, dice):
    dice.shuffle(draft.rows)


def capitals(draft, dice):
    draft.head = [f" {title.upper()} " for title in draft.head]


def bare_units(draft, dice):
    draft.head = [title.replace("[", "").replace("]", "") for title in draft.head]


def own_unit(draft, dice):
    draft.bad[draft.force] = {FAILING: "0.9 MN", 6: "0.6 cm"}[draft.bad[draft.force]]


def rounded_station(draft, dice):
    if len(draft.head) == len(SAF) and draft.bad[4]:
        draft.bad[4] = dice.choice([5.85, 5.9, "5853 mm", 5.8529999])


def hidden(draft, dice):
    draft.hide = True


HARMLESS = [titles, blank_rows, new_page, shuffled, capitals, bare_units, own_unit, rounded_station, hidden]

# These put the failing row where it may not be read. Each gives words that the message must then hold.


def above_the_header(draft, dice):
    draft.take_out_bad()
    draft.above.insert(dice.randint(0, len(draft.above)), draft.bad)
    return "above the header"


def on_another_sheet(draft, dice):
    draft.take_out_bad()
    head = dice.choice([[draft.head], [[f"Column {index}" for index in range(len(draft.head))]], []])
    draft.other_sheets["Wind"] = [*head, draft.bad]
    return "sheet Wind"


def to_the_right(draft, dice):
    draft.take_out_bad()
    width, first = len(draft.head), next(row for row in draft.rows if row and row[0][:1] in ("U", "D"))
    first += ["", *draft.bad]
    draft.head = [*draft.head, "", *dice.choice([draft.head, [""] * width])]
    return "no title"


def beneath_another_header(draft, dice):
    draft.take_out_bad()
    order = dice.sample(range(len(draft.head)), len(draft.head))
    head = dice.choice([draft.head, [f"Column {letter}" for letter in "ABCDEFGHIJK"]])
    draft.rows += [[], [head[index] for index in order], [draft.bad[index] for index in order]]
    return "row "


def all_errors(draft, dice):
    draft.bad[:] = [dice.choice(ERRORS)] * len(draft.bad)
    return "row "


def one_error(draft, dice):
    draft.bad[dice.randrange(len(draft.bad))] = dice.choice(ERRORS)
    return "row "


def one_blank(draft, dice):
    draft.bad[dice.choice([draft.force, dice.randrange(len(draft.bad))])] = ""
    return "row "


def words_for_a_figure(draft, dice):
    cell = draft.bad[draft.force] = dice.choice(["see note", "n/a", "(900)", "900-", "90 t", "1,200", "-"])
    return cell.split()[-1]


def pushed_along(draft, dice):
    draft.bad.insert(dice.randint(0, draft.force), "")
    return "row "


def cut_short(draft, dice):
    del draft.bad[dice.randint(1, draft.force) :]
    return "row "


HARMFUL = [above_the_header, on_another_sheet, to_the_right, beneath_another_header, all_errors, one_error, one_blank]
HARMFUL += [words_for_a_figure, pushed_along, cut_short]


def saved(draft, dice, folder, forms):
    form = "xlsx" if draft.other_sheets else dice.choice(forms)
    if form == "xlsx":
        sheets = list({"Loads": draft.lines, **draft.other_sheets}.items())
        hidden_rows = [index for index, row in enumerate(draft.lines) if row is draft.bad and draft.hide]

        def hide(sheet):
            for index in hidden_rows:
                sheet.set_row(index, None, None, {"hidden": True})

        path = workbook(folder / "t.xlsx", dict(dice.sample(sheets, len(sheets))), hide)
        return repacked(path, with_prefixes) if dice.random() < 0.5 else path
    if form == "lined up":
        content = text([[f"{cell!s:>19}" for cell in row] for row in draft.lines], "  ")
    else:
        content = text(draft.lines, form)
    path = folder / "t.txt"
    path.write_bytes(content.replace("\n", dice.choice(["\n", "\r\n"])).encode(dice.choice(["utf-8", "utf-16"])))
    return path


def outcome(design, path):
    try:
        done = clausewise.batch(design, path).to_dict()
    except clausewise.InputError as error:
        return "refused", str(error)
    return done["status"], " ".join([*done["problems"], *done["warnings"], *done["joints"][0]["warnings"]])


def drafted(make, seed):
    dice = random.Random(seed)
    design, draft = make(dice)
    for disturb in dice.sample(HARMLESS, dice.randint(0, 4)):
        disturb(draft, dice)
    return dice, design, draft


@pytest.mark.parametrize("make", [load_table, export])
def test_an_untidy_table_still_fails(make, tmp_path):
    for seed in range(25):
        dice, design, draft = drafted(make, seed)
        status, said = outcome(design, saved(draft, dice, tmp_path, [",", ";", "\t", "xlsx", "lined up"]))
        assert status == "fail", (seed, draft, said)


@pytest.mark.parametrize("make", [load_table, export])
@pytest.mark.parametrize("disturb", HARMFUL)
def test_a_failing_row_fails_or_is_named(disturb, make, tmp_path):
    for seed in range(6):
        dice, design, draft = drafted(make, f"{disturb.__name__} {seed}")
        cause = disturb(draft, dice)
        forms = [";", "\t", "xlsx", *([] if "," in cause else [","])]
        status, said = outcome(design, saved(draft, dice, tmp_path, forms))
        assert status == "fail" or (status != "pass" and cause in said), (seed, draft, said)


@pytest.mark.parametrize("make", [load_table, export])
def test_without_its_failing_row_an_untidy_table_passes(make, tmp_path):
    """Otherwise a reader that refused everything would keep the promise."""
    for seed in range(25):
        dice, design, draft = drafted(make, seed)
        draft.bad[draft.force] = 12
        status, said = outcome(design, saved(draft, dice, tmp_path, [",", ";", "\t", "xlsx", "lined up"]))
        assert status == "pass", (seed, draft, said)
