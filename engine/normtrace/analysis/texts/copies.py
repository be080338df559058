"""A folder of `<document>.txt` or `.md`, and the digests of its paragraphs as once recorded."""

import json
from collections.abc import Mapping
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Literal, NamedTuple

from normtrace.analysis.texts.locating import Paragraph, locate
from normtrace.files.text import bad_file, read_text, write_atomically
from normtrace.model.i18n import tr
from normtrace.model.sources import Citation, Document, all_cites

DIGESTS = "digests.json"

State = Literal["found", "changed", "not_found", "no_text"]


class Quotation(NamedTuple):
    citation: str
    state: State  # "changed" is found too, but differs from its recorded digest
    file: Path | None = None
    paragraph: Paragraph | None = None


def digest_of(paragraph: Paragraph) -> str:
    """Spaces and line breaks do not count."""
    return "sha256:" + sha256("".join(paragraph.text.split()).encode()).hexdigest()


class Copies:
    def __init__(self, folder: Path, documents: Mapping[str, Document], digests: Path | None = None) -> None:
        if not folder.is_dir():
            raise bad_file(folder, tr("there is no such folder"))
        self.folder = folder
        self.documents = documents
        self.digests = digests or folder / DIGESTS
        paths = ((name, folder / f"{name}{suffix}") for name in documents for suffix in (".md", ".txt"))
        self.files = {name: path for name, path in paths if path.is_file()}
        self._located: dict[str, dict[str, Paragraph]] = {}

    def require_texts(self) -> None:
        if not self.files:
            names = ", ".join(f"{name}.txt" for name, document in self.documents.items() if document.items)
            raise bad_file(self.folder, tr("the folder has none of these texts: {names}", names=names))

    def paragraphs(self, document: str) -> dict[str, Paragraph]:
        if document not in self._located:
            self._located[document] = locate(read_text(self.files[document]), self.documents[document].items)
        return self._located[document]

    def quote(self, citation: str) -> Quotation:
        document, item = Citation(citation).document, Citation(citation).item
        if document not in self.files:
            return Quotation(citation, "no_text")
        paragraph = self.paragraphs(document).get(item)
        if paragraph is None:
            return Quotation(citation, "not_found", self.files[document])
        changed = self.recorded.get(citation) not in (None, digest_of(paragraph))
        return Quotation(citation, "changed" if changed else "found", self.files[document], paragraph)

    @cached_property
    def current(self) -> dict[str, str]:
        return {
            f"{document}:{item}": digest_of(paragraph)
            for document in self.files
            for item, paragraph in self.paragraphs(document).items()
        }

    @cached_property
    def recorded(self) -> dict[str, str]:
        """Digests by citation; none before the first recording."""
        if not self.digests.exists():
            return {}
        try:
            content = json.loads(read_text(self.digests))
        except ValueError:
            content = None
        match content:
            case {"format": 1, "paragraphs": dict(found)} if all(isinstance(d, str) for d in found.values()):
                return found
        raise bad_file(self.digests, tr("not a file of recorded digests"))

    def record(self) -> None:
        """The digests of a document whose text is absent now are kept."""
        kept = {cite: d for cite, d in self.recorded.items() if Citation(cite).document not in self.files}
        self.recorded = kept | self.current
        content = {"format": 1, "paragraphs": self.recorded}
        write_atomically(self.digests, json.dumps(content, ensure_ascii=False, indent=2) + "\n")

    def differences(self) -> dict[str, Literal["changed", "lost", "new"]]:
        """How the paragraphs differ from the recorded ones, in the order of the documents."""
        cites = all_cites(self.documents)
        return {
            cite: "changed" if old and new else "lost" if old else "new"
            for cite in cites
            if self.recorded and (old := self.recorded.get(cite)) != (new := self.current.get(cite))
        }
