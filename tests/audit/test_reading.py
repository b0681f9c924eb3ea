import sys
import zipfile
import zlib

import pytest
from calculations import FIN_PLATE, audited, causes, docx, maths, paragraph, pdf, verdicts, xlsx

from clausewise import limits
from clausewise.studies.audit.reading.arithmetic import read_working
from clausewise.studies.audit.reading.figures import read_figures
from clausewise.studies.audit.reading.text import text_lines

KNOWN = {"Fv,Rd", "FvRd", "k1", "αb", "d0", "m", "n", "utilisation", "Ftr,Rd", "hr", "Anet", "leff"}


def read(text):
    return [(one.symbol, one.text) for one in read_figures(list(text_lines(text)), KNOWN.__contains__)]


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("Fv,Rd = 0.6 × 800 × 245 / 1.25 = 94,080 N = 94.1 kN", [("Fv,Rd", "94.1 kN")]),
        ("Fv,Rd = αv fub As / γM2      Table 3.4\n  = 0.6 x 800 x 245 / 1.25\n  = 94.1 kN", [("Fv,Rd", "94.1 kN")]),
        ("F v,Rd = 94.1kN", [("Fv,Rd", "94.1 kN")]),
        ("* `F_v_Rd = 0.6*800*245/1.25 = 94 080 N`", [("F_v_Rd", "94080 N")]),
        ("F<sub>v,Rd</sub> = **94.1 kN**", [("Fv,Rd", "94.1 kN")]),
        ("$$\nF_{v,\\mathrm{Rd}} = \\frac{117{,}6}{1{,}25}\n= 94{,}1\\,\\text{kN}\n$$", [("Fv,Rd", "94.1 kN")]),
        ("k1 = 2,5; Anet = 1.392 mm²; αb = 0,606", [("k1", "2.5"), ("Anet", "1392 mm²"), ("αb", "0.606")]),
        ("Ip = 8.46 × 10⁶ mm³", [("Ip", "8460000 mm³")]),
        ("leff = 4m + 1.25e = 233 mm and Mpl,1,Rd = 7.6 kN·m", [("leff", "233 mm"), ("Mpl,1,Rd", "7.6 kN·m")]),
        ("k1 = min(3.4; 2.5) = 2.5 αb = 0.61", [("k1", "2.5"), ("αb", "0.61")]),
        ("αb = min(40/66 = 0.606; 1.0) = 0.606", [("", "0.606"), ("αb", "0.606")]),
        ("e1 = 40 mm ≥ 1.2 d0 = 26.4 mm", [("e1", "40 mm"), ("", "26.4 mm")]),
        ("V = 20 kN\nVRd = 38 kN > 20 kN (utilisation 0.53)", [("V", "20 kN"), ("VRd", "38 kN"), ("", "0.53")]),
        ("It has a resistance Fv,Rd of 94.1 kN, to clause 3.6.1.", [("Fv,Rd", "94.1 kN")]),
        ("Row   Ftr,Rd (kN)   hr (mm)\n1     327           495", [("Ftr,Rd", "327 kN"), ("hr", "495 mm")]),
        (
            "| Item | Symbol | Value | Unit | Clause |\n|-|-|-|-|-|\n| Shear | Fv,Rd | 94.1 | kN | 3.6 |",
            [("Fv,Rd", "94.1 kN")],
        ),
        ("| Row | Unit | 1 | 2 |\n|-|-|-|-|\n| leff | mm | 210 | 233 |", [("leff", "210 mm"), ("leff", "233 mm")]),
    ],
)
def test_the_ways_of_printing_a_figure(text, figures):
    assert read(text) == figures


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.6 x 800 x 245 / 1.25 × 10⁻³", 94.08),
        ("5 / √[(1/4)² + (1/3)²]", 12),
        ("min(2.8 · 50/22 - 1.7; 2.5)", 2.5),
        ("2(3 + 4)^2 / Wurzel(4)", 49),
        ("3 kN × 2 m", 6e6),
    ],
)
def test_their_arithmetic(text, value):
    assert read_working(text).value == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["__import__('os').getcwd()", "9^9^9^9 +", "(1 + 2", "1 2", "(" * 500 + "1" + ")" * 500]
)
def test_what_is_not_arithmetic_is_not_worked(text):
    assert read_working(text) is None


def test_a_pdf_with_subscripts_fractions_and_roots(tmp_path):
    markup = """#set page(header: [Calculation sheet #context counter(page).display()])
        = Base C1
        == Concrete
        $ f_"jd" = beta_j k_j f_"cd" = 2/3 times 1.5 times 20 = 20 "MPa" $
        $ c = t sqrt(f_y / (3 f_"jd")) = 40 sqrt(275 / (3 times 20)) = 85.6 "mm" $
        #pagebreak()
        $ N_(j,"Rd") &= 20 times 195900 times 10^(-3) \\ &= 3981 "kN" $
        #table(columns: 3, [Check], [Resistance (kN)], [Ratio], [Friction], [500], [0.20])
        #pagebreak()
        #set page(header: none)
        #rect()"""
    audit = audited("base_plate", pdf(tmp_path / "calc.pdf", markup))
    assert verdicts(audit) == {20: "agrees", 85.6: "agrees", 3981: "differs", 500: "agrees", 0.2: "agrees"}
    assert causes(audit) == [("arithmetic", "their own numbers give 3918, not 3981: 20 × 195900 × 10⁻³")]
    assert audit.findings[2].claim.ref.startswith("page 2") and "Page 3 has no text" in audit.warnings[0]


