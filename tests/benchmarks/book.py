"""The whole book as a whole process: with an empty cache, then with the one that this fills.

python tests/benchmarks/book.py [further arguments of `normtrace book`]
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

TARGET = 20  # seconds


def main():
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"NORMTRACE_CACHE": str(Path(folder, "cache"))}
        for name in ("cold", "warm"):
            book = Path(folder, name)
            command = [sys.executable, "-m", "normtrace", "book", "-o", book, *sys.argv[1:]]
            start, used = perf_counter(), os.times().children_user
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=environment)
            seconds, processor = perf_counter() - start, os.times().children_user - used
            sizes = [path.stat().st_size for path in book.rglob("*") if path.is_file()]
            missed |= seconds > TARGET
            print(
                f"{name} {seconds:5.1f} s (at most {TARGET}), {processor:.1f} s of processor time, "
                f"{len(sizes)} files, {sum(sizes) / 1e6:.1f} MB"
            )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
