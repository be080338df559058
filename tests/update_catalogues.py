"""Brings the Russian catalogues in line with the code: adds new messages, and drops dead ones.

Each folder of the package has its own catalogue. Fill in the empty `msgstr` that this names.
"""

import ast
import sys
from collections import defaultdict
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po
from jinja2.ext import babel_extract

PACKAGE = Path(__file__).parent.parent / "engine" / "normtrace"
CATALOGUES = PACKAGE / "locale" / "ru"
KEYWORDS = {"tr": None, "ntr": (1, 2)}
HEADER = """msgid ""
msgstr ""
"Language: ru\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : "
"n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"

"""


def _calls(file, keywords, comment_tags, options):
    """Babel's own reader of Python skips a call inside another, and one that is passed an f-string."""
    for node in ast.walk(ast.parse(file.read())):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in keywords:
            yield node.lineno, node.func.id, tuple(getattr(arg, "value", None) for arg in node.args), []


def extracted():
    """The messages of each folder. One with a plural is a pair."""
    found = defaultdict(set)
    for path in sorted(PACKAGE.rglob("*.py")):
        domain = ".".join(path.relative_to(PACKAGE).parts[:-1]) or "api"
        for _, message, _, _ in extract_from_file(_calls, path, KEYWORDS):
            found[domain].add(message)
    for path in sorted(PACKAGE.glob("web/templates/*.html")):
        for _, message, _, _ in extract_from_file(babel_extract, path, KEYWORDS, options={"silent": "false"}):
            found["web"].add(message)
    return found


def translated():
    """The catalogue, the message and its text, for every entry."""
    for path in sorted(CATALOGUES.glob("*.po")):
        with path.open("rb") as file:
            yield from ((path.stem, entry.id, entry.string) for entry in read_po(file) if entry.id)


def is_filled(text):
    return bool(text) if isinstance(text, str) else all(text)


def main():
    entries = [entry for entry in translated() if is_filled(entry[2])]
    anywhere = {message: text for _, message, text in entries}
    own = {(domain, message): text for domain, message, text in entries}
    domains, untranslated = extracted(), 0
    for path in CATALOGUES.glob("*.po"):
        if path.stem not in domains:
            path.unlink()
    for domain, messages in domains.items():
        catalogue, content = Catalog(locale="ru"), BytesIO()
        for message in sorted(messages, key=lambda m: m if isinstance(m, str) else m[0]):
            text = own.get((domain, message)) or anywhere.get(message)
            catalogue.add(message, text).flags.clear()
            if not text:
                untranslated += 1
                print(f"{domain}.po: {message!r}")
        write_po(content, catalogue, width=0, omit_header=True)
        (CATALOGUES / f"{domain}.po").write_bytes(HEADER.encode() + content.getvalue().rstrip() + b"\n")
    return 1 if untranslated else 0


if __name__ == "__main__":
    sys.exit(main())