def test_a_subscript_stays_with_its_letter_beside_a_margin_of_references(tmp_path):
    markup = (
        """#grid(columns: (3cm, auto), align: horizon, text(8pt)[EN 1993-1-8 \\ Table 3.4], $F_"v,Rd" = 91 "kN"$)"""
    )
    assert verdicts(audited("bolt", pdf(tmp_path / "calc.pdf", markup))) == {91: "differs"}


def test_a_word_document_with_an_equation_a_table_and_a_tracked_change(tmp_path):
    def text(content):
        return maths("r", t=content)

    equation = maths("sSub", e=text("F"), sub=text("b,ver,Rd")) + text("=")
    equation += maths("f", num=text("2,5∙0,606∙490∙20∙9,5"), den=text("1,25")) + text("=112,8 kN")
    deleted = "<w:del><w:r><w:delText>49,1</w:delText></w:r></w:del>"
    rows = (("Check", "Utilisation"), ("Bolt shear", "70 %"))
    table = "".join(f"<w:tr>{''.join(f'<w:tc>{paragraph(cell)}</w:tc>' for cell in row)}</w:tr>" for row in rows)
    body = paragraph("F", "_v,", "_Rd", " = ", deleted, "94,1 kN") + paragraph("Bolts", style="Heading1")
    body += (
        f"<w:tbl>{table}</w:tbl>"
        + paragraph("Beam web", style="Heading1")
        + paragraph(f"<m:oMath>{equation}</m:oMath>")
    )
    audit = audited("fin_plate", docx(tmp_path / "calc.docx", body))
    assert verdicts(audit) == {94.1: "agrees", 70: "agrees", 112.8: "differs"}
    assert causes(audit) == [("input", "fu = 490 is used; this beam is S275, with 430 MPa")]


def test_a_workbook_is_read_with_its_formulas(tmp_path):
    rows = [
        ["Fin plate B2"],
        ["Partial factor", "gM2", 1.25],
        ["Bolt shear", "Fv,Rd", "=0.6*800*245/gamma/1000", "kN"],
        ["FIN PLATE"],
        ["Net area", "Av,net", ("=10*(290-4*20)", 2100), "mm2"],
        ["Net section", "VRd,n", ("=C5*430/SQRT(3)/C2/1000", 417.078), "kN"],
        ["Block", "VRd,b", ("=C99/0", "#DIV/0!"), "kN"],
    ]
    audit = audited("fin_plate", xlsx(tmp_path / "calc.xlsx", rows, [("gamma", "$C$2")]))
    assert verdicts(audit) == {1.25: "agrees", 94.08: "agrees", 2100: "differs", 417.078: "follows"}
    assert causes(audit) == [("other_quantity", "d = 20 is used for d0; the hole diameter is 22 mm")]
    assert audit.findings[2].claim.ref == "cell C5" and "cell C7" in audit.warnings[0]


def _packed(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", bytes(limits.CALCULATION_UNPACKED_BYTES + 1))


def _locked(path):
    writer = pytest.importorskip("pypdf").PdfWriter(clone_from=pdf(path, "Fv,Rd = 94.1 kN"))
    writer.encrypt("secret", algorithm="RC4-128")
    writer.write(path)


def _with_entities(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("word/document.xml", '<!DOCTYPE d [<!ENTITY a "Fv,Rd = 94.1 kN">]><d><p><t>&a;</t></p></d>')


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("absent.pdf", lambda path: None, "cannot be read"),
        ("scan.pdf", lambda path: pdf(path, "#rect()"), "no text"),
        ("locked.pdf", _locked, "password"),
        ("long.pdf", lambda path: pdf(path, "#for _ in range(201) [a #pagebreak(weak: true)]"), "the limit is 200"),
        (
            "packed.pdf",
            lambda path: path.write_bytes(b"stream\n" + zlib.compress(bytes(61 * 10**6))),
            "unpacks to more",
        ),
        ("broken.pdf", b"%PDF-1.7 and no more", "broken"),
        ("broken.xlsx", b"PK and no more", "broken"),
        ("locked.docx", b"\xd0\xcf\x11\xe0" + bytes(500), "password"),
        ("packed.docx", _packed, "unpacks to more"),
        ("entities.docx", _with_entities, "broken"),
        ("old.doc", b"Fv,Rd = 94.1 kN", "Save it as"),
        ("binary.txt", b"ab\0\1\2", "not text"),
        ("empty.md", b"", "no figures"),
        ("letter.txt", b"Dear checker,\nThe joint is fine.\n", "no figures"),
        ("crane.txt", b"Hook height = 12 m\n", "None of its 1 figures"),
        ("many.txt", b"k = 1\n" * (limits.CLAIMS + 1), "more than 2,000 figures"),
        ("long.txt", b"word " * limits.CALCULATION_CHARACTERS, "larger than"),
    ],
    ids=lambda value: value if isinstance(value, str) and "." in value else "",
)
def test_a_document_that_cannot_be_audited(name, content, says, run, tmp_path):
    path = tmp_path / name
    path.write_bytes(content) if isinstance(content, bytes) else content(path)
    done = run("audit", FIN_PLATE, "--from", path)
    assert done.status == 2 and name in done.err and says in done.err and "Fix:" in done.err


def test_a_pdf_without_its_extra(run, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    done = run("audit", FIN_PLATE, "--from", write("calc.pdf", b"%PDF-1.7"))
    assert done.status == 2 and "the extra `audit`" in done.err
