"""The mend command."""

from __future__ import annotations

import argparse

from clausewise.cli.common import EXIT, design_options, print_json
from clausewise.cli.progress import shown_progress
from clausewise.report.terminal.mending import show_mending
from clausewise.report.terminal.screen import Screen
from clausewise.studies.mending import run


def mend(args: argparse.Namespace) -> int:
    with shown_progress() as progress:
        mending = run.mend(args.design, **design_options(args), progress=progress)
    if args.format == "json":
        print_json(mending.to_dict())
    else:
        show_mending(Screen(), mending)
    return EXIT[mending.status]
