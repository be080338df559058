"""The copies of a module under compilation: declaring their names, and carrying notes into them."""

from collections.abc import Callable
from dataclasses import replace

from normtrace.compiler.instances import CopyRows, Instance
from normtrace.compiler.module import Module
from normtrace.compiler.notes import Unshared, in_order, spread_notes
from normtrace.compiler.scope import AlreadyReported, Scope
from normtrace.compiler.typecheck import list_named
from normtrace.language.problems import Problem
from normtrace.language.syntax import PerRow, Use, Word
from normtrace.model.expressions import Expr, Name


def declare_copy(statement: Use, other: Module, module: Module, unshared: Unshared) -> Instance:
    """Makes the names of a copy of `other` known in `module`."""
    scope = module.scope
    statement = _with_present_lists(_without_repealed(statement, other, scope), other, scope)
    exported = {export.alias.text for export in statement.exports}
    scope.broken |= exported  # until they are declared, below
    if any(needed.errors for needed in other.needed.values()):
        raise AlreadyReported

    def is_empty(value: Expr) -> bool:
        """`empty` is no keyword: a list may have that name."""
        taken = scope.knows("empty") or any(written.name.text == "empty" for written in module.statements)
        return isinstance(value, Name) and value.id == "empty" and not taken

    parts = [(part, part.name not in module.included) for part in other.included.values()]
    notices = [(notice, private) for part, private in parts for notice in part.notices]
    forced = frozenset(inner for at, inner in unshared if at == statement.at)
    names = {fragment.id for part, private in parts if private for fragment in part.fragments}
    # Rules that were copied along with a note are declared nowhere.
    names |= forced | (other.quantities.keys() - other.scope.declared.keys())
    rows = _rows(statement.over, module, forced) if statement.over else CopyRows()
    instance = Instance(statement, other.quantities, other.aliases, notices, names, rows, is_empty)

    module.copies += [(instance,), *((*nesting, instance) for nesting in other.all_copies)]
    added = map(other.scope.canonical, other.added_results)
    module.added_results += (instance.ids[inner] for inner in added if inner in instance.ids)
    scope.choices = other.scope.choices | scope.choices
    scope.aliases |= instance.aliases
    for former, present in other.scope.former_lists.items():
        if present in instance.ids:
            scope.former_lists[f"{statement.name.text}.{former}"] = instance.ids[present]
    scope.broken -= exported
    for quantity in instance.declarations():
        scope.declare(quantity)
    return instance


def _without_repealed(statement: Use, other: Module, scope: Scope) -> Use:
    gone = other.scope.repeal_of
    scope.repealed |= {f"{statement.name.text}.{name}": at for name, at in other.scope.repealed.items()}
    scope.repealed |= {
        export.alias.text: at for export in statement.exports if (at := gone(export.name.text))
    }
    return replace(
        statement,
        bindings=tuple(binding for binding in statement.bindings if not gone(binding.name.text)),
        exports=tuple(export for export in statement.exports if not gone(export.name.text)),
    )


def _with_present_lists(statement: Use, other: Module, scope: Scope) -> Use:
    """With the present name of each list that it binds or exports by a former one."""

    def inner(word: Word) -> Word:
        return word if other.scope.knows(word.text) else word._replace(text=other.scope.list_id(word.text))

    bindings = []
    for binding in statement.bindings:
        name, value = inner(binding.name), binding.value
        bound = other.quantities.get(name.text)
        if bound and bound.role == "list" and isinstance(value, Name):
            value = value._replace(id=scope.list_id(value.id))
        bindings.append(binding._replace(name=name, value=value))
    exports = (export._replace(name=inner(export.name)) for export in statement.exports)
    return replace(statement, bindings=tuple(bindings), exports=tuple(exports))


def _rows(over: Word, module: Module, unshared: frozenset[str]) -> CopyRows:
    rows = list_named(over.text, over.at, module.scope)
    names = {column.name for column in rows.columns}
    names |= {name for name, quantity in module.scope.declared.items() if quantity.row_lists}
    for statement in module.statements:
        if isinstance(statement, PerRow) and statement.over:
            exports = statement.exports if isinstance(statement, Use) else ()
            names.update([statement.name.text], (export.alias.text for export in exports))
    return CopyRows(rows.id, frozenset(names), unshared)


def settle_notes(module: Module, report: Callable[[Problem], None]) -> None:
    """Carries the notes into the copies, and puts those of each rule in order."""
    if not any(needed.errors for needed in module.needed.values()):
        module.quantities, module.unshared = spread_notes(module.quantities, module.all_copies)
    noted = [quantity for quantity in module.quantities.values() if quantity.notes]
    originals = {note.name for quantity in noted if not quantity.instance for note in quantity.notes}
    for quantity in noted:
        try:
            absent = {*module.scope.repealed, *(originals if quantity.instance else ())}
            module.quantities[quantity.id] = quantity._replace(notes=in_order(quantity.notes, absent))
        except Problem as problem:
            report(problem)
