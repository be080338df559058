"""The files of the book: each language in its own folder, and `index.html` above them."""

import re
from html import escape

from normtrace.analysis.texts.copies import Copies
from normtrace.model.i18n import LANGUAGES, current_language, tr, use_language
from normtrace.report.book.contents import Contents
from normtrace.report.book.markup import el, html
from normtrace.report.book.pages import Page, Pages
from normtrace.report.book.registers import coverage_page, errata_page
from normtrace.report.book.search import search_script
from normtrace.report.styles import asset, base_css
from normtrace.runtime.library import Library
from normtrace.runtime.progress import stage, tracked

_OWN_NAMES = {"en": "English", "ru": "Русский"}


def _document(page: Page, with_sources: bool) -> str:
    language = current_language()
    links = {
        "index.html": tr("Rulebook"),
        "errata.html": tr("Errata register"),
        "coverage.html": tr("Coverage"),
    }
    others = (
        el("a.language", _OWN_NAMES[other], href=f"../{other}/{page.file}", lang=other)
        for other in LANGUAGES
        if other != language
    )
    hint = escape(tr("Search: symbol, label or formula number"))
    side = el("nav", page.side) if page.side else ""
    return f"""<!doctype html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(page.title)}</title>
<link rel="stylesheet" href="../book.css">
<script defer src="search.js"></script>
<script defer src="../book.js"></script>
</head>
<body class="{"with-sources" * with_sources}">
<div id="bar">{html(el("a", title, href=file) for file, title in links.items())}{html(others)}
<div id="search"><input type="search" placeholder="{hint}" aria-label="{hint}"><ol hidden></ol></div></div>
<div id="page">{side}<main>{page.body}</main></div>
</body>
</html>
""".replace("</article>", "</article>\n")


def site_files(library: Library, copies: Copies | None = None, proofs: bool = False) -> dict[str, str]:
    """The text of each file, by its path. `index.html` is in the current language."""
    with stage(tr("Reading the rules")):
        contents, first = Contents(library, copies, proofs), current_language()
    files = {"book.css": base_css() + asset("book.css"), "book.js": asset("book.js")}
    for language in tracked(LANGUAGES, tr("Writing the pages")):
        with use_language(language):
            pages = Pages(contents)
            for page in (*pages.all(), errata_page(pages), coverage_page(pages)):
                files[f"{language}/{page.file}"] = _document(page, bool(copies))
            files[f"{language}/search.js"] = search_script(pages)
            if language == first:
                files["index.html"] = _from_above(files[f"{language}/index.html"], language)
    return files


def _from_above(page: str, language: str) -> str:
    """The same page, for the folder above that of its language."""
    return re.sub(
        r'(<[^<>]* (?:href|src)=")(\.\./)?', lambda link: link[1] + ("" if link[2] else f"{language}/"), page
    )
