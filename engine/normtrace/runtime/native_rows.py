"""Compiles all that a run of a case can evaluate, for some of its values coming from columns."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normtrace.backends.native import machine
from normtrace.backends.native.printer import Computed, Printer
from normtrace.backends.native.vectors import Code, Mask, TooLong
from normtrace.model.expressions import Name
from normtrace.model.rules import asked_about, dependencies, reached_from
from normtrace.model.trace import Value
from normtrace.runtime.conversion import Conversion, from_si
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.program import Program
from normtrace.runtime.run import demand_guards, omitted_checks


class Paths(NamedTuple):
    numbers: NDArray[np.uint32]  # of each row's path
    firsts: list[list[int]]  # for each number, its first row and its path
    values: dict[str, NDArray[Any]]
    utilisations: dict[str, NDArray[Any]]

    @property
    def all_valid(self) -> bool:
        """Whether every cell is finite and within its bounds."""
        return not any(path % 2 for _, path in self.firsts)


class NativeRows(NamedTuple):
    compiled: machine.Machine
    values: list[str]
    checks: list[str]

    def run(self, size: int, columns: list[NDArray[np.float64]]) -> Paths:
        values, shares = ({name: np.empty(size) for name in names} for names in (self.values, self.checks))
        return Paths(*self.compiled.run(size, [*columns, *values.values(), *shares.values()]), values, shares)


@lru_cache(maxsize=16)
def compile_rows(
    program: Program,
    fixed: tuple[tuple[str, Value], ...],
    conversions: tuple[tuple[str, Conversion], ...],
    results: tuple[str, ...],
    utilisation: bool,
) -> NativeRows | None:
    """None where this machine cannot run such code, or where it would be too long."""
    code, quantities = Code(), program.plan.quantities
    given, columns = dict(fixed), dict(conversions)
    constants = Evaluator(program, given)
    printer = Printer(code, program, constants, _varying(program, given, columns), {*given, *columns})
    try:
        _read_columns(printer, columns)
        _print_a_run(printer, program, results)
        values = [name for name in results if quantities[name].role != "check"]
        # A check may be reached through one that is the same in all rows.
        reached = [*printer.computed, *constants.steps]
        checks = [n for n in dict.fromkeys(reached) if utilisation and quantities[n].role == "check"]
        outputs = [from_si(quantities[n].type.unit)(printer.quantity(n).value) for n in values] + [
            printer.quantity(n).utilisation for n in checks
        ]
        for place, output in enumerate(outputs, len(columns)):
            machine.store(place, output)
        return NativeRows(machine.Machine(code, printer.path()), values, checks)
    except (TooLong, machine.CannotCompile):
        return None


def _varying(program: Program, given: Mapping[str, Value], columns: Iterable[str]) -> set[str]:
    users: dict[str, list[str]] = {}
    for name, quantity in program.plan.quantities.items():
        for used in (*dependencies(quantity), *asked_about(quantity)) if name not in given else ():
            users.setdefault(used, []).append(name)
    return reached_from(columns, lambda name: users.get(name, ()))


def _read_columns(printer: Printer, columns: Mapping[str, Conversion]) -> None:
    valid = printer.code.mask(True)
    for place, (name, convert) in enumerate(columns.items()):
        quantity = printer.program.plan.quantities[name]
        values = convert(machine.load(printer.code, place), Mask.pick)
        finite = values.is_finite()
        printer.note(finite)
        printer.computed[name] = Computed(values, ~finite, printer.code.real(np.nan))
        valid &= finite
        for op, bound in quantity.input.bounds if quantity.input else ():
            valid &= values.compare(op, float(bound))
        if quantity.usual:
            size, (low, high) = abs(values), map(float, quantity.usual)
            printer.note((size.compare("<", low) | size.compare(">", high)) & ~values.equals(0))
    printer.note(~valid, odd=True)


def _print_a_run(printer: Printer, program: Program, results: tuple[str, ...]) -> None:
    """More than a run needs does no harm: it only tells more paths apart."""
    plan = program.plan

    def demand(name: str) -> None:
        printer.demand(Name(name))

    for name in (*results, *(plan.result_ids if omitted_checks(plan, results) else ())):
        demand(name)
    demand_guards(program.guards, lambda names: any(map(printer.has_reached, names)), demand)
    conditions = [notice.when for notice in program.notices]
    for name in filter(printer.has_reached, sorted(program.cautioned)):
        quantity = plan.quantities[name]
        conditions += (
            c.when for c in (*quantity.cautions, *(c for s in quantity.sources for c in s.cautions))
        )
    for condition in filter(None, conditions):
        printer.note(printer.demand(condition) > 0)
