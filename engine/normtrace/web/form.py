"""The form of a calculation. Its fields keep their places; each edit changes only their states."""

import re
from functools import lru_cache
from hashlib import sha256
from textwrap import shorten
from typing import Any, NamedTuple

from markupsafe import Markup

from normtrace.analysis.inputs import case_inputs
from normtrace.analysis.questions import Questions
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import current_language, tr
from normtrace.model.plan import Plan
from normtrace.model.printing import format_unit, format_value
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace
from normtrace.report.maths.tree import plain, symbol
from normtrace.report.maths.typeset import Typesetter, option_label
from normtrace.report.prose import lowered
from normtrace.runtime.program import Program
from normtrace.runtime.several import quantity_or_none
from normtrace.runtime.wording import describe_kind
from normtrace.web.editing import Editing, Place, message_of, typed_name
from normtrace.web.rendering import prose, render, symbol_of

_BRIEF_LETTERS = 28


class Field(NamedTuple):
    name: str
    place: Place
    label: Markup
    symbol: Markup = Markup()
    unit: str = ""
    options: tuple[tuple[str, str], ...] = ()
    advice: str = ""
    brief: str = ""  # its name in a list of folded fields
    shared: bool = False
    known: bool = True  # the calculation has this name


class Group(NamedTuple):
    label: Markup
    fields: list[Field]
    spare: bool = False  # it is out of sight while none of its fields is asked for


class Rows(NamedTuple):
    name: str
    place: Place
    label: Markup
    rows: list[list[Field]]


@lru_cache(maxsize=32)
def inputs_of(program: Program) -> list[str]:
    """Those of the declared groups first."""
    grouped = [name for group in program.plan.input_groups for name in (*group.needed, *group.optional)]
    names = dict.fromkeys([*grouped, *(quantity.id for quantity, _ in case_inputs(program.plan))])
    return [name for name in names if name not in program.plan.lists]


def options_of(quantity: Quantity) -> tuple[tuple[str, str], ...]:
    """What a case would say for each option, and its label."""
    choice = quantity.type.choice
    if quantity.type.kind == "flag":
        return ("true", option_label(None, 1)), ("false", option_label(None, 0))
    if not choice or quantity.type.written:
        return ()
    return tuple((option, option_label(choice, place)) for place, option in enumerate(choice.options))


def _first_words(label: str) -> str:
    """Up to a comma or a symbol, and not ending in a preposition."""
    phrase = re.split("[,:(]", label)[0].strip()
    words = shorten(re.split(r"\S+_", phrase)[0], _BRIEF_LETTERS, placeholder="")
    return words if words == phrase else re.sub(r"( \w{1,2})+$", "", words) + "…"


def _copy_among(plan: Plan, name: str, names: list[str]) -> str:
    """The copy of a module that tells the quantity from others with its label."""
    quantity = plan.quantities.get(name)
    if not (quantity and quantity.instance):
        return ""
    others = (plan.quantities.get(other) for other in names if other != name)
    shared = any(other and other.label == quantity.label for other in others)
    return lowered(str(quantity.instance[0])) if shared else ""


def label_among(plan: Plan, name: str, names: list[str]) -> str:
    quantity, copy = plan.quantities.get(name) or plan.lists.get(name), _copy_among(plan, name, names)
    label = (quantity and str(quantity.label)) or name
    return f"{label} ({copy})" if copy else label


def plain_label(plan: Plan, name: str, names: list[str]) -> str:
    """With its symbol, for a list that can hold only text."""
    written = plan.quantities[name].symbol if name in plan.quantities else ""
    return " — ".join(filter(None, (written and plain(symbol(written)), label_among(plan, name, names))))


