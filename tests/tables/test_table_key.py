"""The `table` key of a case, its draft, and what is written."""

import openpyxl
import polars as pl
import pytest
import yaml

import normtrace
from normtrace.analysis import elements
from normtrace.analysis.batches import run_batch
from normtrace.files.folder import RulesFolder
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.tables import pages
from normtrace.tables.batch import Batch
from normtrace.tables.reading import open_table

from .conftest import GIVEN

TF = 9.80665
FORCES = [["Story", "Beam", "Station", "Case", "M3"], [None, None, "m", None, "kN-m"]]
FORCES += [["L1", "B1", 0, "SLS", -30], [None, None, 3, "SLS", 60], [None, "B2", 0, "SLS", 120]]
FORCES += [["L2", "B1", 0, "SLS", 10], [None, None, 3, "ULS", 900]]
BOOK = {
    "Forces": FORCES,
    "Assigned": [["Label", "Section"], ["B1", "S1"], ["B2", "S2"]],
    "Sections": [
        ["Name", "Depth", "Width", "M3"],
        [None, "m", "m", "kN-m"],
        ["S1", 0.2, 0.15, 1],
        ["S2", 0.2, 0.3, 1],
    ],
}
KEY = """
where: {Case: SLS}
label: [Story, Beam, Station]
join:
- {sheet: Assigned, match: {Beam: Label}}
- {sheet: Sections, match: {Section: Name}}
columns: {M: M3, b: Width, h: Depth}
reversed: {flip: [M], given: {R: 20 MPa}}
"""


@pytest.mark.parametrize(
    ("formula", "moment"),
    [
        ("My", 4),
        ("my", 4),
        ("Му", 4),
        ("My (kN*m)", 4),
        ("My [кН·м]", 4),
        ("My [tf*m]", 4 * TF),
        ("My (kN*m) [tf*m]", 4 * TF),
        ("0.7*My", 2.8),
        ("0,7 · My (kN*m)", 2.8),
        ("My * 0.5 [tf*m]", 2 * TF),
        ("My / 1.25", 3.2),
        ("-1/4 * -z", 1),
        ("2 m * Mx", 6),
        ("-0.5 * b * Mx * -2", 0.45),
        ("100 cm * Mx [tf*m/m]", 3 * TF),
    ],
)
def test_signs_factors_and_units(beam, formula, moment):
    table = "My (kN*m);-z, kN*m;Mx, (кН*м)/м;M [kN*m];sigma [MPa]\n4;-4;3;900;1"
    found = beam(table, f"columns:\n  M: {formula}")
    assert (found.numbers(), found.summary["pinned"]) == ([moment], [])


@pytest.mark.parametrize(
    ("key", "line", "cause"),
    [
        (
            "columns:\n  M: 2 * M33",
            5,
            "no column M33; did you mean M3? Its headings: el; M3 [kN*m]; x; x (4); y",
        ),
        ("columns:\n  Mom: M3", 5, "has no name Mom"),
        ("columns:\n  M: M3 [kN]", 5, "wrong dimension"),
        ("columns:\n  M: M3 [pood]", 5, "unknown unit pood"),
        ("columns:\n  M: half * M3", 5, "a factor is a number"),
        ("columns:\n  M: 1 m * M3", 5, "wrong dimension"),
        ("columns:\n  M: y", 5, "has no unit"),
        ("columns:\n  M: x [kN*m]", 5, "ambiguous"),
        ("columns:\n  strong: M3", 5, "cannot be given"),
        ("colums: {M: M3}", 4, "did you mean columns?"),
        ("decimal: dot", 4, "comma, point"),
        ("columns: {M: M3}\nlabel: [Beam]", 5, "Its headings: el"),
        ("columns: {M: M3}\nwhere: {Case: SLS}", 5, "Its headings: el"),
        ("columns: {M: M3}\nwhere: {el: 9}", 5, "leaves no row"),
        ("columns: {M: M3}\nreversed: {flip: [N]}", 5, "no column gives N"),
        ("columns: {M: M3}\nreversed: {given: {b: 1 m}}", 5, "needs `flip`"),
        ("columns: {M: M3}\nreversed: {flip: M, given: {b: 1 kN}}", 5, "wrong dimension"),
        ("columns: {M: M3}\njoin: [{sheet: A, match: {el: el}}]", 5, "needs `file`"),
        ("columns: {M: M3}\njoin: [{file: no.csv, match: {el: el}}]", 5, "no such file"),
        ("columns: {M: M3}\njoin: [{file: in.csv, match: {el: id}}]", 5, "no column id"),
    ],
)
def test_a_bad_key_is_refused_with_its_line(beam, key, line, cause):
    error = beam("el,M3 [kN*m],x,x,y\n1,5,0,0,0", key).error
    assert f"case.yaml:{line}:" in error
    assert cause in error


