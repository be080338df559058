"""The closed formulas of composite_strength against the integral of the rectangular stress block.

Each section is built around a chosen depth of the compression zone, with the steel that balances it, so the
expected values need no solver. Lengths are in mm and stresses in MPa.
"""

import random
from typing import NamedTuple

import pytest

import normtrace

SECTIONS_PER_BRANCH = 8

# What the step of x and the step of M_u cite in each branch, from the compressed face down.
BRANCHES = {
    "rectangle": [("f3", "f2"), ("f6", "f4")],
    "tee_slab": [("f9", "f8"), ("f12", "f10")],
    "tee_topping": [("f9", "f8"), ("f15", "f13"), ("f18", "f16")],
    "ribbed_topping": [("f9", "f8"), ("f23", "f21"), ("f26", "f24")],
    "ribbed_infill": [("f30", "f28"), ("f33", "f31")],
    "beam_with_panels": [("f37", "f35"), ("f40", "f38"), ("f44", "f42")],
    "double_tee": [("f9", "f8"), ("f12", "f10")],
    "box": [("f48", "f46"), ("f52", "f50"), ("s13", "s13"), ("f56", "f54")],
}


class Layer(NamedTuple):
    depth: float
    widths: dict[str, float]  # by the name of the concrete's strength


def random_shape(shape, h, rng):
    """The dimensions of a shape, and its layers from the top. There is one layer to a branch."""
    b, flange = rng.uniform(150, 450), rng.uniform(1000, 3000)
    inner = b * rng.uniform(0.1, 0.9)
    first, second, third, fourth = (h * rng.uniform(0.04, 0.12) for _ in range(4))
    slab = Layer(first, {"R_b2": flange})
    filled_web = {"R_b1": b - inner, "R_b2": inner}
    filled_flange = {"R_b1": flange - inner, "R_b2": inner}
    beam_top = {"b_f'": flange, "b_f1'": b, "b_2": inner, "h_2": third, "h_fb": fourth}
    shapes = {
        "rectangle": (
            {"b": b, "b_1": inner, "h_1": h - first},
            [Layer(first, {"R_b2": b}), Layer(h - first, {"R_b1": inner, "R_b2": b - inner})],
        ),
        "tee_slab": ({"b": b, "b_f'": flange, "h_f'": first}, [slab, Layer(h - first, {"R_b1": b})]),
        "tee_topping": (
            {"b": b, "b_f'": flange, "h_f'": first, "h_1": h - first - second},
            [slab, Layer(second, {"R_b2": b}), Layer(h - first - second, {"R_b1": b})],
        ),
        "ribbed_topping": (
            {"b": b, "b_1": inner, "b_f'": flange, "h_f2'": first, "h_f1'": second},
            [slab, Layer(second, filled_flange), Layer(h - first - second, filled_web)],
        ),
        "ribbed_infill": (
            {"b": b, "b_1": inner, "b_f'": flange, "h_f'": first},
            [Layer(first, filled_flange), Layer(h - first, filled_web)],
        ),
        "beam_with_panels": (
            {**beam_top, "h_f'": first},
            [
                Layer(first, {"R_b3": flange - inner, "R_b2": inner}),
                Layer(third, {"R_b3": b - inner, "R_b2": inner}),
                Layer(fourth, {"R_b1": b}),
            ],
        ),
        "double_tee": ({"b": b, "b_f'": flange, "h_f'": first}, [slab, Layer(h - first, {"R_b1": 2 * b})]),
        "box": (
            {**beam_top, "h_f2'": first, "h_f1'": second},
            [
                slab,
                Layer(second, {"R_b3": flange - 2 * inner, "R_b2": 2 * inner}),
                Layer(third, {"R_b3": 2 * (b - inner), "R_b2": 2 * inner}),
                Layer(fourth, {"R_b1": 2 * b}),
            ],
        ),
    }
    return shapes[shape]


def stress_block(layers, given, x):
    """The force in the concrete above the depth x, and its moment about the tension steel."""
    force = moment = top = 0.0
    for depth, widths in layers:
        compressed = min(max(x - top, 0), depth)
        layer_force = compressed * sum(given[strength] * width for strength, width in widths.items())
        force += layer_force
        moment += layer_force * (given["h_0"] - top - compressed / 2)
        top += depth
    return force, moment


