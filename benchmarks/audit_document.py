"""The time and memory of an audit from a document, as ratios to `check` within one run.

pip install ".[all]"
python benchmarks/audit_document.py
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
import zlib
from pathlib import Path

import pypdfium2
import typst

from clausewise import limits

EXAMPLES = Path(__file__).parent.parent / "examples"
DESIGN, TEXT = EXAMPLES / "fin_plate.yaml", (EXAMPLES / "audit-fin-plate.md").read_text("utf-8")
PROSE = "The method is that of the guide, and the loads are those of the governing combination of actions. " * 8
MOST_BYTES = 2 << 30


def run(*words):
    """The seconds, peak megabytes and exit status of a command, under a cap on its memory."""

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))

    start, command = time.perf_counter(), [sys.executable, "-m", "clausewise", *map(str, words)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, preexec_fn=cap)
    _, status, usage = os.wait4(process.pid, 0)
    return time.perf_counter() - start, usage.ru_maxrss / 1000, os.waitstatus_to_exitcode(status)


def pages(path, count):
    """The example on every page, faults and all, and a paragraph to fill the page."""
    lines = [line.strip() for line in TEXT.replace("`", "").splitlines() if line.strip() and "---" not in line]
    marked = (f'= #"{line[3:]}"' if line.startswith("##") else f'#"{line}" \\' for line in lines)
    page = "\n".join((*marked, PROSE))
    typst.compile(("#set text(9pt)\n" + "\n#pagebreak()\n".join([page] * count)).encode(), output=str(path))
    assert len(pypdfium2.PdfDocument(path)) == count
    return path


def at_the_limits(folder):
    """Documents as large as are allowed, and archives that unpack past that."""
    (folder / "long.md").write_text(TEXT * 70 + (PROSE + "\n") * 600, "utf-8")
    yield "1,750 figures in 570,000 characters", folder / "long.md"
    with zipfile.ZipFile(folder / "dense.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f"<document>{'<p/>' * limits.CALCULATION_XML_ELEMENTS}</document>")
    yield "A docx of too many elements", folder / "dense.docx"
    megabyte, packer = bytes(1 << 20), zlib.compressobj()
    with zipfile.ZipFile(folder / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as book, book.open("xl/a.xml", "w") as part:
        part.writelines([megabyte] * 1000)
    yield "An xlsx that unpacks to 1 GB", folder / "bomb.xlsx"
    stream = b"".join(packer.compress(megabyte) for _ in range(1000)) + packer.flush()
    (folder / "bomb.pdf").write_bytes(b"%PDF-1.4\n1 0 obj<</Filter/FlateDecode>>stream\n" + stream + b"\nendstream")
    yield "A PDF that unpacks to 1 GB", folder / "bomb.pdf"


def compare(name, document, rounds):
    timed = [(run("check", DESIGN), run("audit", DESIGN, "--from", document)) for _ in range(rounds)]
    ratio, (seconds, megabytes, status) = statistics.median(audit[0] / check[0] for check, audit in timed), timed[-1][1]
    print(f"{name}: {ratio:.1f} × check ({seconds:.1f} s), {megabytes:.0f} MB, exit {status}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        compare("A PDF of 20 pages (goal: 5 ×)", pages(Path(scratch) / "twenty.pdf", 20), 5)
        for name, document in at_the_limits(Path(scratch)):
            compare(name, document, 1)
