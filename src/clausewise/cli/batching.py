"""The batch command."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausewise.cli.common import EXIT, design_options, pairs, print_json, spare_claims
from clausewise.errors import InputError
from clausewise.report.batch_files import check_batch_output, write_batch
from clausewise.report.encoding import without_controls
from clausewise.report.terminal.batch import show_batch
from clausewise.report.terminal.screen import Screen
from clausewise.studies.batch import run
from clausewise.text_files import note_input

_LONG_RUN_BYTES = 2_000_000


@contextmanager
def _progress(table: Path) -> Iterator[run.Progress]:
    """A bar on standard error, for a large table and a person watching."""
    if not (sys.stderr.isatty() and table.is_file() and table.stat().st_size > _LONG_RUN_BYTES):
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        tasks = {stage: bar.add_task(stage, total=1) for stage in ("Reading", "Checking")}
        yield lambda stage, share: bar.advance(tasks[stage], share)


def batch(args: argparse.Namespace) -> int:
    if args.output:
        note_input(Path(args.table))
        check_batch_output(Path(args.output))
    options = {name: getattr(args, name) for name in ("layout", "units", "flip", "decimal", "ignore")}
    options |= design_options(args) | {"columns": pairs(args.column, "--column", "Vy=Fz")}
    with _progress(Path(args.table)) as progress:
        outcome = run.batch(args.design, args.table, **options, progress=progress)
    for joint in outcome.reading.joints:
        spare_claims(joint.document)
    if args.output:
        write_batch(outcome, Path(args.output))
    if args.sheets:
        from clausewise.report.batch_sheets import write_sheets

        outcome.reading.account.warnings += write_sheets(outcome, Path(args.sheets), args.sheet_format)
    if args.format == "json":
        print_json(outcome.to_dict())
    else:
        show_batch(Screen(), outcome)
    if outcome.problems:
        print(without_controls(f"\n{InputError(*outcome.problems)}"), file=sys.stderr)
    return EXIT[outcome.status]
