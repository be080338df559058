import random
from collections import Counter

import pytest

from normtrace.analysis.symbolic.solving import Solver
from normtrace.runtime.bounds import broken_bound
from shipped import shipped_runs, step_with


def solve(ask, rules, until, *options, given=None):
    given = {"p": 3} if given is None else given
    return ask(rules, given, "solve", "--for", "p", "--until", until, *options, "--format", "json").json


def unsolved(*arguments, **options):
    error = solve(*arguments, **options)["error"]
    assert error["kind"] == "no_solution"
    return " ".join(error["message"].split())


@pytest.mark.parametrize(
    ("check", "exact", "side"),
    [
        ("p^2 <= 2", 2**0.5, "below"),
        ("p^2 >= 2", 2**0.5, "above"),
        ("p < 5", 5, "below"),
        ("p - 7 >= 0", 7, "above"),
    ],
)
def test_the_answer_is_on_the_side_where_the_check_holds(ask, check, exact, side):
    found = solve(ask, f"input p >= 0\n[f1] check y: {check}", "y")
    value = found["results"]["p"]["value"]
    assert value == pytest.approx(exact, rel=3e-9)
    assert eval(check.replace("^", "**"), {"p": value})
    assert (found["verdict"], found["solved"]["kind"], found["solved"]["holds"]) == ("pass", "root", side)


BRANCHES = "input p >= 0\n[f1] y =\n  | p when p <= 4\n  | 2 * p otherwise\n[f2] check ok: y <= 6"


def test_a_target_is_reached_on_another_branch(ask):
    assert solve(ask, BRANCHES, "y=25")["results"]["p"]["value"] == 12.5


def test_a_jump_over_a_target_is_no_solution(ask):
    assert "at 4: y jumps over the target" in unsolved(ask, BRANCHES, "y=6")


def test_a_pole_is_no_solution(ask):
    assert "no value of p" in unsolved(ask, "input p\n[f1] y = 1 / (p - 5.3)", "y=0")


def test_a_utilisation_that_touches_one_between_branches_is_no_solution(ask):
    rules = "input p >= 0\n[f1] check y:\n  | p <= 5 when p <= 5\n  | p <= 100 otherwise"
    assert solve(ask, rules, "y")["solved"]["value"] == 100


def test_a_check_that_changes_at_a_jump_says_so(ask):
    found = solve(ask, BRANCHES, "ok")
    assert (found["results"]["p"]["value"], found["solved"]["kind"]) == (4, "jump")
    assert "by a jump" in found["warnings"][0]["message"]


def test_the_edge_of_a_refused_region_is_no_solution(ask):
    rules = "input p >= 0\n[f1] check y: p <= 6\n[1.1] limit scope: p <= 5 or p >= 7"
    message = unsolved(ask, rules, "y")
    assert "from 0 to 5: y holds - from 5 to 7: the run is refused" in message
    assert solve(ask, rules.replace("p <= 6", "p <= 9"), "y")["results"]["p"]["value"] == 9


def test_a_boundary_at_zero_is_shown_as_zero(ask):
    rules = 'input p >= 0\n[f1] check y: p < 0\n  applies when p > 0 else en "Unloaded" ru "Без нагрузки"'
    message = unsolved(ask, rules, "y")
    assert "from 0 to" in message
    assert "e-" not in message


def test_a_region_that_does_not_apply_is_named(ask):
    rules = 'input p >= 0\n[f1] check y: p <= 6\n  applies when p < 5 else en "Too wide" ru "Широко"'
    assert "y does not apply (Too wide)" in unsolved(ask, rules, "y")


@pytest.mark.parametrize(
    ("formula", "roots"),
    [("(p - 2) * (p - 11)", ("2", "11")), ("(p - 7.301) * (p - 7.302)", ("7.301", "7.302"))],
)
def test_several_solutions_are_listed_and_a_range_picks_one(ask, formula, roots):
    rules = f"input p\n[f1] y = {formula}"
    assert f"- p = {roots[0]}: y = 0 - p = {roots[1]}: y = 0" in unsolved(ask, rules, "y=0")
    assert solve(ask, rules, "y=0", "--between", "7.3015", "20")["results"]["p"]["value"] == float(roots[1])


def test_a_window_between_two_samples_is_found(ask):
    message = unsolved(ask, "input p\n[f1] check y: p >= 7.301 and p <= 7.302", "y")
    assert "from 7.301 to 7.302: y holds" in message


