"""The units that a report shows values in, and those that it substitutes them in."""

import re
from fractions import Fraction
from typing import NamedTuple

from normtrace.model.plan import Plan
from normtrace.model.units import DIMENSIONLESS, TEMPERATURE, Dimension, Unit, compose_unit

SYSTEMS = ("si", "kgf")
_NONE = Fraction(0)


class Basis(NamedTuple):
    """Units that need no factors between them."""

    force: str
    length: str
    time: str = "day"


COHERENT_SI = Basis("N", "m", "s")
# For sections, and for whole members.
_BASES = {"si": (Basis("N", "mm"), Basis("kN", "m")), "kgf": (Basis("kgf", "cm"), Basis("tf", "m"))}
_BASES["us"] = (Basis("lbf", "inch"), Basis("kip", "ft"))
_PRESSURES = {"N/mm^2": "MPa", "kN/m^2": "kPa", "N/m^2": "Pa", "mm^2/N": "1/MPa", "lbf/inch^2": "psi"}
# What takes the place of the other system's units: whole units first, then symbols within a unit.
_WHOLE = {
    "si": {"kgf/cm^2": "MPa", "cm^2/kgf": "1/MPa", "cm": "mm", "1/cm": "1/m"},
    "kgf": {"MPa": "kgf/cm^2", "GPa": "kgf/cm^2", "1/MPa": "cm^2/kgf", "mm": "cm", "mm^2": "cm^2"}
    | {"kPa": "kgf/m^2", "Pa": "kgf/m^2", "N/mm^2": "kgf/cm^2"},
}
_SYMBOLS = {"si": {"kgf": "kN", "tf": "kN"}, "kgf": {"N": "kgf", "kN": "tf", "MN": "tf"}}
_SYMBOLS["si"] |= {"lbf": "N", "kip": "kN", "psi": "MPa", "ksi": "MPa", "inch": "mm", "ft": "m"}
_SYMBOLS["kgf"] |= {"lbf": "kgf", "kip": "tf", "inch": "cm", "ft": "m"}
_WHOLE["kgf"] |= {"psi": "kgf/cm^2", "ksi": "kgf/cm^2"}


def own_system(plan: Plan) -> str:
    """The system that most of the calculation's forces and stresses are declared in."""
    forces = [q.type.unit.text for q in plan.quantities.values() if _forces_in(q.type.unit.dimension)]
    if 2 * sum(bool(re.search("lbf|kip|[pk]si", text)) for text in forces) > len(forces):
        return "us"
    return "kgf" if 2 * sum("gf" in text or "tf" in text for text in forces) > len(forces) else "si"


def _forces_in(dimension: Dimension) -> Fraction:
    _, mass, time, _ = dimension
    return mass if mass.numerator * time.numerator < 0 else _NONE


class Units:
    """Without a system, values are shown as the rules declare them. `foreign` converts lengths too."""

    def __init__(self, plan: Plan, system: str = "", foreign: bool = False) -> None:
        self._symbols = plan.units
        self.degree = plan.units["deg"]
        self._chosen = system
        self.system = system or own_system(plan)
        self._foreign = foreign or (bool(system) and system != own_system(plan))
        self._shown: dict[str, Unit] = {}
        self._working: dict[tuple[Dimension, Basis], Unit] = {}

    def shown(self, unit: Unit) -> Unit:
        if unit.text not in self._shown:
            text = unit.text
            if self._foreign or (self._chosen and _forces_in(unit.dimension)):
                symbols = _SYMBOLS[self.system]
                text = _WHOLE[self.system].get(text) or re.sub(
                    r"[A-Za-z]+", lambda s: symbols.get(s[0], s[0]), text
                )
            same = text == unit.text or "." in text
            self._shown[unit.text] = unit if same else compose_unit(text, self._symbols.get)
        return self._shown[unit.text]

    @property
    def bases(self) -> tuple[Basis, Basis]:
        return _BASES[self.system]

    def basis_for(self, operands: list[Unit]) -> Basis:
        small, large = self.bases
        has_mass = any(unit.dimension[1] and not _forces_in(unit.dimension) for unit in operands)
        of_sections = any(re.search("mm|cm|inch|[MG]Pa|[pk]si", unit.text) for unit in operands)
        return small if of_sections and not has_mass else large

    def working(self, like: Unit, basis: Basis) -> Unit:
        """The unit of the basis that measures what `like` does."""
        dimension = like.dimension
        if dimension == DIMENSIONLESS:
            return Unit()
        if dimension == TEMPERATURE and like.text and basis != COHERENT_SI:
            return like
        if (dimension, basis) not in self._working:
            self._working[dimension, basis] = self._composed(dimension, basis)
        return self._working[dimension, basis]

    def _composed(self, dimension: Dimension, basis: Basis) -> Unit:
        length, mass, time, temperature = dimension
        forces = _forces_in(dimension)
        powers = {
            basis.force: forces,
            "kg": mass - forces,
            basis.length: length - forces,
            basis.time: time + 2 * forces,
            "K": temperature,
        }
        factor, above, below = Fraction(1), "", ""
        for name, power in powers.items():
            factor *= Fraction(self._symbols[name].factor ** power)
            written = name if abs(power) == 1 else f"{name}^{float(abs(power)):g}"
            above += f"*{written}" * (power > 0)
            below += f"/{written}" * (power < 0)
        text = (above[1:] or "1") + below
        return Unit(_PRESSURES.get(text, text), factor, dimension)