def random_section(shape, branch, rng):
    """The inputs of a valid section whose zone ends in this branch, with its x and M_u."""
    h = rng.uniform(400, 1800)
    sizes, layers = random_shape(shape, h, rng)
    given = {**sizes, "h": h, "h_0": h * rng.uniform(0.85, 0.95), "a'": rng.uniform(20, 50), "xi_R": 0.6}
    given |= {strength: rng.uniform(8, 33) for layer in layers for strength in layer.widths}
    given |= {"R_p": rng.uniform(500, 1250), "R_s": rng.uniform(220, 440), "R_sc": rng.uniform(220, 400)}
    given["A_s'"] = rng.choice([0, rng.uniform(100, 1200)])

    top = sum(layer.depth for layer in layers[:branch])
    bottom = min(top + layers[branch].depth, given["xi_R"] * given["h_0"])
    x = top + (bottom - top) * rng.uniform(0.001, 0.999)
    force, moment = stress_block(layers, given, x)
    top_steel = given["R_sc"] * given["A_s'"]
    prestressed_share = rng.choice([0, 1, rng.random(), rng.random()])
    given["A_p"] = (force + top_steel) * prestressed_share / given["R_p"]
    given["A_s"] = (force + top_steel) * (1 - prestressed_share) / given["R_s"]
    M_u = (moment + top_steel * (given["h_0"] - given["a'"])) / 1e6
    given["M"] = M_u * rng.uniform(0.8, 1.2)
    return given, x, M_u


def run(shape, given):
    units = {"R": "MPa", "A": "mm^2", "M": "kN*m"}
    written = {
        name: value if name == "xi_R" else f"{value!r} {units.get(name[0], 'mm')}"
        for name, value in given.items()
    }
    return normtrace.run({"calculation": f"composite_strength.{shape}", "given": written}).to_dict()


def cited(output, result):
    step_id = output["results"][result]["step"]
    return next(step["cites"] for step in output["steps"] if step["id"] == step_id)


@pytest.mark.parametrize(
    ("shape", "branch"), [(shape, branch) for shape in BRANCHES for branch in range(len(BRANCHES[shape]))]
)
def test_each_branch_is_reached_and_equals_the_stress_block(shape, branch):
    rng = random.Random(f"{shape} {branch}")
    x_formula, moment_formula = BRANCHES[shape][branch]
    for _ in range(SECTIONS_PER_BRANCH):
        given, x, M_u = random_section(shape, branch, rng)
        output = run(shape, given)
        assert output["results"]["x"]["value"] == pytest.approx(x, rel=1e-9), given
        assert output["results"]["M_u"]["value"] == pytest.approx(M_u, rel=1e-9), given
        assert output["results"]["strength"]["value"] == (given["M"] <= M_u), given
        # A deep zone under a wide flange can need more steel than a real web holds.
        steel = given["A_p"] + given["A_s"]
        web = given.get("b", given.get("b_f1'")) * (2 if shape in ("double_tee", "box") else 1)
        plausible = steel <= 0.1 * web * given["h"] and max(given["A_p"], given["A_s"]) <= 60000
        holding = "pass" if plausible else "incomplete"
        assert output["verdict"] == (holding if given["M"] <= M_u else "fail"), given
        assert f"composite_strength:{x_formula}" in cited(output, "x")
        assert f"composite_strength:{moment_formula}" in cited(output, "M_u")


@pytest.mark.parametrize("shape", BRANCHES)
def test_a_zone_over_its_limit_keeps_x_and_fails_without_a_capacity(shape):
    given, x, _ = random_section(shape, len(BRANCHES[shape]) - 1, random.Random(shape))
    output = run(shape, {**given, "xi_R": 0.99 * x / given["h_0"], "M": 0})
    assert output["results"]["x"]["value"] == pytest.approx(x, rel=1e-9)
    for name in ("M_u", "strength"):
        assert output["results"][name]["value"] is None
        assert "ξ_R" in output["results"][name]["reason"]
    assert output["verdict"] == "fail"


@pytest.mark.parametrize("shape", ["beam_with_panels", "box"])
def test_a_zone_below_the_beam_flange_keeps_x_and_fails_without_a_capacity(shape):
    given, x, _ = random_section(shape, len(BRANCHES[shape]) - 1, random.Random(shape))
    output = run(shape, {**given, "h_fb": 0, "M": 0})
    assert output["results"]["x"]["value"] == pytest.approx(x, rel=1e-9)
    for name in ("M_u", "strength", "zone_within_limit"):
        assert output["results"][name]["value"] is None
        assert "top flange" in output["results"][name]["reason"]
    assert output["verdict"] == "fail"


@pytest.mark.parametrize("shape", BRANCHES)
def test_a_zone_that_reaches_the_tension_steel_is_refused(shape):
    given, _, _ = random_section(shape, 0, random.Random(shape))
    with pytest.raises(normtrace.Refusal, match="above the tension steel"):
        run(shape, {**given, "A_p": 1e6})
