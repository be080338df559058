"""`list`, `show`, `impact` and `errata` with a warm cache, against `python -c "import numpy"`.

python tests/benchmarks/registers.py

Each is a whole process, timed in processor time.
"""

import os
import subprocess
import sys
import tempfile
from statistics import median

MOST_IMPORTS = 2
ROUNDS = 11
COMMANDS = ("list", "show silicate:f43", "impact silicate:t9", "errata")


def seconds(arguments, folder):
    # Bytecode is kept, as it is for an installed package.
    settings = {"NORMTRACE_CACHE": f"{folder}/cache", "PYTHONPYCACHEPREFIX": f"{folder}/bytecode"}
    environment = os.environ | settings | {"PYTHONDONTWRITEBYTECODE": ""}
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime


def main():
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for command in COMMANDS:
            sides = ["-m", "normtrace", *command.split()], ["-c", "import numpy"]
            # In turn, so that a busy moment slows both.
            (first, _), *rounds = ([seconds(side, folder) for side in sides] for _ in range(ROUNDS + 1))
            warm, numpy = map(median, zip(*rounds, strict=True))
            ratios.append(warm / numpy)
            print(
                f"{command:20} {warm * 1000:4.0f} ms, {ratios[-1]:.2f} imports; the first time, {first:.1f} s"
            )
    return int(max(ratios) > MOST_IMPORTS)


if __name__ == "__main__":
    sys.exit(main())
