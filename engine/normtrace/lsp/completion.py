"""What may be typed at the cursor. The statement is half written, so its text decides, not its tree."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from lark.lexer import PatternStr

from normtrace.compiler.functions import FUNCTIONS
from normtrace.compiler.module import Module
from normtrace.compiler.units import rule_units
from normtrace.files.folder import RulesFolder, module_in, module_named
from normtrace.language.parser import blocks, lark_parser
from normtrace.lsp.hover import type_name
from normtrace.lsp.project import Project
from normtrace.model.rules import GUARD_ROLES, Choice
from normtrace.model.sources import MECHANICS

_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|#.*\n')
_NAME = r"[A-Za-z][\w.']*"
_USE = r"\A(?:\[.*\]\s*)?use\s+"


class Proposal(NamedTuple):
    text: str
    kind: Literal["Variable", "EnumMember", "Enum", "Module", "Reference", "Unit", "Function", "Keyword"]
    detail: str = ""


def complete(project: Project, file: str, line: int, column: int) -> tuple[str, list[Proposal]]:
    """The beginning of the word at the cursor, and the words that may take its place."""
    *above, current = (project.folder.text(file) or "").split("\n")[:line]
    # The final letter makes a statement of a line that has only just been started.
    _, statement = [(0, "x"), *blocks("\n".join([*above, current[: column - 1]]) + "x")][-1]
    written = _STRING_OR_COMMENT.sub(" ", statement[:-1])
    if '"' in written or "#" in written:
        return "", []
    module = project.module(module_in(file))
    if citation := re.search(r"\[(?:[^\]\n]*,)?\s*([^\],\s]*)\Z", written):
        return citation[1], list(_items(project, module, citation[1]))
    if test := re.search(rf"({_NAME})\s+is\s+(?:not\s+)?(?:one\s+of\s*\([^)]*?)?([\w.-]*)\Z", written):
        tested = module.scope.declared.get(module.scope.canonical(test[1]))
        choice = tested.type.choice if tested else None
        words = (Proposal(word, "Keyword") for word in ("not", "given", "one of"))
        return test[2], [*(_options(choice) if choice else ()), *words]
    start = re.search(r"(?:[A-Za-z][\w.']*)?\Z", written)
    assert start is not None
    return start[0], list(dict.fromkeys(_words(project, module, written[: start.start()])))


def _words(project: Project, module: Module, before: str) -> Iterator[Proposal]:
    home = module.name.partition(".")[0] + "."
    if re.search(rf"{_USE}\Z", before):
        built_in = RulesFolder().modules()
        names = [name for name in (*project.folder.modules(), *built_in) if project.folder.has_module(name)]
        yield from (Proposal(name.removeprefix(home), "Module") for name in names if name != module.name)
    elif copy := re.search(rf"{_USE}([\w.]+)(?s:.*)\b(?:with|giving)\s(?:[^()]*,|.*\)[^()]*,)?\s*\Z", before):
        name = module_named(copy[1], module.name)
        yield from _quantities(project.module(name)) if project.folder.has_module(name) else ()
    elif re.search(rf"\A(?:\[.*\]\s*)?(?:input\s+|table\s+)?{_NAME}\s*:\s*\Z", before):
        yield from _units()
        yield from (Proposal(name, "Enum") for name in module.scope.choices)
        yield from (Proposal(name, "Keyword") for name in ("flag", "integer"))
    elif re.search(r"\bin\s+\Z", before):
        yield from _units()
    else:
        after_number = re.search(r"(?<![\w.'])[\d.]+ +\Z", before)
        yield from _units() if after_number else _operands(module)
        patterns = (terminal.pattern for terminal in lark_parser().terminals)
        words = (p.value for p in patterns if isinstance(p, PatternStr) and p.value.isalpha())
        yield from (Proposal(word, "Keyword") for word in (*words, "increases", "decreases"))


def _items(project: Project, module: Module, start: str) -> Iterator[Proposal]:
    other, colon, _ = start.rpartition(":")
    document = project.document(other or module.name.partition(".")[0])
    for name, item in document.items.items() if document else ():
        yield Proposal(other + colon + name, "Reference", item.summary)
    if not colon:
        yield Proposal(MECHANICS, "Keyword")


def _operands(module: Module) -> Iterator[Proposal]:
    yield from _quantities(module)
    for choice in module.scope.choices.values():
        yield from (option for option in _options(choice) if re.fullmatch(_NAME, option.text))
    yield from (Proposal(name, "Function") for name in (*FUNCTIONS, "sum", "pi"))
    yield from (Proposal(name, "Keyword") for name in ("true", "false"))


def _quantities(module: Module) -> Iterator[Proposal]:
    for name, declared in module.scope.declared.items():
        quantity = module.quantities.get(name, declared)
        if quantity.role not in GUARD_ROLES:
            detail = " · ".join(filter(None, (type_name(quantity.type), str(quantity.label))))
            yield Proposal(name, "Variable", detail)


def _options(choice: Choice) -> Iterator[Proposal]:
    for option, label in zip(choice.options, choice.labels, strict=True):
        yield Proposal(option, "EnumMember", str(label) or choice.name)


def _units() -> Iterator[Proposal]:
    return (Proposal(name, "Unit") for name in rule_units() if name)
