import csv
import sys

import polars as pl
import pytest
import xlsxwriter

from normtrace.cli import tables
from normtrace.tables import batch, cells, delimited

WALL = """
    [1.1] choice class: B30, B40
    input class: class
    input h: mm > 0
    input N: kN
    input A_s: mm^2 default 0
    input humidity: % default 50 %
    input wet: flag
    [f1] b: m = 1 m
    [f2] sigma: MPa = N / (b * h + A_s)
    [f3] R: MPa = first of
      | 20 MPa * humidity when wet
      | 10 MPa when class is B30
      | 20 MPa otherwise
    [f4] check strong: sigma <= R
    [1.2] manual
      en "Look at it"
"""
CLEAN = "id,h [mm],N [kN],class,wet\nа,140,1400.7,B30,false\nб,1500,1.5,B40,true\n"
STRESSES = [pytest.approx(10.005), pytest.approx(0.001)]


class Runner:
    def __init__(self, cli, demo, folder):
        demo.module(WALL, results="sigma, strong")
        given = "{h: 100 mm, N: 100 kN, class: B30, wet: false}"
        self.case = demo.write("c.yaml", f"calculation: demo.main\ngiven: {given}\nexpect: {{sigma: 1 MPa}}")
        self.cli, self.rules, self.table, self.output = cli, demo.root, folder / "in.csv", folder / "out.csv"

    def __call__(self, content, *more, form="json"):
        if content is not None:
            self.table.write_bytes(content.encode() if isinstance(content, str) else content)
        words = "--table", self.table, "-o", self.output, "--rules", self.rules, "--format", form
        return self.cli("batch", self.case, *words, *more)

    def column(self, heading):
        with self.output.open(encoding="utf-8", newline="") as file:
            return [row[heading] for row in csv.DictReader(file)]

    @property
    def stresses(self):
        return [float(cell) if cell else None for cell in self.column("sigma [MPa]")]

    def workbook(self, **sheets):
        with xlsxwriter.Workbook(self.table) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for place, row in enumerate(rows):
                    sheet.write_row(
                        place, 1, row, book.add_format({"num_format": 9}) if name == "share" else None
                    )


@pytest.fixture
def run(cli, demo, tmp_path):
    return Runner(cli, demo, tmp_path)


def test_the_output_and_the_summary(run):
    found = run("id,h [mm],N [kN]\nw1,100,500\nw2,100,1500\nw3,-1,500\nw4,100,1200\n")
    assert run.output.read_text().splitlines()[:2] == [
        "id,h [mm],N [kN],sigma [MPa],strong,verdict,message",
        "w1,100,500,5.0,true,pass,",
    ]
    assert run.column("verdict") == ["pass", "fail", "refused", "fail"]
    summary = found.json
    assert (found.status, summary["counts"]) == (2, {"pass": 1, "fail": 2, "none": 0, "refused": 1})
    assert summary["checks"]["strong"] == {"failed": 2, "row": 2, "utilisation": 1.5, "cells": {"id": "w2"}}
    assert [(group["first_row"], group["kind"]) for group in summary["refusals"]] == [(3, "invalid_input")]
    assert (summary["passed_through"], summary["defaults"]) == (["id"], ["A_s"])
    text = run(None, form="text").out
    assert all(part in text for part in ("not used: id", "row 2 (id = w2)", "must be > 0 mm", "Look at it"))
    assert [run(f"N [kN]\n{force}\n").status for force in (500, 1500)] == [0, 1]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace("\n", "\r").encode("cp1251"),
        CLEAN.replace(",", "\t").replace(".", ",").encode("utf-16"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n\n,,,,,,\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        'id,"h, mm","N, kN",class,wet\n"а","140","1400,7","B30","false"\n"б","1500","1,500","B40","true"',
        "Стены, блок 1;;;;\n\nid;h;N;class;wet;\n;мм;кН;;-;\n"
        "а;140;1 400,7;В30;нет;\n;;;;\nб;1 500;1,500;b 40;да;",
        "id;h (м);N, МН;class;wet\nа;0,14;1,4007;B30;0\nб;1,500;1,5·10^-3;B40;1\n",
        "id,h,N [kN],class,wet\nа,14 см,1400.7,B30,no\nб,1.5m,1500 N,B40,yes\n",
    ],
)
def test_an_ordinary_file_reads_as_a_clean_one(run, content):
    assert run(content).json["counts"] == {"pass": 1, "fail": 1, "none": 0, "refused": 0}
    assert run.stresses == STRESSES
    assert [cell.strip() for cell in run.column("id")] == ["а", "б"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('id,N [kN]\n1,"1,500"\n2,200.0', "ambiguous"),
        ("id\tN [kN]\n1\t1,500\n2\t200", "ambiguous"),
        ("id;N [kN]\n1;1,500\n2;200.0", "ambiguous"),
        ("id;N [kN]\n1;1.500\n2;200,0", "may mark thousands"),
        ("N [kN]\n1,500\n200", "ambiguous"),
        ("id,N [kN],h [mm]\n1,1,5,100\n2,200,100", "more cells than the header"),
        ("id,N [kN]\n1,\n2,200", "N: the cell is empty"),
        ("id,N [kN]\n1\n2,200", "N: the cell is empty"),
        ("N [kN],A_s [mm^2]\n1, \n200,0", "A_s: the cell is empty"),
        ("id,N [kN]\n1,nan\n2,200", "finite"),
        ("id,N [kN]\n1,-inf\n2,200", "finite"),
        ("id,N [kN]\n1,#DIV/0!\n2,200", "not a number"),
        ("id,N\n1,200\n2,200 kN", "needs a unit"),
        ("id,N\n1,200 кг\n2,200 kN", "кгс"),
        ("class,N [kN]\nB35,1\nB30,200", "not one of"),
    ],
)
def test_a_bad_cell_refuses_its_row_alone(run, content, cause):
    assert run(content).status == 2
    assert run.column("verdict") == ["refused", "pass"]
    assert run.stresses == [None, pytest.approx(2)]
    assert cause in run.column("message")[0]