class Form:
    def __init__(self, editing: Editing, questions: Questions) -> None:
        self._editing, self._questions, self._plan = editing, questions, editing.program.plan
        self._typesetter = Typesetter.of(self._plan)
        self._typed: dict[str, str] = {}  # the field of each name as it is typed
        self._places: dict[str, Place] = {}
        for typed, place in editing.typed():
            quantity = quantity_or_none(self._plan, typed)
            if not quantity and place[:-2] != editing.own and len(place) == 2:
                continue  # it is for another calculation of the file
            name = quantity.id if quantity else typed
            twice = name in self._places and len(self._places[name]) == len(place)
            self._typed[typed] = name = f"{typed} " if twice else name
            self._places[name] = place
        names = dict.fromkeys([*inputs_of(editing.program), *questions.missing, *self._places])
        self.names = [name for name in names if name not in self._plan.lists]

    def key(self, stamp: str) -> str:
        """The page draws the form anew only when this changes."""
        editing = self._editing
        places = [self._place(name) for name in self.names]
        lists = [editing.place_of("given", name) for name in self._plan.lists]
        layout = (
            stamp,
            current_language(),
            self._plan.name,
            self._plan.variant,
            places,
            lists,
            self._settings(),
        )
        return sha256(ascii(layout).encode()).hexdigest()[:16]

    def _place(self, name: str) -> Place:
        if name in self._places:
            return self._places[name]
        listed, row, column = [*name.split(".", 2), "", ""][:3]
        if listed in self._plan.lists and row.isdecimal():
            return (*self._editing.place_of("given", listed), int(row) - 1, column)
        return (*self._editing.own, "given", name)

    def label(self, name: str) -> Markup:
        return prose(label_among(self._plan, name, self.names), self._typesetter)

    def plain_label(self, name: str) -> str:
        return plain_label(self._plan, name, self.names)

    def _field(self, name: str) -> Field:
        place, quantity = self._place(name), self._plan.quantities.get(name)
        if quantity is None:
            return Field(name, place, Markup.escape(name), known=False)
        brief = _copy_among(self._plan, name, self.names) or lowered(str(quantity.label or name))
        return Field(
            name,
            place,
            self.label(name),
            symbol_of(quantity),
            format_unit(quantity.type.unit.text) if quantity.type.numeric else "",
            options_of(quantity),
            describe_kind(quantity) if quantity.type.written else "",
            _first_words(brief) or name,
            place[0] == "given" and bool(self._editing.own),
        )

    def _settings(self) -> list[Field]:
        """Keys of the case that choose what is computed."""
        editing, amended = self._editing, bool(self._editing.library.folder.amending_documents)
        labels = {
            "date": tr("Apply the amendments in force on (YYYY-MM-DD)"),
            "edition": tr("Edition"),
            "annexes": tr("Annexes, parted by commas"),
            "find": tr("Find only these, in place of all the results"),
        }
        return [
            Field(f"case-{key}", editing.place_of(key), Markup.escape(label), known=False)
            for key, label in labels.items()
            if editing.at(editing.place_of(key)) is not None or (amended and key in ("date", "annexes"))
        ]

    def _groups(self) -> list[Group]:
        plan, groups = self._plan, list[Group]()
        rest = dict.fromkeys(name for name in self.names if name.partition(".")[0] not in plan.lists)
        for group in plan.input_groups:
            names = [name for name in (*group.needed, *group.optional) if rest.pop(name, 0) is None]
            groups.append(Group(prose(group.label, self._typesetter), [*map(self._field, names)]))
        topics: dict[str, list[Field]] = {}
        for name in rest:
            quantity = plan.quantities.get(name)
            if quantity and name in inputs_of(self._editing.program):
                copy = str(quantity.instance[0]) if quantity.instance and not quantity.type.choice else ""
                topic = ". ".join(dict.fromkeys(filter(None, (copy, str(quantity.topic))))) or tr(
                    "Input data"
                )
            else:
                topic = tr("Other values")
            topics.setdefault(topic, []).append(self._field(name))
        spare = bool(plan.input_groups)
        return groups + [Group(prose(t, self._typesetter), fields, spare) for t, fields in topics.items()]

    def _lists(self) -> list[Rows]:
        found = []
        for name, quantity in self._plan.lists.items():
            given, rows = self._editing.case.lists.get(name), []
            for row in range(1, len(given.rows) + 1 if given else 0):
                cells = [f"{name}.{row}.{column.name}" for column in quantity.columns]
                cells += [cell for cell in self._places if cell.startswith(f"{name}.{row}.")]
                rows.append([*map(self._field, dict.fromkeys(cells))])
            found.append(Rows(name, self._editing.place_of("given", name), self.label(name), rows))
        return found

    def html(self) -> str:
        plan = self._plan
        document = plan.documents.get(plan.document)
        return render(
            "form",
            label=prose(plan.label or plan.name, self._typesetter),
            document=document and document.title,
            groups=self._groups(),
            lists=self._lists(),
            settings=self._settings(),
        )

    def field_of(self, typed: str | None) -> str | None:
        return self._typed.get(typed or "")

    def _is_blank(self, name: str) -> bool:
        value = self._editing.at(self._place(name))
        return isinstance(value, str) and not value.strip()

    def states(self) -> dict[str, dict[str, Any]]:
        questions, case = self._questions, self._editing.case
        outcome, steps = questions.outcome, questions.draft.steps
        states: dict[str, dict[str, Any]] = {name: {} for name in (*self.names, *self._plan.lists)}
        for name, state in states.items():
            state["missing"] = name in questions.missing
            state["asked"] = state["missing"] or name in questions.offered
            state["other"] = name in self._places and name not in inputs_of(self._editing.program)
            if (step := steps.get(name)) and step.origin in ("rule", "default") and step.value is not None:
                state["supplied"] = format_value(step.value, step.quantity.type)
        for typed, entry in case.given.items():
            name = self._typed.get(typed, "")
            if name in states and self._is_blank(name) and entry is self._editing.whole.given.get(typed):
                note = tr("The field is empty, so the shared value is used")
                states[name] |= {"supplied": entry.text, "note": Markup.escape(note)}
            elif (quantity := self._plan.quantities.get(name)) and (options := options_of(quantity)):
                try:
                    position = self._editing.program.reader.read(entry.text, quantity.type).numerator
                except Unreadable:
                    continue
                states[name]["chosen"] = options[position if quantity.type.choice else 1 - position][0]
        if isinstance(outcome, Refusal):
            for diagnostic in outcome.diagnostics:
                if field := self.field_of(typed_name(diagnostic)):
                    message = message_of(diagnostic)
                    states[field].setdefault("error", prose(message, self._typesetter))
        else:
            self._remark_on(outcome, states)
        return states

    def _remark_on(self, trace: Trace, states: dict[str, dict[str, Any]]) -> None:
        for name, state in states.items():
            if name in trace.unused:
                state["note"] = Markup.escape(tr("Not used with these data"))
            elif name in trace.steps and trace.steps[name].origin == "pinned":
                state["note"] = Markup.escape(tr("Given in place of its rule"))
        unusual = [found.name for found in trace.incomplete if found.kind == "unusual_value"]
        for name in states.keys() & {*unusual, *trace.confirmed}:
            states[name]["unusual"] = {
                "place": self._editing.place_of("confirmed"),
                "meant": name not in unusual,
            }
