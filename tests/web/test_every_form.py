"""The form of each calculation, filled with one of its cases, gives the numbers of `run`."""

import json
import re
from contextlib import suppress

import pytest

from browser import browser  # noqa: F401
from normtrace.model.diagnostics import Refusal
from normtrace.runtime.case_lists import nested_given
from normtrace.runtime.cases import read_case
from normtrace.runtime.run import read_given
from normtrace.runtime.trace_json import trace_json
from normtrace.web.form import inputs_of, options_of

SHOWN = """all => Object.fromEntries(
  all.map(b => [b.closest("a").hash.slice(3).replace("-prime", "'"), b.textContent]))"""
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")


def number_in(text):
    return float(re.match(r"[-0-9.e]+", text.replace("·10", "e").translate(_RAISED))[0])


def cases_to_type(library):
    """For each calculation, a case that pins nothing if there is one."""
    found = {}
    for case in map(read_case, library.folder.cases()):
        name = case.calculation.text
        if not found.get(name, (None, False))[1] and name in library.calculations():
            with suppress(Refusal):
                trace = library.run(case._replace(find=(), confirmed=()))
                found[name] = trace, set(case.given) <= set(inputs_of(library.program(case)))
    return found


def as_chosen(program, case):
    given, typed = read_given(program, case), {}
    for name, entry in case.given.items():
        quantity = program.plan.quantities[name]
        if options := options_of(quantity):
            typed[name] = options[given[name] if quantity.type.choice else 1 - given[name]][0]
        else:
            typed[name] = entry.text
    return typed


def test_every_form_gives_the_numbers_of_run(user, library, tmp_path):
    cases = cases_to_type(library)
    assert cases.keys() == library.calculations().keys()
    for name, (trace, typeable) in cases.items():
        program = library.program(trace.case)
        if typeable:
            user.start(name).set_at_once(as_chosen(program, trace.case))
        else:
            case = {"calculation": name, "given": nested_given(trace.case)}
            (path := tmp_path / "pinned.yaml").write_text(json.dumps(case))
            user.open(path)
        assert user.verdict == trace.verdict, name
        shown = user.page.locator("#result a > b").evaluate_all(SHOWN)
        for result in trace_json(trace, program)["results"].values():
            if (used := result.get("utilisation")) is not None:
                assert number_in(shown[result["step"]]) == pytest.approx(used, rel=5e-3), (name, result)
            elif type(result["value"]) in (int, float):
                assert number_in(shown[result["step"]]) == pytest.approx(result["value"], rel=5e-4), (
                    name,
                    result,
                )
