"""The sheet of an audit: the faults, the checks never made, every figure, and then our own calculation."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.report import audit_words
from clausewise.report.sheets import blocks
from clausewise.report.sheets.blocks import Block, Cell
from clausewise.report.sheets.calculation import result_blocks
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.judging import Audit


def _finding_row(one: Finding) -> list[Cell]:
    claim = one.claim
    name = audit_words.claim_name(one) if claim.figure else blocks.named(claim.id)
    about = ", ".join(filter(None, (audit_words.meaning(one), one.place)))
    return [claim.ref, name, claim.typed, one.computed_text, blocks.status(one.verdict), about]


def audit_blocks(audit: Audit, detail: str = "standard") -> Iterator[Block]:
    yield blocks.verdict(audit.outcome, " ".join(audit_words.audit_summary(audit)))
    if audit.calculation:
        yield blocks.paragraph(f"The figures were read from {audit.calculation.path.name}.", quiet=True)
    yield from blocks.bullets(
        "Faults", (" ".join(audit_words.fault_lines(audit, one)) for one in audit_words.faults(audit))
    )
    yield from blocks.bullets("Checks that their calculation does not make", audit_words.omissions(audit))
    yield from blocks.bullets("Remarks", audit_words.remarks(audit))
    yield from blocks.bullets("Warnings", (one for one in audit.warnings if one not in audit.result.warnings))
    if detail == "summary":
        return
    yield blocks.heading("Their figures", 2)
    heads = ("Place", "Figure", "Theirs", "Ours", "Finding", "Taken as")
    yield blocks.table(heads, map(_finding_row, audit.findings), (2, 3), wide=5)
    unplaced = (f"{one.figure.where}: {audit_words.unplaced_text(one)}" for one in audit.unplaced)
    yield from blocks.bullets("Read, but not placed", unplaced)
    yield from (blocks.PAGE_BREAK, blocks.heading("Our calculation"), *result_blocks(audit.result, detail))
