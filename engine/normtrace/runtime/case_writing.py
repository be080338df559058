"""The text of a case file with other values in it. Every key is kept, and where it can be, every comment."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import yaml

from normtrace.files.yaml_tree import Node, parse_yaml
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.letters import latin_by_look
from normtrace.runtime.cases import REPORT_KEYS

_PROSE = ("title", "name", "en", "ru", *REPORT_KEYS)
_HOLDERS = ("given", "calculation", "calculations", "title")
_Place = tuple[str | int, ...]


def with_values(
    case: Case, values: Mapping[str, str], part: int | None = None, find: Sequence[str] = ()
) -> str:
    """`case` is as it was read from its file. The values go to one of its parts, or to all."""
    text = "\n".join(case.lines)
    data = _data(parse_yaml(text, case.file))
    key = "calculations" if "calculations" in data else "calculation"
    holder = data
    place: _Place = ()
    if case.parts and part is not None:
        if isinstance(data[key][part], str):
            data[key][part] = {"calculation": data[key][part]}
        holder, place = data[key][part], (key, part)
    # Values for all take the place of what each calculation gives for itself.
    others = [item for item in data[key] if isinstance(item, dict)] if case.parts and part is None else []
    for name, value in values.items():
        given = holder["given"] = holder.get("given") or {}
        name = _as_typed(name, given)
        _put(given, name, value)
        text = _edited(text, (*place, "given"), name, value)
        for own in (other["given"] for other in others if other.get("given")):
            own.pop(_as_typed(name, own), None)
    if find:
        holder["find"] = list(find)
        for other in others:
            other.pop("find", None)
    return _checked(text, data)


def case_data(text: str, file: str) -> Any:
    """The keys of a case file, with every value as text."""
    return _data(parse_yaml(text, file))


def with_data(text: str, data: dict[str, Any]) -> str:
    """The text of a case file, changed so that it holds `data`."""
    with suppress(Refusal):
        text = _changed(text, (), case_data(text, ""), data)
    return _checked(text, data)


def _changed(text: str, place: _Place, old: Any, new: Any) -> str:
    if isinstance(old, list) and isinstance(new, list):
        for index, pair in enumerate(zip(old, new, strict=False)):
            text = _changed(text, (*place, index), *pair)
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return text
    for name, value in new.items():
        if isinstance(value, str) and value != old.get(name):
            written = _dumped([value]).removeprefix("- ").strip()
            text = _edited(text, place, name, written)
        elif name in old and not place and name not in _HOLDERS and value != old[name]:
            text = _without(text, place, name).rstrip("\n") + "\n" + _dumped({name: value})
        elif name in old:
            text = _changed(text, (*place, name), old[name], value)
        elif not place:
            text = text.rstrip("\n") + "\n" + _dumped({name: value})
    for name in old.keys() - new.keys():
        text = _without(text, place, name)
    return text


def _without(text: str, place: _Place, name: str) -> str:
    try:
        node: Any = parse_yaml(text, "")
        for step in (*place, name):
            node = node.value[step]
    except (Refusal, LookupError, TypeError):
        return text
    lines, last = text.split("\n"), node
    while last.value and not isinstance(last.value, str):
        last = [*(last.value.values() if isinstance(last.value, dict) else last.value)][-1]
    return "\n".join(lines[: node.key_at.line - 1] + lines[last.at.end_line :])


def _checked(text: str, data: Any) -> str:
    """An edited text is used only if it reads back as the data."""
    with suppress(Refusal):
        if case_data(text, "") == data:
            return text
    return _dumped(data)


def _dumped(data: Any) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000)


class _Dumper(yaml.SafeDumper):
    """A case is read as text, so `3` and `false` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012


def _data(node: Node, key: str = "") -> Any:
    if isinstance(node.value, dict):
        return {name: _data(item, name) for name, item in node.value.items()}
    if isinstance(node.value, list):
        return [_data(item) for item in node.value]
    return node.as_prose().value if key in _PROSE else node.value


def _as_typed(name: str, given: Mapping[str, Any]) -> str:
    alike = (typed for typed in given if latin_by_look(typed) == latin_by_look(name))
    return name if name in given else next(alike, name)


def _put(given: dict[str, Any], name: str, value: str) -> None:
    cell = re.fullmatch(r"([^.]+)\.([1-9][0-9]{0,5})\.(.+)", name)
    if cell and isinstance(rows := given.get(cell[1]), list) and int(cell[2]) <= len(rows):
        rows[int(cell[2]) - 1][cell[3]] = value
    else:
        given[name] = value


def _edited(text: str, place: _Place, name: str, value: str) -> str:
    """Serves the usual layouts. The caller checks what comes of any other."""
    try:
        holder: Any = parse_yaml(text, "")
        for step in place:
            holder = holder.value[step]
        node = holder.value.get(name) or [*holder.value.values()][-1]
    except (Refusal, LookupError, TypeError, AttributeError):
        return text
    lines, at = text.split("\n"), node.at
    if name in holder.value:
        line = lines[at.line - 1]
        lines[at.line - 1] = f"{line[: at.column - 1].rstrip()} {value}{line[at.end_column - 1 :]}"
    elif lines[holder.at.line - 1][holder.at.column - 1] == "{":
        line, end = lines[at.end_line - 1], at.end_column - 1
        lines[at.end_line - 1] = f"{line[:end]}, {name}: {value}{line[end:]}"
    else:
        after = at.line if isinstance(node.value, str) else node.key_at.line - 1
        lines.insert(after, f"{' ' * (node.key_at.column - 1)}{name}: {value}")
    return "\n".join(lines)
