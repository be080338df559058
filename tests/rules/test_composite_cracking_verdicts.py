"""Verdicts of composite_cracking over seeded realistic members.

Exceptions, all as the document has them:
- 3.2, (23): above the centroid a moment compresses the web, and delays inclined cracks.
- 3.2: the first-stage stresses are inputs, so the steel area only shifts the centroid, either way.
- 2.2: the core distance jumps by a fifth at its threshold, which a little less steel can cross.
"""

import random

import pytest

from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    verdict,
)

MEMBERS = 12
STRESS = "kgf/cm^2"


def typed(unit, **values):
    return {name: f"{value} {unit}" for name, value in values.items()}


def materials(rng):
    moduli = {"E_c": rng.uniform(2.9e5, 3.8e5), "E_m": rng.uniform(2.1e5, 3e5), "E_a": 1.9e6}
    return typed(STRESS, R_c_r=rng.uniform(15, 22), **moduli)


def shrinkage(rng):
    strains = {"epsilon_c_u": rng.uniform(1e-4, 3e-4), "epsilon_m_u": rng.uniform(2.5e-4, 4e-4)}
    return strains | {"gamma_c": rng.uniform(1.8, 2.6), "gamma_m": rng.uniform(2.8, 3.8)}


def rib(rng):
    """A rib with its topping; its web area in cm², and about the moment in tf·m that cracks it."""
    h = rng.uniform(30, 120)
    b = h * rng.uniform(0.2, 0.4)
    steel = b * h * rng.uniform(0.003, 0.007)
    sizes = {"b_c": b, "h_c": h, "b_m": rng.uniform(100, 250), "h_m": rng.uniform(5, 12), "a_n": 0.15 * h}
    if rng.random() < 0.3:
        sizes |= {"b_f'": 2.5 * b, "h_f'": 0.12 * h}
    if rng.random() < 0.3:
        sizes |= {"b_f": 1.6 * b, "h_f": 0.2 * h}
    given = materials(rng) | typed("cm", **sizes) | typed("cm^2", F_n=steel)
    if rng.random() < 0.5:
        given |= {"F_a'": "3 cm^2", "a'": "2.5 cm"}
    return given, b * h, 9000 * steel * h / 1e5


def normal_cracks(rng):
    """The erection loads keep the top of the rib whole, as (1) needs."""
    given, _, moment = rib(rng)
    M = moment * rng.uniform(0.4, 1.2)
    given |= typed("tf*m", M_1=moment * rng.uniform(0.12, 0.3), M=M, M_dl=M * rng.random())
    given |= typed(STRESS, sigma_10=rng.uniform(7000, 11000), R_c_pr=rng.uniform(200, 300))
    return given | shrinkage(rng) | {"phi_c": rng.uniform(1, 1.6), "phi_m": rng.uniform(1.8, 2.6)}


def initial_cracks(rng):
    given, _, moment = rib(rng)
    moments = {"M_1": rng.uniform(0, 0.3), "M": rng.uniform(0.4, 1.4), "M_1T_star": 0.5}
    given |= typed("tf*m", **{name: share * moment for name, share in moments.items()})
    given |= typed(
        STRESS, sigma_10=9000, R_c_pr=250, sigma_c_q=-rng.uniform(2, 8), sigma_c_u=-rng.uniform(2, 12)
    )
    return given | typed("cm", h_c_star=float(given["h_c"].split()[0]) * rng.uniform(0.6, 0.95))


def embedded_bars(rng):
    count, side, spacing, h = rng.randint(2, 6), rng.uniform(6, 10), rng.uniform(12, 35), rng.uniform(30, 70)
    steel = side * side * rng.uniform(0.008, 0.016)
    given = typed("cm", b=count * spacing, h=h, b_c=side, h_c=side, l=spacing) | typed("cm^2", F_n=steel)
    given |= typed("tf*m", M=count * steel * 9000 * h * rng.uniform(0.7, 1.9) / 1e5)
    return given | materials(rng) | shrinkage(rng) | typed(STRESS, sigma_10=9000) | {"bar_count": count}


def inclined_cracks(rng):
    given, area, _ = rib(rng)
    h, Q = float(given["h_c"].split()[0]), area * rng.uniform(8, 45) / 1000
    given |= typed("tf", P=Q, Q=Q, Q_max=1.1 * Q) | typed("cm", x=0.7 * h) | typed("tf*m", M=0.007 * h * Q)
    first_stage = {"sigma_1_x": rng.uniform(20, 60), "sigma_1_y": 0, "tau_1": rng.uniform(0, 3)}
    given |= typed(STRESS, R_c_pr=250, **first_stage, **{f"{n}_web": v for n, v in first_stage.items()})
    if rng.random() < 0.5:
        given |= typed("cm", b_w=rng.uniform(5, 40), h_w=h * rng.uniform(0.3, 0.75))
        given |= typed(STRESS, R_m_r=11.5, R_m_pr=115) | {"aggregate_m": "dense", "grade_m": 200}
    level = rng.choice(["precast_centroid", "composite_centroid", "flange_junction"]) if h > 60 else None
    return given | {
        "aggregate_c": "dense",
        "grade_c": 400,
        "force": "reaction",
        "level": level or "precast_centroid",
    }


@pytest.fixture(params=[normal_cracks, initial_cracks, embedded_bars, inclined_cracks])
def sample(request):
    name = request.param.__name__
    rng = random.Random(name)
    return f"composite_cracking.{name}", [request.param(rng) for _ in range(MEMBERS)]


def test_realistic_members_pass_or_fail(sample):
    calculation, members = sample
    assert refused_share(calculation, members) <= 0.02
    assert {verdict(calculation, given) for given in members} == {"pass", "fail"}


def test_more_load_or_less_steel_never_passes(sample):
    calculation, members = sample
    if calculation.endswith("inclined_cracks"):
        assert passes_when_scaled(calculation, members, ["Q", "Q_max"], (1.1, 2, 10)) == []
    else:
        assert passes_with_a_slip(calculation, members, ["M", "M_1"], (1.1, 2, 10)) == []
        assert passes_when_scaled(calculation, members, ["F_n"], (0.9, 0.5)) == []


def test_leaving_out_an_input_never_passes(sample):
    assert passes_without_an_input(*sample) == []


def test_a_slip_of_units_never_passes(sample):
    calculation, members = sample
    names = sorted({name for given in members for name in given})
    sizes = [
        name for name in names if name[0] in "abhlF" and not name.startswith(("aggregate", "bar", "level"))
    ]
    materials = [name for name in names if name.startswith(("E_", "R_", "sigma_10"))]
    assert passes_with_a_slip(calculation, members, sizes + materials, (1000,)) == []
    assert passes_with_a_slip(calculation, members, materials, (10, 0.1)) == []
