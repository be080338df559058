"""Cuts a rule file into statements, and parses each alone so that all errors show at once."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from io import BytesIO
from itertools import islice

import lark
from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError
from lark.lexer import PatternStr

from normtrace.files import cache as cache_folder
from normtrace.files.resources import GRAMMAR
from normtrace.language.problems import Problem, TooLarge
from normtrace.language.statements import StatementBuilder
from normtrace.language.syntax import ParsedFile, Statement
from normtrace.model.diagnostics import Span, nearest
from normtrace.model.i18n import tr
from normtrace.model.limits import (
    MOST_ERRORS,
    MOST_NESTING,
    MOST_STATEMENT_LENGTH,
    MOST_STATEMENTS,
    MOST_TERMS,
    allow_deep_expressions,
)

_DECLARED_NAME = re.compile(r"(?:\[.*?\]\s*)?(?:[a-z]+\s+)*?([A-Za-z][\w']*)\s*(?:[:=<>(]|$)", re.M)


@cache
def lark_parser() -> Lark:
    """Its tables take a third of a second to build, so they are kept in the cache."""
    key = f"parser {lark.__version__}"
    saved = cache_folder.load(key)
    if isinstance(saved, bytes):
        return Lark.load(BytesIO(saved))
    grammar = GRAMMAR.read_text("utf-8")
    parser = Lark(grammar, parser="lalr", start=["statement", "entry"], propagate_positions=True)
    tables = BytesIO()
    parser.save(tables)
    cache_folder.store(key, tables.getvalue())
    return parser


def blocks(text: str) -> Iterator[tuple[int, str]]:
    """Each statement's first line number and text, with the comments and blank lines after it."""
    lines = text.split("\n")
    written = [i for i, line in enumerate(lines) if line.strip() and line.strip()[0] != "#"]
    starts = written[:1] + [i for i in written[1:] if not lines[i][0].isspace()]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        yield start + 1, "\n".join(lines[start:end])


@lru_cache(maxsize=20_000)
def parse_tree(text: str, start: str = "statement") -> Tree[Token]:
    return lark_parser().parse(text, start=start)


@lru_cache(maxsize=512)
def parse_file(text: str, file: str) -> ParsedFile:
    allow_deep_expressions()
    statements, errors, broken = [], [], set()
    written = list(islice(blocks(text), MOST_STATEMENTS + 1))
    if len(written) > MOST_STATEMENTS:
        message = tr("a file may have at most {n} statements", n=MOST_STATEMENTS)
        return ParsedFile((), (TooLarge(message, Span(file)).diagnostic(),), frozenset())
    for line, block in written:
        try:
            statements.append(_parse_statement(block, file, line))
        except Problem as problem:
            errors.append(problem.diagnostic())
            if declared := _DECLARED_NAME.match(block[:300]):
                broken.add(declared[1])
            # Going on would only make the refusal late.
            if isinstance(problem, TooLarge) or len(errors) == MOST_ERRORS:
                return ParsedFile((), tuple(errors), frozenset(broken))
    return ParsedFile(tuple(statements), tuple(errors), frozenset(broken))


def _parse_statement(block: str, file: str, line: int) -> Statement:
    at = Span(file, line, 1)
    if len(block) > MOST_STATEMENT_LENGTH and len(re.sub(r"\n *#.*", "", block)) > MOST_STATEMENT_LENGTH:
        raise TooLarge(tr("a statement may have at most {n} characters", n=MOST_STATEMENT_LENGTH), at)
    try:
        tree = parse_tree(block)
    except UnexpectedInput as error:
        raise _syntax_problem(error, block, file, line) from None
    _check_size(tree, at)
    try:
        return StatementBuilder(block, file, line, parse_tree).transform(tree)
    except VisitError as error:
        raise error.orig_exc from None


def _check_size(tree: Tree[Token], at: Span) -> None:
    """`a + b + c` leans to the left; going down that side is length, and any other way is nesting."""
    pending = [(tree, 0, 1)]
    while pending:
        node, nesting, terms = pending.pop()
        parts = [child for child in node.children if isinstance(child, Tree)]
        if nesting > MOST_NESTING:
            raise TooLarge(tr("the statement is nested more than {n} deep", n=MOST_NESTING), at)
        if max(terms, len(parts)) > MOST_TERMS:
            raise TooLarge(tr("a sum, a product or a list may have at most {n} terms", n=MOST_TERMS), at)
        for index, part in enumerate(parts):
            chained = node.data == "binary" and index == 0
            pending.append((part, nesting + (not chained), terms + chained))


def _syntax_problem(error: UnexpectedInput, block: str, file: str, first_line: int) -> Problem:
    line, column = first_line + error.line - 1, error.column
    if not isinstance(error, UnexpectedToken):
        character = block[error.pos_in_stream or 0]
        if character == '"':
            message = tr("the quotation mark is not closed on its line")
        else:
            message = tr("unexpected character {character}", character=repr(character))
        return Problem(message, Span(file, line, column, line, column + 1))

    token = error.token
    at = Span(file, line, column, line, column + len(token))
    accepted = error.accepts or error.expected
    patterns = {terminal.name: terminal.pattern for terminal in lark_parser().terminals}
    words = sorted(p.value for n in accepted if isinstance(p := patterns.get(n), PatternStr))
    if token.type == "$END":
        message = tr("the statement is not finished; indent the lines that continue it")
    else:
        # A word that is no keyword here has been read only as far as the lexer could go.
        found = re.compile(r"[\w'.]+|\S").match(block, token.start_pos or 0)
        word = found[0] if found else str(token)
        at = at._replace(end_column=column + len(word))
        message = tr("unexpected {word}", word=f"'{word}'")
        read = block[: token.start_pos].rstrip()
        if re.search(r"(?<![\w.])[\d.]+ +in$", f"{read} in" if word == "in" else read):
            return Problem(message + tr("; the unit of length is written inch"), at)
        if word == "in":
            return Problem(message + tr("; give it brackets of its own, as in (R in MPa)"), at)
        if (
            re.search(r"\w\(.*\) $", block[: token.start_pos])
            and word.isalpha()
            and word not in words
            and not nearest(word, words, 0.75)
        ):
            return Problem(
                message + tr("; a unit follows a number, or a bracket around the whole, as in (sqrt(x)) MPa"),
                at,
            )
        if word.isalpha() and word not in words and (keyword := nearest(word, words)):
            return Problem(message + tr("; did you mean {name}?", name=keyword), at)
        if word[0].isdigit() and block[: token.start_pos].endswith(","):
            return Problem(message + tr("; rule files write numbers with a decimal point"), at)
    kinds = {"NAME": tr("a name"), "NUMBER": tr("a number"), "STRING": tr("text in quotes")}
    expected = [*(kinds[n] for n in kinds if n in accepted), *(f"'{word}'" for word in words)]
    if ")" in words and "CITES" not in accepted and len(expected) > 8:
        expected = ["')'"]
    if 0 < len(expected) <= 8:
        message += tr("; expected {things}", things=", ".join(expected))
    return Problem(message, at)
