"""The tank wall's report as a whole process with a warm cache, against `python -c "import numpy"`.

python tests/benchmarks/reports.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

CASE = Path(__file__).resolve().parents[2] / "rules" / "self_stressed" / "cases" / "ex1_3_cracking.yaml"
# At most so many times the yardstick.
TARGETS = {"html": 3, "pdf": 10, "docx": None, "md": None}
ROUNDS = 9


def seconds(arguments):
    start = perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    return perf_counter() - start


def main():
    with tempfile.TemporaryDirectory() as folder:
        commands = {"import numpy": ["-c", "import numpy"]} | {
            suffix: ["-m", "normtrace", "report", CASE, "--lang", "ru", "-o", Path(folder, f"wall.{suffix}")]
            for suffix in TARGETS
        }
        # In turn, so that a busy moment slows them all. The first round fills the caches.
        rounds = [{name: seconds(command) for name, command in commands.items()} for _ in range(ROUNDS + 1)]
    times = {name: median(found[name] for found in rounds[1:]) for name in commands}
    missed = False
    for name, time in times.items():
        ratio, target = time / times["import numpy"], TARGETS.get(name)
        missed |= bool(target and ratio > target)
        print(
            f"{name:13}{time * 1000:6.0f} ms {ratio:5.1f} times" + (f" (at most {target})" if target else "")
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
