"""Invented exports of analysis programs, and small tables that each hold one trap, with the shipped rules."""

import re
from pathlib import Path

import pytest

FILES = Path(__file__).parent / "files"


@pytest.fixture
def sample(batch, tmp_path):
    def run(name, *words, key=""):
        table = FILES / name
        case = tmp_path / "case.yaml"
        case.write_text(next(table.parent.glob("*.yaml")).read_text("utf-8") + f"\ntable: {{{key}}}", "utf-8")
        return batch(case, table, *words)

    return run


@pytest.mark.parametrize(
    ("name", "governing", "turned"),
    [("etabs", [3, 5, 6], [1, 3]), ("lira", [5, 6], [3, 6]), ("staad", [3, 4], [2, 4])],
)
def test_exports(batch, name, governing, turned):
    case = FILES / "exports" / f"{name}.yaml"
    table, verdicts = re.findall(r"# \w+: (.*)", case.read_text("utf-8"))
    found = batch(case, case.with_name(table))
    assert (found.status, found.verdicts) == (1, verdicts)
    assert sorted(element["row"] for element in found.summary["elements"]) == governing
    assert [n for n, cell in enumerate(found.column("reversed"), 1) if cell == "true"] == turned


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("axial-P-read-as-prestress/t.csv", "axial force, but here P is: Prestress"),
        ("export-units-unknown/lira.csv", "M: M [tf*m]"),
        ("export-units-unknown/slab.csv", "M: 1 m * M"),
        ("moment-column-ignored/t.csv", "did you mean M?"),
        ("moment-column-ignored/words.csv", "did you mean M?"),
        ("units-row-taken-as-header/t.csv", "column M3 [KN-m]"),
        ("units-row-taken-as-header/two.csv", "did you mean M?"),
    ],
)
def test_tables_that_are_refused(sample, name, cause):
    assert cause in sample(name).error


@pytest.mark.parametrize(
    ("name", "key", "verdicts", "told"),
    [
        ("column-numbers-row/t.csv", "", "pass", "1; 2; 3"),
        ("export-units-unknown/t.csv", "", "pass", "tf*m"),
        ("export-units-unknown/kn.csv", "", "pass", "kN*m"),
        ("export-units-unknown/lira.csv", "columns: {M: 'M [tf*m]'}", "pass", "tf*m"),
        ("export-units-unknown/slab.csv", "columns: {M: 0.3 m * M}", "pass", "kN*m/m"),
        ("extra-rows/dates.xlsx", "", "refused refused refused", "a date or a time, 2026-05-08"),
        ("extra-rows/footer.xlsx", "", "pass", "Составил: Иванов"),
        ("extra-rows/formulas.xlsx", "", r"pass fail refused refused \w+", "the error #DIV/0!"),
        ("extra-rows/hidden.xlsx", "", "pass (fail|refused) pass", "hidden"),
        ("extra-rows/merged_data.xlsx", "", "pass fail", "W1"),
        ("extra-rows/totals.xlsx", "", r"pass \w+", "Итого"),
        ("hogging-refused/t.csv", "", "pass refused pass", "'strength': 1"),
        ("hogging-refused/t.csv", "reversed: {flip: [M]}", "pass fail pass", "turned over"),
        (
            "long-term-load-from-case/t.csv",
            "",
            r"\w+ refused",
            "M_l stays at the case's 40 kN*m while M varies",
        ),
        ("long-term-load-from-case/t.csv", "columns: {M: M, M_l: 2/3 * M}", "fail pass", "2/3 * M"),
        ("long-term-load-from-case/right.csv", "", "fail", "long-term loads"),
        ("misleading-column-hints/st.csv", "", "pass", "Station [m]"),
        ("moment-column-ignored/right.csv", "", "fail", "Design moment"),
        ("pasted-decimal-commas/t.txt", "", "refused refused", "decimal: comma"),
        ("pasted-decimal-commas/t.txt", "decimal: comma", "pass pass", "12,250"),
        ("second-table-keeps-first-units/t.csv", "", "pass refused", "another table starts at line 3"),
        ("tension-read-as-compression/t.csv", "", "pass", "compression positive"),
        ("tension-read-as-compression/right.csv", "", "fail", "compression positive"),
        (
            "tension-read-as-compression/t.csv",
            "columns: {N: -N, N_dl: -N_dl, M: M, M_dl: M_dl}",
            "fail",
            "-N",
        ),
        ("text-1.250-xlsx/t1250.csv", "", "refused pass", "may mark thousands"),
        ("text-1.250-xlsx/t1250.xlsx", "", "refused pass", "may mark thousands"),
        ("two-row-header-and-groups/t.xlsx", "", "pass fail", "{'Элемент': '7', 'Сечение': '2'}"),
        ("two-row-heading/flat2.xlsx", "", "fail fail", "M, кН·м"),
        ("two-row-heading/two_row2.xlsx", "", "fail fail", "M, кН·м"),
    ],
)
def test_tables_that_are_read(sample, name, key, verdicts, told):
    found = sample(name, key=key)
    assert re.fullmatch(verdicts, found.verdicts)
    assert told in str(found.summary)


