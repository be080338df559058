"""Text in the reader's language."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import NamedTuple

LANGUAGES = ("en", "ru")
CATALOGUES = Path(__file__).parent.parent / "locale" / "ru"

_language: ContextVar[str] = ContextVar("language", default="en")
_for_programs: ContextVar[bool] = ContextVar("for_programs", default=False)


def current_language() -> str:
    return _language.get()


@contextmanager
def use_language(language: str) -> Iterator[None]:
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
        template = _russian().forms.get(template, (template,))[0]
    return template.format(**values)


def ntr(singular: str, plural: str, n: int, /, **values: object) -> str:
    """A message in the form that suits the count, which it may show as `{n}`."""
    template = singular if n == 1 else plural
    if _language.get() == "ru" and (forms := _russian().forms.get(singular)):
        template = forms[_russian().plural_form(n)]
    return template.format(n=n, **values)


class _Catalogue(NamedTuple):
    forms: dict[str, tuple[str, ...]]
    plural_form: Callable[[int], int]


@cache
def _russian() -> _Catalogue:
    """The `.po` files are read as they are, so that a checkout needs no build step."""
    import gettext

    import polib

    files = [polib.pofile(path) for path in sorted(CATALOGUES.glob("*.po"))]
    forms = {
        entry.msgid: tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
        for file in files
        for entry in file
        if entry.translated()
    }
    rule = files[0].metadata["Plural-Forms"].partition("plural=")[2].rstrip(";")
    return _Catalogue(forms, gettext.c2py(rule))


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
        with use_language(language):
            texts.append(message())
    return Text(*texts)
