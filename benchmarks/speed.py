"""Speed and memory, as ratios within one run.

pip install ".[bench]"
python benchmarks/speed.py [--quick]
"""

import argparse
import contextlib
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ezbolt
import numpy as np

import clausewise
from clausewise.documents import read_document
from clausewise.studies.audit.claims import claimable

BRACKET = Path(__file__).parent.parent / "examples" / "bracket.yaml"
BOLTS = [(x, y) for y in (112.5, 37.5, -37.5, -112.5) for x in (-45.0, 45.0)]


def seconds(work, repeats=3):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def random_loads(count):
    random = np.random.default_rng(1)
    return {
        "Vx": random.uniform(-60, 60, count),
        "Vy": random.uniform(-180, 180, count),
        "x": random.uniform(0, 300, count),
    }


def plain_loop(loads):
    """Only the bolt forces and bearing, as one would write them without arrays."""
    polar, worst = sum(x * x + y * y for x, y in BOLTS), []
    for vx, vy, offset in zip(*(loads[key].tolist() for key in ("Vx", "Vy", "x")), strict=True):
        turn, utilisation = vy * offset / polar, 0.0
        for x, y in BOLTS:
            fx, fy = vx / 8 - turn * y, vy / 8 + turn * x
            alpha_x = (35 / 66 if x < 0 else 90 / 66 - 0.25) if fx > 0 else (90 / 66 - 0.25 if x < 0 else 1.0)
            alpha_y = 40 / 66 if (y > 100 and fy < 0) or (y < -100 and fy > 0) else 75 / 66 - 0.25
            k_x, k_y = (
                min(2.8 * 40 / 22 - 1.7, 1.4 * 75 / 22 - 1.7, 2.5),
                min(2.8 * 35 / 22 - 1.7, 1.4 * 90 / 22 - 1.7, 2.5),
            )
            bearing_x = k_x * min(alpha_x, 800 / 410, 1.0) * 410 * 20 * 12 / 1250
            bearing_y = k_y * min(alpha_y, 800 / 410, 1.0) * 410 * 20 * 12 / 1250
            utilisation = max(utilisation, math.hypot(fx, fy) / 94.08, math.hypot(fx / bearing_x, fy / bearing_y))
        worst.append(utilisation)
    return worst


def ezbolt_seconds(loads, count):
    """Its solver works in kips and inches."""
    start = time.perf_counter()
    for vx, vy, offset in zip(*(loads[key][:count] for key in ("Vx", "Vy", "x")), strict=True):
        group = ezbolt.BoltGroup()
        group.add_bolts(xo=0, yo=0, width=90 / 25.4, height=225 / 25.4, nx=2, ny=4)
        with contextlib.redirect_stdout(None):
            group.solve(
                Vx=vx / 4.448, Vy=vy / 4.448, torsion=vy * offset / 4.448 / 25.4, bolt_capacity=21.15, verbose=False
            )
    return (time.perf_counter() - start) / count


def process(*arguments):
    """The time, and the peak memory in GB, of a whole process."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1), arguments
    return time.perf_counter() - start, usage.ru_maxrss / 1e6


def in_turn(*works, repeats=9):
    """The times of each work, which gives its own. They run in turn, so that a busy moment slows all alike."""
    return np.array([[work() for work in works] for _ in range(repeats)]).T


def command(*arguments):
    return lambda: process(*arguments)[0]


def first_line(loads):
    return lambda: seconds(lambda: clausewise.check_loads(BRACKET, loads))


def write_table(path, count):
    with path.open("w") as file:
        file.write("name,Vx,Vy,x\n")
        block = list(zip(*(row.tolist() for row in random_loads(10**6).values()), strict=True))
        for first in range(0, count, len(block)):
            file.writelines(f"C{first + i},{vx:.2f},{vy:.2f},{x:.1f}\n" for i, (vx, vy, x) in enumerate(block))


def write_audit(path):
    """Twenty claims, of which every third is wrong for no simple reason: the search's worst case."""
    result = clausewise.check(BRACKET)
    nodes = [node for node in claimable(result) if node.definition.rule.clause and node.unit.text][:20]
    figures = [float(result.explain(node.id, depth=0).step.result.split()[0]) for node in nodes]
    lines = [
        f"  {node.id}: {figure * (0.8713 if i % 3 == 0 else 1):.4g}\n"
        for i, (node, figure) in enumerate(zip(nodes, figures, strict=True))
    ]
    assert len(lines) == 20
    path.write_text(BRACKET.read_text() + "claims:\n" + "".join(lines))


