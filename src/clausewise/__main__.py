"""`clausewise`, or `python -m clausewise`."""

from __future__ import annotations

import gc
import sys
from typing import NoReturn

from clausewise.cli.main import main


def run() -> NoReturn:
    # Loading makes many objects and little garbage, so collecting less often saves a sixth of a short run.
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    run()
