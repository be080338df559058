"""The verdicts of `cracking` over seeded, realistic members.

A failure may become a pass in these ways only:

- 18.2: at e_0 = 0.8 h_0 the lever arm of a member in tension steps up from z_s; the width falls by up to 7 %.
- 18.2: below that eccentricity, more moment relieves a top steel that governs.
- Example 2: the lever arm steps where the zone enters the flange or leaves the top steel; up to 3 %.
- 17.1, 17.3: less untensioned steel takes less from P.
- Example 1: fewer tendons lower the stress at transfer.
- 17.5: a sagging moment compresses the web under the top flange, which lowers its principal tension.
- 18.2: nothing shows that a case lacks an input for what may be absent, such as a second row (ABSENT).
"""

import math
import random

import pytest

from verdict_properties import (
    passes_when_scaled,
    passes_with_a_slip,
    passes_without_an_input,
    refused_share,
    verdict,
)

ABSENT = {"a_2", "repeated_load"}
CONCRETES = [(11, 1.15, 23000), (15, 1.4, 27000), (18.5, 1.6, 30000), (22, 1.8, 32500), (29, 2.1, 36000)]
SIZES = ["b", "h", "a", "a_2", "a'", "b_f'", "h_f'", "d", "A_s", "A_s'", "A_sp", "A_sw", "s", "c", "d_w"]
STRENGTHS = ["R_b_ser", "R_bt_ser", "R_s_ser", "R_bp", "sigma_sp"]
UNITS = {"A": "mm^2", "E": "MPa", "R": "MPa", "sigma": "MPa", "M": "kN*m", "N": "kN", "P": "kN", "Q": "kN"}


def typed(member):
    """Floats are in mm, MPa, kN and kN*m."""
    return {
        name: f"{value:.5g} {UNITS.get(name.split('_')[0], 'mm')}" if isinstance(value, float) else value
        for name, value in member.items()
    }


def section(rng, slab):
    if slab:
        d = rng.choice([8, 10, 12, 14, 16])
        area = math.pi * d**2 / 4 * 1000 / rng.choice([100, 150, 200])
        sizes = {"b": 1000, "h": rng.randrange(100, 310, 20), "a": rng.choice([15, 20, 25]) + d / 2}
        sizes |= {"A_s'": area * rng.choice([0.5, 1]), "a'": sizes["a"]}
    else:
        d, b, h = rng.choice([14, 16, 20, 25]), rng.randrange(200, 450, 50), rng.randrange(350, 950, 50)
        area = b * h * rng.uniform(0.004, 0.02)
        sizes = {"b": b, "h": h, "a": rng.randrange(35, 75, 5)}
        sizes |= rng.choice([{}, {"A_s'": 226, "a'": 35}])
        sizes |= rng.choice([{}, {}, {"b_f'": rng.randrange(600, 1800, 100), "h_f'": rng.choice([60, 100])}])
        sizes |= rng.choice([{}, {}, {"a_2": 32}])
    concrete = dict(zip(("R_b_ser", "R_bt_ser", "E_b"), rng.choice(CONCRETES), strict=True))
    member = sizes | concrete | {"A_s": area, "d": d, "E_s": 200000, "R_s_ser": 390}
    return {name: float(value) for name, value in member.items()}


def allowed(rng):
    limits = rng.choice([(0.4, 0.3), (0.3, 0.2)])
    return {"category": 3, "steel": "ribbed_bar", "a_lim1": limits[0], "a_lim2": limits[1]}


def bent(rng):
    m = section(rng, slab=rng.random() < 0.5)
    moment = rng.uniform(150, 450) * m["A_s"] * 0.87 * (m["h"] - m["a"]) / 1e6
    loads = {"action": "bending", "M": moment, "M_l": moment * rng.uniform(0.5, 1)}
    return m | allowed(rng) | loads | rng.choice([{}, {}, {"repeated_load": True}])


