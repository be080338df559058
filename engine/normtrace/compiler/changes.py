"""What each `replace` and `repeal` of an amendment does to the statements of the amended module."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar

from normtrace.compiler.table_changes import with_new_cells
from normtrace.language import syntax as s
from normtrace.language.problems import Problem
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.sources import MECHANICS, Citation

_S = TypeVar("_S", bound=s.Statement)

# What a change has touched within a statement; None where it is the whole.
Parts: TypeAlias = frozenset[Hashable] | None

_INTERCHANGEABLE = ({"rule", "table", "input"}, {"limit", "require", "equation", "proviso"})
_INHERITED = ("label", "symbol", "type", "over", "triggers", "usual", "side", "formerly")
_REMARKS = ("applies", "cautions")


@dataclass
class Amended:
    """The statements of a module, while amendments are laid over them."""

    module: str
    statements: list[s.Statement]
    amendments: tuple[str, ...]

    def cite(self, word: s.Word) -> Citation:
        return Citation.written(word.text, self.module.partition(".")[0])

    def named(self, word: s.Word, kind: type[_S]) -> list[_S]:
        """A declaration has no name, and goes by its keyword."""
        names = [(x.name.text or x.kind, x) for x in self.statements[1:] if x.kind not in ("topic", "use")]
        names += [(x.name.text, x) for x in self.statements if x.kind == "use"]
        found = [x for name, x in names if name == word.text]
        if not found:
            message = tr("{module} has no {name}", module=self.module, name=word.text)
            raise Problem(message + did_you_mean(word.text, dict(names)), word.at)
        return [statement for statement in found if isinstance(statement, kind)]

    def swap(self, old: list[Any], new: list[s.Statement]) -> None:
        """The new statements stand where the first of the old ones stood."""
        places = [i for i, statement in enumerate(self.statements) if any(statement is o for o in old)]
        self.statements = [x for i, x in enumerate(self.statements) if i not in places]
        self.statements[places[0] : places[0]] = new

    def base_cites(self, words: tuple[s.Word, ...]) -> tuple[s.Word, ...]:
        """Without those of earlier amendments, which are superseded, unless one of them added the rule."""
        cited = tuple(word for word in words if word.text != MECHANICS)
        return tuple(word for word in cited if self.cite(word).document not in self.amendments) or cited[:1]


def is_change(statement: s.Statement) -> bool:
    return statement.replaces or statement.kind in ("replace", "repeal")


def qualified(statement: s.Statement, document: str) -> s.Statement:
    """With its document's name in each citation, since it is compiled as a part of another document."""

    def full(words: tuple[s.Word, ...]) -> tuple[s.Word, ...]:
        return tuple(
            w if w.text == MECHANICS else w._replace(text=Citation.written(w.text, document)) for w in words
        )

    if isinstance(statement, s.Definition):
        statement = replace(
            statement, branches=tuple(b._replace(cites=full(b.cites)) for b in statement.branches)
        )
    return replace(statement, cites=full(statement.cites))


def apply_change(change: s.Statement, text: Amended) -> Parts:
    if isinstance(change, s.NewBranch) or (isinstance(change, s.Repeal) and change.part == "branch"):
        return _change_branch(change, text)
    if isinstance(change, s.NewDefault) or (isinstance(change, s.Repeal) and change.part == "default"):
        return _change_default(change, text)
    if isinstance(change, s.NewCells):
        return _replace_cells(change, text)
    return _repeal(change, text) if isinstance(change, s.Repeal) else _replace(change, text)


def _replace(new: s.Statement, text: Amended) -> Parts:
    if not new.name.text or new.kind in ("module", "replace", "repeal"):
        raise Problem(tr("only a statement with a name can be replaced; repeal it and add another"), new.at)
    namesakes = text.named(new.name, s.Statement)
    kinds = next((group for group in _INTERCHANGEABLE if new.kind in group), {new.kind})
    old = [statement for statement in namesakes if statement.kind in kinds]
    if not old:
        kind = "" if namesakes[0].kind == "rule" else f"{namesakes[0].kind} "
        raise Problem(
            tr(
                "{name} is of another kind; write: replace {head}",
                name=new.name.text,
                head=kind + new.name.text,
            ),
            new.name.at,
        )
    kept: dict[str, Any] = {}
    for field in (*_INHERITED, *(() if new.label else ("if_not",))):
        if hasattr(new, field) and not getattr(new, field):
            kept[field] = next(filter(None, (getattr(x, field, None) for x in old)), getattr(new, field))
    # Those of a statement with a condition belong to one branch.
    whole = [x for x in old if not (isinstance(x, s.Definition) and (x.when or x.otherwise))]
    for field in _REMARKS:
        if hasattr(new, field) and not getattr(new, field):
            kept[field] = tuple(remark for x in whole for remark in getattr(x, field, ()))
    cites = text.base_cites(
        tuple(word for statement in old for word in statement.cites or statement.all_cites)
    )
    text.swap(old, [replace(new, replaces=False, cites=(*cites, *new.cites), **kept)])
    return None