def test_an_empty_cell_that_the_row_does_not_need_is_harmless(run):
    run("wet,class\ntrue,\nfalse,\n")
    assert run.column("verdict") == ["pass", "refused"]


def test_many_cells_with_units_are_read_together(run):
    run("N\n" + "".join(f"{n} kN\n{n / 1000}МН\n{n} kg\n{n}x10^3 N\n" for n in range(1, 31)))
    assert run.stresses == [x and pytest.approx(x / 100) for n in range(1, 31) for x in (n, n, None, n)]
    assert "kgf" in run.column("message")[-2]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("id,x\n1,2", "no column names an input"),
        ("id,force\n1,2", "could be a load"),
        ("h [mm],h [cm]\n1,2", "h is given twice"),
        ("N [kN],N [kN]\n1,2", "N is given twice"),
        ("h [mm],N [т]\n1,2", "mass"),
        ("h [mm],N\nсм,кН\n1,2", "column h"),
        ("h,N\nmm,kg\n1,2", "mass"),
        ("N [kN],H [mm]\n1,2", "did you mean h?"),
        ("N [kN],As\n1,2", "did you mean A_s?"),
        ("N [kN],hh\n1,2 mm", "did you mean h?"),
        ("N [kN];Высота h, мм\n1;2", "did you mean h?"),
        ("N [kN],humidty\n1,2", "did you mean humidity?"),
        ("h [mm],N_max [tf]\n1,2", "did you mean N?"),
        ("h [mm],strong\n1,true", "cannot be given"),
        ("h [mm],sigma [MPa],verdict\n1,2,pass", "earlier run"),
        ('id,N [kN]\n"open,1\n2,2\n', "never closed"),
        (b"PK\x03\x04 broken", "cannot read"),
        (b"PAR1 broken", "cannot read"),
    ],
)
def test_a_bad_table_is_refused_whole(run, content, cause):
    run.output.write_text("earlier")
    found = run(content)
    assert found.status == 2
    assert cause in found.json["error"]["message"]
    assert run.output.read_text() == "earlier"


def test_other_columns_pass_through(run):
    found = run("id,no,№,z [m],n,note,note,N [kN],H [m]\n1,2,3,4,5,6,7,200,9\n", "--keep", "H")
    assert found.json["passed_through"] == ["id", "no", "№", "z [m]", "n", "note", "note (7)", "H [m]"]
    assert run.stresses == [2]


def test_a_pinning_column_is_named(run):
    assert run("b [m],humidity [%]\n2,50\n").json["pinned"] == ["b"]
    assert (run.stresses, run.column("message")) == ([0.5], ["b is pinned by its column, not computed"])
    assert run(None).json["unused"] == ["humidity"]


def test_quotes_and_line_breaks_survive_any_block_size(run, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 64)
    notes = ['two\nlines, "quoted"', '12" pipe', "plain"] * 20
    written = ['"two\nlines, ""quoted"""', '12" pipe', "plain"] * 20
    found = run("note,N [kN]\n" + "".join(f"{note},{n}\n" for n, note in enumerate(written)))
    assert run.column("note") == notes
    assert run.stresses == pytest.approx([n / 100 for n in range(60)])
    assert found.json["checks"]["strong"]["row"] == 60


