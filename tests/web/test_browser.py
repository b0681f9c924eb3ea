"""The page and the HTML sheet in a real browser."""

import os
import re
import shutil
import signal
import subprocess
import sys

import pytest
from helpers import EXAMPLES, TYPES, checked
from playwright.sync_api import expect, sync_playwright

import clausewise

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
pytestmark = pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not installed")
ALL_LABELLED = """[...document.querySelectorAll('#form :is(input, select, textarea)')]
    .every(one => one.labels.length || one.ariaLabel)"""
OVERFLOWING = """[...document.querySelectorAll('.equation')]
    .filter(one => one.scrollWidth > one.clientWidth + 2).map(one => one.textContent)"""
OVERLAPPING = """() => {
    const boxes = [...document.querySelectorAll('svg text')].map(one => [one.textContent, one.getBoundingClientRect()]);
    const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return boxes.flatMap(([text, a], i) => boxes.slice(0, i).filter(([, b]) => meet(a, b)).map(([t]) => [text, t]));
}"""
PASTE = """(cell, text) => { const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', text);
    cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true})); }"""
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def address():
    with subprocess.Popen(
        [sys.executable, "-m", "clausewise", "serve", "--port", "0"], stderr=subprocess.PIPE, text=True
    ) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stderr.readline())[0]
        server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
        assert server.stderr.read() == ""


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "CI must have Chromium."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def page(browser, address):
    with browser.new_context(viewport={"width": 1366, "height": 800}) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", faults.append)
        page.on(
            "request", lambda request: request.url.startswith((address, "blob:", "file:")) or faults.append(request.url)
        )
        page.goto(address)
        verdict_is(page, "0.916")
        yield page
        assert faults == []


def field(page, key):
    return page.locator(f'[id="key-{key}"]')


def paste(page, key, text):
    field(page, key).evaluate(PASTE, text)


def column(page, key):
    return page.locator(f'.loads input[id$="].{key}"]').evaluate_all("cells => cells.map(cell => cell.value)")


def verdict_is(page, text):
    expect(page.locator("#verdict")).to_contain_text(text)


def test_the_result_follows_the_keyboard_and_survives_a_reload(page):
    field(page, "loads[1].Vy").focus()
    page.keyboard.press("Control+A")
    page.keyboard.type("-200")
    verdict_is(page, "fail")
    page.reload()
    verdict_is(page, "1.018")
    expect(field(page, "loads[1].Vy")).to_have_value("-200")


def test_a_stale_result_never_looks_current(page):
    page.route("**/api/view/overview", lambda route: None)
    field(page, "plate.t").fill("6")
    expect(page.locator("#outcome")).to_have_attribute("data-state", "stale")
    assert "pass" not in page.locator("#verdict").inner_text().lower()
    page.unroute_all(behavior="ignoreErrors")


def test_an_error_stands_beside_its_field(page):
    field(page, "plate.t").fill("12 kN")
    expect(field(page, "plate.t-fault")).to_contain_text("Write it in mm")
    expect(page.locator("#current")).to_be_hidden()
    field(page, "plate.t").fill("12")
    verdict_is(page, "0.916")
    expect(field(page, "plate.t-fault")).to_be_empty()


@pytest.mark.parametrize(
    "text", ["Case\tVy [N]\tx\r\nA\t-90000\t250\r\nB\t-200000\t250\r\n", "A\t0\t-90\t0\t250\nB\t0\t-200\t0\t250"]
)
def test_a_paste_from_a_spreadsheet(text, page):
    paste(page, "loads[1].name", text)
    verdict_is(page, "1.018 (B, bolt 2)")


def test_a_blank_cell_keeps_its_place_and_a_column_with_its_heading_fills_only_itself(page):
    paste(page, "loads[1].Vy", "-100\r\n-100\r\n-170\r\n")
    expect(field(page, "loads[3].Vy")).to_have_value("-170")
    paste(page, "loads[1].x", "250\r\n\r\n300\r\n")
    verdict_is(page, "1.012")
    assert column(page, "x") == ["250", "", "300"]
    expect(page.locator("#pasted")).to_contain_text("x is empty in case 2")
    paste(page, "loads[1].x", "x\r\n250\r\n310\r\n300\r\n")
    expect(field(page, "loads[2].x")).to_have_value("310")
    verdict_is(page, "1.012")
    assert column(page, "Vy") == ["-100", "-100", "-170"]
    page.click("#undo")
    expect(field(page, "loads[2].x")).to_have_value("")


