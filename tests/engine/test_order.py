"""Rules are worked out in the order of the graph, however long their chain, and only in the branches taken."""

import networkx as nx
import pytest
from helpers import SPLICE

import clausewise
from clausewise.engine import order

LENGTH = 1000


def chained(write, link, last="0"):
    rules = "".join(f"  u{i}: {link.format(i + 1)}\n" for i in range(LENGTH))
    text = f"applies_to: [splice]\nrules:\n  long: {{check: u0 <= 2000}}\n{rules}  u{LENGTH}: {last}\n"
    return clausewise.check(SPLICE, rules=[write("own/chain.yaml", text).parent])


@pytest.mark.parametrize("link", ["u{} + 1", "u{} + 1 if t > 1*mm else 0"])
def test_a_long_chain(link, write):
    assert chained(write, link).summary()["checks"]["long"] == LENGTH / 2000


def test_a_long_chain_says_why_it_has_no_value(write):
    (problem,) = chained(write, "u{} + 1", last="sqrt(-t / mm)").problems
    assert problem.status == "incomplete" and f"u{LENGTH} = sqrt" in problem.message


def test_a_branch_that_is_not_taken_is_not_worked_out(write):
    rules = "  c: {check: (taken if t > 1*mm else spare) <= 2}\n  taken: t / t\n  spare: behind + 1\n  behind: t / d\n"
    used = clausewise.check(SPLICE, rules=[write("own/r.yaml", f"applies_to: [splice]\nrules:\n{rules}").parent]).used
    assert "taken" in used and not {"spare", "behind"} & used


def test_each_step_comes_after_all_that_it_is_sure_to_need():
    model = clausewise.check(SPLICE).model
    steps = order.order_of(model, frozenset()).steps_to("N_u_Rd")
    assert {"A_net", "gamma_M2_net"} <= set(steps) <= {"N_u_Rd", *nx.ancestors(model.graph, "N_u_Rd")}
    assert not any(model.graph.has_edge(late, early) for i, early in enumerate(steps) for late in steps[i:])


def test_a_long_chain_is_explained_reported_and_audited(run, write):
    rules = "".join(f"  u{i}: u{i + 1} + 1\n" for i in range(LENGTH))
    text = f"applies_to: [splice]\nrules:\n  long: {{check: u0 <= 2000}}\n{rules}  u{LENGTH}: t / d\n"
    own = ("--rules", write("own/chain.yaml", text).parent)
    assert "u0 = u1 + 1 = 999.6 + 1" in run("explain", SPLICE, "long", *own).out
    assert "long = 1/2 + t/(2000·d)" in run("explain", SPLICE, "long", "--formula", *own).out
    assert run("report", SPLICE, "-o", write("sheet.html", ""), *own).status == 0
    assert run("audit", write("claimed.yaml", SPLICE.read_text() + "claims: {u0: 1000.6}\n"), *own).status == 0
