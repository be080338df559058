"""Makes small slips in the rules, one at a time, and lists those that `test` and `check` both miss.

Run: python tests/mutation/mutate.py [--rules DIR] [--seed N] [--formulas N] [--cells N] [--jobs N]

No file is changed. docs/testing.md describes the mutations.
"""

import gc
import multiprocessing
import random
from argparse import ArgumentParser, ArgumentTypeError
from collections import Counter
from pathlib import Path

from mutants import FORMULA_KINDS, mutants_of
from trial import FATES, MISSED, NOT_COMPILED, Trial, UnsoundRules

from normtrace.files.folder import RulesFolder
from normtrace.model.diagnostics import Refusal

# Each group is sampled and counted apart: its kinds, and the usual size of its sample.
GROUPS = {"formulas": (FORMULA_KINDS, 300), "cells": (("cell",), 100), "strictness": (("strictness",), 0)}

_trial = None  # workers inherit it, since a compiled folder is too large to send


def _fate(mutant):
    return _trial.fate(mutant)


def fates(trial, sample, jobs):
    global _trial
    _trial = trial
    gc.freeze()  # or the collector walks all the plans again for each mutant
    if jobs <= 1:
        yield from map(_fate, sample)
    else:
        with multiprocessing.get_context("fork").Pool(jobs) as pool:
            yield from pool.imap(_fate, sample)


def described(mutant, folder):
    line = folder.text(mutant.file).split("\n")[mutant.line - 1].strip()
    change = f"{mutant.old} → {mutant.new or 'nothing'}"
    return f"{mutant.file}:{mutant.line}:{mutant.column}: {mutant.kind} {change}\n    {line}"


def _share(caught, total):
    return f"{100 * caught / total:.1f} %" if total else "-"


def summary_row(title, population, counts):
    drawn, broken = counts.total(), counts[NOT_COMPILED]
    caught = drawn - counts[MISSED]
    shares = _share(caught, drawn), _share(caught - broken, drawn - broken)
    return title, population, drawn, *(counts[fate] for fate in FATES), *shares


def report(folder, options):
    trial, mutants = Trial(folder), list(mutants_of(folder))
    rows = [("", "possible", "drawn", *FATES, "caught", "of compiled")]
    for group, (kinds, _) in GROUPS.items():
        population = [mutant for mutant in mutants if mutant.kind in kinds]
        size = min(getattr(options, group), len(population))
        sample = sorted(random.Random(options.seed).sample(population, size))
        counts = {kind: Counter() for kind in kinds}
        for mutant, fate in zip(sample, fates(trial, sample, options.jobs), strict=True):
            counts[mutant.kind][fate] += 1
            if fate == MISSED:
                print(described(mutant, folder), flush=True)
        if sample:
            rows.append(summary_row(group, len(population), sum(counts.values(), Counter())))
        if sample and len(kinds) > 1:
            possible = Counter(mutant.kind for mutant in population)
            rows += (summary_row(f"  {kind}", possible[kind], counts[kind]) for kind in kinds)
    print()
    for title, *cells in rows:
        widths = (max(len(heading), 7) for heading in rows[0][1:])
        print(title.ljust(12), *map(str.rjust, map(str, cells), widths), sep="  ")


def count(text):
    if not text.isdecimal():
        raise ArgumentTypeError(f"expected a whole number, 0 or more, not {text}")
    return int(text)


def main(words=None):
    parser = ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--rules", type=Path, metavar="DIR", help="by default, the built-in rules")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    for group, (_, size) in GROUPS.items():
        parser.add_argument(f"--{group}", type=count, default=size, metavar="N", help=f"to draw ({size})")
    parser.add_argument("--jobs", type=count, default=1, metavar="N", help="processes; one on Windows")
    options = parser.parse_args(words)
    try:
        report(RulesFolder(options.rules), options)
    except (Refusal, UnsoundRules) as error:
        parser.exit(2, f"{error}\n")


if __name__ == "__main__":
    main()
