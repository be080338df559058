"""Which steps a report shows, in what order, and under what numbers."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normtrace.inputs.notations import notation_of
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.sources import Departure
from normtrace.model.trace import Step, Trace
from normtrace.report import document as d
from normtrace.report.calculation.abridgement import Abridgement
from normtrace.report.calculation.order import by_topic
from normtrace.report.calculation.replacements import Replacements
from normtrace.report.calculation.states import States, find_states, widen_operands
from normtrace.report.calculation.symbols import in_own_units, renamed_steps, told_apart
from normtrace.report.calculation.working import Options, Working, is_computed
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known


class Topic(NamedTuple):
    heading: str
    items: list[Step | States]


class Outline:
    """`working` sets what is shown, and `full` any step of the run. In a full report they are one."""

    def __init__(self, trace: Trace, program: Program, options: Options) -> None:
        known, trace = Known.of(program, trace), in_own_units(trace)
        self.trace = trace
        self.full = self.working = Working(trace, known, options)
        self.abridgement = Abridgement(Replacements(trace, known))
        self.brief = options.detail == "brief"
        self.departures: dict[str, tuple[Departure, ...]] = {}
        self.tables: list[States] = []
        self._tabled: set[str] = set()
        if self.brief:
            self._abridge(known, options)
        else:
            self.steps = trace.steps
            self.topics = [Topic(heading, [*steps]) for heading, steps in by_topic(trace)]
            self.departures = {name: step.departures for name, step in trace.steps.items()}
        asked = (name for group in trace.plan.input_groups for name in (*group.needed, *group.optional))
        names = dict.fromkeys(
            (*_with_parts(map(trace.plan.canonical, asked), trace.plan), *trace.plan.quantities)
        )
        self.inputs = [self.steps[n] for n in names if n in self.steps and self.steps[n].origin != "rule"]
        self.numbers: dict[str, int] = {}
        for number, item in enumerate((item for topic in self.topics for item in topic.items), 1):
            self.numbers |= dict.fromkeys(item.tabled if isinstance(item, States) else [item.id], number)

    def _abridge(self, known: Known, options: Options) -> None:
        abridgement, replacements = self.abridgement, self.abridgement.replacements
        named = renamed_steps(replacements, abridgement.steps)
        named = told_apart(named, ((step.id, *step.uses) for step in abridgement.steps.values()))
        self.working = Working(named, known, options, replacements.written)
        self.steps = {
            name: named.steps[name]._replace(uses=step.uses) for name, step in abridgement.steps.items()
        }
        self.tables = find_states([*self.steps.values()], abridgement)
        for states in self.tables:
            widen_operands(states, self.working)
        self.topics = _with_tables(named._replace(steps=self.steps), self.tables)
        self._tabled = {name for states in self.tables for name in states.tabled}
        for name, departures in abridgement.departures.items():
            self.departures[name] = tuple(departure for departure in departures if not departure.trivial)

    def goes_by(self, name: str) -> str:
        """The quantity whose symbol, label and anchor a shown step has."""
        return self.working.trace.plan.quantities[name].id

    def step_for(self, name: str) -> Step | None:
        """The step whose entry gives the quantity."""
        shown = self.shown(name)
        has_entry = shown in self.numbers and shown not in self._tabled and self.goes_by(shown) == name
        return self.steps[shown] if has_entry else None

    def anchor(self, name: str) -> str:
        return f"step-{self.numbers[name]}" if name in self._tabled else d.anchor_of(self.goes_by(name))

    def shown(self, name: str) -> str:
        """The step that stands for the quantity."""
        return self.abridgement.replacements.name(name) if self.brief and name not in self.steps else name

    def place(self, name: str) -> d.Inlines:
        """Where the report gives the quantity; empty if it does not."""
        name = self.shown(name)
        if name in self.numbers:
            return [d.Reference(tr("step {n}", n=self.numbers[name]), self.anchor(name))]
        return [d.Reference(tr("input data"), d.anchor_of(name))] if name in self.steps else []

    def places(self, names: list[str]) -> d.Inlines:
        found = {d.plain_text(place): place for place in map(self.place, names) if place}
        numbers = sorted(
            {self.numbers[name]: name for name in map(self.shown, names) if name in self.numbers}.items()
        )
        if len(numbers) < max(len(found), 2):
            return d.separated(", ", [*found.values()])
        links: list[d.Inlines] = [[d.Reference(str(number), self.anchor(name))] for number, name in numbers]
        return [tr("steps") + " ", *d.separated(", ", links)]

    def left_out(self) -> list[list[Step]]:
        """The computed steps without an entry: for each topic those that lead to it, then the rest."""
        last, steps = len(self.topics), self.trace.steps
        homes = {
            name: at
            for at, topic in enumerate(self.topics)
            for item in topic.items
            for name in (item.tabled if isinstance(item, States) else [item.id])
        }
        wanted: dict[str, int] = {}
        for name, step in reversed(steps.items()):
            home = homes.setdefault(name, wanted.get(name, homes.get(self.shown(name), last)))
            for used in step.uses:
                wanted[used] = min(home, wanted.get(used, last))
        groups: list[list[Step]] = [[] for _ in range(last + 1)]
        for name, step in steps.items():
            if is_computed(step) and not self.step_for(name):
                groups[homes[name]].append(step)
        return groups


def _with_parts(names: Iterable[str], plan: Plan) -> Iterator[str]:
    """After a text such as 3Ø20 A-III come the values that are read from it."""
    for name in names:
        yield name
        if notation := name in plan.quantities and notation_of(plan.quantities[name]):
            yield from (part.id for _, part in notation.parts)


def _with_tables(trace: Trace, tables: list[States]) -> list[Topic]:
    """The later states share a heading, and their table stands where the last of its steps would."""
    apart = {
        name: tr("The other cases") if len(states.columns) > 2 else str(states.columns[1])
        for states in tables
        for name, step in trace.steps.items()
        if states.state_of(step) in states.columns[1:]
    }
    topics = by_topic(trace, True, apart)
    order = {step.id: at for at, step in enumerate(step for _, steps in topics for step in steps)}
    tabled = {name for states in tables for name in states.tabled}
    ends = {max(states.tabled, key=order.__getitem__): states for states in tables}
    kept = []
    for heading, steps in topics:
        if items := [ends.get(step.id, step) for step in steps if step.id in ends or step.id not in tabled]:
            kept.append(Topic(heading, items))
    return kept
