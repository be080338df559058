"""Every message of the engine has one Russian text, with the same placeholders."""

import ast
import re
from collections import defaultdict

import pytest

from update_catalogues import KEYWORDS, PACKAGE, extracted, is_filled, translated

ENTRIES = list(translated())


def forms(text):
    return (text,) if isinstance(text, str) else text


def placeholders(text):
    return set(re.findall(r"\{[^{}]*\}|%\(\w+\)[sr]|%s", text))


def test_templates_are_literals():
    computed = [
        f"{path.relative_to(PACKAGE)}:{node.lineno}"
        for path in sorted(PACKAGE.rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in KEYWORDS
        and not isinstance(node.args[0], ast.Constant)
    ]
    assert computed == []


def test_the_catalogues_have_just_the_messages_of_the_code():
    in_code = {(domain, message) for domain, messages in extracted().items() for message in messages}
    assert {(domain, message) for domain, message, text in ENTRIES if is_filled(text)} == in_code


@pytest.mark.parametrize("domain", sorted({domain for domain, _, _ in ENTRIES}))
def test_placeholders_agree(domain):
    differing = [
        (message, form)
        for found, message, text in ENTRIES
        for form in forms(text)
        if found == domain and placeholders(form) != placeholders(forms(message)[-1])
    ]
    assert differing == []


def test_no_template_has_two_texts():
    texts = defaultdict(dict)
    for domain, message, text in ENTRIES:
        texts[forms(message)[0]][text] = domain
    assert {template: found for template, found in texts.items() if len(found) > 1} == {}