def test_workbooks(run):
    rows = [
        ["Стены"],
        [],
        ["id", "h", "N", "class", "wet"],
        ["", "м", "кН"],
        [7, 0.14, "1400,7", "В30", False],
    ]
    run.workbook(
        notes=[["Nothing"]],
        walls=[*rows, [], ["007", "1,500", 1.5, "B40", True], [9, 1, 1.23456789e-5, "B30", 0]],
    )
    assert run(None).json["sheet"] == "walls"
    assert run.stresses == [*STRESSES, pytest.approx(1.23456789e-8, abs=0)]
    assert run.column("id") == ["7", "007", "9"]

    run.workbook(one=rows, two=rows)
    assert "--sheet" in run(None).json["error"]["message"]
    assert run(None, "--sheet", "two").json["rows"] == 1
    run.workbook(share=[["humidity [%]", "wet"], [0.6, "yes"]])
    assert run(None).json["checks"]["strong"]["utilisation"] == pytest.approx(1 / (20 * 0.6))


def test_parquet_in_and_out(run):
    pl.DataFrame({"id": [1, 2], "h [mm]": [140, 1500], "N [kN]": [1400.7, 1.5]}).write_parquet(run.table)
    run.output = run.output.with_suffix(".parquet")
    run(None, "--utilisation")
    found = pl.read_parquet(run.output)
    assert (found["id"].to_list(), found["sigma [MPa]"].to_list()) == ([1, 2], STRESSES)
    assert found["strong utilisation"].to_list() == pytest.approx([1.0005, 0.0001])
    assert found["verdict"].to_list() == ["fail", "pass"]


def test_text_is_never_a_formula(run):
    texts = ["=1+1", "+A1", "-B1", "@SUM(A1)"]
    run("=id,N [kN]\n" + "".join(f"{text},-5\n" for text in texts))
    assert (run.column("'=id"), run.column("N [kN]")) == ([f"'{text}" for text in texts], ["-5"] * 4)
    run.output = run.output.with_suffix(".xlsx")
    run(None)
    found = pl.read_excel(run.output)
    assert (found["=id"].to_list(), found["N [kN]"].to_list()) == (texts, [-5] * 4)


def test_csv_for_a_russian_excel(run):
    run("N [kN]\n250\n", "--decimal-comma")
    assert run.output.read_bytes().decode().split("\n")[:2] == [
        "\ufeffN [kN];sigma [MPa];strong;verdict;message",
        "250;2,5;true;pass;",
    ]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_an_interrupted_run_leaves_nothing(run, monkeypatch, suffix):
    def interrupted(self, watch):
        yield self.evaluate(*next(self.pages())[:2], watch), 0.5
        raise KeyboardInterrupt

    monkeypatch.setattr(batch.Batch, "frames", interrupted)
    run.output = run.output.with_suffix(suffix)
    assert run(CLEAN).status == 130
    assert sorted(path.name for path in run.output.parent.iterdir()) == ["in.csv", "rules"]


def test_the_input_is_never_overwritten(run):
    run.output = run.table
    assert run(CLEAN).status == 2
    assert run.table.read_text("utf-8") == CLEAN


def test_a_row_becomes_a_case(run, cli):
    run.output = run.output.with_suffix(".yaml")
    content = "id;h, м;N, кН;class;wet\nа;0,14;1400,7;В30;нет\nб;1,500;1,5;;да\nв;;1;B30;да\n"
    for row, stress, status in zip((1, 2), STRESSES, (1, 0), strict=True):
        assert run(content, "--explain", row).status == status
        assert (
            cli("run", run.output, "--rules", run.rules, "--format", "json").json["results"]["sigma"]["value"]
            == stress
        )
    assert "expect" not in run.output.read_text("utf-8")
    assert run(None, "--explain", 3).status == cli("run", run.output, "--rules", run.rules).status == 2
    assert "thousands" in run("h [mm];N [kN]\n1.500;2,5\n", "--explain", 1).json["error"]["message"]
    assert "no row 4" in run(None, "--explain", 4).json["error"]["message"]


def test_the_first_refusal_is_told_in_full(run):
    run.case.write_text("calculation: demo.main")
    text = run("N [kN]\n1\n", form="text").out
    assert "h is missing" in text
    assert "wet" in text.partition("Row 1 in full")[2]


def test_a_column_of_rubbish_is_given_up(run, monkeypatch):
    monkeypatch.setattr(cells, "MOST_UNREADABLE", 5)
    assert run("class\n" + "".join(f"w{n}\n" for n in range(9))).json["error"]["kind"] == "too_large"


def test_progress_shows_only_on_a_terminal(run, monkeypatch):
    monkeypatch.setattr(tables, "QUIET_SECONDS", 0)
    assert run(CLEAN).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "100%" in run(CLEAN).err
