"""The case that a search found, as the text of a file that is ready to run."""

from collections.abc import Sequence

from normtrace.model.case import Case
from normtrace.model.rules import Quantity
from normtrace.runtime.case_parts import position_of
from normtrace.runtime.case_writing import with_values
from normtrace.runtime.cases import amended, parse_case
from normtrace.runtime.library import Library
from normtrace.runtime.several import chosen_case, quantity_or_none, run_each, single_cases


def found_case(
    library: Library,
    source: Case,
    unknown: Quantity,
    answer: str,
    settings: Sequence[str] = (),
    find: Sequence[str] = (),
    choice: str | None = None,
) -> str:
    """`source` is as read from its file. The search had `settings` and `find` laid over its part `choice`."""
    part = position_of(source, choice) if choice else None
    searched = chosen_case(library, source, choice) if choice else source
    values = {
        name: entry.text for name, entry in amended(Case(source.calculation, {}), settings).given.items()
    }
    # The file may call the unknown by its symbol, or by a former name.
    names = [
        name
        for single in single_cases(library, amended(searched, settings, find))
        for name in single.given
        if (found := quantity_or_none(library.program(single).plan, name)) and found.id == unknown.id
    ]
    if unknown.type.numeric and any(entry.decimal == "," for entry in searched.given.values()):
        answer = answer.replace(".", ",", 1)
    text = with_values(source, values | {next(iter(names), unknown.id): answer}, part, find)
    # A file that would be refused is not written.
    written = parse_case(text, source.file)
    run_each(library, chosen_case(library, written, choice) if choice else written)
    return text
