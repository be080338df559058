"""Writes reports/variants.md: tables 1 to 4 of example 3 of the self-stressed manual, by `sweep`.

python tests/variants_report.py
"""

import contextlib
import io
import json
from pathlib import Path

from normtrace.cli.main import main
from normtrace.files.text import write_atomically

ROOT = Path(__file__).resolve().parent.parent
REPORT = ROOT / "reports" / "variants.md"
CASE = "rules/self_stressed/cases/ex3_7_variant.yaml"
VARY = ("h=0.8..1 m step 0.1", "b=4;5;6 cm")
# R_bt_ser and R_bn, in MPa.
CLASSES = {"B40": (1.8, 29), "B50": (2.0, 36), "B60": (2.2, 43)}

# As printed: h is 0.8, 0.9 and 1 m; within each, b is 4, 5 and 6 cm; within each, the three classes.
PRINTED = {
    "N_sp [kN]": """708 699 693  691 682 673  677 664 653  618 613 605  601 591 581  582 572 560
        532 529 520  518 507 496  498 490 478""",
    "N_sp' [kN]": """237 227 219  216 205 194  197 182 169  191 181 174  168 156 143  145 131 115
        153 142 130  128 114 100  103 86 70""",
    "beta": """0.33 0.32 0.31  0.31 0.30 0.29  0.29 0.27 0.26  0.31 0.30 0.29  0.27 0.26 0.25  0.25 0.23 0.21
        0.28 0.27 0.25  0.25 0.23 0.20  0.21 0.18 0.15""",
    "N_sum [kN]": """945 926 912  907 887 867  874 846 822  809 794 779  769 747 724  727 703 675
        685 671 650  646 621 596  601 576 548""",
    "mass [t]": "1.82 2.28 2.74  2.06 2.56 3.08  2.28 2.85 3.42",  # the same in every class
    "sigma_b1 [MPa]": """28.9 28.6 28.4  22.8 22.5 22.3  18.7 18.4 18.2  22.6 22.3 22.1  17.7 17.4 17.2
        14.4 14.1 13.9  17.9 17.6 17.4  14.0 13.7 13.5  11.5 11.0 10.8""",
    "sigma_b2 [MPa]": """40.5 40.3 40.0  32.1 31.9 31.6  28.4 26.2 25.9  31.7 31.5 31.2  24.9 24.7 24.4
        20.4 20.2 19.9  25.2 25.0 24.9  19.8 19.6 19.3  16.2 16.0 15.7""",
}
TITLES = {
    "N_sp [kN]": "Table 1: force in the bottom steel",
    "N_sp' [kN]": "Table 2: force in the top steel",
    "beta": "Table 2: top steel as a share of the bottom steel",
    "N_sum [kN]": "Table 3: total force",
    "mass [t]": "Table 3: mass of the beam",
    "sigma_b1 [MPa]": "Table 4: edge stress in service",
    "sigma_b2 [MPa]": "Table 4: edge stress at erection",
}

INTRODUCTION = """\
# Variants of the roof beam

Tables 1 to 4 of example 3 of the self-stressed manual (`self_stressed:a2.t1` to `a2.t4`), printed against
recomputed. `python tests/variants_report.py` writes this page, from one sweep for each class of concrete:

```sh
normtrace sweep {case} \\
  {vary} --set "R_bt_ser=1.8 MPa" --set "R_bn=29 MPa" --minimise mass
```

The case keeps the example's own moments and γ. The example does not state its R_bt,ser; the values below fit
its tables, and are lower than those of the manual's table 1. R_bn comes from СНиП 2.03.01-84.

| Class | R_bt,ser, MPa | R_bn, MPa | Variants that pass | The lightest of them |
| --- | --- | --- | --- | --- |
{classes}

The example rounds formulas (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, where they give 613/𝔐 − 1.083 and
238/𝔐 − 1.31. Hence nearly all its figures are high, those of the top steel most. One cell of table 4 is a
misprint: for 0.8 m by 6 cm in B40 at erection, the example's own formula gives 26.3 MPa.

Each cell reads *printed* / recomputed. A stress in bold exceeds R_bn, which rejects its variant.
"""


def swept(R_bt_ser, R_bn):
    words = ["sweep", str(ROOT / CASE), "--minimise", "mass", "--format", "json", "--lang", "en"]
    words += [f"--vary={setting}" for setting in VARY]
    with contextlib.redirect_stdout(io.StringIO()) as output:
        main([*words, f"--set=R_bt_ser={R_bt_ser} MPa", f"--set=R_bn={R_bn} MPa"])
    return json.loads(output.getvalue())


def pairs(heading, sweeps):
    """For each size, and each class that has a column: the printed text, our value, and the class."""
    printed = PRINTED[heading].split()
    classes = list(CLASSES)[: len(printed) // 9]
    cells = iter(printed)
    return [[(next(cells), sweeps[c]["variants"][size][heading], c) for c in classes] for size in range(9)]


def table(heading, sweeps):
    rows = pairs(heading, sweeps)
    classes = list(CLASSES) if len(rows[0]) > 1 else ["Any class"]
    lines = [f"## {TITLES[heading]}, `{heading}`", "", f"| h, m | b, cm | {' | '.join(classes)} |"]
    lines.append("| --- " * (2 + len(classes)) + "|")
    for variant, row in zip(sweeps["B40"]["variants"], rows, strict=True):
        cells = []
        for printed, ours, class_ in row:
            shown = f"{ours:.{len(printed.partition('.')[2]) + 1}f}"
            rejected = heading.startswith("sigma") and ours > CLASSES[class_][1]
            cells.append(f"*{printed}* / " + (f"**{shown}**" if rejected else shown))
        lines.append(f"| {variant['h [m]']:.1f} | {variant['b [cm]']:.0f} | {' | '.join(cells)} |")
    gaps = [float(printed) / ours - 1 for row in rows for printed, ours, _ in row]
    return "\n".join(
        [*lines, "", f"Print differs from the recomputed by {min(gaps):+.1%} to {max(gaps):+.1%}.\n"]
    )


def report(sweeps):
    classes = [
        f"| {name} | {CLASSES[name][0]} | {CLASSES[name][1]} | "
        f"{found['counts']['pass']} of {found['rows']} | "
        f"{found['best']['h [m]']:g} m by {found['best']['b [cm]']:g} cm, "
        f"{found['best']['mass [t]']:.2f} t |"
        for name, found in sweeps.items()
    ]
    vary = " ".join(f'--vary "{setting}"' for setting in VARY)
    introduction = INTRODUCTION.format(case=CASE, vary=vary, classes="\n".join(classes))
    return "\n".join([introduction, *(table(heading, sweeps) for heading in PRINTED)])


def all_sweeps():
    return {name: swept(*strengths) for name, strengths in CLASSES.items()}


if __name__ == "__main__":
    write_atomically(REPORT, report(all_sweeps()))
