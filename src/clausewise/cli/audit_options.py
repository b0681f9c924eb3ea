"""The options with which `audit` and `report` take another's calculation."""

from __future__ import annotations

import argparse


def _add_document(parser: argparse.ArgumentParser) -> None:
    about = "a calculation to audit: text, Markdown, PDF, docx or xlsx"
    parser.add_argument("--from", dest="document", metavar="FILE", help=about)


def add_audit_options(audit: argparse.ArgumentParser) -> None:
    _add_document(audit)
    audit.add_argument("--claims", metavar="CSV", help="a file of symbols and figures, in two columns")
    audit.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, if the file leaves it open")
    about = "print the symbols that can be claimed; with --from, the claims as they were read"
    audit.add_argument("--template", action="store_true", help=about)


def add_report_options(report: argparse.ArgumentParser) -> None:
    _add_document(report)
    about = "with --from a PDF: also write a copy of it, with a tick or a note at each figure"
    report.add_argument("--marked-up", metavar="PDF", help=about)
