"""Starts a rules folder from the files in `starter/`."""

from pathlib import Path

from normtrace.files.resources import BUILT_IN_RULES
from normtrace.files.text import bad_file, cause_of, read_text, write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr

STARTER_DOCUMENT = "my_norm"

_STARTER = Path(__file__).parent / "starter"


def start_folder(root: Path, document: str) -> list[Path]:
    """The files written. The folder must be new or empty."""
    if not (document.isascii() and document.isidentifier() and document[0].isalpha()):
        raise Refusal("invalid_input", tr("a document's folder is named with Latin letters, digits and _"))
    if (BUILT_IN_RULES / document).is_dir():
        raise Refusal("invalid_input", tr("{name} would hide the built-in document", name=document))
    templates = sorted(path for path in _STARTER.rglob("*") if path.is_file())
    files = [root / document / template.relative_to(_STARTER) for template in templates]
    try:
        if root.exists() and any(root.iterdir()):
            raise bad_file(root, tr("the folder is not empty"))
        for file in files:
            file.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = tr("cannot make the folder: {cause}", cause=cause_of(error))
        raise bad_file(root, message) from None
    for template, file in zip(templates, files, strict=True):
        write_atomically(file, read_text(template).replace(STARTER_DOCUMENT, document))
    return files
