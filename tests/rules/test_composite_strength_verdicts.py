"""Verdicts of composite_strength over seeded realistic sections.

Exceptions: an over-reinforced section fails by the limit on x (s5), and so does one whose zone leaves the top
flange of its beam (s13, s15). Less tension steel can cure either.
"""

import random

import pytest

import normtrace
from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    verdict,
)

SECTIONS = 8
SHAPES = [
    "rectangle",
    "tee_slab",
    "tee_topping",
    "ribbed_topping",
    "ribbed_infill",
    "beam_with_panels",
    "double_tee",
    "box",
]


def sizes_of(shape, h, b, rng):
    flange, slab, joint = b * rng.uniform(3, 6), rng.uniform(50, 90), b * rng.uniform(0.2, 0.6)
    tee = {"b": b, "b_f'": flange, "h_f'": slab}
    layers = {"h_f1'": 30, "h_f2'": slab - 30}
    beam = {"b_f'": flange, "b_f1'": b, "b_2": joint, "h_2": 0.2 * h, "h_fb": 0.25 * h}
    return {
        "rectangle": {"b": b, "b_1": b - joint, "h_1": h - slab},
        "tee_slab": tee,
        "tee_topping": tee | {"h_1": 0.6 * h},
        "ribbed_topping": {"b": b, "b_1": joint, "b_f'": flange} | layers,
        "ribbed_infill": tee | {"b_1": joint},
        "beam_with_panels": beam | {"h_f'": slab},
        "double_tee": tee,
        "box": beam | layers,
    }[shape]


def section(shape, rng):
    h = rng.uniform(300, 1500)
    b = h * rng.uniform(0.25, 0.5)
    sizes = sizes_of(shape, h, b, rng) | {"h": h, "h_0": h - rng.uniform(40, 70)}
    strengths = {"R_b1": rng.uniform(14, 30), "R_b2": rng.uniform(8, 20), "R_s": 365}
    areas = {"A_s": b * h * rng.uniform(0.004, 0.02)}
    force = 365 * areas["A_s"]
    if "h_fb" in sizes:
        strengths["R_b3"] = rng.uniform(11, 22)
    if rng.random() < 0.5:
        strengths["R_p"], areas["A_p"] = 1080, b * h * rng.uniform(0.001, 0.005)
        force += 1080 * areas["A_p"]
    if rng.random() < 0.5:
        strengths["R_sc"], areas["A_s'"], sizes["a'"] = 365, areas["A_s"] * rng.uniform(0.1, 0.6), 30
    given = {"xi_R": 0.55, "M": f"{force * sizes['h_0'] * rng.uniform(0.6, 1.3) / 1e6} kN*m"}
    for values, unit in ((sizes, "mm"), (strengths, "MPa"), (areas, "mm^2")):
        given |= {name: f"{value} {unit}" for name, value in values.items()}
    return given


@pytest.fixture(params=SHAPES)
def sample(request):
    rng = random.Random(request.param)
    return f"composite_strength.{request.param}", [section(request.param, rng) for _ in range(SECTIONS)]


def test_realistic_sections_pass_or_fail(sample):
    calculation, sections = sample
    assert refused_share(calculation, sections) <= 0.02
    assert {verdict(calculation, given) for given in sections} == {"pass", "fail"}


def test_more_moment_never_passes(sample):
    assert passes_when_scaled(*sample, ["M"], (1.1, 2, 10)) == []


def test_less_tension_steel_never_cures_a_lack_of_strength(sample):
    calculation, sections = sample
    weak = [
        given
        for given in sections
        if normtrace.run({"calculation": calculation, "given": given})["strength"].value is False
    ]
    assert weak
    assert passes_with_a_slip(calculation, weak, ["A_s", "A_p"], (0.9, 0.5)) == []


def test_leaving_out_an_input_never_passes(sample):
    assert passes_without_an_input(*sample) == []


def test_a_slip_of_units_never_passes(sample):
    calculation, sections = sample
    names = sorted({name for given in sections for name in given} - {"M", "xi_R"})
    strengths = [name for name in names if name.startswith("R")]
    assert passes_with_a_slip(calculation, sections, names, (1000,)) == []
    assert passes_with_a_slip(calculation, sections, strengths, (10.2, 0.098)) == []
