"""`normtrace batch` on silicate.crack_width, from file to file, as whole processes on Linux or macOS.

    python tests/benchmarks/batches.py [ROWS] [--against ENGINE] [--quick]

ENGINE is the `engine` folder of another release, which is timed on the same CSV file. `--quick` stops there.
The rest needs about 10 GB of scratch space for the default of a million rows, and ten times as many.
Half of the rows have an axial force, so that their three roots are those of a cubic. Both checks of the
width are made. Time is processor time, with one thread for polars.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from multiprocessing import get_context
from pathlib import Path

ENGINE = Path(__file__).parents[2] / "engine"
CASE = Path("rules", "silicate", "cases", "crack_width_beam.yaml")
LIMITS = "--set", "a_t_short=0.4 mm", "--set", "a_t_long=0.3 mm"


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
    # The same table, with the depths to be looked up in a table a tenth as long.
    members = pl.scan_csv(table).with_columns(member=pl.col("element") // 10)
    members.drop("h [cm]").sink_csv(Path(folder, "forces.csv"))
    members.filter(pl.col("element") % 10 == 0).select("member", "h [cm]").sink_csv(Path(folder, "sizes.csv"))
    key = "table: {join: [{file: sizes.csv, match: {member: member}}]}\n"
    Path(folder, "joined.yaml").write_text((ENGINE.parent / CASE).read_text("utf-8") + key, "utf-8")


def measure(name, table, engine=ENGINE, case=None):
    """Seconds and peak megabytes."""
    case, output = case or engine.parent / CASE, table.with_stem("out")
    command = sys.executable, "-m", "normtrace"
    environment = os.environ | {"PYTHONPATH": str(engine), "POLARS_MAX_THREADS": "1"}
    # As in an installed package, the modules are compiled once.
    environment |= {
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPYCACHEPREFIX": str(Path(tempfile.gettempdir(), "normtrace-bytecode")),
    }
    words = "batch", case, *LIMITS, "--table", table, "-o", output, "--format", "json"
    if table.stat().st_size < 200e6:
        subprocess.run([*command, *words], capture_output=True, env=environment)  # fills the caches
        output.unlink()
    with subprocess.Popen([*command, *words], stdout=subprocess.PIPE, env=environment) as process:
        summary = json.load(process.stdout)
        usage = os.wait4(process.pid, 0)[2]
    seconds = usage.ru_utime + usage.ru_stime
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    assert summary["checks"] or summary["counts"]["refused"] == summary["rows"]
    print(
        f"{summary['rows']} rows, {name}: {seconds:.2f} s, {megabytes:.0f} MB,",
        f"{output.stat().st_size / 1e6:.0f} MB written, {summary['counts']}",
    )
    output.unlink()
    return seconds, megabytes


@contextmanager
def tables(rows, sign=1):
    with tempfile.TemporaryDirectory() as folder:
        # Apart, since a child's peak memory starts from that of its parent.
        writer = get_context("spawn").Process(target=write_tables, args=(folder, rows, sign))
        writer.start()
        writer.join()
        yield Path(folder)


def measure_kinds(folder):
    return {
        "CSV": measure("CSV", folder / "in.csv"),
        "Parquet": measure("Parquet", folder / "in.parquet"),
        "join": measure("CSV with a join", folder / "forces.csv", case=folder / "joined.yaml"),
    }


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("rows", nargs="?", type=int, default=1_000_000)
    parser.add_argument("--against", type=Path)
    parser.add_argument("--quick", action="store_true")
    arguments = parser.parse_args()
    with tables(arguments.rows) as folder:
        few = {"CSV": measure("CSV", folder / "in.csv")} if arguments.quick else measure_kinds(folder)
        if arguments.against:
            other, _ = measure("CSV, the other release", folder / "in.csv", arguments.against.absolute())
            print(f"  {few['CSV'][0] / other:.2f} of its time")
    if arguments.quick:
        return
    with tables(arguments.rows, sign=-1) as folder:
        measure("CSV, all refused", folder / "in.csv")
    with tables(10 * arguments.rows) as folder:
        for name, (seconds, _) in measure_kinds(folder).items():
            print(f"  {name}: ten times the rows take {seconds / few[name][0]:.1f} times as long")


if __name__ == "__main__":
    main()
