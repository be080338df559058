"""The algebra must never rule out a point that exists. The points come from the evaluator."""

from itertools import product
from random import Random

import pytest

from normtrace.analysis.deadline import Deadline
from normtrace.analysis.proofs.conditions import all_of, negated
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.questions import impossible
from normtrace.files.folder import RulesFolder
from normtrace.model.failures import Unavailable
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.library import Library

INPUTS = """
[1.1] ordered choice kind: low, mid, high
input a > 0
input b >= 0
input c
input n: integer
input d > 0 default 0 when b = 0
input k: kind
[1.1] require ordered: b <= 2 * a
[t1] table t
  rows k
  | low, mid | 2  |
  | high     | -1 |
"""
VALUES = {"a": (0.5, 1, 2), "b": (0, 1), "c": (-2, -1, 0, 1), "n": (-1, 2), "k": (0, 1, 2)}


def formula(random, names, depth):
    if not depth or random.random() < 0.2:
        return random.choice([*names, *names, "1", "2", "0.5"])
    forms = ["({} + {})", "({} - {})", "({} * {})"] * 3 + ["({} / (c + {}))", "min({}, {})", "max({}, {})"]
    forms += ["abs({})", "sqrt({} + a)", "({})^2", "exp({})", "({} / a)", "ln(a + {})"]
    return random.choice(forms).format(*(formula(random, names, depth - 1) for _ in range(2)))


def comparison(random, names):
    if random.random() < 0.12:
        return random.choice(["k is low", "k is not high", "k > low"])
    op = random.choice(["<", "<=", ">", ">=", "=", "!="])
    return f"{formula(random, names, random.randrange(3))} {op} {random.choice([*names, '0', '1'])}"


def random_rules(random):
    names, lines = ["a", "b", "c", "n", "d", "t"], []
    for name in "pqr":
        first, second, when = formula(random, names, 2), formula(random, names, 1), comparison(random, names)
        lines.append(
            random.choice(
                [
                    f"[f1] {name} = {first}",
                    f"[f1] {name} = {first}, at most {second}",
                    f"[f1] {name} =\n  | {first} when {when}\n  | {second} otherwise",
                    f"[f1] {name} = {first}\n[f2] note of_{name}: {name} = {name} - {second}\n  when {when}",
                    f"[f1] {name} = root of {name}^2 + {name} * c = {second} between 0 and 9",
                ]
            )
        )
        names.append(name)
    lines += (f"[f3] test_{index}: flag = {comparison(random, names[-6:] + names[:3])}" for index in range(4))
    return INPUTS + "\n".join(lines)


@pytest.mark.parametrize("seed", range(12))
def test_what_happens_is_never_proved_impossible(demo, seed):
    demo.module(random_rules(Random(seed)), results="")
    context = ProofContext.of(Library(RulesFolder(demo.root)).compiler.plan("demo.main"))
    tests = [context.quantities[f"test_{index}"].rules[0].formula.body for index in range(4)]
    seen = set()
    for values in product(*VALUES.values()):
        given = dict(zip(VALUES, values, strict=True))
        evaluator = Evaluator(context.program, given | ({"d": 1} if given["b"] else {}))
        outcomes = tuple(map(evaluator.attempt, tests))
        if not any(isinstance(outcome, Unavailable) for outcome in outcomes):
            seen.add(outcomes)
    wrongly_proved = []
    for outcomes in sorted(seen)[:: max(len(seen) // 3, 1)]:
        condition = all_of(
            *(test if true else negated(test) for test, true in zip(tests, outcomes, strict=True))
        )
        if impossible(context, condition, condition, Deadline(60), 150)[0]:
            wrongly_proved.append(outcomes)
    assert wrongly_proved == []