@pytest.mark.parametrize("page", [2, 1000])
def test_the_whole_key(beam, monkeypatch, page):
    monkeypatch.setattr(pages, "PAGE_ROWS", page)
    found = beam(beam.workbook(BOOK), KEY)
    assert (found.verdicts, found.numbers("sigma [MPa]")) == ("fail pass pass pass", [30, 60, 60, 10])
    assert found.column("reversed") == ["true", "false", "false", "false"]
    assert [(*e["element"].values(), e["row"]) for e in found.summary["elements"]] == [
        ("L1", "B1", 1),
        ("L1", "B2", 3),
        ("L2", "B1", 4),
    ]
    assert (found.summary["rows_left_out"], found.summary["sheets_not_read"]) == (1, [])


def test_a_row_turned_over_becomes_a_case(beam):
    case = yaml.safe_load(beam.text(beam.workbook(BOOK), KEY.replace("M3", "1.5 * M3"), "--explain", 1))
    assert case["given"] == {"R": "20 MPa", "M": "45 kN*m", "b": "0.15 m", "h": "0.2 m"}


def test_noise_is_zero_and_turns_nothing_over(beam):
    found = beam("M [kN*m],M_l [kN*m]\n-2.3e-14,1e-12\n-5,-2", "reversed: {flip: [M, M_l]}")
    assert (found.column("reversed"), found.column("sigma [MPa]")[0]) == (["false", "true"], "0.0")
    assert found.numbers("sigma [MPa]") == [0, 7]


def test_a_join_needs_just_one_match(beam):
    beam.file("no;h, м\n1,0;0,2\n2;0,2\n2;0,3\n;0,2\n\nno;h, мм\n4;200", "sizes.csv")
    found = beam("el,M [kN*m]\n1,5.5\n2,5\n3,5\n,5\n4,5", "join: [{file: sizes.csv, match: {el: 'no'}}]")
    assert found.numbers("sigma [MPa]") == [5.5, None, None, None, None]
    causes = ["", "several rows", "no row", "no row", "another table"]
    assert all(
        message.startswith(cause) for cause, message in zip(causes, found.column("message"), strict=True)
    )


def test_where_tells_what_it_may_have_lost(beam):
    found = beam("el,LC,M [kN*m]\n1,10,5\n1,,900\n2,11.0,7\n2,12,900", "where: {LC: [10, 11, 13]}")
    assert found.numbers() == [5, 7]
    assert (found.status, found.summary["verdict"]) == (1, "incomplete")
    assert "No row has 13" in found.doubts
    assert "blank in LC: 1" in found.doubts


@pytest.mark.parametrize(
    ("key", "warning"),
    [("LC: [1, 2]", "No row has 2"), ("Check: x", "blank in Check"), ("Step Type: Max", "blank in Step")],
)
def test_where_that_loses_nothing_by_mistake_leaves_a_pass(beam, key, warning):
    found = beam("LC,Check,Step Type,M [kN*m]\n1,x,Max,5\n1,,,7", f"where: {{{key}}}")
    assert (found.status, warning in found.warnings) == (0, True)


@pytest.mark.parametrize(
    ("mapped", "given", "other"),
    [("M", "N: 0 kN", "P [kN]"), ("M", "M_l: 1 kN*m", "Mдл, кН·м"), ("M_l", "N: 0 kN", "M3 [kN*m]")],
)
def test_a_mapping_that_forgets_a_load_of_the_case_gets_no_pass(beam, monkeypatch, mapped, given, other):
    def check(cell, *words):
        book = beam.workbook({"1": [["My [kN*m]", other], [5, 0], [5, "0,00"], [5, cell]]})
        return beam(book, f"columns: {{{mapped}: My}}", *words, given=f"{GIVEN}, {given}")

    monkeypatch.setattr(pages, "PAGE_ROWS", 2)
    found = check(-900)
    assert (found.status, f"Column {other} is not read" in found.doubts) == (1, True)
    assert check(-900, "--keep", other).status == check(-2.3e-14).status == 0


