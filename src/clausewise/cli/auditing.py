"""The audit command."""

from __future__ import annotations

import argparse

import clausewise
from clausewise.cli.common import EXIT, design_options, print_json
from clausewise.report.terminal.audit import claims_template, show_audit
from clausewise.report.terminal.screen import Screen


def audit(args: argparse.Namespace) -> int:
    if args.template:
        print(claims_template(clausewise.check(args.design, **design_options(args))))
        return 0
    audit = clausewise.audit(args.design, claims=args.claims, **design_options(args))
    if args.format == "json":
        print_json(audit.to_dict())
    else:
        show_audit(Screen(), audit)
    return EXIT[audit.outcome]
