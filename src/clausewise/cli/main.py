"""From the command line to an exit status."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Sequence

from clausewise.cli.arguments import build_parser
from clausewise.cli.common import BAD_INPUT
from clausewise.errors import InputError
from clausewise.report.encoding import survive_encoding, without_controls

_INTERRUPTED, _PIPE_CLOSED = 130, 141
# Only the module of the command that is run is imported.
_MODULES = {
    **dict.fromkeys(("check", "explain", "new"), "checking"),
    **dict.fromkeys(("compare", "table", "size", "report"), "studying"),
    **dict.fromkeys(("rules", "annexes", "schema"), "browsing"),
    "audit": "auditing",
    "batch": "batching",
    "serve": "serving",
}


def main(argv: Sequence[str] | None = None) -> int:
    survive_encoding(sys.stdout)
    survive_encoding(sys.stderr)
    try:
        parser = build_parser()
        args = parser.parse_args(argv)
        if args.command is None:
            parser.print_help(sys.stderr)
            return BAD_INPUT
        module = importlib.import_module(f"clausewise.cli.{_MODULES[args.command]}")
        status: int = getattr(module, args.command)(args)
        sys.stdout.flush()
    except InputError as error:
        print(without_controls(str(error)), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it ends.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    return status
