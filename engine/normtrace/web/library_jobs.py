"""Jobs on the whole rules folder: its catalogue, its examples and its book."""

from normtrace.analysis.catalogue import calculations_of, documents_of
from normtrace.analysis.examples import EXAMPLE_KEYS, offers_of
from normtrace.analysis.folder_cache import cached_for_folder
from normtrace.analysis.garbage import collecting_seldom
from normtrace.files.text import read_text
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.prose import authorship
from normtrace.runtime.case_writing import case_data
from normtrace.web.job import Job, Reply
from normtrace.web.rendering import prose, render


def catalogue(job: Job) -> Reply:
    library = job.library
    documents = documents_of(library)
    typesetters = {name: Typesetter({}, document.subscripts) for name, document in documents.items()}
    html = render(
        "catalogue",
        calculations=calculations_of(library),
        documents=documents,
        authorship=authorship(documents.values()),
        offers=offers_of(library),
        prose=lambda text, document: prose(text, typesetters[document]),
        warnings=[str(library.folder.locate(warning)) for warning in library.folder.misnamed_files()],
    )
    return {"html": html}


def example(job: Job) -> Reply:
    """Only one that the catalogue offers."""
    offered = {found.file for offer in offers_of(job.library).values() for found in offer.examples}
    if (file := job.request["example"]) not in offered:
        raise Refusal("unknown_name", tr("there is no such example"))
    data = case_data(read_text(job.library.folder.root / file), file)
    return {"case": {key: value for key, value in data.items() if key not in EXAMPLE_KEYS}}


def book(job: Job) -> Reply:
    """Its files, and the place of each item in them."""

    def written() -> tuple[dict[str, str], dict[str, str]]:
        # Imported late: a book from the cache needs no compiler.
        from normtrace.report.book.contents import chapters_of, document_page, item_anchor
        from normtrace.report.book.site import site_files

        places = {
            f"{name}:{item}": f"{document_page(name, chapter)}#{item_anchor(item)}"
            for name, document in job.library.documents.items()
            for chapter, items in chapters_of(document).items()
            for item in items
        }
        with collecting_seldom(200_000, 50, 1000):
            return site_files(job.library), places

    return {"book": cached_for_folder(job.library, "book", written, reads_cases=True)}
