"""What differs between two versions of a quantity, or of any other statement."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Literal, NamedTuple, TypeVar

from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Refuse, Root
from normtrace.model.i18n import Text
from normtrace.model.notations import notation_text
from normtrace.model.printing import format_quantity, show, show_formula
from normtrace.model.rules import Applicability, Note, Quantity, Rule
from normtrace.model.sources import Caution, Departure, Source
from normtrace.model.tables import Cell, Table

Effect = Literal["changed", "undecided", "renamed", "rewritten", "wording"]
EFFECTS: tuple[Effect, ...] = ("changed", "undecided", "renamed", "rewritten", "wording")

# Judges two expressions that are written differently.
Judge = Callable[[e.Expr, e.Expr], Effect]

_T = TypeVar("_T")


class Change(NamedTuple):
    kind: str
    subject: str
    old: str  # empty for what is added
    new: str  # empty for what is removed
    source: Source  # the new one, if there is one
    effect: Effect = "changed"
    detail: str = ""  # the keys of a cell, or the name of a note
    kept: bool = False  # of a rename: cases may still use the old name


def both(text: Text) -> str:
    return " / ".join(filter(None, text))


def paired(
    old: Sequence[_T], new: Sequence[_T], score: Callable[[_T, _T], int]
) -> list[tuple[_T | None, _T | None]]:
    """The most alike go together. Those with nothing alike do so only if they are the last two."""
    partners: dict[int, int] = {}
    scores = ((-score(a, b), abs(i - j), i, j) for (i, a), (j, b) in product(enumerate(old), enumerate(new)))
    for points, _, i, j in sorted(scores):
        last = len(old) == len(new) == len(partners) + 1
        if i not in partners and j not in partners.values() and (points or last):
            partners[i] = j
    pairs: list[tuple[_T | None, _T | None]]
    pairs = [(a, new[partners[i]] if i in partners else None) for i, a in enumerate(old)]
    return pairs + [(None, b) for j, b in enumerate(new) if j not in partners.values()]


def condition_text(when: e.Expr | None) -> str:
    return f"when {show(when)}" if when else ""


def definition_text(definition: Rule | Note | None) -> str:
    if definition is None:
        return ""
    otherwise = "otherwise" if isinstance(definition, Rule) and definition.otherwise else ""
    return f"{show_formula(definition.formula)} {condition_text(definition.when) or otherwise}".strip()


def quantity_text(quantity: Quantity) -> str:
    declared = [f"input {_input_text(quantity)}".strip()] if quantity.input else []
    return "; ".join([*declared, *map(definition_text, quantity.definitions)])


def standing_text(departure: Departure) -> str:
    parts = (
        departure.standing,
        departure.certainty,
        departure.evidence and f"by {departure.evidence}",
        departure.printed_text and f"printed {_printed(departure)}",
        departure.adopted_text and f"adopted {departure.adopted_text}",
    )
    return " ".join(filter(None, parts))


def _printed(departure: Departure) -> str:
    """From the tree where there is one, so that its spacing does not count."""
    formula, when = departure.printed or departure.faulty, departure.printed_when or departure.faulty_when
    written = f"{show_formula(formula) if formula else ''} {condition_text(when)}".strip()
    return written or " ".join(departure.printed_text.split())


def _usual_text(quantity: Quantity) -> str:
    ends = (format_quantity(end, quantity.type.unit, 10) for end in quantity.usual or ())
    return "usually between {} and {}".format(*ends) if quantity.usual else ""


def _input_text(quantity: Quantity) -> str:
    if (declared := quantity.input) is None:
        return ""
    unit = quantity.type.unit
    parts = (
        ", ".join(sorted(f"{op} {format_quantity(value, unit, 12)}" for op, value in declared.bounds)),
        "optional" if declared.optional else "",
        declared.handed_over_by and f'from "{declared.handed_over_by}"',
        notation_text(declared.notation) if declared.notation else "",
    )
    return " ".join(filter(None, parts))


def _type_text(quantity: Quantity) -> str:
    type_ = quantity.type
    role = "side check" if quantity.side else quantity.role
    return f"{role}: {type_.choice.name if type_.choice else type_.unit.text or type_.kind}"


def _cells(table: Table, departures: Iterable[Departure]) -> dict[object, tuple[str, Cell, str]]:
    """Keys, cell and standings by address, so that the layout of the table does not count."""
    names = [show(axis.operand) for axis in table.axes]
    marked = [departure for departure in departures if departure.mark]
    found: dict[object, tuple[str, Cell, str]] = {}
    for cell in table.cells:
        standings = sorted(standing_text(d) for d in marked if d.mark in cell.marks)
        standings += [f"printed {cell.printed_text}"] if cell.printed_text else []
        choices = [
            [(word, word) for word in key.text.split(", ")] if key.options else [(key.text, str(key[2:]))]
            for key in cell.keys
        ]
        for keys in product(*choices):
            words = ", ".join(f"{name} {text}" for name, (text, _) in zip(names, keys, strict=True))
            address = frozenset(zip(names, (meaning for _, meaning in keys), strict=True))
            found[address] = words, cell, "; ".join(standings)
    return found


class Comparison:
    """Collects the differences of one subject."""

    def __init__(self, subject: str, source: Source, judge: Judge) -> None:
        self.subject = subject
        self.source = source
        self.judge = judge
        self.changes: list[Change] = []

    def texts(self, kind: str, old: str, new: str, *, effect: Effect = "changed", detail: str = "") -> None:
        if old != new:
            self.changes.append(Change(kind, self.subject, old, new, self.source, effect, detail))

    def wording(self, old: Text, new: Text) -> None:
        for before, after in zip(old, new, strict=True):
            self.texts("text", before, after, effect="wording")

    def _effect(self, pairs: Iterable[tuple[e.Expr, e.Expr]]) -> Effect:
        effects = (self.judge(old, new) for old, new in pairs if show(old) != show(new))
        return min(effects, key=EFFECTS.index, default="rewritten")

    def expressions(self, kind: str, old: e.Expr | None, new: e.Expr | None) -> None:
        effect = self._effect([(old, new)]) if old and new else "changed"
        self.texts(kind, show(old) if old else "", show(new) if new else "", effect=effect)

    def sources(self, old: Source, new: Source) -> None:
        self.source = new
        if set(old.cites) != set(new.cites):
            self.texts("citation", *(", ".join(s.cites) or "mechanics" for s in (old, new)))
        self.departures(old.departures, new.departures)
        self.remarks("caution", old.cautions, new.cautions)

    def departures(self, old: Sequence[Departure], new: Sequence[Departure]) -> None:
        def score(a: Departure, b: Departure) -> int:
            return 2 * (standing_text(a) == standing_text(b)) + (a.because == b.because)

        for a, b in paired(old, new, score):
            if a and b:
                self.wording(a.because, b.because)
            # The standings of cells are compared cell by cell.
            self.texts("standing", *(standing_text(d) if d and not d.mark else "" for d in (a, b)))

    def remarks(
        self, kind: str, old: Sequence[Caution | Applicability], new: Sequence[Caution | Applicability]
    ) -> None:
        def score(a: Caution | Applicability, b: Caution | Applicability) -> int:
            return 2 * (a[1] == b[1]) + (condition_text(a.when) == condition_text(b.when))

        for a, b in paired(old, new, score):
            if a and b:
                self.expressions(kind, a.when, b.when)
                self.wording(a[1], b[1])
                if isinstance(a, Applicability) and isinstance(b, Applicability):
                    self.texts(kind, *("possible when" if r.needed else "applies when" for r in (a, b)))
            else:
                self.texts(kind, *(f'{condition_text(r.when)} "{r[1]}"'.strip() if r else "" for r in (a, b)))

    def quantities(self, old: Quantity, new: Quantity) -> None:
        self.texts("type", _type_text(old), _type_text(new))
        self.wording(old.label, new.label)
        self.wording(old.if_not, new.if_not)
        self.texts("input", *map(_usual_text, (old, new)))
        self.texts("symbol", old.symbol, new.symbol, effect="wording")
        self.texts("scope", *(", ".join(sorted(q.triggers)) * (not q.instance) for q in (old, new)))
        self.remarks("applies", old.applies, new.applies)
        self.remarks("caution", old.cautions, new.cautions)
        if old.input and new.input:
            self.sources(old.input.source, new.input.source)
            self.texts("input", _input_text(old), _input_text(new))
            self.expressions("default", old.input.default, new.input.default)
            self.expressions("default", old.input.default_when, new.input.default_when)
        else:
            self.texts("input", *(f"input {_input_text(q)}".strip() if q.input else "" for q in (old, new)))
        self._branches(old, new)
        for a, b in paired(old.notes, new.notes, lambda a, b: 8 * (a.name == b.name) + _likeness(a, b)):
            self._definitions("note", a, b, new)
            if a and b:
                self.texts("order", ", ".join(a.after), ", ".join(b.after), detail=b.name)

    def _branches(self, old: Quantity, new: Quantity) -> None:
        pairs = paired(old.rules, new.rules, _likeness)
        for a, b in pairs:
            self._definitions("branch", a, b, new)
        self.source = new.source
        kept = [new.rules.index(b) for a, b in pairs if a and b]
        if old.ordered != new.ordered or (new.ordered and kept != sorted(kept)):
            self.texts("order", *("first of " * q.ordered + quantity_text(q) for q in (old, new)))

    def _definitions(self, kind: str, old: Rule | Note | None, new: Rule | Note | None, of: Quantity) -> None:
        if old is None or new is None:
            self.source = next(definition.source for definition in (new, old) if definition)
            self.texts(kind, definition_text(old), definition_text(new))
            return
        self.sources(old.source, new.source)
        self.expressions("condition", old.when, new.when)
        if isinstance(old, Rule) and isinstance(new, Rule):
            self.remarks("applies", old.applies, new.applies)
        before, after = old.formula.body, new.formula.body
        if isinstance(before, Table) and isinstance(after, Table):
            self._tables(before, after, old.source, of)
            self._formulas(
                old.formula._replace(body=e.Name("table")), new.formula._replace(body=e.Name("table"))
            )
        elif isinstance(before, Refuse) and isinstance(after, Refuse):
            self.wording(before.reason, after.reason)
        else:
            self._formulas(old.formula, new.formula)
            if isinstance(before, Root) and isinstance(after, Root):
                self.wording(before.reason, after.reason)

    def _formulas(self, old: Formula, new: Formula) -> None:
        before, after = dict(_parts(old)), dict(_parts(new))
        alike = before.keys() == after.keys()
        effect = self._effect((before[key], after[key]) for key in before) if alike else "changed"
        self.texts("formula", show_formula(old), show_formula(new), effect=effect)

    def _tables(self, old: Table, new: Table, old_source: Source, of: Quantity) -> None:
        def axes(table: Table) -> str:
            return ", ".join(sorted(show(axis.operand) + " linear" * axis.linear for axis in table.axes))

        def written(cell: Cell, table: Table) -> str:
            return cell.text + (f" * {table.scale}" if table.scale and cell.value is not None else "")

        self.texts("axes", axes(old), axes(new))
        before, after = _cells(old, old_source.departures), _cells(new, self.source.departures)
        for address, (keys, cell, _) in (before | after).items():
            if address not in before or address not in after:
                texts = (written(cell, t) if address in c else "" for c, t in ((before, old), (after, new)))
                self.texts("cell", next(texts), next(texts), detail=keys)
                continue
            (_, a, a_standing), (_, b, b_standing) = before[address], after[address]
            if a.text != b.text if of.type.choice else a.value != b.value:
                self.texts("cell", written(a, old), written(b, new), detail=keys)
            self.texts("standing", a_standing, b_standing, detail=keys)


def _parts(formula: Formula) -> Iterator[tuple[str, e.Expr]]:
    body = formula.body
    if isinstance(body, Root):
        yield from (
            ("equation", e.Compare("=", body.left, body.right)),
            ("low", body.low),
            ("high", body.high),
        )
    elif isinstance(body, e.Expr):
        yield "value", body
    else:
        yield type(body).__name__, e.Truth(True)
    yield from ((f"{index} {clamp.side}", clamp.bound) for index, clamp in enumerate(formula.clamps))


def _likeness(old: Rule | Note, new: Rule | Note) -> int:
    return (
        4 * (condition_text(old.when) == condition_text(new.when))
        + 2 * (show_formula(old.formula) == show_formula(new.formula))
        + (old.source.cites == new.source.cites)
    )
