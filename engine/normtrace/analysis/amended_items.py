"""What each statement of an amending module changes in the amended document."""

from collections.abc import Iterator
from typing import NamedTuple

from normtrace.analysis.statements import citations, statements_of
from normtrace.compiler.changes import is_change
from normtrace.compiler.former_names import former_names
from normtrace.language.syntax import About, Definition, NoteStatement, Statement
from normtrace.model.diagnostics import Span
from normtrace.model.sources import Citation
from normtrace.runtime.library import Library


class AmendingStatement(NamedTuple):
    written: Statement
    applied: Statement  # the whole statement as it stands after the change
    changed: list[Span]  # the statements of the amended module
    cites: list[Citation]  # of the amended document


def amending_statements(library: Library) -> Iterator[AmendingStatement]:
    for name in (name for name, plan in library.modules.items() if plan.amendments):
        if (patch := library.compiler.patch(name)) is None:
            continue
        applied = {statement.at: statement for statement in library.compiler.module(name).statements}
        base = statements_of(patch.target, library.folder)
        for written in patch.statements:
            remark = isinstance(written, About | NoteStatement)
            subject = written.target.text if isinstance(written, About | NoteStatement) else written.name.text
            subject = next(
                (now.text for former, now in former_names(base) if former.text == subject), subject
            )
            changed = [old for old in base if old.name.text == subject and (is_change(written) or remark)]
            now = applied.get(written.at)
            words = [word for old in changed for word in old.cites]
            if now and is_change(written):
                branches = now.branches if isinstance(now, Definition) else ()
                words = [*now.cites, *(word for b in branches if b.at == written.at for word in b.cites)]
            cites = [cite for cite in citations(words, patch.target) if cite.document != patch.document]
            yield AmendingStatement(
                written,
                now if now and written.kind != "repeal" else written,
                [old.at for old in changed],
                list(dict.fromkeys(cites)),
            )
