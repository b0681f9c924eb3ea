"""The sheet of a result, an audit, a comparison or a capacity table, whatever it is printed as."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.engine.result import Result
from clausewise.report import audit_words, blocks, study_text
from clausewise.report.blocks import Block, Cell
from clausewise.report.calculation import (
    result_blocks,
)
from clausewise.report.curve import capacity_curves
from clausewise.studies.audit.judging import Audit
from clausewise.studies.capacity import CapacityTable
from clausewise.studies.comparison import Comparison

_ANNEXES_ABREAST = 8


def audit_blocks(audit: Audit) -> Iterator[Block]:
    yield blocks.verdict(audit.status, " ".join(audit_words.audit_summary(audit)))
    rows = (
        [
            *(
                blocks.named(one.claim.id),
                one.claim.typed,
                one.computed_text,
                blocks.status(one.verdict),
                audit_words.finding_effect(one),
            ),
            " ".join(filter(None, (one.claim.ref and f"({one.claim.ref})", *audit_words.finding_notes(one)))),
        ]
        for one in audit.findings
    )
    yield blocks.table(("Claim", "Theirs", "Ours", "Finding", "Effect", "Why"), rows, (1, 2), wide=5)
    yield from blocks.bullets("Checks that their calculation does not make", audit_words.omissions(audit))
    yield from (blocks.PAGE_BREAK, blocks.heading("Our calculation"), *result_blocks(audit.result))


def comparison_blocks(comparison: Comparison) -> Iterator[Block]:
    first, titles = comparison.results[0], {one.id: one.title for result in comparison.results for one in result.checks}
    unmet = [row["annex"] for row in comparison.rows if row["status"] != "pass"]
    yield blocks.verdict(
        comparison.status, f"It does not pass under {', '.join(unmet)}." if unmet else "It passes under each annex."
    )
    for start in range(0, len(comparison.rows), _ANNEXES_ABREAST):
        indices = range(start, min(start + _ANNEXES_ABREAST, len(comparison.rows)))
        rows: list[list[Cell]] = [["Verdict", *(blocks.status(comparison.rows[index]["status"]) for index in indices)]]
        for name in study_text.compared_checks(comparison):
            cells = (study_text.compared_cell(comparison, index, name) for index in indices)
            rows.append(
                [
                    titles[name],
                    *(
                        {"kind": "status", "status": outcome, "text": text} if outcome == "fail" else text
                        for text, outcome in cells
                    ),
                ]
            )
        yield blocks.table(
            ["", *(comparison.rows[index]["annex"] for index in indices)], rows, range(1, len(indices) + 1), wide=0
        )
    yield from blocks.bullets(
        f"What differs from {first.annex}",
        (line.replace("\n", "; ") for line in study_text.compared_causes(comparison)),
    )
    yield from blocks.bullets("Warnings", study_text.compared_warnings(comparison))
    yield from blocks.bullets("Not checked", first.not_checked)


def capacity_blocks(table: CapacityTable) -> Iterator[Block]:
    heads, rows = study_text.capacity_rows(table)
    checks = f"the check {table.check} alone" if table.check else "every strength check"
    yield blocks.paragraph(f"The greatest load at which {checks} holds.")
    yield from blocks.picture(
        capacity_curves(table), ("A hollow point is one that a detailing rule does not allow." if table.marks else "")
    )
    yield blocks.table(
        [head.rstrip(">") for head in heads], rows, [index for index, head in enumerate(heads) if head.endswith(">")]
    )
    yield from blocks.bullets("Not allowed by", (f"{name}: {meaning}" for name, meaning in table.marks.items()))
    yield from blocks.bullets("Warnings", table.warnings)
    yield from blocks.bullets("Not checked", table.not_checked)


def sheet_of(subject: Result | Audit | Comparison | CapacityTable, date: str) -> dict[str, Any]:
    if isinstance(subject, CapacityTable):
        about = {"name": subject.name, "job": "", "revision": "", "annex": subject.annex}
        return about | {"title": "Capacity table", "date": date, "blocks": list(capacity_blocks(subject))}
    if isinstance(subject, Comparison):
        result, title, content = subject.results[0], "Comparison of annexes", comparison_blocks(subject)
    elif isinstance(subject, Audit):
        result, title, content = subject.result, "Audit of a calculation", audit_blocks(subject)
    else:
        result, title, content = subject, "Calculation sheet", result_blocks(subject)
    about = {
        "name": result.name,
        "job": result.design.text("job"),
        "revision": result.design.text("revision"),
        "annex": result.annex,
    }
    return about | {"title": title, "date": date, "blocks": list(content)}
