import json
import re

from lark.lexer import PatternStr

from normtrace.compiler.functions import FUNCTIONS
from normtrace.compiler.units import rule_units
from normtrace.files.resources import GRAMMAR
from normtrace.language.parser import lark_parser

MANIFEST = json.loads((GRAMMAR.parent / "package.json").read_bytes())
RULES = json.loads((GRAMMAR.parent / MANIFEST["contributes"]["grammars"][0]["path"]).read_bytes())[
    "repository"
]


def test_the_extension_has_the_files_that_it_names():
    for name in (MANIFEST["main"], MANIFEST["contributes"]["languages"][0]["configuration"]):
        assert (GRAMMAR.parent / name).is_file()


def test_every_keyword_is_coloured():
    def coloured(word):
        heads = (re.match(head["match"], f"{word} choice") for head in RULES["head"]["patterns"])
        inner = (re.fullmatch(RULES[kind]["match"], word) for kind in ("keyword", "standing"))
        return any(head and head[2] for head in heads) or any(inner)

    patterns = (terminal.pattern for terminal in lark_parser().terminals)
    keywords = [p.value for p in patterns if isinstance(p, PatternStr) and p.value.isalpha()]
    assert "because" in keywords
    assert [word for word in keywords if not coloured(word)] == []
    assert not coloured("limit_state")


def test_every_unit_and_function_is_coloured():
    units = [re.search(RULES["unit"]["match"], f"2 {unit} * h")[1] for unit in rule_units()]
    assert units == list(rule_units())
    assert all(re.match(RULES["function"]["match"], f"{name}(x)") for name in FUNCTIONS)
