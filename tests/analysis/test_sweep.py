import xml.etree.ElementTree as ET

import polars as pl
import pytest

import variants_report

BEAM = """
    [1.1] ordered choice grade: low, mid, high
    input grade: grade
    input b: mm > 0
    input h: mm > 0
    input bars: integer >= 1
    input wet: flag
    input T: degC
    input M: kN*m
    [t1] table R: MPa
      rows grade
      | low  | 10 |
      | mid  | 20 |
      | high | 30 |
    [f1] A: cm^2 = b * h
    [f2] M_u: kN*m = R * b * h^2 / 6
    [f3] check strong: M <= M_u
"""


@pytest.fixture
def sweep(cli, demo):
    demo.module(BEAM, results="M_u, strong")
    case = demo.write(
        "c.yaml", "calculation: demo.main\ngiven: {grade: mid, b: 100 mm, h: 300 mm, M: 30 kN*m}"
    )

    def run(*settings, more=(), form="json"):
        vary = [f"--vary={setting}" for setting in settings]
        return cli("sweep", case, "--rules", demo.root, "--format", form, *vary, *more)

    return run


def test_every_combination_is_a_row_and_the_last_input_changes_fastest(sweep):
    found = sweep("b=100 mm;200 mm", "h=0.2;0.3 m")
    rows = [(v["b [mm]"], v["h [m]"], v["M_u [kN*m]"], v["verdict"]) for v in found.json["variants"]]
    assert rows == [
        (100, 0.2, pytest.approx(40 / 3), "fail"),
        (100, 0.3, pytest.approx(30), "pass"),
        (200, 0.2, pytest.approx(80 / 3), "fail"),
        (200, 0.3, pytest.approx(60), "pass"),
    ]
    assert found.status == 1


@pytest.mark.parametrize(
    ("setting", "heading", "values"),
    [
        ("h=0.1..0.4 m step 0.1", "h [m]", [0.1, 0.2, 0.3, 0.4]),
        ("h=100 mm..0.25 m step 6 cm;1 m", "h [mm]", [100, 160, 220, 1000]),
        ("h [см]=10,5..11,5 шаг 0,5", "h [cm]", [10.5, 11, 11.5]),
        ("T=-10..10 degC step 10", "T [degC]", [-10, 0, 10]),
        ("bars=2..4", "bars", [2, 3, 4]),
        ("grade=mid..high;low", "grade", ["mid", "high", "low"]),
        ("wet=да;нет", "wet", [True, False]),
    ],
)
def test_lists_and_ranges(sweep, setting, heading, values):
    assert [variant[heading] for variant in sweep(setting).json["variants"]] == values


@pytest.mark.parametrize(
    ("settings", "kind", "cause"),
    [
        (["h"], "invalid_input", "expected NAME="),
        (["hh=1 mm"], "unknown_name", "did you mean h"),
        (["h=100;200"], "invalid_input", "needs a unit"),
        (["h=100 mm;200;30 cm"], "invalid_input", "needs a unit"),
        (["h=1,500 m"], "invalid_input", "ambiguous"),
        (["h=100..200 mm"], "invalid_input", "needs a step"),
        (["h=200..100 mm step 10"], "invalid_input", "must rise"),
        (["h=100..200 mm step 0"], "invalid_input", "must rise"),
        (["h=1 m", "h=2 m"], "invalid_input", "given twice"),
        (["strong=true"], "invalid_input", "cannot be given"),
        (["h=1..1001 mm step 1", "b=1..1000 mm step 1"], "too_large", "1001000"),
        (["h=1..1e90 mm step 1e-90"], "too_large", "at most 1000000"),
    ],
)
def test_bad_settings_are_refused(sweep, settings, kind, cause):
    found = sweep(*settings)
    assert (found.status, found.json["error"]["kind"]) == (2, kind)
    assert cause in found.json["error"]["message"]


def test_the_least_is_sought_among_the_passing_variants(sweep):
    # M_u >= 30 kN*m needs b·h² >= 9e6 mm³, and the deepest section does that with the least area.
    found = sweep("b=0;50;60;100 mm", "h=200..400 mm step 100", more=["--minimise", "A"])
    best = found.json["best"]
    assert (found.status, best["b [mm]"], best["h [mm]"], best["A [cm^2]"]) == (
        0,
        60,
        400,
        pytest.approx(240),
    )
    assert found.json["counts"] == {"pass": 3, "fail": 6, "none": 0, "refused": 3}
    assert sweep("grade=high;mid;low", more=["--minimise", "grade"]).json["best"]["grade"] == "mid"


def test_no_passing_variant_is_a_failure(sweep):
    found = sweep("h=100;200 mm", more=["--minimise", "h"], form="text")
    assert found.status == 1
    assert "No variant passes" in found.out


def test_the_plot_marks_each_variant(sweep, tmp_path):
    more = ["--minimise", "A", "--plot", tmp_path / "p.svg", "-o", tmp_path / "t.csv"]
    sweep("b=0;50;60;100 mm", "h=200..400 mm step 100", more=more)
    picture = ET.parse(tmp_path / "p.svg").getroot()
    marks = [element.get("class") for element in picture]
    assert [marks.count(kind) for kind in ("pass", "fail", "refused", "best")] == [3, 6, 3, 1]
    assert {"A [cm^2]", "b [mm]", "h [mm]"} <= {element.text for element in picture}
    heights = [float(element.get("cy")) for element in picture if element.get("class") == "pass"]
    assert next(float(e.get("cy")) for e in picture if e.get("class") == "best") == max(heights)
    assert pl.read_csv(tmp_path / "t.csv").height == 12

    assert sweep("grade=low..high", more=["--plot", tmp_path / "one.svg"]).status == 1
    assert {"low", "mid", "high"} <= {element.text for element in ET.parse(tmp_path / "one.svg").getroot()}
    assert sweep("b=1 m", "h=1 m", "M=1 kN*m", more=["--plot", tmp_path / "three.svg"]).status == 2
    assert not (tmp_path / "three.svg").exists()


def test_the_variant_tables_of_example_3():
    sweeps = variants_report.all_sweeps()
    for name, found in sweeps.items():
        for variant in found["variants"]:
            # Formulas (4) and (5) for this section, worked out separately to three digits.
            h = variant["h [m]"]
            force = variant["b [cm]"] * h * variants_report.CLASSES[name][0] * 10
            assert variant["N_sp [kN]"] == pytest.approx(613 / h - 1.083 * force, abs=1)
            assert variant["N_sp' [kN]"] == pytest.approx(238 / h - 1.31 * force, abs=1)
    fresh = variants_report.report(sweeps)
    assert variants_report.REPORT.read_text("utf-8") == fresh, "run: python tests/variants_report.py"