@pytest.mark.parametrize(("rule", "until"), [("y = (p - 7.3)^2 + 1", "y=1"), ("check y: p = 7.3", "y")])
def test_a_goal_met_at_one_point_is_one_solution(ask, rule, until):
    assert solve(ask, f"input p\n[f1] {rule}", until)["results"]["p"]["value"] == pytest.approx(7.3)


def test_a_plateau_is_not_one_solution(ask):
    assert "from 5 to 30: y is at the target" in unsolved(ask, "input p\n[f1] y = p, at most 5", "y=5")


def test_a_solution_at_an_end_of_the_range_counts(ask):
    assert solve(ask, "input p\n[f1] check y: p <= 6", "y", "--between", "0", "6")["solved"]["value"] == 6


def test_an_integer_is_the_last_at_which_the_check_holds(ask):
    rules = "input p: integer >= 1\n[f1] y = 113 * p\n[f2] check ok: y >= 1000"
    found = solve(ask, rules, "ok")["solved"]
    assert (found["value"], found["kind"], found["holds"]) == (9, "whole", "above")
    assert solve(ask, rules, "y=565", given={})["solved"]["value"] == 5
    assert "from 8 to 9: y passes the target between whole numbers" in unsolved(ask, rules, "y=1000")


@pytest.mark.parametrize(
    ("bounds", "given", "target", "searched"),
    [
        (">= 1, <= 8", {"p": 3}, 2, [1, 8]),
        (">= 0", {"p": 3}, 2, [0, 30]),
        ("> 0", {"p": 3}, 2, [0.3, 30]),
        ("> 0", {"p": 3}, 200, [0.003, 3000]),
        ("", {"p": 3}, -2, [-3000, 3000]),
        (">= 0", {}, 0.0004, [0, 1e7]),
        (">= 0", {"p": ""}, 2e6, [0, 1e7]),
    ],
)
def test_the_default_range_comes_from_the_bounds_and_the_case(ask, bounds, given, target, searched):
    found = solve(ask, f"input p {bounds}\n[f1] y = p", f"y={target}", given=given)["solved"]
    assert (found["value"], found["range"]) == (target, pytest.approx(searched))


def test_another_missing_input_is_refused_as_such(ask):
    assert solve(ask, "input p\ninput q\n[f1] y = p * q", "y=1")["error"]["kind"] == "missing_input"


def test_an_input_that_the_goal_ignores_is_named(ask):
    assert "y does not depend on p" in unsolved(ask, "input p\n[f1] y = 2", "y=1")


def test_a_refusal_of_another_result_is_not_hidden(ask):
    rules = "input p >= 0\n[f1] y = sqrt(5 - p)\n[f2] check ok: p <= 6"
    assert "p = 6: ok just holds" in unsolved(ask, rules, "ok")
    assert solve(ask, rules, "ok", "--find", "ok")["partial"]


def find_the_way_back(run, dice, tally):
    """Moves an input, and asks for the result that it gave; or asks where a check changes."""
    program, case, given, trace = run
    step = trace.steps[dice.choice([*trace.results.values()])]
    inputs = [
        s for s in trace.behind(step.id) if s.id in given and s.quantity.type.kind == "number" and s.value
    ]
    if (
        not inputs
        or step.value is None
        or step.quantity.role not in ("value", "check")
        or step.quantity.type.choice
    ):
        return
    source = dice.choice(inputs)
    moved = source.value * dice.uniform(0.6, 1.6)
    there = step_with(program, case, given | {source.id: moved}, step.id)
    if source is step or not there or broken_bound(source.quantity, moved):
        return
    where, unit = f"{case.file}: {source.id} until {step.id}", step.quantity.type.unit
    if step.quantity.type.numeric:
        search = Solver(
            program, case, source.id, f"{step.id}={unit.from_si(there.value)!r} {unit.text}"
        ).search()
        on_plateau = any(zone.low <= moved <= zone.high for zone in search.plateaus)
        assert on_plateau or pytest.approx(moved) in [found.value for found in search.solutions], where
        tally["targets"] += 1
        return
    for value, _, side in Solver(program, case, source.id, step.id).search().solutions:
        inside, outside = (
            step_with(program, case, given | {source.id: x}, step.id)
            for x in (value, value - side * 1e-5 * abs(value))
        )
        assert inside.value, where
        assert not (value and side and outside and outside.value), where
        tally["checks"] += 1


def test_shipped_cases_are_solved_backwards():
    dice, tally = random.Random(1), Counter()
    for run in shipped_runs(every=18):
        find_the_way_back(run, dice, tally)
    assert tally["targets"] > 10
