"""The limits of an input, and the utilisation along it."""

import pytest

from normtrace.analysis.margins import curves_of, limits_of
from normtrace.files.folder import RulesFolder
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library

RULES = """\
input x: kN >= 0
[f1] check y: x <= 50 kN
[f2] check late: x <= 10 kN
  applies when x > 30 kN else en "Nothing has cracked"
[f3] check never: x >= 0 kN
"""


@pytest.fixture
def asked(demo):
    demo.module(RULES, results="y, late, never")
    case = read_case({"calculation": "demo.main", "given": {"x": "20 kN"}})
    return Library(RulesFolder(demo.root)).program(case), case, "x"


def test_a_check_that_fails_as_soon_as_it_applies_sets_the_limit(asked):
    limits, fruitless = limits_of(*asked)
    assert [(found.search.goal.id, found.solution.kind, found.verdict) for found in limits] == [
        ("late", "jump", "pass"),
        ("y", "root", "fail"),
    ]
    assert [found.solution.value for found in limits] == pytest.approx([30e3, 50e3])
    assert not fruitless


def test_the_curve_of_a_check_has_gaps_where_it_has_no_value(asked):
    points = {round(point.value / 1e3): point for point in curves_of(*asked, ["-20 kN", "40 kN"]).points}
    assert [points[x].verdict for x in (-1, 25, 40)] == ["refused", "pass", "fail"]
    assert (points[25].utilisations["y"], points[40].utilisations["late"]) == pytest.approx((0.5, 4))
    assert "late" not in points[25].utilisations
