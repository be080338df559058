"""The edits that rename a quantity in every rule file and case of its folder."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from normtrace.compiler.module import Module
from normtrace.files.folder import module_file
from normtrace.files.text import read_text
from normtrace.language.syntax import ClaimStatement, Statement, Use, Word
from normtrace.lsp.case_names import names_in_case
from normtrace.lsp.project import Project
from normtrace.lsp.symbols import covers, definitions_of, mentions_in, with_amended
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_CASE_BYTES
from normtrace.model.rules import Quantity

Edits = dict[Span, str]
# A word with the definitions of what it spells.
_Spelling = tuple[Word, frozenset[Span]]


def name_at(project: Project, file: str, line: int, column: int) -> _Spelling:
    """Of the two quantities in `with b`, it is the one outside the copy."""
    statements = (s for s in project.statements(file) if covers(s.at, line, column))
    for word, definitions in (found for s in statements for found in _spellings(project, s)):
        if covers(word.at, line, column):
            return word, definitions
    raise Refusal("unknown_name", tr("only a quantity can be renamed"))


def rename_edits(
    project: Project, old: str, definitions: frozenset[Span], new: str, unsaved: Mapping[Path, str]
) -> dict[Path, tuple[str, Edits]]:
    """Each file that changes, with its text. It refuses whatever could change a result."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*'*", new):
        raise Refusal("invalid_input", tr("{name} cannot be the name of a quantity", name=new))
    if new == old:
        return {}
    folder = project.folder
    modules = [project.module(name) for name in folder.modules()]
    definitions = _with_all_branches(project, modules, old, definitions)
    edits = {
        file: found
        for file in map(module_file, folder.modules())
        if (found := _rule_edits(project, file, old, definitions, new))
    }
    # A name that a copy gives is the folder's own, even where the copied module is built in.
    for at in definitions:
        if at.file not in map(module_file, folder.modules()) and _text_at(project, at) == old:
            raise Refusal("invalid_input", tr("{name} belongs to the built-in rules", name=old))
    for module in modules:
        if module.scope.knows(old) and definitions.intersection(definitions_of(project, module, old)):
            _refuse_if_taken(module, old, new)
    texts = {file: folder.text(file) or "" for file in map(module_file, folder.modules())}
    # A statement that does not parse may hold the name unseen.
    homes = {*edits, *(at.file for at in definitions)}
    concerned = [m.name for m in modules if homes.intersection(map(module_file, m.needed))]
    edited = Project(folder.root, texts | {f: _applied(texts[f], found) for f, found in edits.items()}, {})
    if error := _first_error(project, concerned):
        raise Refusal("bad_rules", tr("mend the errors before renaming: {error}", error=error))
    if error := _first_error(edited, concerned):
        raise Refusal("bad_rules", tr("the rules would not compile with this name: {error}", error=error))
    files = {folder.path(file): (texts[file], found) for file, found in edits.items()}
    for path in sorted(folder.root.rglob("*.y*ml")):
        with suppress(Refusal):  # it is no case, or one that `test` reports
            text = unsaved.get(path) or read_text(path, MOST_CASE_BYTES)
            if found := _case_edits(project, text, old, definitions, new):
                files[path] = text, found
    return files


def _first_error(project: Project, modules: list[str]) -> str:
    return next((f"{error.at}: {error.message}" for name in modules for error in project.errors(name)), "")


def _text_at(project: Project, at: Span) -> str:
    return project.folder.quote(at)[at.column - 1 : at.end_column - 1]


def _applied(text: str, edits: Edits) -> str:
    lines = text.split("\n")
    for at, new in sorted(edits.items(), reverse=True):
        line = lines[at.line - 1]
        lines[at.line - 1] = line[: at.column - 1] + new + line[at.end_column - 1 :]
    return "\n".join(lines)


def _with_all_branches(
    project: Project, modules: list[Module], name: str, definitions: frozenset[Span]
) -> frozenset[Span]:
    """Two modules may each give a branch, and meet only in a third."""
    groups = [frozenset(definitions_of(project, module, name)) for module in modules]
    while more := [group for group in groups if group & definitions and group - definitions]:
        definitions = definitions.union(*more)
    return definitions


def _refuse_if_taken(module: Module, old: str, new: str) -> None:
    """A column or an option of that name would take the quantity's place with no error."""
    scope = module.scope
    choice = scope.declared[scope.canonical(old)].type.choice
    columns = (column.name for quantity in scope.declared.values() for column in quantity.columns)
    known = scope.knows(new) and scope.canonical(new) != scope.canonical(old)
    if known or new in ("pi", *columns, *(choice.options if choice else ())):
        raise Refusal(
            "invalid_input", tr("{module} already has the name {name}", module=module.name, name=new)
        )


def _through_copies(project: Project, module: Module, name: str) -> frozenset[Span]:
    """`s3.b` spells the `b` of the copied module, whatever the copy binds that to."""
    *path, last = name.split(".")
    for step in path:
        parts = (part for whole in with_amended(project, module) for part in whole.included.values())
        uses = (s for part in parts for s in part.statements)
        copy = next((s for s in uses if isinstance(s, Use) and s.name.text == step), None)
        if copy is None or not project.folder.has_module(copy.module):
            return frozenset()
        module = project.module(copy.module)
    return frozenset(definitions_of(project, module, last))


def _spellings(project: Project, statement: Statement) -> Iterator[_Spelling]:
    for mention in mentions_in(project, statement):
        if isinstance(mention.subject, Quantity):
            at = mention.at
            last = _text_at(project, at).rpartition(".")[2]
            word = Word(last, at._replace(column=at.end_column - len(last)))
            if "." in mention.name:
                yield word, _through_copies(project, project.module(mention.module), mention.name)
            else:
                yield word, frozenset(mention.definitions)


def _rule_edits(project: Project, file: str, old: str, definitions: frozenset[Span], new: str) -> Edits:
    edits: Edits = {}
    for statement in project.statements(file) if old in (project.folder.text(file) or "") else ():
        meant: dict[Span, list[bool]] = {}
        for word, defined in _spellings(project, statement):
            if word.text == old:
                meant.setdefault(word.at, []).append(bool(defined & definitions))
        bindings = statement.bindings if isinstance(statement, Use | ClaimStatement) else ()
        short = {binding.name.at for binding in bindings if binding.name.at == binding.value.at}
        for at, (outer, *others) in meant.items():
            if at in short and others and outer != others[0]:
                edits[at] = f"{old} = {new}" if outer else f"{new} = {old}"
            elif outer or any(others):
                edits[at] = new
    return edits


def _case_edits(project: Project, text: str, old: str, definitions: frozenset[Span], new: str) -> Edits:
    """The name may be followed by a row or a column of a list."""
    edits = {}
    for module, name, at in names_in_case(project, text):
        steps = name.split(".")
        for place, step in enumerate(steps):
            if step == old and definitions & _through_copies(project, module, ".".join(steps[: place + 1])):
                edits[at] = ".".join([*steps[:place], new, *steps[place + 1 :]])
    return edits
