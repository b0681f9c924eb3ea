"""Bars on standard error, for a long run and a person watching."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# A run shows nothing for this many seconds, so that a short one never flickers.
_QUIET = 0.7


@contextmanager
def shown_progress() -> Iterator[Callable[[str, float], object]]:
    """Gives a function to call with the name of a stage and the further share of it that is done."""
    if not sys.stderr.isatty():
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import Progress, TaskID

    bars, started = Progress(console=Console(stderr=True), transient=True), time.monotonic()
    tasks: dict[str, TaskID] = {}

    def advance(stage: str, share: float) -> None:
        if stage not in tasks:
            tasks[stage] = bars.add_task(stage, total=1)
        bars.advance(tasks[stage], share)
        if time.monotonic() - started > _QUIET:
            bars.start()

    try:
        yield advance
    finally:
        if bars.live.is_started:
            bars.stop()
