"""Output files: written whole or not at all, and never over an input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from clausewise.errors import bad_input


def refuse_inputs(output: Path, inputs: Iterable[str | os.PathLike[str]]) -> Path:
    if os.path.exists(output) and any(os.path.exists(one) and output.samefile(one) for one in inputs):  # noqa: PTH110
        raise bad_input("This file is an input, so it is not written over.", "Choose another name.", file=output)
    return output


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path`, which takes its place once it is complete."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        yield scratch
        scratch.replace(path)
    except OSError as error:
        fix = "Check that the folder exists, and that no program has the file open."
        raise bad_input(f"The file cannot be written: {error.strerror}.", fix, file=path) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)
