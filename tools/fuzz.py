"""Fuzz a reader. Anything but a result or an InputError is a bug, and becomes a test.

pip install atheris
python tools/fuzz.py formula|grammar|design|table [-max_total_time=300]
"""

import contextlib
import json
import sys
import tempfile
from pathlib import Path
from unittest import mock

import atheris

with atheris.instrument_imports(include=["clausewise"]):
    import clausewise
    from clausewise.engine import result  # noqa: F401
    from clausewise.studies.audit import judging  # noqa: F401
    from clausewise.studies.batch import run  # noqa: F401
    from clausewise.studies.tables import delimited, finding, opening
    from clausewise.studies.tables import table as table_module

EXAMPLES = Path(__file__).parent.parent / "examples"
FORMULAS = ["Max(8*mm, d/2) <= t", "Sum(F_b_Rd, bolt, where=ply == 'plate') >= (N if size in ('M20',) else inf)"]
LEAVES = ["0", "1", "2", "0.5", "1e15", "inf", "pi", "n_1", "k_1", "alpha_b", "mu", "bolt", "t / mm", "F_b_Rd / kN"]
FORMS = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**")),
    *(f"{name}({{}})" for name in ("-", "Abs", "sqrt", "floor", "ceiling", "exp", "log", "tan", "atan")),
    *(f"{name}({{}}, {{}})" for name in ("Min", "Max", "Ratio")),
    *(f"{name}({{}}, bolt, where={{}} > {{}})" for name in ("Sum", "Least", "Greatest", "First", "Pick")),
    *(f"({{}} if {test} else {{}})" for test in ("Given(mu)", "All({} < 1, ply)", "not {} == 1", "size in ('M20',)")),
    "Count({} > {}, bolt, ply)",
]


def formula(data, folder):
    rules = {"applies_to": "splice", "rules": {"tried": {"check": data.decode(errors="ignore")}}}
    (folder / "own.yaml").write_text(json.dumps(rules))
    outcome = clausewise.check(EXAMPLES / "splice.yaml", rules=folder / "own.yaml")
    clausewise.write_sheet(outcome, folder / "sheet.html")
    return [outcome.to_dict(), outcome.explain("tried").to_dict()]


def grown(source, depth):
    """A formula that always parses, so that the run reaches the linker and the evaluator."""
    if depth == 0 or source.ConsumeIntInRange(0, 4) == 0:
        return source.PickValueInList(LEAVES)
    return source.PickValueInList(FORMS).format(*(grown(source, depth - 1) for _ in range(3)))


def grammar(data, folder):
    source = atheris.FuzzedDataProvider(data)
    return formula(f"{grown(source, 3)} <= {grown(source, 2)}".encode(), folder)


def design(data, folder):
    (folder / "design.yaml").write_bytes(data)
    return (clausewise.audit if b"claims" in data else clausewise.check)(folder / "design.yaml").to_dict()


def table(data, folder):
    (folder / "table.csv").write_bytes(data)
    subject = "building/schedule.yaml" if b"Member" in data else "bracket.yaml"
    # Small blocks, so that a short table also reaches the reader for even lines, which must change nothing.
    finding._HEADER_WITHIN, table_module._SAMPLED, opening._PASSAGE = 2, 1, 10
    at_once = clausewise.batch(EXAMPLES / subject, folder / "table.csv").to_dict()
    with mock.patch.object(delimited, "_read_at_once", return_value=None):
        one_by_one = clausewise.batch(EXAMPLES / subject, folder / "table.csv").to_dict()
    assert at_once == one_by_one
    return at_once


SEEDS = {
    formula: [text.encode() for text in FORMULAS],
    grammar: [bytes(range(start, start + 60)) for start in range(0, 190, 10)],
    design: [
        path.read_bytes() for path in EXAMPLES.glob("*.yaml") if "audit" not in path.name or "correct" in path.name
    ],
    table: [
        text.replace(b",", mark)
        for path in EXAMPLES.glob("*/*.csv")
        for text in [path.read_bytes()]
        for mark in (b",", b";", b"   ")
    ],
}

if __name__ == "__main__":
    reader = {one.__name__: one for one in SEEDS}[sys.argv[1]]
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS[reader]):
            (Path(corpus) / str(number)).write_bytes(seed)

        def attempt(data):
            with contextlib.suppress(clausewise.InputError):
                json.dumps(reader(data, Path(scratch)), allow_nan=False)

        atheris.Setup([sys.argv[0], corpus, "-timeout=20", *sys.argv[2:]], attempt)
        atheris.Fuzz()