def wall(rng):
    m = section(rng, slab=True)
    e_0 = m["h"] * rng.uniform(0, 2)
    force = rng.uniform(150, 450) * m["A_s"] / (0.5 + e_0 / (m["h"] - 2 * m["a"])) / 1e3
    return m | allowed(rng) | {"action": "eccentric_tension", "N": force, "N_l": 0.8 * force, "e_0": e_0}


def uncracked(rng):
    m = section(rng, slab=rng.random() < 0.5)
    moment = rng.uniform(0.2, 0.6) * m["R_bt_ser"] * m["b"] * m["h"] ** 2 / 1e6
    del m["d"]
    return m | {"action": "bending", "stage": "service", "M": moment}


def prestressed(rng):
    m = section(rng, slab=rng.random() < 0.5)
    area, stress = m["b"] * m["h"] * rng.uniform(0.002, 0.005), rng.uniform(450, 700)
    moment = rng.uniform(0.8, 1.5) * stress * area * 0.87 * (m["h"] - m["a"]) / 1e6
    del m["A_s"]
    m |= {"A_sp": area, "sigma_sp": stress, "E_s": 190000.0, "R_s_ser": 785.0, "R_bp": m["R_b_ser"]}
    m |= {"tensioning": "electrothermal", "heat_treated": True, "sigma_8": 35.0, "transfer_limit": "0.85"}
    loads = {"M": moment, "M_l": moment * rng.uniform(0.5, 0.9), "M_w": moment * rng.uniform(0.1, 0.3)}
    return m | allowed(rng) | loads | {"category": rng.choice([1, 2, 3, 3])}


def sheared(rng):
    m = section(rng, slab=False)
    shear = rng.uniform(0.8, 1.8) * m["R_bt_ser"] * m["b"] * (m["h"] - m["a"]) / 1e3
    stirrups = {"d_w": 8.0, "A_sw": 101.0, "s": rng.choice([100.0, 150.0]), "c": 2 * (m["h"] - m["a"])}
    del m["d"]
    return m | allowed(rng) | stirrups | {"Q": shear, "Q_l": 0.8 * shear}


# The calculation, its loads, and its tension steel where less of it must be worse.
KINDS = {
    bent: ("cracking.width", ["M", "M_l"], ["A_s"]),
    wall: ("cracking.width", ["N", "N_l"], ["A_s", "A_s'"]),
    uncracked: ("cracking.formation", ["M"], ["A_s"]),
    prestressed: ("cracking.prestressed_member", ["M", "M_l"], ["A_sp"]),
    sheared: ("cracking.inclined_width", ["Q", "Q_l"], ["A_sw"]),
}
every_kind = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.__name__)


def members(kind, count):
    rng = random.Random(kind.__name__)
    return [typed(kind(rng)) for _ in range(count)]


@every_kind
def test_ordinary_members_are_answered(kind):
    assert refused_share(KINDS[kind][0], members(kind, 60)) <= 0.02


@every_kind
def test_the_members_both_pass_and_fail(kind):
    assert {"pass", "fail"} <= {verdict(KINDS[kind][0], given) for given in members(kind, 8)}


@every_kind
def test_more_load_or_less_steel_never_passes(kind):
    calculation, loads, steel = KINDS[kind]
    assert passes_when_scaled(calculation, members(kind, 20), loads, [1.05, 1.5]) == []
    assert passes_when_scaled(calculation, members(kind, 20), steel, [0.95, 0.6]) == []


def test_more_eccentricity_never_passes():
    assert passes_when_scaled("cracking.width", members(wall, 30), ["e_0"], [1.3, 2]) == []


@every_kind
def test_leaving_out_an_input_never_passes(kind):
    assert passes_without_an_input(KINDS[kind][0], members(kind, 8), ABSENT) == []


@every_kind
def test_a_slip_of_units_never_passes(kind):
    calculation, few = KINDS[kind][0], members(kind, 8)
    assert passes_with_a_slip(calculation, few, ["E_s", "E_b", *STRENGTHS], [10, 0.1]) == []
    assert passes_with_a_slip(calculation, few, SIZES + STRENGTHS, [1000, 0.001]) == []
