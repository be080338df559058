"""Constructs that the shipped rules use little or not at all, in batches against single runs."""

import sys
from itertools import product

import numpy as np
import polars as pl
import pytest

import normtrace
from agreement import assert_agreement
from normtrace.files.folder import RulesFolder
from normtrace.runtime import rows
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library

GRID = ["-2", "0", "0.3", "1", "1.0000000001", "2", "7.5"]
CASE = {"calculation": "demo.main"}

MODULES = {
    "guards that sympy cancels": "[f1] y = p / p + sqrt(q)^2",
    "domains": "[f1] y = ln(p) + q^p + cbrt(q) + 1 / (p - q)",
    "angles": "[f1] y = sin(p * 45 deg) + cos(q * 90 deg) + tan(p * 45 deg) * cot(q + pi / 2) / cot(q)",
    "inverses": "[f1] y = asin(p) + acos(q / 2) + atan(p) * acot(q) + log10(q + 2)",
    "rounding": "[f1] y = ceil(p) + 10 * floor(q / 0.1) + 1000 * round(p * 5) + floor(-p) * round(-q)",
    "whole": "input n: integer default q\n[f1] y: integer = 10 * p + n",
    "several roots": "[f1] y = root of (y - p) * (y - q) * (y - 1.02) = 0 between -3 and 5",
    "roots beside a gap": "[f1] y = root of y^3 = p * y + q + 0 * sqrt(abs(y + 1.8) - 0.1) between -3 and 3",
    "overflow": "[f1] y = exp(200 * p) * q^5",
    "cancellation": "[f1] y = 1 / (p * 0.1 + p * 0.2 - q * 0.3)",
    "lazy branches": "[f1] y =\n  | z when p > 1\n  | 1 / q when p < 0\n  | 5 when p = 1\ninput z",
    "overlap": "[f1] y =\n  | 1 when p > 0\n  | 2 when q > 0\n  | 3 otherwise",
    "first of": '[f1] y = first of\n  | 1 when p > 1\n  | 2 when 1 / q > 1\n  | refuse en "No" otherwise',
    "clamps": "[f1] y = p, at least 1 / q, at most 2",
    "notes": """
[f1] y = 1 / p
[1.1.n1] note scaled: y = 0.8 * y when q > 0 and y < 1
[1.1.n2] note fixed: y = 3 when q > 1""",
    "ordered notes": """
[f1] y = 1 / p
[1.1.n1] note scaled: y = 0.8 * y when q > 0
[1.1.n2] note fixed: y = 3 when q > 1
  after scaled""",
    "supply and default": "input y > 0 default 2 * q when q > 1\n[f1] supply y = p when p < 2",
    "not applicable": """
[f1] z = p
  applies when q > 0 else en "Absent"
[f2] y = z + 1
  caution when 1 / p > 1 en "Careful"
[f3] limit small: z < 2
  for z""",
    "limits in order": """
[f1] y = 1 / (p - 0.3)
[f2] limit l: p < 2
[f3] require r: q >= 0
[f4] limit late: 1 / q < 3
  for z
[f5] z = p
[f6] limit brings: q < 1 or z > 0""",
    "missing first": "input z\ninput d default 0\n[f1] y = z\n[f2] limit l: d > 0\n[f3] limit k: p < 2",
    "quadratic": "[f1] y = root of p * y^2 + q * y = 1 between -1 and 2",
    "cubic": "[f1] y = root of y^3 + p * y = q between -1 and p",
    "jump": "[f1] y = root of m = p between -3 and 3\n[f2] m =\n  | y when y < q\n  | y + 1 otherwise",
    "undefined inside": "[f1] y = root of m = p between 0 and 9\n[f2] m = sqrt(y - q)",
    "system": "[f1] y = root of y + z = p between -9 and 9\n[f2] z = root of z^3 = y - q between -9 and 9",
    "equation": "[f1] y = p\n[f2] equation balance: p = q",
    "table": """
[t1] table y
  rows p linear
  columns q linear
  |      | 0 | 0.5   | >= 2 |
  | <= 0 | 1 | 2     | 3    |
  | 1    | 4 | 5 (a) | 6    |
  | 3    | 7 | 8     | -    |
  cells (a) doubtful because en "Odd"
""",
    "bands": "[t1] table y\n  rows p\n  | < 0.3 | 1 |\n  | >= 0.3 <= 1 | 2 |\n  | > 2 | 3 |",
    "utilisation": """
[f1] check first: p <= q
[f2] check y: (first or p > 1 / q) and q < 5
  recalled because en "Lost"
""",
}

