"""How often the audit names a planted slip, and how often it explains a random number.

    python benchmarks/audit_accuracy.py [--trials N]

Slips are planted without the audit's own search: by editing the design, or by an annex with a mistaken formula.
Each trial claims one figure alone, to four digits, which is the hardest case: no earlier claim narrows the search.
"""

import argparse
import copy
import json
import random
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np

import clausewise

TARGETS = {
    "bolt": ["F_v_Rd", "F_t_Rd", "F_b_Rd", "B_p_Rd", "bolt_shear", "bearing", "shear_and_tension"],
    "splice": ["F_v_Rd", "F_b_Rd", "F_group_Rd", "A_net", "N_u_Rd", "N_pl_Rd", "V_eff_Rd", "bearing", "net_section"],
    "bracket": ["F_v_Ed", "F_v_Rd", "F_b_Rd", "A_nv", "V_eff_Rd", "bolt_shear", "block_tearing"],
    "weld_group": ["f_vw_d", "F_w_Rd", "F_w_Ed", "weld"],
}
# The rule, its mistaken formula, and words that the true cause must hold.
FORMULAS = [
    ("F_v_Rd", "alpha_v * f_yb * A / gamma_M2", ("f_yb", "for f_ub")),
    ("F_v_Rd", "alpha_v * f_ub * A", ("gamma_M2", "left out")),
    ("F_v_Rd", "f_ub * A / gamma_M2", ("alpha_v", "left out")),
    ("F_t_Rd", "f_ub * A_s / gamma_M2", ("k_2", "left out")),
    ("F_b_Rd", "k_1 * alpha_b * f_u * d_0 * t / gamma_M2", ("d_0", "for d ")),
    ("F_b_Rd", "k_1 * alpha_b * f_y * d * t / gamma_M2", ("f_y", "for f_u")),
    ("F_b_Rd", "k_1 * f_u * d * t / gamma_M2", ("alpha_b", "left out")),
    ("alpha_d_end", "e_2 / (3 * d_0)", ("e_", "for e_1")),
    ("alpha_d_end", "e_1 / (3 * d)", ("d (", "for d_0")),
    ("B_p_Rd", "0.6 * pi * d * t * f_u / gamma_M2", ("d (", "for d_m")),
    ("N_u_Rd", "A_net * f_u / gamma_M2_net", ("0.9", "left out")),
    ("N_u_Rd", "A_g * f_net_d", ("A_g", "for A_net")),
    ("N_pl_Rd", "A_net * f_y / gamma_M0", ("A_net", "for A_g")),
    ("F_b_group_Rd", "n_ply * Sum(F_b_Rd, bolt)", ("Sum(F_b_Rd",)),
    ("V_eff_Rd", "f_u * A_nt / gamma_M2_net + f_y * A_nv / (sqrt(3) * gamma_M0)", ("0.5", "left out")),
    (
        "V_eff_Rd",
        "(0.5 * f_u if eccentric else f_u) * A_nt / gamma_M2_net + f_y * A_nv / gamma_M0",
        ("sqrt(3)", "left out"),
    ),
    ("f_w_d", "f_u / gamma_M2", ("beta_w", "left out")),
    ("f_vw_d", "f_w_d", ("sqrt(3)", "left out")),
]
CHANGES = [
    ({"bolt.threads_in_shear_plane": False}, ("threads_in_shear_plane",)),
    ({"parameters.gamma_M2_net": 1.25}, ("gamma_M2_net", "1.25")),
    ({"parameters.gamma_M2": 1.35}, ("gamma_M2", "1.35")),
    ({"parameters.gamma_M0": 1.05}, ("gamma_M0", "1.05")),
]