def test_a_pasted_number_with_two_readings_is_asked_about(page):
    page.select_option("#start", "examples/splice")
    verdict_is(page, "0.934")
    paste(page, "loads[1].N", "1.250\r\n480,5\r\n")
    expect(page.locator("#question")).to_contain_text("Which number is 1.250")
    assert "pass" not in page.locator("#verdict").inner_text().lower()
    page.keyboard.press("Escape")
    expect(page.locator("#pasted")).to_contain_text("Nothing was pasted")
    paste(page, "loads[1].N", "1.250\r\n480,5\r\n")
    page.get_by_role("button", name="1250").click()
    verdict_is(page, "fail")
    assert column(page, "N") == ["1250", "480.5"]


def test_pasted_cases_keep_nothing_of_those_that_they_replace(page):
    page.select_option("#start", "types/fin_plate")
    expect(field(page, "loads[2].tie")).to_have_value("175")
    paste(page, "loads[1].name", "A\t150\r\nB\t180\r\n")
    expect(page.locator("#pasted")).to_contain_text("had tie")
    assert [column(page, key) for key in ("name", "V", "tie")] == [["A", "B"], ["150", "180"], ["", ""]]


def test_emptying_the_only_load_is_an_error_beside_its_cell(page):
    field(page, "loads[1].Vy").fill("")
    expect(field(page, "loads[1]-fault")).to_contain_text("Vy: This load case has no force")
    expect(field(page, "loads[1].Vy")).to_have_attribute("aria-invalid", "true")
    verdict_is(page, "No result")
    field(page, "loads[1].Vx").fill("10")
    verdict_is(page, "pass")


def test_working_annexes_and_audit(page):
    page.get_by_role("button", name="Bolt shear").press("Enter")
    expect(page.locator("dialog")).to_contain_text("Shear resistance in one plane")
    page.keyboard.press("Escape")
    page.get_by_role("tab", name="Values and audit").click()
    field(page, "claims.F_v_Ed").fill("70.1")
    expect(page.locator("#finding-F_v_Ed")).to_contain_text("the value for bolt 1")
    page.get_by_role("tab", name="All annexes").click()
    expect(page.locator("#panel")).to_contain_text("gamma_M2 1.25 → 1.35")
    page.select_option("#annex", "DK")
    verdict_is(page, "0.989")
    expect(field(page, "inspection")).to_be_attached()


def test_open_save_and_download(page, write):
    page.set_input_files(
        "#file", write("d.yaml", (EXAMPLES / "splice.yaml").read_text().replace("Tie splice", "<img src=x>"))
    )
    verdict_is(page, "0.934")
    saved = {}
    for button in ("save", "html", "pdf"):
        with page.expect_download() as download:
            page.click(f"#{button}")
        saved[button] = download.value.path()
    assert clausewise.check(saved["save"]).name == "<img src=x>"
    assert b"Calculation sheet" in saved["html"].read_bytes() and saved["pdf"].read_bytes().startswith(b"%PDF")
    page.click("#undo")
    verdict_is(page, "0.916")


def test_every_type_fits_a_tablet(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    for kind in TYPES:
        page.select_option("#start", f"examples/{kind}")
        expect(field(page, "name")).to_have_value(checked(kind).name)
        verdict_is(page, "pass")
        assert page.evaluate("document.documentElement.scrollWidth") <= 768
        assert page.evaluate(ALL_LABELLED)


@pytest.mark.parametrize("kind", TYPES)
def test_no_labels_overlap_and_no_formula_runs_off_the_sheet(kind, page, tmp_path):
    clausewise.write_sheet(checked(kind), tmp_path / "sheet.html")
    page.goto((tmp_path / "sheet.html").as_uri())
    assert page.evaluate(OVERFLOWING) == []
    assert page.evaluate(OVERLAPPING) == []