def _repeal(change: s.Repeal, text: Amended) -> Parts:
    old = text.named(change.name, s.Statement)
    unnamed = not old[0].name.text
    if change.when or change.otherwise or (change.branch and not unnamed):
        raise Problem(
            tr("to repeal one branch, write: repeal branch {name}", name=change.name.text), change.name.at
        )
    if unnamed:
        wanted = change.branch and text.cite(change.branch)
        old = [statement for statement in old if wanted in [*map(text.cite, statement.cites)]]
        if not old:
            message = tr("name an item that it cites, as in: repeal {name}[3.2]", name=change.name.text)
            raise Problem(message, change.name.at)
    cites = tuple(word for statement in old for word in statement.all_cites)
    text.swap(old, [_notice(change, text.base_cites(cites), _title(old))])
    return frozenset([wanted]) if unnamed else None


def _title(statements: list[Any]) -> Text:
    name = statements[0].name.text
    return next((x.label for x in statements if x.label), Text(name, name))


def _notice(change: s.Repeal, cites: tuple[s.Word, ...], title: Text) -> s.Statement:
    """What is repealed leaves no step, so the run lists it with the declarations."""

    def words() -> str:
        return {
            "": tr("Repealed: {what}", what=title),
            "branch": tr("A branch is repealed: {what}", what=title),
            "default": tr("The default is repealed: {what}", what=title),
        }[change.part]

    label, name = change.label or in_all_languages(words), s.Word("", change.name.at)
    return s.Declaration(
        kind="amendment", at=change.at, name=name, cites=(*cites, *change.cites), label=label
    )


def _change_branch(change: s.NewBranch | s.Repeal, text: Amended) -> Parts:
    def is_meant(statement: s.Definition, branch: s.Branch) -> bool:
        if change.branch:
            cites = branch.cites if statement.has_bars else statement.cites
            return text.cite(change.branch) in map(text.cite, cites)
        when = branch.when if statement.has_bars else statement.when
        return bool(change.when or change.otherwise) and s.without_places(when) == s.without_places(
            change.when
        )

    definitions = text.named(change.name, s.Definition)
    found = [(x, branch) for x in definitions for branch in x.branches if is_meant(x, branch)]
    if len(found) != 1:
        message = tr(
            "this names no single branch of {name}: give the citation that only it has, as {name}[f20],"
            " or else its condition",
            name=change.name.text,
        )
        raise Problem(message, (change.branch or change.name).at)
    ((old, branch),) = found
    part = repr(s.without_places((old.when, branch.when)))
    new: list[s.Statement] = []
    if isinstance(change, s.Repeal):
        if others := tuple(other for other in old.branches if other is not branch):
            new.append(replace(old, branches=others))
        new.append(_notice(change, text.base_cites((*old.cites, *branch.cites)), _title(definitions)))
    else:
        new.append(_with_branch(old, branch, change, text))
    text.swap([old], new)
    # Its condition may be what changes, so its place tells it too.
    return frozenset([part, branch.at, change.at])


def _with_branch(old: s.Definition, branch: s.Branch, change: s.NewBranch, text: Amended) -> s.Statement:
    new = replace(old, at=change.at, label=change.label or old.label)
    restated = bool(change.when or change.otherwise)
    if not old.has_bars:
        new = replace(new, when=change.when, otherwise=change.otherwise) if restated else new
        return replace(
            new,
            branches=(branch._replace(at=change.at, formula=change.formula),),
            cites=(*text.base_cites(old.cites), *change.cites),
            departures=change.departures,
        )
    cites = (*(w for w in branch.cites if text.cite(w).document not in text.amendments), *change.cites)
    changed = s.Branch(change.at, cites, change.formula, change.when if restated else branch.when)
    branches = tuple(changed if other is branch else other for other in old.branches)
    return replace(new, branches=branches, departures=old.departures + change.departures)


def _change_default(change: s.NewDefault | s.Repeal, text: Amended) -> Parts:
    inputs = text.named(change.name, s.InputStatement)
    if not inputs:
        raise Problem(tr("{name} is no input, so it has no default", name=change.name.text), change.name.at)
    old = inputs[0]
    cites = text.base_cites(old.cites)
    if isinstance(change, s.Repeal):
        text.swap([old], [replace(old, default=None, when=None), _notice(change, cites, _title(inputs))])
    else:
        new = replace(
            old,
            at=change.at,
            cites=(*cites, *change.cites),
            label=change.label or old.label,
            default=change.value,
            when=change.when or old.when,
            departures=old.departures + change.departures,
        )
        text.swap([old], [new])
    return frozenset(["default"])


def _replace_cells(change: s.NewCells, text: Amended) -> Parts:
    tables = text.named(change.name, s.TableStatement)
    if not tables:
        raise Problem(tr("{name} is no table", name=change.name.text), change.name.at)
    if len(tables) > 1:
        message = tr("{name} is written as several tables; replace the whole of it", name=change.name.text)
        raise Problem(message, change.name.at)
    (old,) = tables
    if clash := {d.mark for d in old.departures if d.mark} & {d.mark for d in change.departures}:
        raise Problem(tr("the table already has the mark ({mark})", mark=min(clash)), change.name.at)
    table, addresses = with_new_cells(old.table, change.table, change.name.at)
    marks = {"", *(entry.mark for row in table.rows for entry in row)}
    new = replace(
        old,
        at=change.at,
        cites=(*old.cites, *change.cites),
        label=change.label or old.label,
        table=table,
        departures=(*(d for d in old.departures if d.mark in marks), *change.departures),
    )
    text.swap([old], [new])
    return addresses
