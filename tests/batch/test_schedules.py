"""Which rows of an export a schedule takes, and with which signs."""

import pytest
from helpers import EXAMPLES, checked, refusal
from table_files import FAILING, SAF, saf_row, schedule, text, workbook

import clausewise

FIN_PLATE = EXAMPLES / "fin_plate.yaml"
LIGHT_BEAM = {"beam.section": "UB 406x178x54", "beam.grade": "S355"}
BEAM = [SAF, saf_row(at=0, axial=0, shear=100), saf_row(at=6, axial=0, shear=-200)]
ETABS = "Story,Brace,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
STAAD = "Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kN-m\tMy kN-m\tMz kN-m\n"


@pytest.fixture
def batch(write, tmp_path):
    def batch(table, *design, **keys):
        if isinstance(table, dict):
            return clausewise.batch(schedule(*design, **keys), workbook(tmp_path / "t.xlsx", table))
        return clausewise.batch(
            schedule(*design, **keys), write("t.csv", table if isinstance(table, str) else text(table))
        )

    return batch


def loads(done, key):
    return [value / 1000 for share, _ in done.joints[0].judged for value in share.loads[key].tolist()]


def said(done):
    return " ".join([*done.reading.warnings, *done.joints[0].warnings])


@pytest.mark.parametrize(
    ("force", "expected"),
    [
        ("reaction", [100, 200]),
        ("-reaction", [-100, -200]),
        ("-shear_major", [-100, 200]),
        ("+shear_major", [100, -200]),
    ],
)
def test_a_reaction_or_a_signed_shear_is_taken_as_written(force, expected, batch):
    done = batch(BEAM, FIN_PLATE, loads={"V": force})
    assert loads(done, "V") == expected and "both signs" not in said(done)


@pytest.mark.parametrize("shear", [285, -285])
def test_a_bare_shear_at_the_far_end_is_checked_in_both_signs(shear, batch):
    done = batch(
        [*BEAM[:2], saf_row(at=6, axial=0, shear=shear)], FIN_PLATE, loads={"V": "shear_major"}, set=LIGHT_BEAM
    )
    # Its notched web tears out under a reaction that it would carry as uplift.
    down, up = (checked("fin_plate", loads=[{"V": force}], **LIGHT_BEAM) for force in (285, -285))
    assert down.utilisation > up.utilisation and done.joints[0].result.utilisation == pytest.approx(down.utilisation)
    assert (done.status, loads(done, "V")) == ("fail", [100, 285]) and "both signs" in said(done)


def test_the_reaction_of_each_layout(batch):
    etabs = ETABS + "L1,D1,U,Combination,0.15,0,-100,0,0,0,0\nL1,D1,U,Combination,5.85,0,200,0,0,0,0\n"
    staad = STAAD + "D1\t1\t4\t0\t100\t0\t0\t0\t0\n\t\t3\t0\t200\t0\t0\t0\t0\n"
    assert [loads(batch(table, FIN_PLATE, loads={"V": "reaction"}), "V") for table in (etabs, staad)] == [
        [100, 200]
    ] * 2


def test_a_beam_that_may_be_upside_down_is_pointed_out(batch):
    rows = [SAF, saf_row(at=0, axial=0, shear=-100), saf_row(at=6, axial=0, shear=100)]
    assert "Member D1 only ever lifts its support" in said(batch(rows, FIN_PLATE, loads={"V": "reaction"}))
    assert "lifts" not in said(batch(BEAM, FIN_PLATE, loads={"V": "reaction"}))


def test_a_lone_station_may_be_either_end(batch):
    assert "both signs" in said(batch([SAF, BEAM[2]], FIN_PLATE, loads={"V": "reaction"}))
    assert batch(BEAM[:2], FIN_PLATE, loads={"V": "reaction"}, end="end").status == "incomplete"


@pytest.mark.parametrize(("title", "far"), [("Section at [m]", 5.85), ("Section at [mm]", 5853), ("Section at", 5853)])
def test_the_far_end_is_found_however_its_station_is_given(title, far, batch):
    first = [SAF, saf_row(), saf_row(at=3), saf_row(at=5.853)]
    second = [
        [title if one == "Section at [m]" else one for one in SAF],
        saf_row(case="ULS 2"),
        saf_row("D1", "ULS 2", far, 200),
    ]
    assert loads(batch({"A": first, "B": second}, end="end"), "N") == [100, 200]


def test_a_combination_whose_stations_stop_short(batch):
    done = batch([SAF, saf_row(), saf_row(at=6), saf_row(case="ULS 2"), saf_row(case="ULS 2", at=1, axial=FAILING)])
    assert done.status == "incomplete" and "no row at an end in ULS 2: the stations stop short at row 5" in said(done)


def test_a_key_of_an_envelope_does_not_make_an_end_or_hide_its_combination(batch):
    rows = [[*saf_row(at=at, axial=axial), f"{at}*LC1"] for at, axial in ((0, 100), (3, FAILING), (6, 200))]
    done = batch([[*SAF, "Combination key"], *rows], combinations=["ULS 1"])
    assert (done.status, loads(done, "N")) == ("pass", [100, 200])


@pytest.mark.parametrize(
    ("keys", "says"),
    [({"members": ["D1", "D7"]}, "no rows for member D7"), ({"combinations": ["ULS 1", "ULS2"]}, "matches ULS2")],
)
def test_a_name_that_matches_nothing_keeps_the_joint_from_passing(keys, says, batch):
    done = batch([SAF, saf_row()], **keys)
    assert done.status == "incomplete" and says in said(done)