def test_what_a_mapping_leaves_unchecked_is_warned_of(beam):
    table = "Mx [kN*m/m],My [kN*m/m],P [kN],V2 [kN],Depth [m]\n5,9,3,0,0.1"
    warnings = beam(table, "columns: {M: 1 m * Mx}\nreversed: {flip: M}").warnings
    for part in ("not checked: My [kN*m/m]; P [kN] ", "could be h", "strip of 1 m", "the same steel"):
        assert part in warnings
    assert "strip" not in beam(table, "columns: {M: 15 cm * Mx}").warnings


@pytest.mark.parametrize("rows", ["", "Итого,900"])
def test_a_table_with_no_rows_gets_no_pass(beam, rows):
    found = beam(f"el,M [kN*m]\n{rows}")
    assert (found.status, found.rows, "nothing was checked" in found.doubts) == (1, [], True)


def test_a_sheet_that_runs_across_is_not_passed_over(beam):
    book = beam.workbook({"A": [["M [kN*m]"], [5]], "B": [["el", 1, 2], ["M [kN*m]", 900, 900]]})
    assert "[B] has no rows" in beam(book, "sheet: all").doubts


def test_each_sheet_has_its_own_units(beam):
    sheets = {
        "Notes": [["Text"]],
        "A": [["el", "My, кН·м"], [1, 5]],
        "B": [["My, тс·м", "el"], [1, 1]],
        "C": [],
    }
    book = beam.workbook(sheets)
    found = beam(book, "sheet: all\ncolumns: {M: My}")
    assert (found.numbers(), found.column("sheet")) == ([5, TF], ["A", "B"])
    assert [sheet["name"] for sheet in found.summary["sheets_not_read"]] == ["Notes", "C"]
    assert beam(book, "sheet: [B]\ncolumns: {M: My}").numbers() == [TF]
    assert "--sheet" in beam(book, "columns: {M: My}").error
    assert "The sheets: Notes; A; B; C" in beam(book, "sheet: D").error


@pytest.mark.parametrize(
    "other", [[[2, 900]], [["el", "Biegung"], [2, 900]], [["id", "x", "Mz"], [2, 0, 900]]]
)
def test_another_sheet_that_could_hold_loads_withholds_the_pass(beam, other):
    book = beam.workbook({"A": [["el", "M [kN*m]"], [1, 5]], "B": other, "C": [["id", "z [m]"], [1, 3]]})
    assert [reason["message"][:11] for reason in beam(book).summary["incomplete"]] == ["The sheet B"]
    assert [beam(book, key).status for key in ("", "sheet: all", "sheet: A")] == [1, 2, 0]


def test_the_summary_says_what_stands_behind_the_verdict(beam):
    given = "b: 150 mm, R: 100 MPa, M_l: 2 kN*m, N: 1 kN, moment: 1 kN*m"
    text = beam.text(
        "el,h [mm],My [kN*m]\n1,200,5\n2,200,-5\n3,20000,5", "columns: {M: My, h: h}", given=given
    )
    for part in (
        "M = My [kN*m]: Moment, stretching the bottom; >= 0 kN*m",
        "N = 1 kN: Axial force, tension positive",
        "moment = 1 kN*m",
        "M_l stays at the case's 2 kN*m while M varies",
        "holds; rows not judged: 2",
        "h is outside its usual range",
        "pass 1, refused 1, INCOMPLETE 1",
    ):
        assert part in text


def test_the_workbook(beam):
    output = beam.folder / "out.xlsx"
    beam.text("el;h [mm];M [kN*m]\nA;200;5,50\nA;300;500\nB;20000;5\nC;0;5", "", "-o", output)
    rows, governing = openpyxl.load_workbook(output)
    assert (rows.freeze_panes, rows.auto_filter.ref, rows["C2"].value) == ("A2", "A1:H5", 5.5)
    assert [cell.fill.fgColor.rgb[2:] for cell in rows["A"][1:]] == ["000000", "FFC7CE", "FFEB9C", "D9D9D9"]
    assert (rows["E3"].value, rows["E3"].number_format) == (pytest.approx(500 * 4 / 9), "0.0")
    assert (rows["F2"].value, rows["F2"].number_format) == (True, '"TRUE";"TRUE";"FALSE"')
    assert [(row[0], row[3], row[-1]) for row in governing.values][1:] == [
        ("A", 2, "fail"),
        ("C", 4, "refused"),
        ("B", 3, "incomplete"),
    ]


