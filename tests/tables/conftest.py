import csv
from pathlib import Path
from typing import NamedTuple

import openpyxl
import pytest

BEAM = """
    input b: mm > 0
      en "Width of the section"
    input h: mm > 0
      usually between 50 mm and 5000 mm
      en "Depth of the section"
    input R: MPa > 0
    input M: kN*m >= 0
      en "Moment, stretching the bottom"
    input M_l: kN*m default 0
      en "Moment of the long-term loads"
    input N: kN default 0
      en "Axial force, tension positive"
    [f1] sigma: MPa = 6 * (M + M_l) / (b * h^2) + N / (b * h)
    [f2] moment: kN*m = M
    [f3] check strong: sigma <= R
"""
# The section modulus is 1000 cm³, so a moment of 1 kN*m gives 1 MPa.
GIVEN = "b: 150 mm, h: 200 mm, R: 100 MPa, M: 1 kN*m"


class Checked(NamedTuple):
    status: int
    summary: dict
    rows: list

    def column(self, heading):
        return [row[heading] for row in self.rows]

    def numbers(self, heading="moment [kN*m]"):
        return pytest.approx([float(cell) if cell else None for cell in self.column(heading)])

    @property
    def verdicts(self):
        return " ".join(self.column("verdict"))

    @property
    def error(self):
        assert self.status == 2
        return self.summary["error"]["message"]

    @property
    def skipped(self):
        return [(row["line"], row["kind"]) for row in self.summary["skipped"]]

    @property
    def doubts(self):
        return " ".join(reason["message"] for reason in self.summary.get("incomplete", ()))

    @property
    def warnings(self):
        return " ".join(warning["message"] for warning in self.summary["warnings"])


@pytest.fixture
def batch(cli, tmp_path):
    def run(case, table, *words):
        output = tmp_path / "out.csv"
        output.unlink(missing_ok=True)
        found = cli("batch", case, "--table", table, "-o", output, "--format", "json", *words)
        lines = output.read_text("utf-8-sig").splitlines() if output.exists() else []
        rows = csv.DictReader(lines, delimiter=";" if "--decimal-comma" in words else ",")
        return Checked(found.status, found.json, list(rows))

    return run


class Beam:
    """Checks tables against a small calculation. A table is the text of a CSV file, or a path."""

    def __init__(self, batch, cli, rules, folder):
        self._batch, self._cli, self.rules, self.folder = batch, cli, rules, folder

    def case(self, key="", given=GIVEN):
        """The key starts on line 4."""
        path = self.folder / "case.yaml"
        lines = "".join(f"  {line}\n" for line in key.splitlines())
        path.write_text(f"calculation: demo.main\ngiven: {{{given}}}\ntable:\n{lines}", "utf-8")
        return path

    def file(self, content, name="in.csv"):
        if isinstance(content, Path):
            return content
        (self.folder / name).write_text(content, "utf-8")
        return self.folder / name

    def workbook(self, sheets, merge=(), hide=()):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        for cells in merge:
            book.worksheets[0].merge_cells(cells)
        for row in hide:
            book.worksheets[0].row_dimensions[row].hidden = True
        book.save(self.folder / "in.xlsx")
        return self.folder / "in.xlsx"

    def __call__(self, table, key="", *words, given=GIVEN):
        return self._batch(self.case(key, given), self.file(table), "--rules", self.rules, *words)

    def text(self, table, key="", *words, given=GIVEN):
        return self._cli(
            "batch", self.case(key, given), "--table", self.file(table), "--rules", self.rules, *words
        ).out


@pytest.fixture(scope="session")
def beam_rules(tmp_path_factory):
    """One folder for all tests, so that it is compiled once."""
    folder = tmp_path_factory.mktemp("beam") / "demo"
    folder.mkdir()
    items = "".join(f'  f{n}: {{nature: compute, summary: ""}}\n' for n in (1, 2, 3))
    (folder / "document.yaml").write_text(f"title: Demo norm\nitems:\n{items}")
    body = "\n".join(line[4:] for line in BEAM.splitlines())
    (folder / "main.norm").write_text(f"module demo.main\n  results moment, sigma, strong\n{body}\n")
    return folder.parent


@pytest.fixture
def beam(batch, cli, beam_rules, tmp_path):
    return Beam(batch, cli, beam_rules, tmp_path)
