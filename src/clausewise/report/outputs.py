"""Output files: written whole or not at all, and never over an input or a read-only file."""

from __future__ import annotations

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from clausewise.errors import bad_input
from clausewise.text_files import is_input


def why_kept(path: Path) -> str:
    """Why a file may be neither replaced nor deleted. Empty if it may, or if there is none."""
    try:
        mode = path.stat().st_mode
    except (OSError, ValueError):
        return ""
    if is_input(path):
        return "This file is an input"
    if not stat.S_ISREG(mode):
        return "This is not a plain file"
    # Renaming would get round the file's own permission, and an administrator may write to anything.
    return "" if mode & 0o222 and os.access(path, os.W_OK) else "This file is read-only"


def check_writable(path: Path) -> None:
    if reason := why_kept(path):
        raise bad_input(f"{reason}, so it is not written over.", "Choose another name.", file=path)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path`, which takes its place once it is complete."""
    check_writable(path)
    scratch = None
    try:
        # A link stays a link, and its file is what changes.
        target = Path(os.path.realpath(path))
        scratch = target.parent / f".{target.name[:40]}.{os.getpid()}.part"
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        fix = "Check that the folder exists, that the disk has room, and that no program has the file open."
        raise bad_input(f"The file cannot be written: {error.strerror}.", fix, file=path) from None
    finally:
        if scratch:
            with suppress(OSError):
                scratch.unlink()


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)