def test_what_is_not_selected_is_named_and_leaves_the_verdict_alone(batch):
    rows = [
        SAF,
        saf_row(),
        saf_row("D2", axial=FAILING),
        saf_row("D3", axial="#REF!"),
        saf_row(case="W", axial=FAILING),
    ]
    done = batch(rows, combinations=["ULS*"]).to_dict()
    assert (done["status"], list(done["skipped_names"].values())) == ("pass", [["D2", "D3"], ["W"]])


def saf_model(*combinations):
    results = [[one.partition(" [")[0] for one in SAF] + ["Member Rib"], [*saf_row("", "C1", axial=FAILING), "R1"]]
    results += [saf_row(case=name, axial=axial) for name, _, _, axial in combinations]
    states = [["Name", "Category", "National standard"], *(one[:3] for one in combinations)]
    model = {"Model": [["System of units", "Imperial"]], "StructuralMaterial": [["Name", "E"], ["S235", 210000]]}
    return model | {"ResultInternalForce1D": results, "StructuralLoadCombination": states}


def test_a_saf_model_gives_its_units_and_limit_states_and_no_warning(batch):
    ultimate, service = (
        ("C1", "ULS (Ultimate Limit State)", "", 100),
        ("C2", "According national standard", "EN-SLS Frequent", 70),
    )
    done = batch(saf_model(ultimate, service))
    assert (done.status, said(done), loads(done, "N")) == ("pass", "", [pytest.approx(444.82, abs=0.01)])
    for keys in ({}, {"combinations": ["C2"]}):
        done = batch(saf_model(service), **keys)
        assert done.status == "incomplete" and "only service combinations (C2)" in said(done)
    assert batch(saf_model(service), combinations=["C2"], loads={"N": 400, "N_ser": "axial"}).status == "pass"


def test_a_combination_that_is_only_named_as_service_is_checked_but_is_not_enough(batch):
    assert batch([SAF, saf_row(case="SLS1")]).status == "incomplete"
    assert batch([SAF, saf_row(), saf_row(case="SLS1", axial=FAILING)]).status == "fail"


def test_a_load_case_that_outdoes_the_combinations_is_pointed_out(batch):
    rows = "L1,D1,U,Combination,0,100,0,0,0,0,0\nL1,D1,P-delta,NonStatic,0,900,0,0,0,0,0\n"
    assert "P-delta is left out as no ultimate combination, but its axial of 900 kN" in said(batch(ETABS + rows))
    assert batch(ETABS + rows.replace("NonStatic", "Kombination")).status == "fail"


def test_an_older_etabs_header(batch):
    done = batch(
        ETABS.replace("Output Case,Case Type", "Load Case/Combo,Unique Name") + "L1,D1,U Max,3,0,900,0,0,0,0,0\n"
    )
    assert done.status == "fail" and "envelopes" in said(done) and "does not tell unfactored" in said(done)


def test_a_programs_other_tables_are_passed_over(batch):
    forces = [line.split(",") for line in (ETABS + "L1,D1,U,Combination,0,100,0,0,0,0,0").split("\n")]
    reactions = [["TABLE:  Joint Reactions"], ["Story", "FZ"], ["Base", 900]]
    assert batch({"Joint Reactions": reactions, "Braces": forces}).status == "pass"
    assert batch({"Mine": reactions[1:], "Braces": forces}).status == "incomplete"


def test_a_heading_does_not_take_over_the_rows_that_are_filled_down(batch):
    rows = "D1\t1\t1\t-100\t0\t0\t0\t0\t0\n{}\n\t\t2\t900\t0\t0\t0\t0\t0\n"
    for heading in ("Wind cases", f"Page 2\n{STAAD}"):
        assert batch(STAAD + rows.format(heading)).status == "fail"


def test_the_columns_can_be_named(batch):
    columns = {"member": "Bar", "case": "Combo", "axial": "-Nx"}
    assert loads(batch("Bar;Combo;Nx kN\nD1;A;-1.200\n", top={"columns": columns, "decimal": "comma"}), "N") == [1200]
    renamed = text([SAF, saf_row()]).replace("N [kN]", "Axial [kN]").replace("Section at", "x")
    assert loads(batch(renamed, top={"columns": {"axial": "Axial", "position": "x"}}), "N") == [100]
    assert "Did you mean axial" in refusal(batch, renamed, top={"columns": {"axail": "Axial"}})


@pytest.mark.parametrize("cells", ["L1,,17", ",D1,17"])
def test_a_row_with_part_of_its_members_name_is_that_members(cells, batch):
    head = ETABS.replace("Brace", "Brace,Unique Name").replace("\n,", "\n,,")
    rows = f"L1,D1,17,ULS1,Combination,0,100,0,0,0,0,0\n{cells},ULS2,Combination,0,{FAILING},0,0,0,0,0\n"
    assert batch(head + rows, members=["L1/D1/17"]).status == "fail"


def test_an_ultimate_combination_with_no_forces_is_named(batch):
    model = saf_model(("C1", "ULS", "", 100))
    model["StructuralLoadCombination"].append(["C7", "ULS", ""])
    assert "no forces for the model's ultimate combination C7" in said(batch(model))


def test_a_greater_force_short_of_a_stray_station_is_named(batch):
    done = batch([SAF, saf_row(at=0), saf_row(at=6, axial=FAILING), saf_row(at=60)])
    assert "along the span (row 3) is more than at any end" in said(done)
