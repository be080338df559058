"""Text in the reader's language."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import NamedTuple

LANGUAGES = ("en", "ru")

_language: ContextVar[str] = ContextVar("language", default="en")
_for_programs: ContextVar[bool] = ContextVar("for_programs", default=False)


def current_language() -> str:
    return _language.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


@contextmanager
def international_notation(wanted: bool = True) -> Iterator[None]:
    """For output that programs read: values keep the notation of rule files in any language."""
    token = _for_programs.set(wanted)
    try:
        yield
    finally:
        _for_programs.reset(token)


def russian_notation() -> bool:
    return _language.get() == "ru" and not _for_programs.get()


def tr(template: str, /, **values: object) -> str:
    """A message of the engine. The template is a literal, since it is the key of its translation."""
    if _language.get() == "ru":
        template = russian().get(template, template)
    return template.format(**values)


@cache
def russian() -> dict[str, str]:
    import json

    catalogues = sorted((Path(__file__).parent / "ru").glob("*.json"))
    return {key: text for path in catalogues for key, text in json.loads(path.read_bytes()).items()}


class Text(NamedTuple):
    """Words from a rule file. `str()` gives the reader's language, or the other if that is absent."""

    en: str = ""
    ru: str = ""

    def __str__(self) -> str:
        return (self.ru or self.en) if current_language() == "ru" else (self.en or self.ru)

    def __bool__(self) -> bool:
        return bool(self.en or self.ru)


def in_all_languages(message: Callable[[], str]) -> Text:
    """A message of the engine that is kept for a reader of any language."""
    texts = []
    for language in LANGUAGES:
        with speaking(language):
            texts.append(message())
    return Text(*texts)
