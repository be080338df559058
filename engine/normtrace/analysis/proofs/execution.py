"""Executes the routine of a quantity symbolically. All that the prover knows of the rules comes from here."""

from collections.abc import Iterator
from functools import partial

from normtrace.analysis.proofs.conditions import FALSE, TRUE, all_of, any_of, at_key, negated, number, within
from normtrace.lowering.routines import routine_of
from normtrace.model import expressions as e
from normtrace.model.failures import Fault
from normtrace.model.formulas import Clamp, Formula, Root, formula_expressions
from normtrace.model.routines import Assign, Block, Decide, Fail, If, Instruction, Record
from normtrace.model.rules import Bound, Note, Quantity, Rule
from normtrace.model.tables import Table

_MOST_CELLS = 120
_STAGE = "#"


def quantity_of(name: str) -> str:
    """The id of the quantity that has this name, or this intermediate value."""
    return name.partition(_STAGE)[0]


class Execution:
    """Each intermediate value, such as that before a note or a clamp, gets a name of its own."""

    def __init__(self, quantity: Quantity) -> None:
        self._quantity = quantity
        self._flags: dict[str, e.Expr] = {}
        self._stages: dict[tuple[str | Assign, ...], str] = {}
        # What is true of the quantity and of each intermediate value, wherever it has a value.
        self.constraints: dict[str, e.Expr] = {}
        # Each with the condition under which the routine gets to it.
        self.reads: list[tuple[e.Expr, e.Expr]] = []
        self.taken: list[tuple[Rule | Note, e.Expr]] = []
        self.faults: dict[Fault, e.Expr] = {}
        self.constraints[quantity.id] = self._block(routine_of(quantity).body, TRUE, "", quantity.id)

    def _block(self, block: Block, reached: e.Expr, value: str, result: str) -> e.Expr:
        """That the block ends with `result`, having started with `value`, which is empty if there is none."""
        last = max((index for index, step in enumerate(block) if any(_assignments(step))), default=None)
        parts = []
        for index, step in enumerate(block):
            if index == last:
                parts.append(self._instruction(step, reached, value, result))
                value = result
            elif any(_assignments(step)):
                value = self._staged(step, reached, value)
            else:
                passed = self._instruction(step, reached, value, value)
                # Conflicts are to be found, so are not assumed away; and bounds are stated apart.
                if not (isinstance(step, If) and step.purpose in ("control", "bound")):
                    parts.append(passed)
                    reached = all_of(reached, passed)
        return all_of(
            *parts, e.Compare("=", e.Name(result), e.Name(value)) if value not in ("", result) else None
        )

    def _staged(self, step: Instruction, reached: e.Expr, value: str) -> str:
        """The name of the value after the step. A note's test and the result share the steps before it."""
        fresh = f"{self._quantity.id}{_STAGE}{len(self._stages)}"
        stage = self._stages.setdefault((value, *_assignments(step)), fresh)
        self.constraints.setdefault(stage, self._instruction(step, reached, value, stage))
        return stage

    def _instruction(self, instruction: Instruction, reached: e.Expr, value: str, result: str) -> e.Expr:
        match instruction:
            case Assign(value=body):
                self.reads += ((expr, reached) for expr in formula_expressions(Formula(body)))
                return self._assigned(body, value, result)
            case If(purpose="control", arms=(arm,)) if any(_assignments(instruction)):
                # It skips a value that nothing will read, so the skip need not be a case of the proof.
                return self._block(arm.body, all_of(reached, self._resolved(arm.test, value)), value, result)
            case If():
                cases: list[e.Expr] = []
                earlier: e.Expr = TRUE
                for test, block in instruction.arms:
                    self.reads.append((test, all_of(reached, earlier)))
                    test = self._resolved(test, value)
                    chosen = test if instruction.exclusive else all_of(earlier, test)
                    cases.append(all_of(chosen, self._block(block, all_of(reached, chosen), value, result)))
                    earlier = all_of(earlier, negated(test))
                rest = self._block(instruction.otherwise, all_of(reached, earlier), value, result)
                return any_of([*cases, all_of(earlier, rest)])
            case Decide():
                for step in instruction.first:
                    value = self._staged(step, reached, value) if any(_assignments(step)) else value
                self.reads.append((instruction.test, reached))
                self._flags[instruction.flag] = self._resolved(instruction.test, value)
            case Fail(fault=fault):
                self.faults[fault] = any_of([self.faults.get(fault, FALSE), reached])
                return FALSE
            case Record(definition=definition) if not isinstance(definition, Clamp):
                self.taken.append((definition, reached))
        return TRUE

    def _resolved(self, expr: e.Expr, value: str) -> e.Expr:
        """With each flag replaced by its test, and the quantity's own name by that of the value so far."""
        match expr:
            case e.Name(id=name):
                return e.Name(value) if name == self._quantity.id else self._flags.get(name, expr)
            case e.Unary(op="not"):
                return negated(self._resolved(expr.operand, value))
        return e.map_children(expr, partial(self._resolved, value=value))

    def _assigned(self, body: e.Expr | Table | Root, value: str, result: str) -> e.Expr:
        own = e.Name(result)
        if isinstance(body, Table):
            return _looked_up(own, body)
        if isinstance(body, Root):
            left, right = (self._resolved(side, result) for side in (body.left, body.right))
            # The rules of a loop read the final value, which is the root only if nothing changes it.
            is_unknown = self._quantity.loop and result != self._quantity.id
            equation = TRUE if is_unknown else e.Compare("=", left, right)
            return all_of(e.Compare(">=", own, body.low), e.Compare("<=", own, body.high), equation)
        return e.Compare("=", own, self._resolved(body, value))


def _assignments(instruction: Instruction) -> Iterator[Assign]:
    if isinstance(instruction, Assign):
        yield instruction
    elif isinstance(instruction, If):
        for block in (*(arm.body for arm in instruction.arms), instruction.otherwise):
            for inner in block:
                yield from _assignments(inner)


def _looked_up(own: e.Name, table: Table) -> e.Expr:
    cells = [(cell.keys, cell.value) for cell in table.cells if cell.value is not None]
    values = [value for _, value in cells]
    if cells and (len(cells) > _MOST_CELLS or any(axis.linear for axis in table.axes)):
        return within(own.id, (Bound(">=", min(values)), Bound("<=", max(values))))
    return any_of(
        all_of(*map(at_key, table.axes, keys), e.Compare("=", own, number(value))) for keys, value in cells
    )