def random_design(dice):
    kind, size = dice.choice(list(TARGETS)), dice.choice([16, 20, 24])

    def apart(low, high):
        return 5 * round(dice.uniform(low, high) * (size + 2) / 5)

    design = {
        "type": kind,
        "annex": "UK",
        "plate": {"t": dice.choice([8, 10, 12, 15]), "grade": dice.choice(["S275", "S355"])},
    }
    if kind == "weld_group":
        wide, tall = apart(3, 6), apart(8, 14)
        design["weld"] = {
            "a": dice.choice([4, 5, 6]),
            "lines": [[wide, 0, 0, 0], [0, 0, 0, tall], [0, tall, wide, tall]],
        }
    else:
        design["bolt"] = {"size": f"M{size}", "class": dice.choice(["4.6", "8.8", "8.8", "10.9"])}
    grid = {"e1": apart(1.4, 2.8), "e2": apart(1.4, 2.4), "p1": apart(2.5, 4), "p2": apart(2.7, 4.5)}
    if kind == "bolt":
        return design | {"layout": grid, "loads": [{"V": dice.randint(20, 70), "N": dice.randint(20, 90)}]}
    if kind == "splice":
        return design | {
            "layout": grid | {"n1": dice.randint(2, 4), "n2": dice.randint(2, 3)},
            "loads": [{"N": dice.randint(150, 600)}],
        }
    if kind == "bracket":
        design["layout"] = {"columns": 2, "rows": dice.randint(2, 5), "px": grid["p2"], "py": apart(2.7, 4)}
        design["plate"]["edges"] = {"top": grid["e1"], "bottom": grid["e1"], "left": grid["e2"], "right": "continuous"}
    return design | {"loads": [{"Vy": -dice.randint(40, 200), "x": apart(5, 14)}]}


def figure_of(result, symbol):
    """The value that a calculation would print: the governing one."""
    step = result.explain(symbol, depth=0).step
    return result.evaluation.at(result.evaluation.get(symbol), step.element) / step.node.unit.size


def planted(dice, design, result, symbol, folder):
    """A wrong figure, the kind of planting, and the words of its true cause."""
    kind = dice.choices(["formula", "input", "element", "unit"], [12, 4, 1, 0.2])[0]
    if kind == "unit":
        return figure_of(result, symbol) * dice.choice([1e3, 1e-3]), kind, ("units",)
    if kind == "element":
        values = [value for value in np.ravel(result.value(symbol)) if value]
        return dice.choice(values), kind, ("it is the value for",)
    if kind == "input":
        changes, cause = dice.choice(CHANGES)
        return figure_of(clausewise.check(design, changes=changes), symbol), kind, cause
    rule, formula, cause = dice.choice(FORMULAS)
    (folder / "slip.yaml").write_text(
        json.dumps({"annex": "SLIP", "extends": "UK", "rules": {rule: {"formula": formula}}})
    )
    return figure_of(clausewise.check(design, annex=folder / "slip.yaml"), symbol), kind, cause


def explanations(design, symbol, figure):
    """Those that a report offers."""
    claimed = copy.deepcopy(design) | {"claims": {symbol: f"{figure:.3e}"}}
    return [one for one in clausewise.audit(claimed).findings[0].explanations if not one.tentative]


def measure(trials, folder, seed):
    dice, found, tried, explained = random.Random(seed), Counter(), Counter(), 0
    while tried.total() < trials:
        design = random_design(dice)
        result, symbol = clausewise.check(design), dice.choice(TARGETS[design["type"]])
        right = figure_of(result, symbol)
        try:
            wrong, kind, cause = planted(dice, design, result, symbol, folder)
        except clausewise.InputError:
            continue
        if abs(wrong / right - 1) > 0.01:
            texts = [" ".join(slip.text for slip in one.slips) for one in explanations(design, symbol, wrong)[:3]]
            tried[kind] += 1
            found[kind] += any(all(word in text for word in cause) for text in texts)
            # Within a factor of two of the truth, where the candidates lie thickest.
            explained += bool(explanations(design, symbol, right * 2 ** (dice.choice([-1, 1]) * dice.uniform(0.02, 1))))
    return found, tried, explained


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=500)
    parser.add_argument("--seed", type=int, default=2)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        found, tried, explained = measure(options.trials, Path(scratch), options.seed)
    print(f"True cause in the first three: {found.total() / options.trials:.1%} of {options.trials} (goal: 90 %)")
    print("  " + ", ".join(f"{kind} {found[kind]} of {count}" for kind, count in tried.items()))
    print(f"Random numbers given any cause: {explained / options.trials:.1%} of {options.trials} (goal: 10 %)")
