"""normtrace against plain NumPy and OpenFisca, on the thirteen formulas of tank_wall/.

    pip install ".[benchmark]" && python tests/benchmarks/peers.py

Every side gives M_crc, M_r and the check. Each round draws fresh inputs, gives them to the sides in
turn, and compares the answers. Rules are loaded before the clock starts, but for a whole process.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from statistics import median
from time import process_time

import numpy as np
from tank_wall import in_numpy, in_openfisca

import normtrace

RULES = Path(__file__).parent / "tank_wall"
ROWS = 1_000_000
FIXED = {
    "b": (1000, "mm"),
    "R_bs": (1.2, "MPa"),
    "R_bt_ser": (2.4, "MPa"),
    "k_s": (1.2, ""),
    "nu": (8.33, ""),
}
VARIED = {
    "h": (120, 300, "mm"),
    "a": (15, 35, "mm"),
    "a'": (15, 35, "mm"),
    "A_s": (300, 1500, "mm^2"),
    "A_s'": (100, 800, "mm^2"),
    "N": (50, 500, "kN"),
    "M": (0, 60, "kN*m"),
}
CHANCE = np.random.default_rng(1)
BOOK = normtrace.load(RULES)


def spent():
    """Processor time, of child processes too."""
    return process_time() + sum(getrusage(RUSAGE_CHILDREN)[:2])


def drawn(size=None):
    return {name: CHANCE.uniform(low, high, size) for name, (low, high, _) in VARIED.items()}


def for_peers(varied):
    fixed = {name: value for name, (value, _) in FIXED.items()}
    return fixed | {name.replace("'", "_top"): values for name, values in varied.items()}


def case_of(varied):
    given = FIXED | {name: (value, VARIED[name][2]) for name, value in varied.items()}
    return {"calculation": "tank.wall", "given": {n: f"{v} {unit}".strip() for n, (v, unit) in given.items()}}


def race(rounds, draw, sides):
    """The median time of each side. A side takes the inputs, and gives the work to be timed."""
    times = {name: [] for name in sides}
    for _ in range(rounds + 1):
        varied = draw()
        M_crc, M_r, holds = in_numpy.calculate(**for_peers(varied))
        for name, side in sides.items():
            work = side(varied)
            start = spent()
            answers = work()
            times[name].append(spent() - start)
            tolerance = 1e-5 if name == "OpenFisca" else 1e-12  # it computes in float32
            for answer, expected in zip(answers, (M_crc, M_r), strict=False):
                np.testing.assert_allclose(answer, expected, tolerance)
            assert np.all((np.asarray(answers[2]) == holds) | (abs(M_r / M_crc - 1) < tolerance + 1e-9))
            del answers
    return {name: median(found[1:]) for name, found in times.items()}


def many_rows():
    def ours(varied):
        case, columns = case_of({}), {f"{name} [{VARIED[name][2]}]": cells for name, cells in varied.items()}
        return lambda: (
            BOOK.run_many(case, columns).select("M_crc [kN*m]", "M_r [kN*m]", "no_cracks").get_columns()
        )

    sides = {
        "normtrace": ours,
        "NumPy": lambda varied: lambda: in_numpy.calculate(**for_peers(varied)),
        "OpenFisca": lambda varied: lambda: in_openfisca.calculate(for_peers(varied), ROWS)[0],
    }
    return race(15, lambda: drawn(ROWS), sides)


def one_case(serialised):
    def ours(varied):
        def work(case=case_of(varied)):  # noqa: B008
            result = BOOK.run(case)
            found = result.to_dict()["results"] if serialised else result
            return [found[name]["value"] for name in ("M_crc", "M_r", "no_cracks")]

        return work

    def theirs(varied):
        def work(inputs=for_peers(varied)):  # noqa: B008
            answers, tracer = in_openfisca.calculate(inputs, trace=True)
            if serialised:
                tracer.get_serialized_flat_trace()
            return answers

        return work

    return race(2000, drawn, {"normtrace": ours, "OpenFisca": theirs})


def whole_process(folder):
    def printed(*words):
        return json.loads(subprocess.run([sys.executable, *words], capture_output=True).stdout)

    def ours(varied):
        (path := Path(folder, "case.yaml")).write_text(json.dumps(case_of(varied)))
        words = "-m", "normtrace", "run", path, "--rules", RULES, "--format", "json"
        return lambda: [result["value"] for result in printed(*words)["results"].values()]

    def theirs(varied):
        def work():
            trace = printed(in_openfisca.__file__, json.dumps(for_peers(varied)))
            return [
                trace[f"{name}<{in_openfisca.PERIOD}>"]["value"][0] for name in ("M_crc", "M_r", "no_cracks")
            ]

        return work

    return race(15, drawn, {"normtrace": ours, "OpenFisca": theirs})


def report(work, times):
    print(f"{work}: " + ", ".join(f"{name} {seconds * 1000:.3g} ms" for name, seconds in times.items()))
    for peer in [*times][1:]:
        print(f"  {times['normtrace'] / times[peer]:.2f} of {peer}'s time")


if __name__ == "__main__":
    report("A million rows in memory", many_rows())
    report("One case with its trace, warm", one_case(False))
    report("The same, with the trace turned into plain data", one_case(True))
    with tempfile.TemporaryDirectory() as scratch:
        report("One case with its trace as JSON, whole process", whole_process(scratch))
