"""The calculations that a case lists, by their numbers and names."""

from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr


def part_name(number: int, part: Case) -> str:
    title = part.text("title")
    return f"{number}. {title} ({part.calculation.text})" if title else f"{number}. {part.calculation.text}"


def _listing(case: Case) -> str:
    return "".join(f"\n  {part_name(*numbered)}" for numbered in enumerate(case.parts, 1))


def one_is_needed(case: Case) -> Refusal:
    message = tr("the case lists several calculations, and this takes one; choose it, as in --part 1:")
    return Refusal("invalid_input", case.diagnostic(message + _listing(case)))


def position_of(case: Case, choice: str) -> int:
    """Of the part with this number, calculation or title, counting from 0. A single case is its own part."""
    found = [
        at
        for at, part in enumerate(case.parts or (case,))
        if choice.strip() in (str(at + 1), part.calculation.text, *filter(None, part.title))
    ]
    if choice.strip().isdecimal() and int(choice[:9]) - 1 in found:
        return int(choice[:9]) - 1
    if len(found) != 1:
        message = tr("--part {choice} does not name just one of the calculations:", choice=choice[:100])
        listing = _listing(case._replace(parts=case.parts or (case,)))
        raise Refusal("unknown_name", case.diagnostic(message + listing))
    return found[0]
