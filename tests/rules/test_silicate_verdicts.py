"""Properties of the verdicts of СН 165-76, over seeded realistic members.

The norm's own formulas make these exceptions:

- 4.22: in a prestressed or compressed section given as cracked, (48) overstates the curvature while the
  crack is barely open, so the deflection can fall as the moment grows. A caution shows where M_c < M_б.т.
- 4.6: (27) has no term for prestress, so the width can fall as a growing moment first opens the crack.
- 4.3: in tension the width drops by some per cent where (24) takes over from (25), at e_0c = 0.8·h_0.
- 4.2: the area cancels in (19), so less steel of the same perimeter can narrow the crack by 1 or 2 %.
"""

import itertools
import math
import random

import pytest

import normtrace
from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    scaled,
    verdict,
)

WIDTH, INCLINED, DEFLECTION = "silicate.crack_width", "silicate.inclined_crack", "silicate.deflection"

# An absent flag or part means that the member has none, so the rules cannot miss it.
ABSENT_PARTS = (
    "c",  # 4.2: one row of bars
    "initial_cracks",  # 4.2, 4.17, 4.22
    "repeated_load",  # 4.2, 4.12, 4.19
    "F_a'",  # note 3 of 4.20; compression steel can widen a crack by 1 %
    "h_f'",  # note 1 of 4.20; so does a compression flange
)


def section(draw):
    """A slab strip, a beam or a T-beam; half are prestressed. Sizes in cm, forces in tf."""
    slab = draw.random() < 0.35
    b, h = (100, draw.uniform(10, 24)) if slab else (draw.uniform(12, 35), draw.uniform(30, 80))
    a = draw.uniform(2, 3) if slab else draw.uniform(3.5, 6)
    area = b * (h - a) * (draw.uniform(0.003, 0.01) if slab else draw.uniform(0.005, 0.02))
    diameter = draw.choice([0.8, 1, 1.2] if slab else [1.4, 1.8, 2.2, 2.8])
    prestress = draw.choice([0, draw.uniform(1.5, 4.5)])
    moment = area * 0.85 * (h - a) * (prestress + draw.uniform(0.8, 2.8)) / 100
    given = {
        "grade": draw.choice(["M300", "M400", "M500", "M600"]),
        "binder": draw.choice(["lime_sand", "lime_slag"]),
        "humidity": f"{draw.randint(35, 85)} %",
        "b": f"{b:.1f} cm",
        "h": f"{h:.1f} cm",
        "a": f"{a:.1f} cm",
        "F_a": f"{area:.2f} cm^2",
        "E_a": "2000000 kgf/cm^2",
        "bar_surface": "ribbed",
        "M": f"{moment:.4f} tf*m",
        "M_dl": f"{moment * draw.uniform(0.3, 0.95):.4f} tf*m",
        "initial_cracks": draw.random() < 0.15,
        "repeated_load": draw.random() < 0.1,
    }
    if prestress:
        given |= {"N_0": f"{prestress * area:.2f} tf", "e_an": f"{draw.choice([0, 1, 2])} cm"}
    if draw.random() < 0.5:
        given |= {"F_a'": f"{area * draw.uniform(0.1, 0.5):.2f} cm^2", "a'": "2.5 cm"}
    if not slab and draw.random() < 0.5:
        given |= {"b_f'": f"{b * draw.uniform(1.5, 5):.1f} cm", "h_f'": f"{draw.uniform(5, 12):.1f} cm"}
    return given, area, diameter, h, moment


def member(calculation, draw):
    given, area, diameter, h, moment = section(draw)
    if calculation == DEFLECTION:
        span = h * draw.uniform(14, 32)
        return given | {
            "cracks": "open",
            "l": f"{span:.0f} cm",
            "k_M": 0.10417,
            "f_lim": f"{span / 200:.2f} cm",
        }
    given |= {"P_a": f"{4 * area / diameter:.1f} cm", "eta": 1, "a_t_short": "0.2 mm", "a_t_long": "0.15 mm"}
    if calculation == WIDTH:
        return given | {"category": "third", "c": f"{draw.choice([0, 1])} cm"}
    shear = moment / (0.03 * h)
    return given | {"Q": f"{shear:.2f} tf", "Q_dl": f"{0.6 * shear:.2f} tf", "u": "15 cm"}


def members(calculation, count):
    draw = random.Random(165)
    return [member(calculation, draw) for _ in range(count)]


def failing(calculation, count):
    found = [given for given in members(calculation, 8 * count) if verdict(calculation, given) == "fail"]
    assert len(found) >= count
    return found[:count]


def value(calculation, given, name):
    return normtrace.run({"calculation": calculation, "given": given})[name].si


each_calculation = pytest.mark.parametrize("calculation", [WIDTH, INCLINED, DEFLECTION])


@each_calculation
def test_realistic_members_are_answered(calculation):
    sample = members(calculation, 60)
    assert refused_share(calculation, sample) == 0
    assert {verdict(calculation, given) for given in sample} == {"pass", "fail"}


@each_calculation
def test_more_moment_never_passes(calculation):
    sample = failing(calculation, 12)
    assert passes_when_scaled(calculation, sample, ["M", "M_dl"], [1.05, 1.3, 3]) == []
    assert passes_when_scaled(calculation, sample, ["M"], [1.05, 1.3, 3]) == []


@each_calculation
def test_fewer_tension_bars_never_pass(calculation):
    assert passes_when_scaled(calculation, failing(calculation, 12), ["F_a", "P_a"], [0.95, 0.7, 0.3]) == []


@each_calculation
def test_leaving_out_an_input_never_passes(calculation):
    assert passes_without_an_input(calculation, failing(calculation, 5), ABSENT_PARTS) == []


@each_calculation
def test_a_slip_of_units_never_passes(calculation):
    sample = failing(calculation, 4)
    sizes = ["b", "h", "a", "b_f'", "h_f'", "F_a", "F_a'", "P_a", "u", "l", "a_t_short", "a_t_long", "f_lim"]
    assert passes_with_a_slip(calculation, sample, sizes, [1000, 0.001]) == []
    assert passes_with_a_slip(calculation, sample, ["E_a"], [10, 0.1]) == []


@each_calculation
def test_a_moment_that_cracks_the_other_face_never_passes(calculation):
    assert passes_when_scaled(calculation, failing(calculation, 8), ["M", "M_dl"], [-1]) == []


@pytest.mark.parametrize("names", [["M_dl"], ["M", "M_dl"]])
def test_deflection_has_no_jump_as_the_crack_closes(names):
    """Halving the steepest step leaves almost none of it, as it would not at a jump or a pole."""
    prestressed = [given for given in members(DEFLECTION, 12) if "N_0" in given]
    assert prestressed
    for given in prestressed[:3]:

        def deflection(share, given=given):
            return value(DEFLECTION, given | {name: scaled(given[name], share) for name in names}, "f")

        points = [(i / 8, deflection(i / 8)) for i in range(9)]
        for _ in range(18):
            left, right = max(itertools.pairwise(points), key=lambda p: abs(p[1][1] - p[0][1]))
            middle = (left[0] + right[0]) / 2
            points = [left, (middle, deflection(middle)), right]
        assert math.isclose(points[0][1], points[-1][1], abs_tol=1e-5)
