"""`normtrace run` of the tank wall as a whole process, against `python -c "import numpy"`.

python tests/benchmarks/run.py
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

CASE = Path(__file__).resolve().parents[2] / "rules" / "self_stressed" / "cases" / "ex1_3_cracking.yaml"
RUN = ["-m", "normtrace", "run", CASE]


def measure(arguments, cache):
    """Seconds, and megabytes at the peak."""
    start = perf_counter()
    process = subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.DEVNULL, env=os.environ | {"NORMTRACE_CACHE": cache}
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return perf_counter() - start, usage.ru_maxrss / 1024


def main():
    with tempfile.TemporaryDirectory() as folder:
        cold = median(measure(RUN, f"{folder}/{number}")[0] for number in range(5))
        # In turn, so that a busy moment slows both.
        rounds = [
            (*measure(RUN, f"{folder}/0"), measure(["-c", "import numpy"], folder)[0]) for _ in range(21)
        ]
    warm, memory, numpy = map(median, zip(*rounds, strict=True))
    print(f"warm: {warm * 1000:.0f} ms, {warm / numpy:.2f} times numpy's {numpy * 1000:.0f} ms (at most 1.5)")
    print(f"memory: {memory:.0f} MB (under 60)\nempty cache: {cold:.2f} s (under 3)")
    return int(warm > 1.5 * numpy or memory >= 60 or cold >= 3)


if __name__ == "__main__":
    sys.exit(main())
