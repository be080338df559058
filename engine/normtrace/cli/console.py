"""The user's console: its language and its encoding."""

import codecs
import errno
import io
import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from contextlib import suppress

from normtrace.model.i18n import LANGUAGES
from normtrace.model.letters import latin_by_sound, plain

_WINDOWS_RUSSIAN = 0x19
_SIGNS = dict(zip("·×│├└─«»“”„", '*x|+`-"""""', strict=True))
_SIGNS |= {"→": "->", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "√": "sqrt", "°": "deg", "№": "No."}
_SIGNS |= dict.fromkeys("Ø⌀∅", "d")


def language_of(words: Sequence[str]) -> str:
    """That of `--lang`, which is needed before the words are parsed; else that of the locale."""
    for word, following in reversed([*zip(words, [*words[1:], ""], strict=False)]):
        option, _, value = word.partition("=")
        if option == "--lang" and (value or following) in LANGUAGES:
            return value or following
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if locale.partition(".")[0] not in ("C", "POSIX"):
        locale = os.environ.get("LANGUAGE") or locale
    if sys.platform == "win32" and not locale:
        from ctypes import windll

        return "ru" if windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_RUSSIAN else "en"
    return "ru" if re.match(r"ru(?![a-z])", locale) else "en"


def _in_ascii(character: str) -> str:
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if greek:
        name = greek[2].replace("LAMDA", "LAMBDA")
        return name.lower() if greek[1] == "SMALL" else name.title()
    simple = _SIGNS.get(character) or latin_by_sound(plain(character) or " ")
    if not simple.isascii():
        simple = plain(unicodedata.normalize("NFKC", character))
    return simple.encode("ascii", "replace").decode()


def _respell(error: UnicodeError) -> tuple[str, int]:
    """What a console lacks is spelled out. A power gets its caret, lest 10² be read as 102."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", error.object[error.start : error.end])
    return "".join(map(_in_ascii, lacking)), error.end


def speaks_unicode() -> bool:
    return (sys.stdout.encoding or "utf-8").lower().startswith("utf")


def print_file(text: str, is_xml: bool = False) -> None:
    """The content of a file for another program, which must not be respelled for a code page."""
    if speaks_unicode():
        sys.stdout.write(text)
    elif is_xml:
        # PowerShell recodes what is redirected, and only ASCII comes through whole.
        sys.stdout.write(text.encode("ascii", "xmlcharrefreplace").decode())
    elif sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())


def is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as EINVAL. That of a file would have its name."""
    return isinstance(error, BrokenPipeError) or (
        isinstance(error, OSError) and error.errno == errno.EINVAL and error.filename is None
    )


def discard_output() -> None:
    """Python flushes once more as it exits, and would complain of the closed pipe."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())


def prepare_streams() -> None:
    codecs.register_error("normtrace.respell", _respell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="normtrace.respell")
