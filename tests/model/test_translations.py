"""Every message of the engine has one Russian text, with the same placeholders."""

import ast
import json
import re
from collections import defaultdict
from pathlib import Path

import pytest

import normtrace

PACKAGE = Path(normtrace.__file__).parent


@pytest.fixture(scope="module")
def calls():
    return [
        (f"{path.relative_to(PACKAGE)}:{node.lineno}", node)
        for path in sorted(PACKAGE.rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    ]


@pytest.fixture(scope="module")
def templates(calls):
    return {call.args[0].value: place for place, call in calls if isinstance(call.args[0], ast.Constant)}


@pytest.fixture(scope="module")
def entries():
    """File, template and text; as pairs, so that a key repeated in one file is seen too."""
    return [
        (path.name, template, text)
        for path in sorted((PACKAGE / "model" / "ru").glob("*.json"))
        for template, text in json.loads(path.read_bytes(), object_pairs_hook=list)
    ]


def placeholders(text):
    return set(re.findall(r"\{[^{}]*\}|%\(\w+\)[sr]|%s", text))


def test_templates_are_literals(calls):
    assert [place for place, call in calls if not isinstance(call.args[0], ast.Constant)] == []


def test_every_template_has_a_russian_text(templates, entries):
    translated = {template for _, template, text in entries if text}
    assert {template: place for template, place in templates.items() if template not in translated} == {}


def test_placeholders_agree(entries):
    assert [entry for entry in entries if placeholders(entry[1]) != placeholders(entry[2])] == []


def test_no_entry_is_dead(templates, entries):
    assert [(file, template) for file, template, _ in entries if template not in templates] == []


def test_no_template_has_two_texts(entries):
    texts = defaultdict(dict)
    for file, template, text in entries:
        texts[template][text] = file
    assert {template: found for template, found in texts.items() if len(found) > 1} == {}
