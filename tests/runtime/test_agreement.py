"""Batch, single and exact evaluation agree on every calculation, in refusals too.

Rows are bred from the calculation's own cases, so that they reach its branches and cross its limits.
NORMTRACE_SEEDS=20 tries more of them.
"""

import os
import random
from collections import Counter, defaultdict

import pytest

from agreement import assert_agreement
from normtrace.files.folder import RulesFolder
from normtrace.inputs.quantities import Unreadable
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.run import quantity_named

LIBRARY = Library(RulesFolder())
ROWS, BASES = 24, 2

CASES = defaultdict(list)
for shipped in map(read_case, LIBRARY.folder.cases()):
    CASES[shipped.calculation.text].append(shipped)


def mutated(text, type_, reader, chance):
    if type_.choice:
        return chance.choice(type_.choice.options)
    if type_.kind == "flag":
        return chance.choice(["true", "false"])
    try:
        number = type_.unit.from_si(reader.read(text, type_).exact)
    except Unreadable:
        return text
    factor = chance.choice([0, -1, 0.1, 0.5, 2, 10, *(chance.uniform(0.7, 1.4) for _ in range(10))])
    changed = round(number * factor) if type_.kind == "integer" else f"{(number or 1) * factor:.4g}"
    return f"{changed} {type_.unit.text}".strip()


def bred(base, relatives, program, chance):
    """Columns for some of the base's values; the others stay in the case, or are dropped."""
    columns = {name: [] for name in base.given if chance.random() < 0.85} or {next(iter(base.given)): []}
    for _ in range(ROWS):
        parent = chance.choice([base, chance.choice(relatives)])
        rate = chance.choice([0, 1, 2, 4]) / len(columns)
        for name, cells in columns.items():
            text = parent.given.get(name, base.given[name]).text
            type_ = quantity_named(program.plan, name).type
            # A column of bars must name the steel in every cell, or in none.
            if type_.written and ("-" in text) != ("-" in base.given[name].text):
                text = base.given[name].text
            cells.append(mutated(text, type_, program.reader, chance) if chance.random() < rate else text)
    return columns


@pytest.mark.parametrize("calculation", sorted(CASES))
def test_batch_single_and_exact_agree(calculation):
    relatives = CASES[calculation]
    sound = [case for case in relatives if "refuse" not in case.about and case.given]
    verdicts = Counter()
    for seed in range(int(os.environ.get("NORMTRACE_SEEDS", 1))):
        chance = random.Random(f"{calculation} {seed}")
        for place, base in enumerate(chance.sample(sound, min(BASES, len(sound)))):
            # The first finds what its case tests; the others find the declared results, if any.
            if not place or not LIBRARY.plan(calculation).results:
                base = base._replace(find=(*base.find, *(e._replace(text=n) for n, e in base.expect.items())))
            columns = bred(base, relatives, LIBRARY.program(base), chance)
            verdicts.update(assert_agreement(LIBRARY, base, columns, range(0 if place else 4)))
    assert verdicts.total() > verdicts["refused"] or not sound


def test_no_calculation_is_left_out():
    assert LIBRARY.calculations().keys() <= CASES.keys()
