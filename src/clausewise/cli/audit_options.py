"""The options of the audit command."""

from __future__ import annotations

import argparse


def add_audit_options(audit: argparse.ArgumentParser) -> None:
    audit.add_argument("--claims", metavar="CSV", help="a file of symbols and figures, in two columns")
    audit.add_argument("--template", action="store_true", help="print the symbols that can be claimed")
