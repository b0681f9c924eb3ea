import re
import runpy

import pytest
from helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_generated_pages_and_shown_outputs_are_current():
    generated = dict(runpy.run_path(ROOT / "tools" / "generate_docs.py")["generated"]())
    stale = [name for name, content in generated.items() if (ROOT / name).read_text("utf-8") != content]
    assert stale == [], "Run python tools/generate_docs.py"


def test_every_link_leads_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))]
    assert len(links) > 30
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_the_library_examples_run(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"^```python\n(.*?)^```", (ROOT / "docs" / "library.md").read_text("utf-8"), re.S | re.M):
        exec(block, names)
    assert names["result"].utilisation == pytest.approx(0.916, abs=1e-3)
    assert (tmp_path / "b1.html").exists()
