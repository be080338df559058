"""What a case may give: the template and the JSON Schema."""

from functools import cache

import pytest
import yaml
from jsonschema import Draft7Validator

from normtrace.analysis.case_schema import case_schema
from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library


def load(path):
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def test_every_shipped_case_fits_the_schema_of_its_calculation(rules):
    library = Library(RulesFolder(rules))
    validator = cache(lambda name: Draft7Validator(case_schema(library.plan(name))))
    cases = {path.name: load(path) for path in library.folder.cases()}
    assert len(cases) > 100
    errors = [
        (name, error.json_path, error.message[:80])
        for name, case in cases.items()
        for error in validator(case["calculation"]).iter_errors(case)
    ]
    assert errors == []


@pytest.mark.parametrize(
    ("given", "valid"),
    [
        ({"h": "0,14 м", "cement": "НЦ-40", "thin_walled": "да", "k_e": 0.71}, True),
        ({"h": 140}, False),
        ({"h": "0,14"}, False),
        ({"cement": "NC-400"}, False),
        ({"As": "550 mm^2"}, False),
        ({"no_cracks": True}, False),
    ],
)
def test_the_schema_tells_slips(cli, tank_wall, given, valid):
    case = load(tank_wall)
    schema = cli("template", case["calculation"], "--schema").json
    assert Draft7Validator(schema).is_valid(case | {"given": given}) is valid


def test_the_keys_that_programs_read_stand_at_the_top(library):
    schema = case_schema(library.plan("self_stressed.tension_cracking"))
    assert (schema["type"], schema["required"]) == ("object", ["calculation"])
    assert schema["additionalProperties"] is schema["properties"]["given"]["additionalProperties"] is False


def test_the_schema_is_a_valid_one_and_describes_inputs(cli):
    schema = cli("template", "self_stressed.tension_cracking", "--schema", "--lang", "ru").json
    Draft7Validator.check_schema(schema)
    assert "Высота сечения" in schema["properties"]["given"]["properties"]["h"]["description"]


@pytest.mark.parametrize(
    ("shape", "offered"),
    [
        ("[f3] supply shape = square", {"b"}),
        ("[f3] supply shape = other", {"A"}),
        ("", {"shape", "b", "A"}),
        ("input t optional\n[f3] supply shape = square\n  when t is not given", {"shape", "b", "A", "t"}),
    ],
)
def test_an_input_that_is_always_supplied_is_not_offered(cli, demo, shape, offered):
    demo.module(
        "choice kind: square, other\ninput shape: kind default square\ninput A\ninput b\n"
        f"[f1] supply A = b^2\n  when shape is square\n[f2] y = 2 * A\n{shape}"
    )
    assert (
        set(cli("template", "demo.main", "--rules", demo.root, "--format", "json").json["inputs"]) == offered
    )
