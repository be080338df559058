"""What each calculation checks, and the cases of the folder that a user can start from."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from normtrace.analysis.folder_cache import cached_for_folder
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Plan
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.progress import tracked

# They are true of the example, and not of a case that is made from it.
EXAMPLE_KEYS = ("source", "expect", "printed", "tolerance", "verdict", "gaps", "warns")


class Example(NamedTuple):
    file: str  # inside the rules folder
    title: Text


class Offer(NamedTuple):
    checks: list[Text]
    results: list[Text]
    examples: list[Example]


def offers_of(library: Library) -> dict[str, Offer]:
    """For each calculation: the worked examples of its document, or else its most fully tested case."""

    def rows() -> dict[str, tuple[list[Text], list[Text], list[tuple[str, Text]]]]:
        cases = _answered_cases(library)
        return {
            name: (_labels(plan, "check"), _labels(plan, "value"), _examples(library, cases.get(name, [])))
            for name, plan in library.calculations().items()
        }

    return {
        name: Offer(checks, results, [Example(*example) for example in examples])
        for name, (checks, results, examples) in cached_for_folder(library, "offers", rows, True).items()
    }


def _labels(plan: Plan, role: str) -> list[Text]:
    results = (plan.quantities[name] for name in plan.result_ids)
    return list(dict.fromkeys(result.label for result in results if result.role == role and result.label))


def _answered_cases(library: Library) -> dict[str, list[Case]]:
    found: dict[str, list[Case]] = {}
    for path in tracked(library.folder.cases(), tr("Reading the examples")):
        with suppress(Refusal):
            case = read_case(path)
            if not case.text("refuse") and not case.text("refused_by"):
                found.setdefault(case.calculation.text, []).append(case)
    return found


def _examples(library: Library, cases: list[Case]) -> list[tuple[str, Text]]:
    def fitness(case: Case) -> tuple[bool, bool, int]:
        return not case.find, case.text("verdict") in ("", "pass", "none"), len(case.expect) - len(case.given)

    chosen = [case for case in cases if case.text("source")] or sorted(cases, key=fitness)[-1:]
    paths = (Path(case.file).relative_to(library.folder.root) for case in chosen)
    return [
        (path.as_posix(), case.title or Text(path.stem)) for path, case in zip(paths, chosen, strict=True)
    ]
