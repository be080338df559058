"""A closed form is read back from its JSON, evaluated by Python, and set against the engine."""

import math
import random
import re
from collections import Counter
from fractions import Fraction

import pytest

from normtrace.analysis.symbolic.closed_form import closed_form
from normtrace.report.terminal.closed_form import closed_form_json
from shipped import shipped_runs, step_with

WORDS = {"sqrt": math.sqrt, "cbrt": math.cbrt, "exp": math.exp, "ln": math.log, "true": True, "false": False}


class Reader:
    def __init__(self, form, values):
        self.form, self.values, self.found = form, values, {}
        self.parts = {part["name"]: part for part in (*form["where"], form)}

    def __call__(self, text):
        def python(word):
            return word[0] if word[0] in (*WORDS, "and", "or", "not") else f"value({word[0]!r})"

        code = re.sub(r"(?<![\w.])[A-Za-z][\w.']*", python, text).replace("^", "**").replace(" = ", " == ")
        return eval(code, {**WORDS, "value": self.value})

    def value(self, name):
        if name in self.values:
            return self.values[name]
        if name not in self.found:
            part = self.parts[name]
            self.found[name] = self.root(part) if "equation" in part else self(part["expression"])
        return self.found[name]

    def root(self, part):
        """The sign change nearest to the case's own root."""
        residual = "({}) - ({})".format(*part["equation"].split(" = "))

        def positive(x):
            return Reader(self.form, self.values | {part["name"]: x})(residual) > 0

        start, ends = part["value"], [*map(self, part["between"])]
        spans = ([start + (end - start) * share for end in ends] for share in (0.01, 0.1, 0.5, 0.999))
        low, high = next((span for span in spans if positive(span[0]) != positive(span[1])), (None, None))
        if low is None:
            raise ValueError
        rising = positive(high)
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (low, middle) if positive(middle) == rising else (middle, high)
        return low

    def inside(self):
        try:
            return all(self(condition["expression"]) for condition in self.form["conditions"])
        except (ArithmeticError, ValueError, TypeError):
            return False


def compare_with_engine(run, dice, tally):
    program, case, given, trace = run
    steps = [trace.steps[step] for step in trace.results.values()]
    steps = [step for step in steps if step.value is not None and not step.quantity.type.choice]
    steps = [step for step in steps if step.quantity.role != "equation"]
    if not steps:
        return
    step = max(dice.choices(steps, k=2), key=lambda step: len(trace.behind(step.id)))
    inputs = [s for s in trace.behind(step.id) if s.id in given and s.quantity.type.numeric and s.value]
    chosen = dice.sample(inputs, min(len(inputs), dice.randint(1, 3)))
    if not chosen:
        return
    form = closed_form_json(closed_form(program, case, step.id, [s.id for s in chosen]), program)
    where = f"{case.file}: {step.id} in {[s.id for s in chosen]}"
    tally.update(condition["kind"] for condition in form["conditions"])
    tally["equation"] += any("equation" in part for part in (form, *form["where"]))
    assert max(len(part.get("expression", "")) for part in (form, *form["where"])) < 1500, where
    for spread in (0.02, 0.1, 0.3, 0.6, 1.2, 2.5):
        values = {
            name: v["value"] * math.exp(dice.uniform(-spread, spread))
            for name, v in form["in_terms_of"].items()
        }
        reader = Reader(form, values)
        if not reader.inside():
            tally["outside"] += 1
            continue
        moved = {s.id: float(s.quantity.type.unit.to_si(Fraction(values[s.id]))) for s in chosen}
        engine = step_with(program, case, given | moved, step.id)
        try:
            ours = reader.value(step.id)
        except ValueError:
            continue
        assert engine, f"{where}: refused at {values}"
        expected = (
            engine.quantity.type.unit.from_si(engine.value) if step.quantity.type.numeric else engine.value
        )
        assert ours == pytest.approx(expected, rel=1e-7, abs=1e-12), f"{where} at {values}"
        tally["compared"] += 1


def test_forms_agree_with_the_engine_wherever_their_conditions_hold():
    dice, tally = random.Random(1), Counter()
    for run in shipped_runs(every=6):
        compare_with_engine(run, dice, tally)
    assert tally["compared"] > max(250, tally["outside"])
    assert all(tally[kind] for kind in ("equation", "limit", "branch", "clamp", "table", "root"))


