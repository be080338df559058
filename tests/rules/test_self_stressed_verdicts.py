"""No slip in the data of a realistic self-stressed member turns its failure into a pass."""

import random

import pytest

from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    verdict,
)

COUNT = 12
STEELS = [(280, 295), (365, 390), (510, 590)]  # R_s and R_s,ser of A-II, A-III and A-IV


def materials(chance):
    return {
        "self_stress_grade": chance.choice(["Sp1.2", "Sp1.5", "Sp2"]),
        "cement": "NC-40",
        "reinforcement": "biaxial",
        "concrete_class": chance.choice(["B25", "B30", "B40"]),
        "E_s": "200000 MPa",
        "R_s_ser": f"{chance.choice(STEELS)[1]} MPa",
    }


def strip(chance, h):
    bottom = chance.uniform(0.003, 0.009) * 1000 * h
    return materials(chance) | {
        "b": "1000 mm",
        "h": f"{h} mm",
        "a": f"{chance.choice([20, 25, 30])} mm",
        "a'": f"{chance.choice([20, 25, 30])} mm",
        "A_s": f"{bottom:.0f} mm^2",
        "A_s'": f"{bottom * chance.choice([0, 0.4, 0.7, 1, 1]):.0f} mm^2",
    }


def wall(chance):
    h = chance.randrange(120, 301, 20)
    force = chance.uniform(0.8, 2.6) * h
    design, serviceability = chance.choice(STEELS)
    return strip(chance, h) | {
        "tension_class": chance.choice(["none", "Bt2.4"]),
        "R_s": f"{design} MPa",
        "R_s_ser": f"{serviceability} MPa",
        "N": f"{force:.0f} kN",
        "M": f"{force * chance.uniform(0, 0.45) * h / 1000:.2f} kN*m",
    }


def slab(chance):
    h = chance.randrange(120, 301, 20)
    return strip(chance, h) | {
        "section": "rectangular",
        "phi": f"{chance.choice([70, 80, 90, 95])} %",
        "u": "200 cm",
        "sigma_9_snip": f"{chance.uniform(5, 15):.1f} MPa",
        "M": f"{chance.uniform(0.2, 1.5) * h * h / 6000:.2f} kN*m",
    }


def panel(chance):
    return strip(chance, chance.randrange(120, 301, 20)) | {"section": "rectangular", "l": "4 m"}


def joint(chance):
    area = chance.randrange(1200, 3001, 200)
    return materials(chance) | {
        "tension_class": "none",
        "A": f"{area} cm^2",
        "A_s": f"{chance.uniform(0.2, 1.2) * area:.0f} mm^2",
        "sigma_loss": f"{chance.uniform(10, 60):.0f} MPa",
        "N": f"{chance.uniform(0.04, 0.2) * area:.0f} kN",
    }


def beam(chance):
    b, h = chance.randrange(50, 101, 10), chance.randrange(700, 1301, 100)
    force = chance.uniform(6, 12) * b * h / 1000
    return {
        "b": f"{b} mm",
        "h": f"{h} mm",
        "b_f": f"{6 * b} mm",
        "psi_f": 0.4,
        "psi_f'": 0.6,
        "delta_f": 0.06,
        "delta_f'": 0.06,
        "delta_sp": 0.1,
        "delta_sp'": 0.96,
        "concrete_class": "B40",
        "tension_class": "none",
        "R_bn": "29 MPa",
        "N_sp": f"{force:.0f} kN",
        "N_sp'": f"{0.2 * force:.0f} kN",
        "strength_formula": "approximate",
        "M": f"{chance.uniform(0.6, 1) * force * h / 1000:.0f} kN*m",
        "Q": f"{chance.uniform(1, 4) * b * h / 1000:.0f} kN",
        "sigma_by": "1.5 MPa",
        "level": chance.choice(["centroid", "flange"]),
    }


MAKERS = {
    "tension_cracking": wall,
    "normal_cracks": slab,
    "self_stress": panel,
    "joint": joint,
    "beam_checks": beam,
}
SIZES = ["b", "h", "b_f", "a", "a'", "A", "A_s", "A_s'", "u", "l"]
STRENGTHS = ["R_s", "R_s_ser", "R_bn", "sigma_by"]


def members_of(name):
    chance = random.Random(1986)
    return [MAKERS[name](chance) for _ in range(COUNT)]


@pytest.fixture(params=MAKERS)
def sample(request):
    return f"self_stressed.{request.param}", members_of(request.param)


def test_ordinary_members_are_answered_both_ways(sample):
    calculation, members = sample
    assert refused_share(calculation, members) <= 0.02
    assert {"pass", "fail"} <= {verdict(calculation, given) for given in members}


def top_layer_suffices(given):
    """Whether S' of a wall carries its share of N when there is no moment."""
    area, strength, force = (float(given[name].split()[0]) for name in ("A_s'", "R_s", "N"))
    return area * strength >= 0.6 * force * 1000


def test_more_load_never_helps(sample):
    """Exception: by the statics of 4.4, a moment takes tension off a layer S' that is too weak."""
    calculation, members = sample
    if calculation.endswith("tension_cracking"):
        members = [given for given in members if top_layer_suffices(given)]
    assert members
    assert passes_with_a_slip(calculation, members, ["M", "N", "Q"], [1.1, 4]) == []


@pytest.mark.parametrize("name", ["tension_cracking", "self_stress", "joint"])
def test_less_tension_steel_never_helps(name):
    """Exceptions, where a lighter S truly helps.

    By formula (3) of 3.1, steel nearer to symmetry raises the self-stress, so equal layers are tried.
    In the closure of cracks, (6) gives S the same force whatever its area, and by 4.7 less steel loses less.
    A beam has forces for areas, and a lower one eases (12), (13) and (17) of appendix 3.
    """
    members = [given | {"A_s'": given["A_s"]} if "A_s'" in given else given for given in members_of(name)]
    assert passes_when_scaled(f"self_stressed.{name}", members, ["A_s"], [0.9, 0.6, 0.2]) == []


def test_leaving_out_an_input_never_helps(sample):
    """Exception: without R_s,ser a wall is held only to the highest limit of 3.4 that its R_s allows."""
    exceptions = ["R_s_ser"] if sample[0].endswith("tension_cracking") else []
    assert passes_without_an_input(*sample, exceptions) == []


def test_a_slip_of_units_never_helps(sample):
    assert passes_with_a_slip(*sample, ["E_s"], [10, 0.1]) == []
    assert passes_with_a_slip(*sample, SIZES + STRENGTHS, [1000, 0.001]) == []
    assert passes_with_a_slip(*sample, STRENGTHS, [10.2]) == []


def test_a_dry_wall_never_passes_without_its_losses():
    walls = members_of("tension_cracking")
    calculation = "self_stressed.tension_cracking"
    passing = [given for given in walls if verdict(calculation, given) == "pass"]
    assert {verdict(calculation, given | {"permanently_wet": False}) for given in passing} == {"incomplete"}
    failing = [given for given in walls if verdict(calculation, given) == "fail"]
    assert "pass" not in {verdict(calculation, given | {"sigma_loss": "40 MPa"}) for given in failing}
