"""Cost of ten times the work, which should be ten times as much: python tests/benchmarks/scaling.py

Each size is measured in a new process, in processor time, after the libraries are loaded.
"""

import gc
import json
import multiprocessing
import os
import re
import resource
import sys
import tempfile
import time
from pathlib import Path

from normtrace.files.folder import RulesFolder
from normtrace.files.resources import BUILT_IN_RULES
from normtrace.report.terminal.derivation import render_derivation
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.reasons import Known
from normtrace.runtime.trace_json import trace_json

MOST_RATIO = 15


def write_chain(folder, length):
    """Each rule has its own constant, so that no two share a kernel."""
    rules = [f"[mechanics] q{n}: mm = q{n - 1} + {n} mm" for n in range(1, length + 1)]
    (folder / "demo").mkdir(parents=True)
    (folder / "demo/document.yaml").write_text("title: Demo")
    head = ["module demo.main", f"  results q{length}", "input q0: mm"]
    (folder / "demo/main.norm").write_text("\n".join(head + rules))


def chain(folder, length):
    write_chain(folder, length)
    library = Library(RulesFolder(folder))
    case = read_case({"calculation": "demo.main", "given": {"q0": "0 mm"}})
    yield "start"
    program = library.program(case)
    yield "compile"
    trace = library.run(case)
    assert round(trace.steps[f"q{length}"].value * 1000) == length * (length + 1) // 2
    yield "run"
    json.dumps(trace_json(trace, program))
    yield "JSON"
    render_derivation(trace, f"q{length}", Known.of(program, trace))
    yield "explain"


def corpus(folder, copies):
    """The built-in rules under other names. The copies differ by a comment, so that each is parsed."""
    documents = RulesFolder().documents()
    mention = re.compile(rf"((?:^module|\buse) +|[\[,] *)({'|'.join(documents)})(?=[.:]\w)", re.M)
    for copy in range(copies):
        for path in [*BUILT_IN_RULES.glob("*/*.norm"), *BUILT_IN_RULES.glob("*/document.yaml")]:
            text = path.read_text("utf-8")
            if path.suffix == ".norm":
                text = re.sub(r"\n(?=[^\s#])", f"\n# {copy}\n", mention.sub(rf"\1\2_{copy}", text))
            target = folder / f"{path.parent.name}_{copy}" / path.name
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(text, "utf-8")
    library = Library(RulesFolder(folder))
    yield "start"
    for name in library.calculations():
        library.plan(name)
    yield "compile"


def measure(work, size):
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["NORMTRACE_CACHE"] = f"{scratch}/cache"
        list(chain(Path(scratch, "warm-up"), 2))
        memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        costs, clock = {}, time.process_time()
        for stage in work(Path(scratch, "rules"), size):
            costs[f"{stage}, s"] = time.process_time() - clock
            gc.collect()  # or one stage would pay for the garbage of another
            clock = time.process_time()
        del costs["start, s"]
        return costs | {"memory, MB": (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - memory) / 1024}


def main():
    ratios = []
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for work, size in ((chain, 1000), (corpus, 1)):
            small, large = (pool.apply(measure, (work, n)) for n in (size, 10 * size))
            print(f"{work.__name__:14} {size:8} {10 * size:8}  ratio")
            for stage in small:
                ratios.append(large[stage] / small[stage])
                print(f"  {stage:12} {small[stage]:8.2f} {large[stage]:8.2f} {ratios[-1]:6.1f}", flush=True)
    return max(ratios) > MOST_RATIO


if __name__ == "__main__":
    sys.exit(main())
