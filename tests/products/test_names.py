"""Sections, grades and bolts, as people and programs name them."""

from functools import cache

import pytest
from helpers import BARS, EXAMPLES

import clausewise
from clausewise.errors import Rejected
from clausewise.rulebook.annexes import shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.folders import load_library

KEYS = {
    "rolled": ("fin_plate", "beam.section"),
    "angle": ("angle", "member.section"),
    "channel": ("channel_bar", "bar.section"),
    "hollow": ("hollow_bar", "bar.section"),
    "any": ("any_bar", "section"),
    "grade": ("fin_plate", "beam.grade"),
}


@cache
def key(kind):
    library, (name, path) = load_library(BARS), KEYS[kind]
    return build_model(library, library.types[name], shipped_annex("EN")).fields[path]


NAMES = {
    "UB 457x191x67": "457×191×67; 457 x 191 x 67 UKB; UB457/191/67; UKB457*191*67; 457x191 UB 67; 457x191x67.0UB",
    "UB 533x165x66": "UKB 533x165x66; UB533X165X66; ub-533x165x66",
    "UC 254x254x89": "254x254x89; UKC254/254/89; 254x254UC89",
    "HEA 300": "HE300A; HE 300 A; HE-A 300; IPBl 300; HE A 300 | Euronorm 53-62",
    "HEB 140": "HE140B; IPB 140; HEB140(ARC)",
    "HEM 200": "HE200M; IPBv 200",
    "IPEA 550": "IPE550A; IPE A 550",
    "HD 400x187": "HD400/187; HD 400x187.0; HD400*187",
    "HD 260x54.1": "HD260X54,1",
    "L 120x120x12": "EQA 120x12; L 120x120x12.0; L120*12; HFLeq120x120x12; RSEA120/120/12; CAE 120x12; 120x120x12 RSA",
    "L 75x75x7": "HFLeq75x75x7; L(CSN)75/7; LNP 75x75x7; UKA 75x75x7; ∟75x7",
    "L 150x90x10": "HFLue150x90x10; UNEQA 150x90x10; RSUA150/90/10; UA150X90X10; CAI 150x90x10",
    "PFC 200x75x23": "UKPFC200x75x23; 200x75x23 PFC; CH200X75X23; 200x75 PFC 23; 200x75x23",
    "UPN 200": "UNP200; U 200; UPN-200",
    "UPE 200": "UPE200",
    "CHS 168.3x8": "CHS168.3/8.0; RO 168,3x8; 168.3x8 CHS; TRON 168.3x8; PD168.3*8; CHS Ø168.3x8.00; MSRR168.3x8.0",
    "SHS 100x100x5": "SHS100/100/5.0; SHS 100x5; QRO 100x5; TCAR 100x5; RHS100*100*5; 100x100x5 SHS; 100x100x5",
    "RHS 200x100x10": "RHS200/100/10.0; RRO 200x100x10; TREC 200x100x10; 200X100X10RHS; MSH200x100x10",
    "CFSHS 100x100x5": "CFRHS100X100X5; SHSCF100/100/5.0; SHCF100X100X5; SHSC 100x100x5; QRO100X5K; KKR 100x100x5",
    "CFRHS 200x100x8": "RHS 200x100x8 CF; RRO 200x100x8 (kaltgefertigt); RHS 200x100x8 (Cold Formed); RRK200/100/8",
    "CFSHS 150x150x8": "SHS 150x150x8 (EN 10219); QRO 150x8 | EN 10219-2:2006; SHS 150x8 | cold; SHS(Hy)150/150/8",
    "HFSHS 150x150x8": "SHS 150x150x8 EN 10210; HFSHS 150x8 (BS EN 10210-2); SHS(Ce)150/150/8.0",
    "HFCHS 114.3x5": "CHHF114.3X5; CHSH 114.3x5; hot-finished CHS 114.3x5; RO 114.3x5 (warmgefertigt)",
    "S355": "S355J0H; S 355; S355J2+N; S355K2H; S355J2+N-Z35; Steel S 355; S 355 JR (EN 10025-2); 355",
    "S355N": "S355NLH; S355NH/NLH; S 355 N/NL",
    "S420M": "S420MH; S420ML",
}
KINDS = {"L": "angle", "PFC": "channel", "UPN": "channel", "UPE": "channel"}