def report(work, measured, ratio, goal, met):
    print(f"| {work} | {measured} | {ratio} | {goal} | {'met' if met else 'missed'} |", flush=True)


def in_process():
    many = random_loads(10**6)
    ours, loop = in_turn(first_line(many), lambda: seconds(lambda: plain_loop(many), 1), repeats=5)
    ratio = np.median(loop / ours)
    assert np.all(
        clausewise.check_loads(BRACKET, many).utilisation[:1000]
        >= np.array(plain_loop({k: v[:1000] for k, v in many.items()})) - 1e-9
    )
    against = f"{ratio:.1f} × a plain loop ({np.median(loop):.1f} s)"
    report("10⁶ cases, elastic", f"{np.median(ours):.2f} s", against, "20 ×", ratio >= 20)

    some, theirs = random_loads(10**5), ezbolt_seconds(random_loads(10**5), 100)
    centre = seconds(lambda: clausewise.check_loads(BRACKET, some, changes={"method": "icr"}))
    # In a thin plate the centre's forces govern, so a case that did not converge is incomplete.
    thin = clausewise.check_loads(BRACKET, some, changes={"method": "icr", "plate.t": 5})
    unconverged = (np.isnan(thin.utilisation) | (thin.statuses == "incomplete")).sum()
    ratio = theirs * 10**5 / centre
    report(
        "10⁵ cases, centre",
        f"{centre:.2f} s, {unconverged} unconverged",
        f"{ratio:.0f} × ezbolt ({theirs * 1e3:.0f} ms each)",
        "2000 ×",
        ratio >= 2000 and not unconverged,
    )

    design = read_document(BRACKET).data
    designs = [design | {"layout": {"columns": 2, "rows": 4, "px": 80 + i / 10, "py": 75}} for i in range(200)]
    each = seconds(lambda: [clausewise.check(one).utilisation for one in designs]) / len(designs)
    report("A new joint, warm", f"{each * 1e3:.1f} ms", f"{theirs / each:.1f} × ezbolt", "8 ×", theirs / each >= 8)


def whole_processes(folder, quick):
    write_audit(folder / "audit.yaml")
    write_table(folder / "loads.csv", 10**6)
    bare, audit, check, millions, elastic = in_turn(
        command("-c", "import sympy, pydantic, yaml, networkx, numpy"),
        command("-m", "clausewise", "audit", folder / "audit.yaml"),
        command("-m", "clausewise", "check", BRACKET),
        command("-m", "clausewise", "batch", BRACKET, folder / "loads.csv"),
        first_line(random_loads(10**6)),
        repeats=15,
    )
    ratio = np.median(check / bare)
    report("`check`", f"{np.median(check):.2f} s", f"{ratio:.2f} × importing its five libraries", "1.6 ×", ratio <= 1.6)
    ratio = np.median(audit / check)
    report("`audit`, 20 claims", f"{np.median(audit):.2f} s", f"{ratio:.1f} × `check`", "3 ×", ratio <= 3)
    ratio, million = np.median((millions - check) / elastic), np.median(millions)
    report("`batch`, 10⁶ rows", f"{million:.2f} s", f"start-up + {ratio:.1f} × the first line", "3 ×", ratio <= 3)
    if not quick:
        write_table(folder / "loads.csv", 10**7)
        took, memory = process("-m", "clausewise", "batch", BRACKET, folder / "loads.csv")
        report(
            "`batch`, 10⁷ rows",
            f"{took:.1f} s, {memory:.2f} GB",
            f"{took / million:.1f} × 10⁶ rows",
            "12 ×, 2 GB",
            took / million <= 12 and memory < 2,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the table of ten million rows")
    quick = parser.parse_args().quick
    print("| Work | Measured | Ratio | Goal | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        in_process()
        whole_processes(Path(scratch), quick)
