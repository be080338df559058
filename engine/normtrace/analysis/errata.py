"""The register of all departures from print, in the order of the documents."""

from collections.abc import Iterable
from functools import partial
from typing import Any, Literal, NamedTuple

from normtrace.analysis.folder_cache import cached_for_folder
from normtrace.analysis.proofs.checking import check_folder, is_confirmed
from normtrace.model.diagnostics import Span
from normtrace.model.findings import Evidence
from normtrace.model.plan import Plan
from normtrace.model.printing import departure_forms
from normtrace.model.rules import Note, Rule
from normtrace.model.sources import Departure, Document, all_cites
from normtrace.runtime.library import Library

Category = Literal["value", "example", "text", "lost", "trivial", "no_correction"]


class Erratum(NamedTuple):
    document: str
    departure: Departure
    quantity: str  # empty where it changes no value, and so is in the register only
    printed: str
    adopted: str
    category: Category
    # What `check` made of its evidence: confirmed, sampled, undecided or failed. Without `by`, reading.
    basis: str = "reading"


def _category(departure: Departure, quantity: str, documents: dict[str, Document]) -> Category:
    if departure.standing in ("interpreted", "doubtful"):
        return "no_correction"
    if departure.trivial:
        return "trivial"
    if departure.standing in ("restored", "recalled"):
        return "lost"
    if quantity:
        return "value"
    in_example = any(
        documents[cite.document].items[cite.item].nature == "example" for cite in departure.cites
    )
    return "example" if in_example else "text"


def errata_register(
    plans: dict[str, Plan], documents: dict[str, Document], evidence: Iterable[Evidence]
) -> list[Erratum]:
    checked = {entry.departure.at: entry.status for entry in evidence}
    register = []
    for plan in plans.values():
        owners: dict[Span, tuple[str, Rule | Note | None]] = {}
        for quantity in plan.quantities.values():
            for departure in quantity.input.source.departures if quantity.input else ():
                owners.setdefault(departure.at, (quantity.id, None))
            for definition in quantity.definitions:
                for departure in definition.source.departures:
                    # The formula is the adopted form only of a standing written on that very rule.
                    own = definition.source.at.has_line_of(departure.at)
                    owners.setdefault(departure.at, (quantity.id, definition if own else None))
        for departure in plan.errata:
            name, owner = owners.get(departure.at, ("", None))
            basis = checked.get(departure.at, "failed" if departure.evidence else "reading")
            category = _category(departure, name, plan.documents)
            register.append(
                Erratum(plan.document, departure, name, *departure_forms(departure, owner), category, basis)
            )

    position = {cite: index for index, cite in enumerate(all_cites(documents))}

    def place(erratum: Erratum) -> tuple[str, int, Span]:
        found = [position[cite] for cite in erratum.departure.cites if cite in position]
        return erratum.document, found[-1] if found else len(position), erratum.departure.at

    return sorted(register, key=place)


def checked_register(library: Library) -> list[Erratum]:
    def rows() -> list[tuple[Any, ...]]:
        register = errata_register(library.modules, library.documents, check_folder(library).evidence)
        return [*map(tuple, register)]

    return [*map(Erratum._make, cached_for_folder(library, "errata", rows, reads_cases=True))]


def unconfirmed_proofs(library: Library, statements: Iterable[Span]) -> list[Span]:
    """The standings in these statements that say `proved`, and that `check` does not confirm."""

    def said_proved() -> list[Departure]:
        return [d for plan in library.modules.values() for d in plan.errata if d.certainty == "proved"]

    def confirmed(departure: Departure) -> bool:
        compute = partial(is_confirmed, library, departure)
        by_claim = departure.evidence not in ("", "dimension")
        return (
            cached_for_folder(library, f"confirmed {departure.at}", compute, True) if by_claim else compute()
        )

    lines = {(at.file, line) for at in statements for line in range(at.line, at.end_line + 1)}
    departures = cached_for_folder(library, "said proved", said_proved)
    return [d.at for d in departures if (d.at.file, d.at.line) in lines and not confirmed(d)]
