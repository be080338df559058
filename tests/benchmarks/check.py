"""Times `normtrace check` on a copy of the shipped rules. Targets: 60 s cold, 3 s after an edit to one file.

Run: python tests/benchmarks/check.py [--all]

An edit renames a label, or multiplies a formula by one. The files edited are a seeded sample, or all of them.
"""

import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

COLD_TARGET, EDIT_TARGET = 60, 3
SAMPLE = 12
RULES = Path(__file__).parents[2] / "rules"

EDITS = {
    "label": lambda text: text.replace('en "', 'en "Edited. ', 1),
    "formula": lambda text: re.sub(
        r"^(\[.*\] [\w']+(?:: \S+)? = )(?=[\w'.]+ [*/])", r"\g<1>1 * ", text, count=1, flags=re.M
    ),
}


def timed(folder):
    """Seconds on the clock, and of processor time."""
    command = [sys.executable, "-m", "normtrace", "check", "--rules", folder / "rules"]
    # Bytecode is kept, as it is for an installed package.
    settings = {"NORMTRACE_CACHE": str(folder / "cache"), "PYTHONPYCACHEPREFIX": str(folder / "bytecode")}
    environment = os.environ | settings | {"PYTHONDONTWRITEBYTECODE": ""}
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(command, env=environment, capture_output=True)
    assert done.returncode == 0, done.stdout.decode()[-2000:] + done.stderr.decode()
    return time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4])


def show(title, seconds):
    print(f"{title:62} {seconds[0]:6.2f} s   (processor {seconds[1]:.2f} s)", flush=True)


def main(folder):
    shutil.copytree(RULES, folder / "rules")
    cold = timed(folder)
    show("cold", cold)
    show("nothing edited", timed(folder))
    files = sorted((folder / "rules").glob("*/*.norm"))
    times = []
    for path in files if "--all" in sys.argv else sorted(random.Random(0).sample(files, SAMPLE)):
        for kind, edit in EDITS.items():
            text = path.read_text("utf-8")
            if edit(text) != text:
                path.write_text(edit(text), "utf-8")
                seconds = timed(folder)
                show(f"{path.parent.name}/{path.name}, {kind}", seconds)
                times.append(seconds[0])
    within = sum(seconds < EDIT_TARGET for seconds in times)
    print(f"after an edit: median {statistics.median(times):.2f} s, longest {max(times):.2f} s")
    print(f"{within} of {len(times)} edits are checked in under {EDIT_TARGET} s")
    return cold[0] >= COLD_TARGET or within < len(times)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
