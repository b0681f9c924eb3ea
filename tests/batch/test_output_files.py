"""No command harms a file, and a folder of sheets is that of one run."""

import json
import re

import pytest
from helpers import BRACKET, EXAMPLES, SPLICE
from pypdf import PdfReader
from table_files import SAF, saf_row, schedule, text

import clausewise
from clausewise.report.batch_sheets import file_names

TABLE = ("--vary", "plate.t=10,12", "-o")


def test_no_output_replaces_a_claims_file_or_a_link_to_it(run, write, tmp_path):
    claims, design = write("claims.csv", "F_v_Rd,94.1\n"), write("d.yaml", f"{BRACKET.read_text()}claims: claims.csv\n")
    (tmp_path / "link.html").symlink_to(claims)
    for command in (
        ("table", design, *TABLE, claims),
        ("batch", design, EXAMPLES / "building/loads.csv", "-o", claims),
        ("report", design, "-o", tmp_path / "link.html"),
    ):
        assert "is an input" in run(*command).err
    assert claims.read_text() == "F_v_Rd,94.1\n"


def test_no_output_replaces_a_rules_table(run, write):
    sizes = write("r/sizes.csv", "size,k_own\nM20,1\n")
    write("r/own.yaml", "applies_to: bracket\nrules:\n  k_own: {table: {by: size, file: sizes.csv, column: k_own}}\n")
    assert "is an input" in run("table", BRACKET, "--rules", sizes.parent, *TABLE, sizes).err


def test_a_read_only_file_is_kept_and_a_link_is_written_through(run, write, tmp_path):
    issued = write("issued.csv", "old")
    issued.chmod(0o444)
    assert "read-only" in run("table", BRACKET, *TABLE, issued).err and issued.read_text() == "old"
    issued.chmod(0o640)
    (tmp_path / "latest.csv").symlink_to(issued)
    assert run("table", BRACKET, *TABLE, tmp_path / "latest.csv").status == 0
    assert "capacity" in issued.read_text() and issued.stat().st_mode & 0o777 == 0o640


def test_the_capacity_of_a_joint_that_carries_nothing():
    assert clausewise.table(SPLICE, {"layout.e2": [12]}).rows[0]["capacity"] == 0


@pytest.fixture
def sheets(run, write, tmp_path):
    def sheets(names, *options, **keys):
        joints = [schedule(name=name, **keys)["joints"][0] for name in names]
        inputs = write("s.yaml", json.dumps({"joints": joints})), write("t.csv", text([SAF, saf_row()]))
        return run("batch", *inputs, "--sheets", tmp_path / "sheets", *options)

    return sheets


def test_the_banner_is_the_verdict_of_the_joint(sheets, tmp_path):
    assert sheets(["J1"], "--sheet-format", "pdf", members=["D1", "D7"]).status == 3
    page = PdfReader(tmp_path / "sheets/J1.pdf", strict=True).pages[0].extract_text()
    assert re.search(r"INCOMPLETE\s+There are no rows for member D7", page) and "PASS" not in page


def test_the_sheets_of_an_earlier_run_go_unless_someone_has_changed_them(sheets, tmp_path, write):
    folder = tmp_path / "sheets"
    sheets(["Gone"], "--sheet-format", "pdf")
    sheets(["Old", "Signed", "Renamed"])
    write("sheets/Signed.html", (folder / "Signed.html").read_bytes() + b"Checked")
    (folder / "Renamed.html").rename(folder / "Issued.html")
    assert "also holds Issued.html and Signed.html" in " ".join(sheets(["New"]).out.split())
    assert sorted(path.name for path in folder.iterdir()) == ["Issued.html", "New.html", "Signed.html"]


def test_a_file_in_a_new_sheets_way_is_kept(sheets, tmp_path, write):
    for content in ("Signed", "Signed again"):
        write("sheets/Tie.html", content)
        assert "is kept as Tie.html.old" in " ".join(sheets(["Tie"]).out.split())
    assert [path.read_text() for path in sorted(tmp_path.glob("sheets/*.old*"))] == ["Signed", "Signed again"]


def test_names_are_safe_on_windows():
    names = ["CON", "nul.", "Com1", "a/b:c", "A b c", "..", "柱" * 100]
    assert file_names(names) == ["CON-joint", "nul-joint", "Com1-joint", "a-b-c", "A-b-c.2", "joint", "柱" * 26]
