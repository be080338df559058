"""Reads `document.yaml`."""

import re
from contextlib import suppress
from datetime import date

from normtrace.files.folder import RulesFolder, document_file
from normtrace.files.yaml_tree import Node, parse_yaml
from normtrace.language.problems import Problem, TooLarge
from normtrace.model.diagnostics import Refusal, Span, did_you_mean
from normtrace.model.i18n import LANGUAGES, Text, tr
from normtrace.model.sources import NATURES, Document, Item
from normtrace.version import FORMATS

_KEYS = (
    "format",
    "title",
    "short",
    "edition",
    "status",
    "model_written",
    "subscripts",
    "languages",
    "sections",
    "items",
    "amends",
    "in_force",
    "after",
)


def read_document(folder: RulesFolder, name: str) -> Document:
    file = document_file(name)
    if not (name.isidentifier() and name.isascii()):
        raise Problem(tr("a document's folder is named with Latin letters, digits and _"), Span(file))
    text = folder.text(file)
    if text is None:
        raise Problem(tr("the document has no document.yaml"), Span(file))
    try:
        root = parse_yaml(text, file)
    except Refusal as refusal:
        problem = TooLarge if refusal.kind == "too_large" else Problem
        raise problem(refusal.diagnostics[0].message, refusal.diagnostics[0].at) from None
    fields = _mapping(root, _KEYS)
    if _text(fields.get("format")) not in ("", *FORMATS):
        raise Problem(tr("this format needs a later normtrace"), fields["format"].at)
    title = _text(fields.get("title"))
    if not title:
        raise Problem(tr("{name} is missing", name="title"), Span(file))
    amends, after = _names(fields.get("amends")), _names(fields.get("after"))
    for key in ("in_force", "after"):
        if key in fields and not amends:
            raise Problem(
                tr("{key} needs amends, the name of the amended document", key=key), fields[key].key_at
            )
    for key, names in (("amends", amends), ("after", after)):
        for other in names:
            if other == name or not other.isidentifier() or folder.text(document_file(other)) is None:
                hint = did_you_mean(other, set(folder.documents()) - {name})
                raise Problem(tr("unknown document {name}", name=other) + hint, fields[key].at)
    in_force, items = fields.get("in_force"), _mapping(fields.get("items"))
    return Document(
        name,
        title,
        _words(fields.get("short")) or Text(title, title),
        _text(fields.get("edition")),
        _text(fields.get("status")),
        {key: _text(node) for key, node in _mapping(fields.get("subscripts")).items()},
        {key: _item(node) for key, node in items.items()},
        amends,
        iso_date(_text(in_force), in_force.at) if in_force else "",
        after,
        _languages(fields.get("languages")),
        {key: label for key, node in items.items() if (label := _words(_mapping(node).get("label")))},
        {key: _words(node) for key, node in _mapping(fields.get("sections")).items()},
        _flag(fields.get("model_written")),
    )


def _flag(node: Node | None) -> bool | None:
    if node and _text(node) not in ("true", "false"):
        raise Problem(tr("expected true or false"), node.at)
    return _text(node) == "true" if node else None


def iso_date(text: str, at: Span | None) -> str:
    """From 2015-07-01 or 01.07.2015."""
    if found := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", text):
        text = f"{found[3]}-{found[2]}-{found[1]}"
    with suppress(ValueError):
        if found := re.fullmatch(r"(\d{4})-(\d\d?)-(\d\d?)", text):
            return date(*map(int, found.groups())).isoformat()
    raise Problem(tr("expected a date, such as 2015-07-01"), at)


def _names(node: Node | None) -> tuple[str, ...]:
    parts = [] if node is None else node.value if isinstance(node.value, list) else [node]
    return tuple(name for part in parts for name in _text(part).replace(",", " ").split())


def _item(node: Node) -> Item:
    fields = _mapping(node, ("nature", "summary", "label"))
    nature = next((known for known in NATURES if known == _text(fields.get("nature"))), None)
    if nature is None:
        raise Problem(tr("the nature must be one of {options}", options=", ".join(NATURES)), node.at)
    return Item(nature, _text(fields.get("summary")))


def _languages(node: Node | None) -> tuple[str, ...]:
    if node is None:
        return LANGUAGES
    names = _names(node)
    if not names or set(names) - set(LANGUAGES):
        raise Problem(tr("list one or both of the languages en and ru"), node.at)
    return names


def _words(node: Node | None) -> Text:
    """One text for every reader, or one for each language."""
    if node and isinstance(node.value, str):
        return Text(node.value, node.value)
    texts = _mapping(node, LANGUAGES)
    return Text(*(_text(texts.get(language)) for language in LANGUAGES))


def _mapping(node: Node | None, keys: tuple[str, ...] = ()) -> dict[str, Node]:
    if node is None or node.value == "":
        return {}
    if not isinstance(node.value, dict):
        raise Problem(tr("expected lines of the form name: value"), node.at)
    for key, entry in node.value.items():
        if keys and key not in keys:
            raise Problem(tr("unknown key {name}", name=key) + did_you_mean(key, keys), entry.key_at)
    return node.value


def _text(node: Node | None) -> str:
    if node is None:
        return ""
    if not isinstance(node.value, str):
        raise Problem(tr("expected a single value"), node.at)
    return node.value
