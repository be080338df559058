"""Verdicts of the whole members over seeded beams and slabs, as their drawings give them."""

import random
import re

import pytest

from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    verdict,
)

MEMBERS = 10
THINNER = {10: 8, 12: 10, 14: 12, 16: 14, 18: 16, 20: 18, 22: 20, 25: 22}


def drawing(rng):
    """Its sizes, scheme and bars, and the line load in kN/m that stresses the bars to about 250 MPa."""
    if rng.random() < 0.4:
        b, h, d, pitch = (
            1000,
            rng.randrange(120, 240, 20),
            rng.choice([10, 12, 14]),
            rng.choice([100, 150, 200]),
        )
        count, bars, cover = b / pitch, f"Ø{d} A-III шаг {pitch}", 15
    else:
        b, h, d = rng.choice([250, 300]), rng.randrange(400, 750, 50), rng.choice([16, 18, 20, 22, 25])
        count, cover = rng.choice([2, 3, 4]), 25
        bars = f"{count}Ø{d} A-III"
    scheme, share = rng.choice([("simple_span", 8), ("cantilever", 2)])
    span = h * rng.uniform(10, 14 if share == 2 else 25)
    load = 250 * count * 0.785 * d * d * 0.8 * h * share / span**2
    sizes = {"b": f"{b} mm", "h": f"{h} mm", "cover": f"{cover} mm", "l": f"{span:.0f} mm"}
    return sizes | {"bars": bars, "scheme": scheme}, load * rng.uniform(0.3, 1.8), span


def cracking(rng):
    given, load, _ = drawing(rng)
    return given | {
        "concrete_class": rng.choice(["B15", "B20", "B25", "B30", "B40"]),
        "heat_treated": rng.random() < 0.5,
        "q": f"{load:.3f} kN/m",
        "q_l": f"{0.8 * load:.3f} kN/m",
        "category": 3,
        "a_lim1": "0.4 mm",
        "a_lim2": "0.3 mm",
    }


def silicate(rng):
    given, load, span = drawing(rng)
    return given | {
        "grade": rng.choice(["M200", "M300", "M400"]),
        "binder": "lime_sand",
        "humidity": "60 %",
        "R_a": "3600 kgf/cm^2",
        "E_a": "2000000 kgf/cm^2",
        "q": f"{0.8 * load:.3f} kN/m",
        "q_dl": f"{0.6 * load:.3f} kN/m",
        "q_design": f"{load:.3f} kN/m",
        "load_duration": "long",
        "category": "third",
        "a_t_short": "0.4 mm",
        "a_t_long": "0.3 mm",
        "f_lim": f"{span / 150:.1f} mm",
    }


@pytest.fixture(scope="module", params=[cracking, silicate])
def members(request):
    rng = random.Random(16)
    return f"{request.param.__name__}.member", [request.param(rng) for _ in range(MEMBERS)]


def test_members_are_answered_both_ways(members):
    calculation, drawn = members
    assert refused_share(calculation, drawn) == 0
    assert {"pass", "fail"} <= {verdict(calculation, given) for given in drawn}


def test_more_load_gives_no_pass(members):
    assert passes_when_scaled(*members, ["q", "q_l", "q_dl", "q_design"], [1.1, 2]) == []


def test_thinner_bars_give_no_pass(members):
    calculation, drawn = members
    for given in drawn:
        thinner = re.sub(r"Ø(\d+)", lambda found: f"Ø{THINNER[int(found[1])]}", given["bars"])
        assert (verdict(calculation, given), verdict(calculation, given | {"bars": thinner})) != (
            "fail",
            "pass",
        )


def test_leaving_out_an_input_gives_no_pass(members):
    assert passes_without_an_input(*members) == []


def test_a_slip_of_unit_gives_no_pass(members):
    assert passes_with_a_slip(*members, ["b", "h", "cover", "l", "R_a", "f_lim"], [1000, 0.001]) == []
    assert passes_with_a_slip(*members, ["E_a"], [10]) == []
