"""Which sheets of a workbook to read, and what the others could hold."""

from collections.abc import Collection, Sequence

from normtrace.files.text import bad_file
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.tables.headings import Heading, loosely, matching, named
from normtrace.tables.layout import Expected, is_number
from normtrace.tables.loads import load_in, load_inputs
from normtrace.tables.mapping import parse_formula
from normtrace.tables.pages import Omissions, Sheet, UnreadSheet
from normtrace.tables.workbooks import Workbook


def sheet_named(book: Workbook, case: Case, entry: Entry) -> str:
    if entry.text in book.names:
        return entry.text
    if len(alike := [name for name in book.names if loosely(name) == loosely(entry.text)]) == 1:
        return alike[0]
    message = tr("there is no sheet {name}", name=entry.text) + (did_you_mean(entry.text, book.names) or ".")
    message += " " + tr("The sheets: {names}", names="; ".join(book.names))
    raise (
        Refusal("bad_file", case.diagnostic(message, entry.at)) if entry.at else bad_file(book.path, message)
    )


def choose_sheets(
    book: Workbook,
    plan: Plan,
    case: Case,
    wanted: Sequence[Entry],
    expected: Expected,
    joined: Collection[str],
    omissions: Omissions,
) -> list[Sheet]:
    """Those that are named; for `all`, each that has inputs or loads; or else the only one with inputs."""
    everything = [entry.text for entry in wanted] == ["all"] and "all" not in book.names
    names = [] if everything else [sheet_named(book, case, entry) for entry in wanted]
    others = [name for name in book.names if name not in joined and name not in names]
    sheets = {name: book.sheet(name, expected, case.table.decimal, omissions) for name in (*names, *others)}
    fitting = [name for name in others if _has_inputs(sheets[name], plan, case)]
    main = sheets[(names or fitting)[0]] if names or fitting else None
    loads = {name: _loads(sheets[name], plan, main) for name in others}
    if everything:
        names = [name for name in others if name in fitting or loads[name]]
    elif not names and len(fitting) > 1:
        message = tr(
            "choose a sheet with --sheet, or take them with --sheet all: {names}", names=", ".join(fitting)
        )
        raise bad_file(book.path, message)
    names = names or fitting or [name for name in others if loads[name]][:1] or others[:1]
    if not names:
        raise bad_file(book.path, tr("the table is empty"))
    omissions.sheets += (UnreadSheet(name, loads[name]) for name in others if name not in names)
    return [sheets[name] for name in dict.fromkeys(names)]


def _has_inputs(sheet: Sheet, plan: Plan, case: Case) -> bool:
    if not case.table.columns:
        return any(named(plan, heading.name) for heading in sheet.headings)
    formulas = (parse_formula(entry.text, sheet.headings) for entry in case.table.columns.values())
    return any(matching(sheet.headings, formula.heading) for formula in formulas)


def _loads(sheet: Sheet, plan: Plan, main: Sheet | None) -> tuple[str, ...]:
    """Its columns that could be loads of the calculation, by their headings or their places."""
    dimensions = {load.type.unit.dimension for load in load_inputs(plan)}

    def is_load(heading: Heading) -> bool:
        column = load_in(heading.text, group=heading.group)
        return bool(column and dimensions.intersection(column.dimensions))

    found = tuple(heading.key for heading in sheet.headings if is_load(heading))
    if found or main is None or len(sheet.headings) != len(main.headings):
        return found
    if any(is_number(heading.text) for heading in sheet.headings):
        return (tr("numbers with no heading"),)
    # Laid out like the main sheet, it may head its loads in words that are not known here.
    pairs = list(zip(sheet.headings, main.headings, strict=True))
    alike = all(own.text == other.text for own, other in pairs[:1] if not is_load(other))
    return tuple(own.key for own, other in pairs if alike and is_load(other))