def test_a_moment_is_not_replaced_by_that_of_the_scheme(batch, rules, tmp_path):
    (tmp_path / "t.csv").write_text("h [mm],M3 [kN*m]\n500,900")
    assert (
        "did you mean M?"
        in batch(rules / "cracking/cases/member_beam_uncracked.yaml", tmp_path / "t.csv").error
    )


def test_columns_of_bars_and_concrete_are_recognised(batch, cli, rules, tmp_path):
    table = tmp_path / "t.csv"
    table.write_text("Марка;Step Type;Арматура;Бетон;M, кН·м;Mдл, кН·м\nБ1;Max;2Ø10 A-III;В20;9;5", "utf-8")
    key = cli("template", "cracking.member", "--table", table, "--format", "json").json["table"]
    assert key["columns"] == {"bars": "Арматура", "concrete_class": "Бетон", "M": "M", "M_l": "Mдл"}
    assert key["label"] == ["Марка"]
    found = batch(rules / "cracking/cases/member_beam.yaml", table, "--keep", "Mдл")
    assert "Арматура is not read, and could be bars" in found.warnings


def test_the_loads_on_a_slab(batch, rules, tmp_path):
    case, table = rules / "silicate/cases/member_no_class.yaml", tmp_path / "t.csv"
    table.write_text("l [m];Нагрузка\n4;9000", "utf-8")
    assert "could be a load" in batch(case, table).error
    table.write_text("q [kgf/m]\n760")
    assert "q_design stays at the case's 770 kgf/m while q varies" in batch(case, table).warnings


def test_only_a_fitting_input_is_suggested(sample):
    lines = sample("misleading-column-hints/t.csv").error.splitlines()
    assert [re.findall(r"column (\w+) .*did you mean (\S+)\?", line) for line in lines] == [
        [],
        [],
        [("M3", "M")],
    ]


def test_a_sheet_with_loads_is_not_skipped_unasked(sample):
    name = "other-sheets-skipped/t.xlsx"
    found = sample(name)
    assert (found.status, found.summary["verdict"]) == (1, "incomplete")
    assert found.summary["sheets_not_read"] == [{"name": "2", "loads": ["My (т*м)"]}]
    assert sample(name, "--sheet", "1").status == sample(name, key="sheet: 1").status == 0
    assert "[2]: error: column My (т*м)" in sample(name, "--sheet", "all").error


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_percent_format_is_read_as_it_shows(sample, suffix):
    assert sample(f"percent-xls-ods/pct.{suffix}").rows == sample("percent-xls-ods/pct.csv").rows


def test_numbers_of_a_workbook_get_the_decimal_comma(sample):
    found = sample("decimal-comma-from-xlsx/walls.xlsx", "--decimal-comma")
    assert found.column("M [kN*m]") == ["8,25", "12,5", "9,75"]