# At some points of the grid these magnify the last digit, so two methods need not agree.
ILL_CONDITIONED = [MODULES[name] for name in ("cancellation", "jump", "system", "roots beside a gap")]


@pytest.mark.parametrize("rules", MODULES.values(), ids=MODULES)
def test_rows_mean_what_single_runs_mean(demo, rules):
    library = Library(RulesFolder(demo.module(f"input p\ninput q\n{rules}").root))
    p, q = zip(*product(GRID, GRID), strict=True)
    assert_agreement(library, read_case(CASE), {"p": p, "q": q}, reference=rules not in ILL_CONDITIONED)
    for fixed in GRID[::2]:
        assert_agreement(library, read_case(CASE | {"given": {"p": fixed}}), {"q": GRID}, reference=False)


def test_a_long_chain_needs_no_deep_stack(demo):
    chain = "".join(f"[f1] v{n} = v{n - 1} + 1\n" for n in range(1, 1500))
    book = normtrace.load(demo.module(f"input v0\n{chain}[f2] y = v1499").root)
    assert book.run_many(CASE, {"v0": [1, 2]})["y"].to_list() == [1500, 1501]
    assert book.run_many(CASE, {"v0": np.arange(300.0)})["y"].to_list() == list(range(1499, 1799))


def random_walls(size):
    chance = np.random.default_rng(1)
    return {"h [mm]": chance.uniform(-20, 200, size), "M [kN*m]": chance.uniform(0, 40, size)}


def test_native_code_and_python_give_the_same_table(tank_wall, monkeypatch):
    monkeypatch.setattr(rows.RowRun, "_by_rows", None)
    monkeypatch.setattr(rows, "LEAST_NATIVE_ROWS", 0)
    native = normtrace.run_many(tank_wall, random_walls(407), utilisation=True)
    monkeypatch.undo()
    monkeypatch.setitem(sys.modules, "normtrace.runtime.native_rows", None)  # as where llvmlite cannot load
    assert set(native["verdict"]) == {"pass", "fail", "incomplete", "refused"}
    assert normtrace.run_many(tank_wall, random_walls(407), utilisation=True).equals(native)


def test_a_refused_row_gives_its_own_numbers(demo):
    book = normtrace.load(demo.module("input p: mm\n[f1] y = 1\n[f2] limit thin: p <= 10 mm").root)
    messages = book.run_many(CASE, {"p [mm]": np.arange(1000.0)})["message"].drop_nulls()
    assert ["p = 11 mm > 10 mm" in messages[0], "p = 12 mm > 10 mm" in messages[1]] == [True, True]
    assert "this needs p <= 10 mm (" in messages[-1]


def test_rows_of_one_path_keep_their_own_values(demo):
    book = normtrace.load(demo.module("input p: m\n[f1] y: mm = 1 m^2 / p").root)
    found = book.run_many(CASE, {"p [m]": np.arange(251.0) % 20})
    assert found["y [mm]"].to_list() == [
        pytest.approx(1000 / (n % 20)) if n % 20 else None for n in range(251)
    ]
    assert found["message"].is_not_null().arg_true().to_list() == list(range(0, 251, 20))


def test_run_many_takes_mappings_and_frames(tank_wall):
    columns = {
        "id": [7, 8, 9, 10],
        "h, mm": [140, 140.0, None, float("nan")],
        "N": ["200 kN", "50 тс", "1 N", "1 N"],
    }
    found = normtrace.run_many(tank_wall, columns, find="no_cracks")
    assert found.columns == [*columns, "no_cracks", "verdict", "message"]
    assert found["verdict"].to_list() == ["pass", "fail", "refused", "refused"]
    assert found["message"].to_list()[2:] == ["h: the cell is empty", "h: the value is not a finite number"]
    frame = pl.DataFrame(
        {"h [m]": [0.14], "thin_walled": [False]}, {"h [m]": pl.Float32, "thin_walled": bool}
    )
    assert normtrace.run_many(tank_wall, frame)["M_crc [kN*m]"].item() == pytest.approx(20.632, abs=1e-3)
    assert normtrace.run_many(tank_wall, {"h [mm]": []}).height == 0
    assert normtrace.run_many(tank_wall, {"h [mm]": [True, 140]})["verdict"].to_list() == ["refused", "pass"]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"h [mm]": [1, 2], "b [mm]": [1]}, "differ in length"),
        ({"h [mm]": 140}, "sequence of values"),
        ({"h [kN]": [140]}, "wrong dimension"),
        ({}, "no column names an input"),
    ],
)
def test_run_many_refuses_bad_columns(tank_wall, columns, cause):
    with pytest.raises(normtrace.Refusal, match=cause):
        normtrace.run_many(tank_wall, columns)
