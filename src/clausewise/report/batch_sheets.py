"""A folder with a calculation sheet for each joint of a batch, and with none left from an earlier run."""

from __future__ import annotations

import hashlib
import itertools
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from clausewise.errors import bad_input, some_of
from clausewise.report.outputs import check_writable, why_kept, write_whole
from clausewise.report.sheets.files import sheet_bytes
from clausewise.studies.batch.run import Batch

# Windows takes these for devices, whatever their ending.
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)[\d¹²³]", re.IGNORECASE)
_LONGEST_NAME_BYTES = 80
# By ending: the comment that holds a sheet's seal, and the bytes that it goes in front of.
_SEALS = {
    ".html": (b"<!-- clausewise batch %s -->\n", b"</html>"),
    ".pdf": (b"%%clausewise batch %s\n", b"startxref"),
}
_SEAL = re.compile(rb"(?:<!-- |%)clausewise batch [0-9a-f]{64}(?: -->)?\n")


def write_sheets(batch: Batch, folder: Path, ending: str) -> list[str]:
    """Write the sheets and delete those of earlier runs. Gives warnings about the files that had to stay."""
    # In the schedule's order, so that two joints of one name do not change files with their results.
    joints = [joint for joint in batch.scheduled if joint.result]
    paths = [folder / f"{name}.{ending}" for name in file_names(joint.name for joint in joints)]
    for path in paths:
        check_writable(path)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # First, so that a run that is cut short leaves no old sheet among its new ones.
        for path in sorted(folder.iterdir()):
            if _is_earlier_sheet(path):
                path.unlink()
        moved = [_set_aside(path) for path in paths if path.is_file() and not path.is_symlink()]
    except OSError as error:
        raise bad_input(f"The folder cannot be used: {error.strerror}.", "Choose another.", file=folder) from None
    for joint, path in zip(joints, paths, strict=True):
        write_whole(path, _sealed(sheet_bytes(batch.governing(joint), ending), path))
    others = [path.name for path in sorted(folder.iterdir()) if path.suffix.lower() in _SEALS and path not in paths]
    warning = (
        f"{folder} also holds {some_of(others)}, not of this run. Only a sheet that is as a batch left it is deleted."
    )
    return [warning] * bool(others) + moved


def _set_aside(path: Path) -> str:
    """Rename a file that is in a new sheet's way, since it may be signed. Gives the warning."""
    names = (path.with_name(f"{path.name}.old{number or ''}") for number in itertools.count())
    free = next(name for name in names if not os.path.lexists(name))
    path.rename(free)
    return f"{path} was not as a batch left it, and is kept as {free.name}."


def file_names(joints: Iterable[str]) -> list[str]:
    """A name for each that is safe on any system, and that differs from the others in more than its case."""
    names, counts = [], dict[str, int]()
    for joint in joints:
        name = re.sub(r"[^\w-]+", "-", _for_this_system(unicodedata.normalize("NFC", joint)))
        name = name.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore").strip("-") or "joint"
        name += "-joint" if _DEVICES.fullmatch(name) else ""
        count = counts[name.casefold()] = counts.get(name.casefold(), 0) + 1
        names.append(f"{name}.{count}" if count > 1 else name)
    return names


def _for_this_system(name: str) -> str:
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return name


def _sealed(content: bytes, path: Path) -> bytes:
    """With a comment that holds a digest of the sheet and its name. One that is signed or renamed no longer fits it."""
    comment, mark = _SEALS[path.suffix]
    at = content.rfind(mark) if mark in content else len(content)
    digest = hashlib.sha256(os.fsencode(path.name) + content).hexdigest().encode()
    return content[:at] + comment % digest + content[at:]


def _is_earlier_sheet(path: Path) -> bool:
    if path.suffix not in _SEALS or path.is_symlink() or why_kept(path):
        return False
    content = path.read_bytes()
    return content == _sealed(_SEAL.sub(b"", content), path)
