"""`normtrace batch` on silicate.crack_width, from file to file, as whole processes on Linux or macOS.

    python tests/benchmarks/batches.py [ROWS]

It needs about 10 GB of scratch space for the default of a million rows, and ten times as many.
Half of the rows have an axial force, so that their three roots are those of a cubic.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

CASE = Path(__file__).parents[2] / "rules" / "silicate" / "cases" / "crack_width_beam.yaml"


def write_tables(folder, rows, sign):
    """With a `sign` of -1, every row has a depth that is out of range, and no two have the same."""
    import numpy as np
    import polars as pl

    chance, table = np.random.default_rng(rows), Path(folder, "in.csv")
    with table.open("wb") as file:
        for start in range(0, rows, 250_000):
            size = min(250_000, rows - start)
            M, N = chance.uniform(4, 9, size), chance.uniform(0, 8, size) * chance.integers(0, 2, size)
            lasting = chance.uniform(0.6, 0.9, size)
            columns = {
                "element": np.arange(start, start + size),
                "grade": chance.choice(["M200", "M300", "M400"], size),
                "humidity [%]": chance.uniform(45, 70, size).round(),
                "h [cm]": sign * chance.uniform(40, 55, size),
                "F_a [cm^2]": chance.uniform(6, 12, size),
                "M [tf*m]": M,
                "M_dl [tf*m]": M * lasting,
                "N [tf]": N,
                "N_dl [tf]": N * lasting,
            }
            pl.DataFrame(columns).write_csv(file, include_header=not start, float_precision=4)
    pl.scan_csv(table).sink_parquet(table.with_suffix(".parquet"))


def measure(rows, suffixes, sign=1):
    """Seconds and peak megabytes for each kind of file."""
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        # Apart, since a child's peak memory starts from that of its parent.
        subprocess.run([sys.executable, __file__, folder, str(rows), str(sign)], check=True)
        for suffix in suffixes:
            table, output = Path(folder, f"in.{suffix}"), Path(folder, f"out.{suffix}")
            words = "-m", "normtrace", "batch", CASE, "--table", table, "-o", output, "--format", "json"
            start = perf_counter()
            with subprocess.Popen([sys.executable, *words], stdout=subprocess.PIPE) as process:
                summary = json.load(process.stdout)
                usage = os.wait4(process.pid, 0)[2]
            seconds = perf_counter() - start
            megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
            assert summary["rows"] == rows
            found[suffix] = seconds, megabytes
            print(
                f"{rows} rows, {suffix}: {seconds:.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of CPU),",
                f"{megabytes:.0f} MB, {output.stat().st_size / 1e6:.0f} MB written, {summary['counts']}",
            )
            output.unlink()
    return found


def report(target, met):
    print(f"  {target}: {'met' if met else 'MISSED'}")


def main(rows=1_000_000):
    subprocess.run([sys.executable, "-m", "normtrace", "run", CASE], capture_output=True)  # fills the cache
    few = measure(rows, ("csv", "parquet"))
    report("CSV to CSV in under 10 s a million rows", few["csv"][0] < 10 * rows / 1e6)
    measure(rows, ("csv",), sign=-1)
    for suffix, (seconds, megabytes) in measure(10 * rows, ("csv", "parquet")).items():
        ratio = seconds / few[suffix][0]
        report(f"{suffix}: ten times the rows take {ratio:.1f} times as long, at most 11", ratio <= 11)
        report(f"{suffix}: under 500 MB", megabytes < 500)


if __name__ == "__main__":
    if len(sys.argv) == 4:
        write_tables(sys.argv[1], *map(int, sys.argv[2:]))
    else:
        main(*map(int, sys.argv[1:]))
