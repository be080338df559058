"""The case that the page holds: the keys of its file, with every value as text."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from normtrace.model.case import Case
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.program import Program
from normtrace.runtime.several import chosen_case, quantity_or_none, single_cases

Data = dict[str, Any]
Place = tuple[str | int, ...]  # the keys that lead to a value

_TYPED = "\0"  # marks a diagnostic's place as a name in `given`


def without_blanks(value: Any) -> Any:
    """A field that is left empty gives nothing. In `table` a blank is a value."""
    if isinstance(value, list):
        return [without_blanks(item) for item in value]
    if not isinstance(value, dict):
        return value
    return {
        key: item if key == "table" else without_blanks(item)
        for key, item in value.items()
        if not isinstance(item, str) or item.strip()
    }


def typed_name(diagnostic: Diagnostic) -> str | None:
    """The name in `given` whose value the diagnostic is about."""
    file = diagnostic.at.file if diagnostic.at else ""
    return file[1:] if file.startswith(_TYPED) else None


def message_of(diagnostic: Diagnostic) -> str:
    """For a place beside the field, where its name is needless."""
    return diagnostic.message.removeprefix(f"{typed_name(diagnostic)}: ")


def _located(case: Case) -> Case:
    """With no file there are no lines, so each value has its own name for a place."""
    given = {n: e._replace(at=Span(_TYPED + n), key_at=Span(_TYPED + n)) for n, e in case.given.items()}
    return case._replace(given=given, parts=tuple(map(_located, case.parts)))


class Editing:
    """Of a file with several calculations, `part` is the one that is shown, counting from 0."""

    def __init__(self, library: Library, data: Data, part: int = 0) -> None:
        if not isinstance(data, dict):
            raise Refusal("bad_file", tr("expected lines of the form name: value"))
        self.library, self.data = library, data
        self.whole = _located(read_case(without_blanks(data)))
        self.part = part if 0 <= part < len(self.whole.parts) else 0

    @cached_property
    def case(self) -> Case:
        return chosen_case(self.library, self.whole, str(self.part + 1)) if self.whole.parts else self.whole

    @cached_property
    def program(self) -> Program:
        return self.library.program(self.case)

    @property
    def own(self) -> Place:
        """Where the keys of the calculation that is shown are. A new value goes there."""
        key = "calculations" if "calculations" in self.data else "calculation"
        return (key, self.part) if self.whole.parts else ()

    def at(self, place: Place) -> Any:
        value: Any = self.data
        for key in place:
            if isinstance(value, list) and isinstance(key, int):
                value = value[key]
            else:
                value = value.get(key) if isinstance(value, dict) else None
        return value

    def place_of(self, *keys: str) -> Place:
        """Its own, unless only the shared one is there."""
        shared = self.at(keys) is not None and self.at((*self.own, *keys)) is None
        return keys if shared else (*self.own, *keys)

    def shared_name(self, name: str) -> str | None:
        """As the file has it, if the field of this quantity is one that its calculations share."""
        plan = self.program.plan
        places = [
            place
            for typed, place in self.typed()
            if (quantity := quantity_or_none(plan, typed)) and quantity.id == name
        ]
        return str(places[-1][1]) if self.own and places and len(places[-1]) == 2 else None

    def sharing(self, typed: str) -> dict[int, Case]:
        """The calculations that take this shared value, by their numbers."""
        cases = enumerate(single_cases(self.library, self.whole), 1)
        return {n: case for n, case in cases if case.given.get(typed) is self.whole.given[typed]}

    def typed(self) -> Iterator[tuple[str, Place]]:
        """Each name in `given`, blank ones and the cells of lists too. The shared ones come first."""
        for holder in dict.fromkeys([(), self.own]):
            given = self.at((*holder, "given"))
            for name, value in given.items() if isinstance(given, dict) else ():
                if not isinstance(value, list):
                    yield name, (*holder, "given", name)
                elif self.place_of("given", name)[:-2] == holder:
                    for row, cells in enumerate(value):
                        for column in cells.keys() - {"name"}:
                            yield f"{name}.{row + 1}.{column}", (*holder, "given", name, row, column)
