"""Chooses the steps of a brief report: those that the results rest on, once the replacements are made."""

from collections.abc import Iterator

from normtrace.inputs.notations import inner_parts
from normtrace.model import expressions as e
from normtrace.model import rules as r
from normtrace.model.formulas import Clamp, Formula, formula_expressions
from normtrace.model.governing import governing_rows
from normtrace.model.sources import Departure
from normtrace.model.tables import Table
from normtrace.model.trace import Step
from normtrace.report.calculation.grounds import (
    Test,
    applicability_tests,
    condition_of,
    deciding,
    effective_stages,
    expression_of,
    formula_of,
    is_amended_default,
    is_near,
    is_numeric,
    is_over_rows,
)
from normtrace.report.calculation.replacements import Replacements
from normtrace.report.calculation.terms import ONE, ZERO, constant_of


class Abridgement:
    """The steps that are shown, each with `uses` cut down to others that are."""

    def __init__(self, replacements: Replacements) -> None:
        self.replacements = replacements
        self._steps = steps = replacements.trace.steps
        self._uses: dict[str, tuple[str, ...]] = {}
        # Those of a step, and of the steps that were left out on the way to it.
        self.departures: dict[str, tuple[Departure, ...]] = {}
        pending = [
            name if steps[name].origin != "rule" else replacements.name(name) for name in self._goals()
        ]
        while pending:
            if (name := pending.pop()) not in self._uses:
                pending += self._visit(steps[name])
        self.steps = {
            name: steps[name]._replace(uses=self._uses[name]) for name in steps if name in self._uses
        }

    def _goals(self) -> Iterator[str]:
        found, trace = self.replacements, self.replacements.trace
        results, inner = set(trace.results.values()), inner_parts(trace.plan)
        yield from (name for name, _ in trace.cautions if self._steps[name].value is not None)
        for name, step in self._steps.items():
            if governing_rows(step, self._steps) or is_amended_default(step, trace):
                yield name
            if step.value is None:
                # The comparison that made it needless, or impossible to find.
                yield from self._decisions([*found.grounds(applicability_tests(step, found.known))], False)
            elif name in inner and step.origin == "given":
                continue
            elif step.origin in ("given", "pinned") or step.quantity.role == "check":
                yield name
            elif step.quantity.role in r.GUARD_ROLES:
                if not step.value or (step.quantity.role == "limit" and self._is_narrow(step)):
                    yield name
            elif name in results:
                own = found.name(name)
                idle = found.of.get(name) in (ZERO, ONE) or not (
                    step.quantity.type.numeric or own in found.telling
                )
                if not idle or found.is_terminal(name) or trace.partial:
                    yield name

    def _is_narrow(self, limit: Step) -> bool:
        found = self.replacements
        for test in found.tests(limit):
            if found.matters(test) and not all(map(found.is_input, e.names_in(test.expr))):
                left, right = (test.known.value(side) or 0 for side in e.children(test.expr))
                if is_near(left, right):
                    return True
        return False

    def formulas(self, step: Step) -> Iterator[e.Expr]:
        """Those that are written out in the step, as the rules have them."""
        if step.origin == "default" and (default := expression_of(formula_of(step))):
            yield default
        for stage in effective_stages(step):
            definition = stage.definition
            if isinstance(definition, Clamp):
                yield definition.bound
            elif step.quantity.type.kind != "flag" or isinstance(definition.formula.body, Table):
                yield from formula_expressions(Formula(definition.formula.body))
                yield from (
                    c.bound for c in definition.formula.clamps if self.replacements.shows_bound(step, c)
                )

    def compared(self, step: Step, branch: bool = True) -> list[Test]:
        """The tests that are told in the step. A check shows all its own, though a side be absent."""
        found = self.replacements
        condition = condition_of(step)
        tests = found.tests(step) if branch or condition is None else deciding(condition, found.known)
        told = [*found.grounds(tests)]
        if condition is None or (step.quantity.role == "value" and told):
            return told
        own = deciding(condition, found.known)
        if isinstance(condition, e.Logic) and condition.op == "and":
            own = [test for operand in condition.operands for test in deciding(operand, found.known)]
        whole = [test for test in own if is_numeric(test.expr) and self._is_weighed(step, test)]
        rest = [test for test in told if test not in own or not is_numeric(test.expr)]
        return [*rest, *whole] or [test for test in own if is_numeric(test.expr)]

    def _is_weighed(self, step: Step, test: Test) -> bool:
        sides = [self.replacements.simplified(side) for side in e.children(test.expr)]
        if self.replacements.matters(test) or (not step.value and not test.holds):
            return True
        # Against an absent quantity, as opposed to a zero that is written.
        return sides != [ZERO, ZERO] and not any(map(constant_of, e.children(test.expr)))

    def _visit(self, step: Step) -> list[str]:
        """Notes what the step uses. Gives that, and the decisions that were made on the way to it."""
        found, steps = self.replacements, self._steps
        tests = self.compared(step)
        sides = [side for test in tests if is_numeric(test.expr) for side in e.children(test.expr)]
        written = [*self.formulas(step), *sides]
        uses = [n for n in e.names_in(*map(found.written, written)) if n != step.id and n in steps]
        # A key of a table that is only passed on is named at the look-up.
        uses = [n for n in uses if steps[n].quantity.type.numeric or n in found.telling or found.is_input(n)]
        uses += self._decisions(tests)
        uses += [n for n in step.uses if is_over_rows(step) and steps[n].quantity.role == "check"]
        uses += self._decisions([*found.grounds(applicability_tests(step, found.known))], False)
        departures = [*step.departures]
        passed = [n for n in e.names_in(*written, *(t.expr for t in found.tests(step))) if n in found.of]
        seen, decided = set(passed), []
        for name in passed:
            other = steps[name]
            body = expression_of(formula_of(other)) or ZERO
            if other.origin == "rule" and (isinstance(found.of[name], e.Name) or constant_of(body) == ZERO):
                decided += self._decisions([*found.grounds(found.tests(other))])
                # A formula that lost all its terms but one no longer departs from anything.
                departures += other.departures * isinstance(body, e.Name) * other.quantity.type.numeric
                fresh = [used for used in other.uses if used in found.of and used not in seen]
                seen.update(fresh)
                passed += fresh
        for member in found.members.get(step.id, [])[1:]:
            if member in found.trace.results.values():
                departures += steps[member].departures
        self._uses[step.id] = tuple(name for name in dict.fromkeys(uses) if name not in step.solved_with)
        self.departures[step.id] = tuple({found.at: found for found in departures}.values())
        return [name for name in (*uses, *decided) if name in steps]

    def _decisions(self, tests: list[Test], inputs: bool = True) -> list[str]:
        found = self.replacements
        names = [test.expr.id for test in tests if isinstance(test.expr, e.Name)]
        checks = {name for name in names if self._steps[name].quantity.role == "check"}
        return [
            name
            for name in names
            if name in checks or name in found.telling or (inputs and found.is_input(name))
        ]
