"""What a run did: a step for each quantity, after the steps that it uses."""

from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.case import Case
from normtrace.model.formulas import Clamp
from normtrace.model.i18n import Text
from normtrace.model.plan import Notice, Plan
from normtrace.model.rules import Note, Quantity, Rule
from normtrace.model.sources import STANDINGS, Citation, Departure, Source
from normtrace.model.tables import Cell

# In SI. An exact run has Fractions in their place. A flag is a bool, an option its position.
Value: TypeAlias = float


class CellRead(NamedTuple):
    cell: Cell
    weight: Value


class Stage(NamedTuple):
    """The value after the rule, after a clamp that bound, or after a note."""

    definition: Rule | Note | Clamp
    value: Value
    cells: tuple[CellRead, ...] = ()


class Step(NamedTuple):
    quantity: Quantity
    origin: Literal["given", "default", "pinned", "rule"]
    value: Value | None  # None where it does not apply
    uses: tuple[str, ...] = ()
    stages: tuple[Stage, ...] = ()
    rejected: tuple[Rule | Note, ...] = ()  # tested, and found not to hold
    utilisation: float | None = None
    reason: Text = Text()
    solved_with: tuple[str, ...] = ()  # later steps that a root's equation goes through
    needed: bool = False  # it has no value because it cannot be found, not because it is needless

    @property
    def id(self) -> str:
        return self.quantity.id

    @property
    def sources(self) -> tuple[Source, ...]:
        if self.origin == "pinned":
            return ()
        declared = self.quantity.input
        applied = [s.definition.source for s in self.stages if not isinstance(s.definition, Clamp)]
        if self.value is None:
            # No branch was followed to its end, so only what they all cite is cited.
            sources = [rule.source for rule in self.quantity.rules] or [self.quantity.source]
            first = sources[0]
            cites = tuple(cite for cite in first.cites if all(cite in s.cites for s in sources))
            return (first._replace(cites=cites or first.cites, departures=(), cautions=()),)
        return (*applied, declared.source) if declared else tuple(applied)

    @property
    def cites(self) -> tuple[Citation, ...]:
        return tuple(dict.fromkeys(cite for source in self.sources for cite in source.cites))

    @property
    def departures(self) -> tuple[Departure, ...]:
        marks = {m for stage in self.stages for read in stage.cells for m in read.cell.marks}
        used = [d for s in self.sources for d in s.departures if not d.mark or d.mark in marks]
        # A corrected condition decides the branch even where it is false.
        used += [d for r in self.rejected for d in r.source.departures if d.printed_when]
        return tuple({departure.at: departure for departure in used}.values())

    @property
    def standings(self) -> set[str]:
        declared = self.quantity.input
        if self.origin == "given" and declared and not declared.source.departures:
            return set()
        departs, mechanics = bool(self.rejected), True
        for source in self.sources:
            departs, mechanics = departs or bool(source.departures), mechanics and source.mechanics
        found: set[str] = {departure.standing for departure in self.departures} if departs else set()
        if found or self.origin != "rule":
            return found
        return {"mechanics" if mechanics else "printed"}

    @property
    def standing(self) -> str | None:
        return min(self.standings, key=STANDINGS.index, default=None)


Verdict: TypeAlias = Literal["pass", "fail", "incomplete", "none"]
IncompleteKind: TypeAlias = Literal["check_not_made", "proviso", "unusual_value", "unbalanced", "not_asked"]


class Incomplete(NamedTuple):
    """Why a pass would not be safe. The message says what to do next."""

    kind: IncompleteKind
    name: str
    message: Text


class Trace(NamedTuple):
    plan: Plan
    case: Case
    steps: dict[str, Step]
    results: dict[str, str]  # the step of each name asked for; evaluated checks are among them
    cautions: tuple[tuple[str, Text], ...]  # by step
    notices: tuple[Notice, ...]
    unused: tuple[str, ...]
    partial: bool
    exact: bool
    incomplete: tuple[Incomplete, ...] = ()
    confirmed: tuple[str, ...] = ()  # unusual values that the case vouches for

    @property
    def verdict(self) -> Verdict:
        made = [s for s in self.steps.values() if s.quantity.role == "check" and s.value is not None]
        if not all(step.value for step in made):
            return "fail"
        if self.incomplete:
            return "incomplete"
        return "none" if all(step.quantity.side for step in made) else "pass"

    def behind(self, name: str) -> list[Step]:
        return steps_behind(self.steps, name)

    def standings_behind(self) -> dict[str, set[str]]:
        """For each step, its own standings and those of all that it rests on."""
        found = {name: step.standings for name, step in self.steps.items()}
        # One pass does it, but for a root, which rests on later steps too.
        looped = any(step.solved_with for step in self.steps.values())
        while True:
            before = sum(map(len, found.values()))
            for name, step in self.steps.items():
                for used in step.uses + step.solved_with:
                    if behind := found.get(used):
                        found[name] |= behind
            if not looped or before == sum(map(len, found.values())):
                return found


def surest_first(standings: set[str]) -> list[str]:
    return sorted(standings, key=STANDINGS.index, reverse=True)


def steps_behind(steps: dict[str, Step], name: str) -> list[Step]:
    """The step and all that it rests on, in the order of the trace."""
    seen, stack = {name}, [name]
    while stack:
        step = steps[stack.pop()]
        for used in (*step.uses, *step.solved_with):
            if used not in seen and used in steps:
                seen.add(used)
                stack.append(used)
    return [step for used, step in steps.items() if used in seen]
