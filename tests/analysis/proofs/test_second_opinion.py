"""z3 must find no counterexample to a claim of the shipped rules."""

from collections import Counter

import pytest
import z3

from normtrace.analysis.deadline import Deadline
from normtrace.analysis.proofs.claims import at_two_values, parts_of, question_of
from normtrace.analysis.proofs.conditions import with_tolerance
from normtrace.analysis.proofs.context import ProofContext, as_input
from normtrace.analysis.proofs.questions import Question
from normtrace.files.folder import RulesFolder
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula
from normtrace.model.tables import Table
from normtrace.runtime.library import Library
from z3_rules import Inexpressible, Translation

# z3 counts its own steps, so that a busy machine changes no answer.
MOST_STEPS = 800_000


def questions_of(claim, context):
    """The prover walks the cells of a table. Here the table is one more formula, as tabulated."""
    if claim.kind in ("holds", "solves", "continuous"):
        return [part for part in parts_of(claim, context, Deadline(60)) if isinstance(part, Question)]
    question, target = question_of(claim, context)
    quantity = question.context.quantities[question.statement.id]
    tables = [rule.formula.body for rule in quantity.rules if isinstance(rule.formula.body, Table)]
    if tables:
        bare = tuple(rule._replace(formula=Formula(rule.formula.body)) for rule in quantity.rules)
        axes = (
            set(e.names_in(*(axis.operand for table in tables for axis in table.axes))) - question.substituted
        )
        changes = [
            quantity._replace(rules=bare, notes=()),
            *(as_input(question.context.quantities[a]) for a in sorted(axes)),
        ]
        question = question._replace(context=question.context.changed(changes))
    if claim.kind != "follows":
        return [at_two_values(question, quantity, target.id, 1 if claim.kind == "increases" else -1)]
    equal = e.Compare("=", question.statement, target, quantity.type.unit)
    return [question._replace(statement=with_tolerance(equal, claim.within))]


def answer(question):
    """`sat` is a counterexample. The limits are added only where there is one without them."""
    rules, solver = Translation(question.context.quantities), z3.Solver()
    solver.set(rlimit=MOST_STEPS, timeout=1000)
    solver.add(rules.holds(question.assumed), rules.holds(question.statement, False), *rules.facts)
    if (found := solver.check()) != z3.sat:
        return str(found)
    read = set(rules.known)
    for guard in question.context.guards:
        if not guard.triggers or read.intersection(guard.triggers):
            solver.add(z3.Not(rules.holds(e.Name(guard.id), False)))
    solver.add(*rules.facts)
    return str(solver.check())


def opinion(claim, context):
    try:
        answers = {answer(question) for question in questions_of(claim, context)}
    except Inexpressible:
        return "inexpressible"
    return "refuted" if "sat" in answers else "proved" if answers == {"unsat"} else "unknown"


def opinions(plan):
    context = ProofContext.of(plan)
    return {f"{plan.name}.{claim.name}": opinion(claim, context) for claim in plan.claims}


def test_z3_contradicts_no_shipped_claim(library):
    found = {
        name: said
        for plan in library.modules.values()
        if plan.claims
        for name, said in opinions(plan).items()
    }
    assert [name for name, said in found.items() if said == "refuted"] == []
    # An opinion that says nothing would pass too.
    assert Counter(found.values())["proved"] > 0.7 * len(found)


RULES = """
input a > 0
input k default 2
[1.1] limit small: a <= 9
[t1] table t
  columns k linear
  | 1 | 2 |
  | 3 | 6 |
[f1] r = root of r^2 = a between 0 and 3
[f5] half = root of twice = a between 0 and 9
[f6] twice = 2 * half
[f2] y =
  | sqrt(a) when a < 4
  | a / 2, at most 4 otherwise
[f3] note doubled: y = 2 * y when k > 5
"""


@pytest.mark.parametrize(
    ("claim", "expected"),
    [
        ("y = r when a < 4 and k = 2", "proved"),
        ("y = r when a < 4", "refuted"),
        ("y <= 8", "proved"),
        ("y < 8", "refuted"),
        ("a <= 9", "proved"),
        ("twice = a", "proved"),
        ("twice = 2 * a", "refuted"),
        ("t follows 3 * k", "proved"),
        ("t decreases with k", "refuted"),
        ("exp(a) > 1", "inexpressible"),
    ],
)
def test_z3_tells_true_claims_from_false_ones(demo, claim, expected):
    demo.module(f"{RULES}[f4] claim it: {claim}\n")
    assert opinions(Library(RulesFolder(demo.root)).compiler.plan("demo.main")) == {"demo.main.it": expected}
