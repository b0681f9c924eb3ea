"""The batch command."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from clausewise.cli.common import EXIT, design_options, pairs, print_json, spare_claims
from clausewise.cli.progress import shown_progress
from clausewise.errors import InputError
from clausewise.report.batch_files import check_batch_output, write_batch
from clausewise.report.encoding import without_controls
from clausewise.report.terminal.batch import show_batch
from clausewise.report.terminal.screen import Screen
from clausewise.studies.batch import run
from clausewise.text_files import note_input


def batch(args: argparse.Namespace) -> int:
    if args.output:
        note_input(Path(args.table))
        check_batch_output(Path(args.output))
    options = {name: getattr(args, name) for name in ("layout", "units", "flip", "decimal", "ignore")}
    options |= design_options(args) | {"columns": pairs(args.column, "--column", "Vy=Fz")}
    with shown_progress() as progress:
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
