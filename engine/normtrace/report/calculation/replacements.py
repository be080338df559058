"""Finds the quantities that an engineer would not write down.

A quantity is *absent* if it is zero for want of a part or a load, and *neutral* if it is a factor of one
for that reason. An *alias* only renames another. A *repeat* has the formula and operands of an earlier step.
"""

from collections import Counter
from collections.abc import Hashable, Iterator

from normtrace.model import expressions as e
from normtrace.model import rules as r
from normtrace.model.formulas import Clamp, Formula, formula_expressions
from normtrace.model.sources import UNSURE
from normtrace.model.tables import Table
from normtrace.model.trace import Step, Trace
from normtrace.report.calculation.grounds import (
    Test,
    branch_tests,
    condition_of,
    deciding,
    effective_stages,
    expression_of,
    formula_of,
    is_near,
    is_numeric,
)
from normtrace.report.calculation.terms import ONE, ZERO, constant_of, renamed, simplified
from normtrace.runtime.reasons import Known


def _is_part_of_a_shape(step: Step) -> bool:
    """A size of one row of a list. Which level bounds it is plain from the drawing."""
    numbered = step.id.rpartition(".")[2].isdigit()
    return numbered and step.quantity.type.numeric and any(source.mechanics for source in step.sources)


class Replacements:
    """What stands for each quantity in a formula."""

    def __init__(self, trace: Trace, known: Known) -> None:
        self.trace, self.known = trace, known
        self.of: dict[str, e.Expr] = {}
        # A step that is shown, with the aliases and the repeats that it stands for.
        self.members: dict[str, list[str]] = {}
        self.repeats: set[str] = set()
        # Flags and choices that a comparison worth showing decides.
        self.telling: set[str] = set()
        self._tests: dict[str, list[Test]] = {}
        self._grounds: dict[str, list[Test]] = {}
        self._lacking: set[str] = set()  # flags that came out as they did for want of a part
        self._first: dict[Hashable, str] = {}
        self._results = set(trace.results.values())
        self._cautioned = {name for name, _ in trace.cautions}
        given = (step for step in trace.steps.values() if step.origin == "given" and (step.value or 0) > 0)
        self._positive = {e.Name(step.id) for step in given}
        self._users = Counter(used for step in trace.steps.values() for used in set(step.uses))
        for step in trace.steps.values():
            if step.value is not None:
                self._classify(step)

    def name(self, name: str) -> str:
        other = self.of.get(name)
        return other.id if isinstance(other, e.Name) else name

    def simplified(self, expr: e.Expr) -> e.Expr:
        return simplified(expr, self.of, self._positive)

    def written(self, expr: e.Expr) -> e.Expr:
        """A formula that would leave only a number keeps its terms, or the number would come from nowhere."""
        short = self.simplified(expr)
        return short if e.names_in(short) or not e.names_in(expr) else renamed(expr, self.of)

    def is_input(self, name: str) -> bool:
        return self.trace.steps[self.name(name)].origin != "rule"

    def tests(self, step: Step) -> list[Test]:
        """Those that chose its branch and notes and, for a flag, its value."""
        if step.id not in self._tests:
            definitions = (stage.definition for stage in effective_stages(step))
            found = [
                test
                for definition in definitions
                if not isinstance(definition, Clamp)
                for test in branch_tests(step, definition, self.known)
            ]
            if condition := condition_of(step):
                found += deciding(condition, self.known)
            if step.quantity.series:
                found = [test for test in found if not self._is_checked_again(test, step)]
            self._tests[step.id] = found
        return self._tests[step.id]

    def _is_checked_again(self, test: Test, chosen: Step) -> bool:
        """Whether it is a check in the trial that passed, which the run also makes in earnest."""
        if not test.holds or not isinstance(test.expr, e.Name):
            return False
        original = self.trace.steps.get(test.expr.id.removeprefix(f"{chosen.id}.").partition(".")[2])
        return original is not None and original.quantity.role == "check"

    def matters(self, test: Test) -> bool:
        """Whether a comparison says more than that a part or a load is there, or is not."""
        if not isinstance(test.expr, e.Compare) or not is_numeric(test.expr):
            return False
        sides = (test.expr.left, test.expr.right)
        short = [self.simplified(side) for side in sides]
        if short[0] == short[1] or not e.names_in(*short):
            return False
        if ZERO not in short:
            return True
        other = 1 - short.index(ZERO)
        given = all(map(self.is_input, e.names_in(short[other])))
        return not given and (test.known.value(sides[other]) or 0) <= 0

    def is_plain(self, test: Test) -> bool:
        """A comparison of two input values, which needs no telling."""
        sides = map(self.simplified, e.children(test.expr))
        return all(isinstance(side, e.Name) and self.is_input(side.id) for side in sides)

    def grounds(self, tests: list[Test]) -> Iterator[Test]:
        """The tests worth telling. A flag that only passes others on gives way to them."""
        for test in tests:
            if is_numeric(test.expr):
                yield from [test] * self.matters(test)
                continue
            for name in e.names_in(test.expr):
                step = self.trace.steps[self.name(name)]
                if step.id not in self._grounds or step.quantity.type.choice:
                    yield Test(e.Name(step.id), bool(step.value), test.known)
                for ground in self._grounds.get(step.id, ()):
                    # An option speaks for itself, unless a comparison chose it.
                    named = isinstance(ground.expr, e.Name) and ground.expr.id not in self.telling
                    yield from [ground] * (not (named and step.quantity.type.choice))

    def _classify(self, step: Step) -> None:
        formula, quantity = formula_of(step), step.quantity
        if formula is None:
            if quantity.type.numeric and not step.value and not quantity.type.unit.offset:
                self.of[step.id] = ZERO
            return
        if quantity.role != "value":
            return
        body = expression_of(formula) if len(effective_stages(step)) <= 1 else None
        short = body and self.simplified(body)
        free = step.id not in self._cautioned and not quantity.extremes and not quantity.series
        if free and short and _is_part_of_a_shape(step) and (chosen := self._choice(short, step)):
            self.of[step.id] = chosen
        elif free and isinstance(short, e.Name) and self._is_alias(step, short.id):
            self._join(step, short.id)
        elif (
            free
            and body
            and short in (ZERO, ONE)
            and quantity.type.numeric
            and self._drops(step, body, short)
        ):
            self.of[step.id] = ZERO if short == ZERO else ONE
        elif step.origin == "rule":
            first = self._first.setdefault(self._form(step), step.id)
            if first != step.id and free and self._may_name(step, first):
                self._join(step, first)
                self.repeats.add(step.id)
            elif not quantity.type.numeric:
                self._classify_answer(step, formula)

    def _choice(self, formula: e.Expr, step: Step) -> e.Expr | None:
        """The name or the zero that a formula of nothing but `min` and `max` comes to."""
        if isinstance(formula, e.Call) and formula.function in ("min", "max"):
            return next(filter(None, (self._choice(argument, step) for argument in formula.arguments)), None)
        value = (
            self.known.values.get(formula.id)
            if isinstance(formula, e.Name)
            else 0
            if formula == ZERO
            else None
        )
        return formula if value == step.value else None

    def _classify_answer(self, step: Step, formula: Formula) -> None:
        tests = self.tests(step)
        computed = isinstance(formula.body, Table | e.Call)
        if computed or any(self.matters(test) and not self.is_plain(test) for test in tests):
            self.telling.add(step.id)
        else:
            self._grounds[step.id] = [*dict.fromkeys(self.grounds(tests))]
            if self._lacks_a_part(tests):
                self._lacking.add(step.id)

    def _join(self, step: Step, other: str) -> None:
        self.of[step.id] = e.Name(other)
        self.members.setdefault(other, [other]).append(step.id)

    def _may_name(self, step: Step, other: str) -> bool:
        """A result keeps its own symbol, so one step cannot stand for two results."""
        return step.id not in self._results or self._results.isdisjoint(self.members.get(other, [other]))

    def _is_alias(self, step: Step, other: str) -> bool:
        if step.id in self._results and (self.is_input(other) or not self._may_name(step, other)):
            return False
        formula = formula_of(step)
        if formula and any(self.shows_bound(step, clamp) for clamp in formula.clamps):
            return False
        return not self._is_chosen(step)

    def shows_bound(self, step: Step, clamp: Clamp) -> bool:
        """One that did not bind is shown if the value is near it, or if the norm has it worked out."""
        bound = self.known.value(clamp.bound)
        if not bound or not step.quantity.type.numeric:
            return False
        worked_out = not all(map(self.is_input, e.names_in(self.simplified(clamp.bound))))
        return worked_out or is_near(step.stages[0].value, bound)

    def _is_chosen(self, step: Step) -> bool:
        """Whether a comparison picked its branch, which is then part of the calculation."""
        tests = [test for test in self.tests(step) if not condition_of(step)]
        compared = [test.expr for test in tests if self.matters(test) and not self.is_plain(test)]
        # Mechanics that asks how many rows of bars were given is only reading the data.
        reads = any(source.mechanics for source in step.sources) and all(
            map(self.is_input, e.names_in(*compared))
        )
        if compared and not reads:
            return True
        flags = (test for test in self.grounds(tests) if isinstance(test.expr, e.Name))
        return any(
            test.holds and name in self.telling and self.trace.steps[name].quantity.type.kind == "flag"
            for test in flags
            for name in e.names_in(test.expr)
        )

    def _drops(self, step: Step, body: e.Expr, short: e.Expr) -> bool:
        if step.origin == "default" or not constant_of(body):
            return short == ZERO or step.origin == "rule"
        if any(found.standing in UNSURE for found in step.departures):
            return False
        rule = step.stages[0].definition
        if short == ZERO:
            # The norm itself says that here it is zero.
            stated = isinstance(rule, r.Rule | r.Note) and rule.when and step.cites
            return not self._is_chosen(step) and not (stated and any(self.grounds(self.tests(step))))
        return isinstance(rule, r.Rule) and not rule.when and self._lacks_a_part(self.tests(step))

    def _lacks_a_part(self, tests: list[Test]) -> bool:
        for test in tests:
            if isinstance(test.expr, e.Given) and not test.holds:
                return True
            if is_numeric(test.expr) and not test.holds and not self.matters(test):
                return True
            if isinstance(test.expr, e.Name) and self.name(test.expr.id) in self._lacking:
                return True
        return False

    def _form(self, step: Step) -> Hashable:
        """Equal for two steps of one statement whose operands are the same."""
        if step.solved_with:
            return step.id
        names = {**{name: self.of[name] for name in step.uses if name in self.of}, step.id: e.Name("")}
        if not step.uses and not step.quantity.type.numeric:
            # Each copy binds it in a statement of its own.
            return step.value, step.quantity.source.at
        definitions = [stage.definition for stage in effective_stages(step)]
        formulas = [
            (found.source.at, *(simplified(part, names) for part in formula_expressions(found.formula)))
            for found in definitions
            if not isinstance(found, Clamp)
        ]
        tests = [simplified(test.expr, names) for test in self.tests(step) if self.matters(test)]
        return step.value, *formulas, *tests

    def shown_as(self, name: str) -> str:
        """The member whose symbol and label the step takes."""
        members, steps = self.members.get(name, [name]), self.trace.steps
        if steps[name].origin != "rule":
            return name
        if results := [member for member in members if member in self._results]:
            return results[0]
        depth = {member: len(steps[member].quantity.instance) for member in members}
        chosen = min((m for m in members if m == name or m in self.repeats), key=depth.__getitem__)
        for member in members:
            # A value that is computed only to be renamed goes by the later name.
            alone = self._users[chosen] == 1 and chosen in steps[member].uses
            if alone and depth[member] <= depth[chosen] and steps[member].quantity.label:
                chosen = member
        return chosen

    def is_terminal(self, name: str) -> bool:
        return not self._users[name]
