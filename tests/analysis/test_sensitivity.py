"""Exact derivatives against finite differences of the engine, and against algebra."""

import random
from collections import Counter

import pytest

from normtrace.analysis.symbolic.sensitivity import sensitivity
from normtrace.runtime.bounds import broken_bound
from shipped import shipped_runs, step_with


def compare_with_differences(run, dice, tally):
    program, case, given, trace = run
    steps = [trace.steps[step] for step in trace.results.values()]
    steps = [
        s for s in steps if s.value is not None and (s.quantity.type.numeric or s.utilisation is not None)
    ]
    if not steps:
        return
    step = max(dice.choices(steps, k=2), key=lambda step: len(trace.behind(step.id)))
    found = sensitivity(program, case, step.id)
    tally["through roots"] += any(other.solved_with for other in trace.behind(step.id))

    def measure(step):
        return step.quantity.type.unit.from_si(step.value) if step.quantity.type.numeric else step.utilisation

    def nearby(source, change):
        values = [source.value + n * change for n in (1, 2)]
        near = [step_with(program, case, given | {source.id: value}, step.id) for value in values]
        if None in near or broken_bound(source.quantity, values[0]) or None in map(measure, near):
            return None
        return [measure(other) - measure(step) for other in near]

    for effect in found.effects:
        source, factor = effect.step, float(effect.step.quantity.type.unit.factor)
        # No one step suits both rounding noise and curvature, and an input of zero has no size to go by.
        size = abs(source.value) / factor
        sizes = [size, 100 * size] if size else [0.01, 1, 1e3, 1e5]
        for direction, side in ((-1, effect.below), (1, effect.above)):
            where = f"{case.file}: {step.id} by {source.id}, {direction:+}"
            rises = {size: nearby(source, direction * 1e-6 * size * factor) for size in sizes}
            rises = {size: pair for size, pair in rises.items() if pair}
            if not rises:
                assert side == "no_value" or not source.value, where
            elif side == "jump":
                assert any(abs(second) < 1.5 * abs(first) for first, second in rises.values()), where
            else:
                assert any(
                    side
                    == pytest.approx(
                        (4 * first - second) / (2e-6 * direction * size),
                        rel=1e-5,
                        abs=1e-8 * (abs(measure(step)) or 1) / size,
                    )
                    for size, (first, second) in rises.items()
                ), where
            tally["smooth" if effect.smooth else "one-sided"] += 1


def test_derivatives_agree_with_finite_differences():
    dice, tally = random.Random(1), Counter()
    for run in shipped_runs(every=9):
        compare_with_differences(run, dice, tally)
    assert tally["smooth"] > 800
    assert tally["one-sided"] > 10
    assert tally["through roots"] > 0


def effects(ask, rules, given):
    found = ask(rules, given, "explain", "y", "--sensitivity", "--format", "json").json
    return {effect["input"]: effect for effect in found["sensitivity"]}


def test_inputs_are_ranked_by_elasticity_with_derivatives_in_units(ask):
    rules = "input b: mm\ninput h: mm\ninput k default 2\n[f1] y: cm^3 = b * h^2 / sqrt(k)"
    found = effects(ask, rules, {"b": "200 mm", "h": "0.5 m"})
    assert [(name, effect["elasticity"]) for name, effect in found.items()] == [
        ("h", pytest.approx(2)),
        ("b", pytest.approx(1)),
        ("k", pytest.approx(-0.5)),
    ]
    assert found["h"]["derivative"] == pytest.approx(2 * 200 * 500 / 2**0.5 / 1000, rel=1e-13)
    assert found["h"]["derivative_unit"] == "cm^3/mm"


def test_a_system_of_roots_is_differentiated_implicitly(ask):
    rules = """
        input p
        [f1] cube = y^3
        [f2] y = root of cube + z = p between 0 and 10
        [f3] z = root of z^3 + z = 5 * y between -1 and 10
    """
    # At p = 10, y = z = 2: 12 y' + z' = 1 and 13 z' = 5 y'.
    assert effects(ask, rules, {"p": 10})["p"]["derivative"] == pytest.approx(13 / 161, rel=1e-12)


def test_a_note_on_a_root_does_not_enter_its_equation(ask):
    rules = """
        input p
        [f1] cube = y^3
        [f2] y = root of cube = p between 0 and 10
        [1.1.n1] note doubled: y = 2 * y
          when p > 1
    """
    assert effects(ask, rules, {"p": 8})["p"]["derivative"] == pytest.approx(2 / 12, rel=1e-12)


TABLE = "input p\n[t1] table y\n  rows p linear\n  | 1 | 10 |\n  | 2 | 30 |\n  | 4 | 20 |"


@pytest.mark.parametrize(
    ("rules", "below", "above"),
    [
        (TABLE, 20, -5),
        ("input p\n[f1] y = p^2, at most 4", 4, 0),
        ("input p\n[f1] y = abs(p - 2) + max(p, 2)", -1, 2),
        ("input p\n[f1] y =\n  | 3 * p when p <= 2\n  | 7 otherwise", 3, "jump"),
        ("input p\n[f1] y = 1 + sqrt(p - 2)", "no_value", "jump"),
        ("input p\n[f1] y = 3 * p\n[1.1] limit small: p <= 2", 3, "no_value"),
    ],
)
def test_each_side_of_a_kink_is_given(ask, rules, below, above):
    effect = effects(ask, rules, {"p": 2})["p"]
    assert not effect["smooth"]
    assert [effect["below"], effect["above"]] == [below, above]


def test_branches_that_meet_smoothly_are_no_kink(ask):
    effect = effects(ask, "input p\n[f1] y =\n  | p^2 when p <= 2\n  | 4 * p - 4 otherwise", {"p": 2})["p"]
    assert (effect["smooth"], effect["derivative"]) == (True, pytest.approx(4))


def test_a_check_goes_by_its_governing_utilisation(ask):
    rules = "input p\ninput q\n[f1] check y: p <= 10 and 8 >= q"
    found = effects(ask, rules, {"p": 2, "q": 4})
    assert (found["q"]["derivative"], found["p"]["derivative"]) == (1 / 8, 0)