@pytest.mark.parametrize("ours", NAMES)
def test_a_name_is_read_however_it_is_written(ours):
    family = ours.split()[0]
    kind = "grade" if family == ours else "hollow" if family.endswith("HS") else KINDS.get(family, "rolled")
    written = NAMES[ours].split("; ")
    assert {name: key(kind).read(name) for name in written} == dict.fromkeys(written, ours)


def test_every_listed_name_is_itself_in_any_case_and_with_any_sign():
    for name in key("any").choices:
        forms = (name.lower().replace(" ", ""), name.replace("x", " × "), name.replace("x", "/"))
        assert {key("any").read(form) for form in forms} == {name}


@pytest.mark.parametrize(
    ("kind", "name", "candidates"),
    [
        ("rolled", "UB 457x67", "UB 457x152x67 or UB 457x191x67"),
        ("rolled", "UKB 406x140", "UB 406x140x39, UB 406x140x46 or UB 406x140x53"),
        ("rolled", "203x133", "UB 203x133x25 or UB 203x133x30"),
        ("rolled", "HE 300", "HEAA 300, HEA 300, HEB 300, HEC 300 or HEM 300"),
        ("rolled", "IPE 750", "IPE 750x147, IPE 750x173 or IPE 750x196"),
        ("rolled", "UB 127x76", "UB 127x76x13"),
        ("channel", "PFC 200", "PFC 200x75x23 or PFC 200x90x30"),
        ("hollow", "100x5", "CHS 100x5 or SHS 100x100x5"),
        ("any", "100x100x10", "L 100x100x10 or SHS 100x100x10"),
        ("any", "200x100x8", "L 200x100x8 or RHS 200x100x8"),
    ],
)
def test_a_name_that_leaves_a_choice_lists_its_candidates(kind, name, candidates):
    with pytest.raises(Rejected) as refusal:
        key(kind).read(name)
    assert refusal.value.fix == f"Write {candidates}."


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("rolled", "UB 457x191x68"),
        ("rolled", "UC 457x191x67"),
        ("rolled", "UBP 305x305x79"),
        ("rolled", "RHS 200x100x8"),
        ("rolled", "IPN 200"),
        ("angle", "2L 100x100x10"),
        ("angle", "L 100x100x10x2"),
        ("angle", "UB 457x191x67"),
        ("channel", "UAP 200"),
        ("hollow", "CHS 100x100x5"),
        ("hollow", "EHS 200x100x8"),
        ("hollow", "CFRHS 200x100x8 hot"),
        ("hollow", "CFRHS 200x100x8 | EN 10210"),
        ("hollow", "QRO 150x8 | DIN 59411"),
        ("grade", "S355J2H (EN 10219)"),
        ("grade", "S350GD"),
        ("grade", "S355MC"),
    ],
)
def test_another_product_is_never_taken_for_the_nearest(kind, name):
    with pytest.raises(Rejected):
        key(kind).read(name)


def test_an_angle_in_no_list_has_no_area_in_its_root_and_a_wide_root_to_clear():
    result = clausewise.check(EXAMPLES / "angle.yaml", changes={"member.section": "L 75x75x7"})
    assert result.value("A_L")[0] == 7 * (75 + 75 - 7) and result.value("r_L")[0] >= 9
    assert ["L 75x75x7 is in no list" in one for one in result.warnings].count(True) == 1


def test_a_listed_angle_may_have_its_short_leg_first():
    changes = {"member.section": "L 90x150x10", "member.connected_leg": "long"}
    result = clausewise.check(EXAMPLES / "angle.yaml", changes=changes)
    assert [result.value(one)[0] for one in ("h_L", "b_L", "r_L")] == [150, 90, 12]
    assert not any("no list" in one for one in result.warnings)


@pytest.mark.parametrize("name", ["L 100x75", "L 150x90", "200x100"])
def test_an_angle_without_its_thickness_is_refused(name):
    with pytest.raises(clausewise.InputError, match="lack its thickness"):
        clausewise.check(EXAMPLES / "angle.yaml", changes={"member.section": name})
