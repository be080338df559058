"""`formerly`: earlier names of a quantity, which stay in use as aliases."""

from collections.abc import Iterable, Iterator

from normtrace.compiler.module import Module
from normtrace.language.problems import Problem
from normtrace.language.syntax import ListStatement, Statement, Word
from normtrace.model.i18n import tr


def former_names(statements: Iterable[Statement]) -> Iterator[tuple[Word, Word]]:
    """Each with the present name. Those of lists are kept apart, in the scope."""
    for statement in (s for s in statements if not isinstance(s, ListStatement)):
        yield from ((word, statement.name) for word in getattr(statement, "formerly", ()))


def declare_former_names(module: Module, statements: Iterable[Statement]) -> Iterator[Problem]:
    """A name that means two things would send a case's value to the wrong one."""
    scope, meanings = module.scope, dict[str, Word]()
    used = (part.statements for part in module.included.values() if part is not module)
    for former, present in former_names([*(s for part in used for s in part), *statements]):
        rival = scope.declared.get(former.text)
        earlier = meanings.setdefault(former.text, present)
        if "." in former.text or former.text in ("true", "false"):
            yield Problem(tr("{name} cannot be the name of a quantity", name=former.text), former.at)
        elif rival or earlier.text != present.text:
            message = tr(
                "{name} is a former name of {present} at {place}, and cannot name anything else",
                name=former.text,
                present=present.text,
                place=former.at,
            )
            scope.aliases.pop(former.text, None)
            yield Problem(message, rival.source.at if rival else earlier.at)
        else:
            scope.aliases[former.text] = present.text
