"""The JSON Schema of a calculation's case, with which an editor completes names and options."""

from collections.abc import Mapping
from typing import Any

from normtrace.analysis.inputs import case_inputs, describe_input
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, Type
from normtrace.runtime.case_lists import ROW_NAME
from normtrace.runtime.cases import ABOUT, EDITION
from normtrace.runtime.wording import describe_kind
from normtrace.version import FORMATS

Schema = dict[str, object]

_TEXT: Schema = {"type": ["string", "number", "null"]}


def _value(type_: Type) -> Schema:
    """Options by their names and Russian labels; `run` takes more spellings than an editor should offer."""
    if type_.written:
        return {"type": "string"}
    if choice := type_.choice:
        numbers = [int(option) for option in choice.options if option.isdigit()]
        words = dict.fromkeys([*choice.options, *(label.ru for label in choice.labels if label.ru)])
        return {"enum": [*numbers, *words]}
    if type_.kind == "flag":
        return {"enum": [True, False, "да", "нет", "yes", "no"]}
    if type_.unit.text:
        return {"type": "string", "pattern": "[0-9].*[^-+0-9.,eE ]"}
    return {"type": ["number", "string"], "pattern": "[0-9]"}


def _mapping(properties: dict[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _table() -> Schema:
    texts: Schema = {"type": ["array", "string", "number"]}
    pairs: Schema = {"type": ["object", "null"]}
    join = _mapping({"sheet": _TEXT, "file": _TEXT, "match": pairs})
    return _mapping(
        {
            "columns": pairs,
            "sheet": texts,
            "where": pairs,
            "label": texts,
            "join": {"anyOf": [join, {"type": "array", "items": join}]},
            "reversed": _mapping({"flip": texts, "given": pairs}),
            "decimal": {"enum": ["comma", "point"]},
        }
    )


def case_schema(plan: Plan, *others: Plan) -> Schema:
    """Of a case of this calculation; with others, of a file that lists these."""
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": str(plan.label) or plan.name}
    return head | (_several([plan, *others]) if others else _single(plan))


def _single(plan: Plan) -> Schema:
    keys, definitions = _keys(plan, "")
    return _mapping(keys) | {"type": "object", "required": ["calculation"], "definitions": definitions}


def _several(plans: list[Plan]) -> Schema:
    definitions: Schema = {}
    items: list[Schema] = [{"enum": list(dict.fromkeys(plan.name for plan in plans))}]
    shared: dict[str, list[Schema]] = {}
    for plan in plans:
        keys, own = _keys(plan, f"{plan.name}.")
        definitions |= own
        items.append(_mapping(keys) | {"type": "object", "required": ["calculation"]})
        for name, value in keys["given"]["properties"].items():
            shared.setdefault(name, []).append(value)
    given = {n: {"description": found[0]["description"], "anyOf": found} for n, found in shared.items()}
    keys = {key: {} if "$ref" in value else value for key, value in keys.items()}
    keys |= dict.fromkeys(("calculation", "calculations"), _list_of({"anyOf": items}))
    return {
        **_mapping(keys | {"given": _mapping(given)}),
        "type": "object",
        "oneOf": [{"required": ["calculation"]}, {"required": ["calculations"]}],
        "definitions": definitions,
    }


def _list_of(items: Mapping[str, object]) -> Schema:
    about = tr("Several calculations that share what is given")
    return {"description": about, "type": "array", "minItems": 1, "items": items}


def _keys(plan: Plan, prefix: str) -> tuple[dict[str, Any], Schema]:
    """With the definitions that they refer to.

    No input is required: branches decide which are needed, and `--set` or a table may give them.
    """
    named = plan.quantities | {
        alias: plan.quantities[name] for alias, name in plan.aliases.items() if name in plan.quantities
    }
    inputs = {quantity.id for quantity, _ in case_inputs(plan)}

    def given(quantity: Quantity) -> Schema:
        about = describe_input(quantity)
        if quantity.id not in inputs:
            about += "; " + (tr("giving it pins it") if quantity.rules else tr("the results do not need it"))
        return {"description": about, **_value(quantity.type)}

    def rows(name: str) -> Schema:
        cells = {c.name: given(plan.quantities[f"{name}.1.{c.name}"]) for c in plan.lists[name].columns}
        row = _mapping({ROW_NAME: _TEXT, **cells})
        return {"description": str(plan.lists[name].label) or name, "type": "array", "items": row}

    values = {
        n: given(q) for n, q in named.items() if q.role == "value" and n.split(".")[0] not in plan.lists
    }
    results: dict[str, Schema] = {
        name: {
            "description": f"{q.label or name}; {describe_kind(q)}",
            "anyOf": [_value(q.type), {"type": "null"}],
        }
        for name, q in named.items()
    }
    of_rows: Schema = {"patternProperties": {r"\.[0-9]+(\.|$)": {}}} if plan.lists else {}
    names = {"type": ["array", "string"], "items": {"enum": list(named)}}
    keys = {
        "format": {"enum": [*map(int, FORMATS), *FORMATS]},
        "calculation": {"const": plan.name},
        **dict.fromkeys(ABOUT, _TEXT),
        **dict.fromkeys(EDITION, _TEXT),
        "annexes": {"type": ["array", "string"], "items": {"type": "string"}},
        "given": _mapping(values | {name: rows(name) for name in plan.lists}),
        "title": {"type": ["string", "number", "object", "null"]},
        "confirmed": {"$ref": f"#/definitions/{prefix}names"},
        "table": _table(),
        "find": {"$ref": f"#/definitions/{prefix}names"},
        "warns": {"$ref": f"#/definitions/{prefix}names"},
        "expect": {"$ref": f"#/definitions/{prefix}results"},
        "printed": {"$ref": f"#/definitions/{prefix}results"},
        "gaps": {"type": ["object", "null"], "additionalProperties": {"type": ["string", "object"]}},
    }
    return keys, {f"{prefix}names": names, f"{prefix}results": _mapping(results) | of_rows}
