"""Time and memory to refuse each oversized input under a 1 GB cap: python tests/benchmarks/limits.py"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from oversized import OVERSIZED, write

CAP, SECONDS = 2**30, 2


def measure(words):
    """The kind of the refusal, processor seconds, and peak megabytes."""
    process = subprocess.Popen(
        [sys.executable, "-m", "normtrace", *words],
        stdout=subprocess.PIPE,
        preexec_fn=lambda: (
            resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
            resource.setrlimit(resource.RLIMIT_CPU, (10 * SECONDS, 10 * SECONDS)),
        ),
    )
    output = json.loads(process.stdout.read() or "{}")
    usage = os.wait4(process.pid, 0)[2]
    return output.get("error", {}).get("kind"), usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(scratch):
    os.environ["NORMTRACE_CACHE"] = str(scratch / "cache")
    measure(write({}, scratch / "sound"))  # leaves the units in the cache; no plan below is there
    late = 0
    for name, files in OVERSIZED.items():
        with tempfile.TemporaryDirectory() as folder:
            kind, seconds, megabytes = measure(write(files(), Path(folder)))
        late += kind != "too_large" or seconds > SECONDS
        print(f"{name:36} {kind!s:14} {seconds:5.2f} s {megabytes:5.0f} MB", flush=True)
    return bool(late)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
