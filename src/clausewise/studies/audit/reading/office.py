"""The XML parts of a docx or xlsx file, read within limits."""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from clausewise import limits
from clausewise.errors import Rejected

# An Office file with a password is not a zip archive, but an OLE container that starts with these bytes.
_LOCKED = b"\xd0\xcf\x11\xe0"
_SHORTER = "Save the pages or sheets of this one joint as a file of their own."


class _Builder(ElementTree.TreeBuilder):
    """Drops namespaces, which differ between writers."""

    count = 0

    def start(self, tag: str, attrs: dict[str, str]) -> Element:
        self.count += 1
        if self.count > limits.CALCULATION_XML_ELEMENTS:
            raise Rejected(f"The file has more than {limits.CALCULATION_XML_ELEMENTS:,} XML elements.", _SHORTER)
        return super().start(tag.rpartition("}")[2], {key.rpartition("}")[2]: value for key, value in attrs.items()})

    def doctype(self, *declared: str) -> None:
        raise ElementTree.ParseError("it declares a document type, which Office never does")


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._elements = archive, 0

    def part(self, name: str, required: bool = True) -> Element:
        """A part's root. That of an optional part that is absent is empty."""
        if not required and name not in self._archive.namelist():
            return Element("absent")
        builder = _Builder()
        builder.count = self._elements
        with self._archive.open(name) as file:
            root = ElementTree.parse(file, ElementTree.XMLParser(target=builder)).getroot()
        self._elements = builder.count
        return root

    def parts(self, pattern: str) -> list[Element]:
        """The roots of the parts whose whole names match a regular expression."""
        return [self.part(name) for name in self._archive.namelist() if re.fullmatch(pattern, name)]

    def links(self, name: str) -> dict[str, str]:
        """The parts that a part refers to, by the id of the reference."""
        folder, file = posixpath.split(name)
        links = self.part(f"{folder}/_rels/{file}.rels")
        return {one.attrib["Id"]: posixpath.join(folder, one.attrib["Target"]).lstrip("/") for one in links}


@contextmanager
def opened_package(path: Path) -> Iterator[Package]:
    """Whatever is broken in the file, at any time within, is raised as `Rejected`."""
    with path.open("rb") as file:
        if file.read(len(_LOCKED)) == _LOCKED:
            fix = f"Save a copy as {path.suffix} with no password."
            raise Rejected("The file is locked with a password, or is in an older Office format.", fix)
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(item.file_size for item in archive.infolist()) > limits.CALCULATION_UNPACKED_BYTES:
                most = limits.CALCULATION_UNPACKED_BYTES // 10**6
                raise Rejected(f"The file unpacks to more than {most} MB.", _SHORTER)
            yield Package(archive)
    except Rejected:
        raise
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, LookupError, ValueError, RuntimeError):
        fix = f"Open it, and save it again as {path.suffix}."
        raise Rejected(f"The file is broken, or is not a {path.suffix} file.", fix) from None