def derive(ask, rules, given, names):
    form = ask(rules, given, "derive", "y", "--in-terms-of", names, "--format", "json").json
    return form, {condition["expression"]: condition["kind"] for condition in form["conditions"]}


def test_names_stand_for_numbers_in_their_declared_units(ask):
    rules = "input R: MPa\ninput A: cm^2\ninput h: mm\ninput t: degC\n"
    rules += "[f1] y: kN*m = R * A * (h - 2 cm) * (t in degC)"
    form, _ = derive(ask, rules, {"R": "300 MPa", "A": "5 cm^2", "h": "0.4 m", "t": "2 degC"}, "h,A,t")
    assert form["expression"] == "0.03 * A * t * (h - 20)"
    assert (form["unit"], form["in_terms_of"]["h"]) == ("kN*m", {"value": 400, "unit": "mm"})


def test_conditions_are_those_that_depend_on_the_names(ask):
    rules = """
        input p
        input q
        [f1] k = 2 * p, at most 9
        [f2] y =
          | k + q  when p > 1 and q > 0
          | 0      otherwise
        [1.1.n1] note halved: y = y / 2
          when p > 7 or q > 50
        [1.1] limit small: p * q <= 60
    """
    form, conditions = derive(ask, rules, {"p": 2, "q": 6}, "p")
    assert form["expression"] == "2 * p + 6"
    assert conditions == {"p <= 4.5": "clamp", "p > 1": "branch", "p <= 7": "note", "p <= 10": "limit"}
    form, conditions = derive(ask, rules, {"p": 8, "q": 6}, "p")
    assert (form["expression"], form["independent_of"]) == ("7.5", ["p"])
    assert {"p > 4.5", "p > 7"} < set(conditions)


@pytest.mark.parametrize(
    ("p", "expression", "interval"),
    [(1.5, "20 * p - 10", (1, 2)), (2, "40 - 5 * p", (2, 4)), (4, "40 - 5 * p", (2, 4))],
)
def test_a_table_gives_the_line_of_one_interval_even_on_a_key(ask, p, expression, interval):
    rules = "input p\n[t1] table y\n  rows p linear\n  | 1 | 10 |\n  | 2 | 30 |\n  | 4 | 20 |"
    form, conditions = derive(ask, rules, {"p": p}, "p")
    assert form["expression"] == expression
    assert conditions == {f"p >= {interval[0]}": "table", f"p <= {interval[1]}": "table"}


@pytest.mark.parametrize(
    ("equation", "expression"),
    [
        ("p * y = 6 between 0 and 10", "6 / p"),
        ("y^2 - 4 * y + p = 0 between 0 and 2", "2 - sqrt(4 - p)"),
        ("square - 4 * y + p = 0 between 2 and 9", "sqrt(4 - p) + 2"),
        ("y * square = 8 between 0 and p", "2"),
    ],
)
def test_a_root_is_written_out_on_its_own_branch(ask, equation, expression):
    form, _ = derive(ask, f"input p\n[f1] square = y^2\n[f2] y = root of {equation}", {"p": 3}, "p")
    assert form["expression"] == expression


def test_any_other_root_stays_an_equation(ask):
    form, _ = derive(ask, "input p\n[f2] y = root of y^3 + y = p between 0 and 5", {"p": 10}, "p")
    assert (form["equation"], form["between"]) == ("y^3 + y = p", ["0", "5"])


def test_a_computed_name_cuts_off_what_lies_behind_it(ask):
    rules = "input p\n[f1] k = p, at most 5\n[f2] y = 3 * k"
    form, conditions = derive(ask, rules, {"p": 2}, "k,p")
    assert (form["expression"], conditions) == ("3 * k", {})


def test_a_chain_that_would_explode_keeps_its_names(ask):
    chain = "".join(f"[f1] k{n + 1} = (k{n} + 1 / (k{n} + 2)) / (k{n} + 3)\n" for n in range(40))
    form, _ = derive(ask, f"input k0\n{chain}[f2] y = k40", {"k0": 1}, "k0")
    assert max(len(part["expression"]) for part in form["where"]) < 200
    assert Reader(form, {"k0": 1}).value("y") == pytest.approx(form["value"])


def test_text_has_the_digits_that_cancellation_needs(ask):
    shown = ask("input p\n[f1] y = p - 1000.00012345", {"p": 1000.001}, "derive", "y", "--in-terms-of", "p")
    assert "y = p - 1000.00012345" in shown.out