def test_of_very_many_elements_the_worst_are_kept(beam, monkeypatch):
    monkeypatch.setattr(pages, "PAGE_ROWS", 7)
    monkeypatch.setattr(elements, "MOST_ELEMENTS", 5)
    monkeypatch.setattr(elements, "WORST_ELEMENTS", 3)
    pl.DataFrame({"el": range(50), "M [kN*m]": [n * 7 % 50 for n in range(50)]}).write_parquet(
        beam.folder / "t"
    )
    monkeypatch.setattr("normtrace.tables.reading.PAGE_ROWS", 7)
    summary = beam(beam.folder / "t").summary
    assert [element["cells"]["M [kN*m]"] for element in summary["elements"]] == ["49", "48", "47"]
    assert not summary["all_elements"]


def test_every_number_gets_the_decimal_comma(beam):
    found = beam("el,z [m],M\nB1.5,-0.25,5.50 kN*m", "", "--decimal-comma")
    assert [*found.rows[0].values()][:4] == ["B1.5", "-0,25", "5,50 kN*m", "5,5"]


def test_a_draft_is_all_comments_and_runs_once_accepted(beam, cli):
    book = beam.workbook({**BOOK, "Sections": [row[:3] for row in BOOK["Sections"]]})
    draft = cli("template", "demo.main", "--table", book, "--rules", beam.rules).out
    assert yaml.safe_load(draft)["table"] is None
    key = draft.partition("\ntable:\n")[2].replace("  # ", "", 1).replace("\n  # ", "\n")
    assert yaml.safe_load(key)["columns"] == {"M": "M3", "M_l": "1 * M3", "h": "Depth", "b": "Width"}
    assert beam(book, key).numbers() == [30, 60, 120, 10, 900]


def test_run_many_honours_the_key(beam):
    beam.file("id,h [m]\n1,0.2\n2,0.1", "sizes.csv")
    key = "sheet: A\nwhere: {LC: 1}\nlabel: el\njoin: {file: sizes.csv, match: {el: id}}\n"
    case = beam.case(key + "columns:\n  M: -My [kN*m]\n  h: h\nreversed: {flip: M}")
    columns = {"el": [1, None, 2, 2], "LC": [1, 1, 1, 2], "My": [-5.0, 7, -1, 0]}
    found = normtrace.load(beam.rules).run_many(case, columns)
    assert found["sigma [MPa]"].to_list() == pytest.approx([5, 7, 4])


def test_a_caller_finds_the_files_and_may_cancel(beam):
    def cancel(done):
        raise KeyboardInterrupt

    sizes, output = beam.file("id,h [m]\n1,0.2", "upload"), beam.folder / "out.csv"
    case = read_case(beam.case("join: {file: sizes.csv, match: {el: id}}"))
    program = Library(RulesFolder(beam.rules)).program(case)

    def batch():
        table = open_table(beam.file("el,M [kN*m]\n1,5"), program.plan, case, locate={"sizes.csv": sizes}.get)
        return Batch(program, case, table)

    with pytest.raises(KeyboardInterrupt):
        run_batch(batch(), output, progress=cancel)
    assert not output.exists()
    assert run_batch(batch()).worst == "pass"


def test_an_incomplete_variant_is_never_the_best(beam, cli):
    words = "sweep", beam.case(), "--rules", beam.rules, "--format", "json", "--minimise", "h"
    found = cli(*words, "--set", "M=0 kN*m", "--vary", "h=10;100 mm", "--plot", beam.folder / "p.svg")
    assert (found.status, found.json["best"]["h [mm]"], found.json["counts"]["incomplete"]) == (0, 100, 1)
    assert 'class="incomplete"' in (beam.folder / "p.svg").read_text("utf-8")
    found = cli(*words, "--set", "M=0 kN*m", "--vary", "h=10;20 mm")
    assert (found.status, found.json["verdict"], found.json["best"]) == (1, "incomplete", None)
