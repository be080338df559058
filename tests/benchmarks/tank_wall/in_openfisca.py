"""tank/wall.norm in OpenFisca, with the units and names of in_numpy.py.

As a script, it prints the trace of the case that is given as JSON.
"""

import json
import sys

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

PERIOD = "2020"
INPUTS = ("b", "h", "a", "a_top", "A_s", "A_s_top", "N", "M", "R_bs", "R_bt_ser", "k_s", "nu")
FORMULAS = {
    "A": lambda b, h: b * h,
    "h_0": lambda h, a: h - a,
    "x": lambda h: h / 2,
    "mu": lambda A_s, A_s_top, A: (A_s + A_s_top) / A,
    "k_mu": lambda mu: np.sqrt(1.57 * mu / (0.0057 + mu)),
    "y_s": lambda A_s, A_s_top, h, a, a_top: (A_s * a + A_s_top * (h - a_top)) / (A_s + A_s_top),
    "k_e": lambda x, y_s, h_0, a_top: 1 - abs(x - y_s) / (h_0 - a_top),
    "sigma_bp": lambda R_bs, k_s, k_mu, k_e: R_bs * k_s * k_mu * k_e,
    "W_pl": lambda b, x, nu, A_s, A_s_top, h_0, a_top: (
        2 * (b * x * x * x / 3 + nu * A_s * (h_0 - x) ** 2 + nu * A_s_top * (x - a_top) ** 2) / x
        + b * x**2 / 2
    ),
    "r": lambda W_pl, A, nu, A_s, A_s_top: W_pl / (A + 2 * nu * (A_s + A_s_top)),
    "M_crc": lambda R_bt_ser, W_pl, sigma_bp, A, r: (R_bt_ser * W_pl + sigma_bp * A * r) / 1e6,
    "M_r": lambda M, N, r: M + N * r / 1e3,
    "no_cracks": lambda M_r, M_crc: M_r <= M_crc,
}

Wall = build_entity("wall", "walls", "A tank wall", is_person=True)


def variable(name):
    fields = {"value_type": bool if name == "no_cracks" else float, "entity": Wall}
    if function := FORMULAS.get(name):
        arguments = function.__code__.co_varnames
        fields["formula"] = lambda wall, period: function(*[wall(other, period) for other in arguments])
    return type(name, (Variable,), fields | {"definition_period": DateUnit.YEAR})


SYSTEM = TaxBenefitSystem([Wall])
SYSTEM.add_variables(*map(variable, (*INPUTS, *FORMULAS)))


def calculate(inputs, size=1, trace=False):
    """The results, and the tracer."""
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, size)
    simulation.trace = trace
    for name, values in inputs.items():
        simulation.set_input(name, PERIOD, values if np.ndim(values) else np.full(size, values, np.float32))
    return [simulation.calculate(name, PERIOD) for name in ("M_crc", "M_r", "no_cracks")], simulation.tracer


if __name__ == "__main__":
    _, tracer = calculate(json.loads(sys.argv[1]), trace=True)
    print(json.dumps(tracer.get_serialized_flat_trace(), indent=2))
