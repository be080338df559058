"""A checker with a calculator can redo every line."""

import re
from functools import cache
from itertools import cycle

import pytest

from normtrace.model import expressions as e
from normtrace.model.i18n import use_language
from normtrace.report import document as d
from normtrace.report.calculation.contents import Stamps, compose
from normtrace.report.calculation.working import Options
from normtrace.report.maths.mathml import block_html, inline_html
from report_calculator import (
    evaluated,
    html_formulas,
    latex_text,
    markdown_formulas,
    names_in,
    redo,
    sides_of,
)


def lines_of(entry):
    """The formulas of a step, those in its text too."""
    for block in entry.blocks:
        if isinstance(block, d.Equation):
            yield block.node
        elif isinstance(block, d.Paragraph):
            yield from (part.node for part in block.text if isinstance(part, d.Maths))


def displayed(entry):
    """The MathML of a step, as the HTML writer sets it."""
    for block in entry.blocks:
        if isinstance(block, d.Equation):
            yield block_html(block.node)
        elif isinstance(block, d.Paragraph):
            maths = (inline_html(part.node) for part in block.text if isinstance(part, d.Maths))
            yield f'<p class="small">{"".join(maths)}</p>'


def has_arithmetic(step):
    """An operation on two operands, in a formula that the step applied."""
    bodies = (stage.definition.formula.body for stage in step.stages if hasattr(stage.definition, "formula"))
    numeric = step.quantity.type.numeric
    return numeric and any(isinstance(body, e.Binary | e.Call) and e.children(body) for body in bodies)


def reports(traces, library, detail):
    """Each with the MathML of its steps."""
    settings = cycle([("ru", ""), ("en", "si"), ("ru", "kgf"), ("en", ""), ("en", "kgf")])
    for trace, (language, units) in zip(traces, settings, strict=False):
        trace = trace._replace(case=trace.case._replace(printed={}))
        with use_language(language):
            options = Options(units, detail=detail)
            report = compose(trace, library.program(trace.case), options, Stamps("", "", ""))
            entries = [b for b in report.blocks if isinstance(b, d.Entry) and b.number.isdigit()]
            pages = ["".join(displayed(entry)) for entry in entries]
        yield (
            trace,
            report,
            [(entry, redone(page, language)) for entry, page in zip(entries, pages, strict=True)],
        )


@cache
def redone(page, language):
    return [redo(formula) for formula in html_formulas(page, language == "ru")]


def ends_in_its_value(step, lines):
    value = step.value - float(step.quantity.type.unit.offset)
    ends = [end.value * (end.size or 1) for _, end in lines if end]
    return any(end == pytest.approx(value, rel=5.1e-4, abs=1e-12) for end in ends)


def test_every_step_of_a_full_report_can_be_redone(shipped, library):
    sums = 0
    for trace, _, entries in reports(shipped[::6], library, "full"):
        shown = set()
        for entry, lines in entries:
            step, place = trace.steps[entry.subject.name], f"{trace.case.file}: {entry.subject.name}"
            assert all(used in shown or trace.steps[used].origin != "rule" for used in step.uses), place
            shown.add(step.id)
            sums += sum(count for count, _ in lines)
            if step.value is not None and step.quantity.type.numeric:
                assert ends_in_its_value(step, lines), place
            if has_arithmetic(step):
                assert any(count for count, _ in lines), place
        assert shown >= {name for name, step in trace.steps.items() if step.origin == "rule"}
    assert sums > 3000


def test_every_number_of_a_brief_report_follows_from_numbers_shown(shipped, library):
    sums = cells = 0
    for trace, report, entries in reports(shipped, library, "brief"):
        exact = {name: step.value for name, step in trace.steps.items()}
        rows = (row for block in report.blocks if isinstance(block, d.Table) for row in block.rows)
        shown = {row.subject.name for row in rows if row.subject}
        tables = [block for entry, _ in entries if not entry.subject for block in entry.blocks]
        tabled = {
            name for table in tables for row in table.rows for name in names_in(tuple(map(tuple, row.cells)))
        }
        formulas, printed = {}, dict(exact)
        for entry, lines in entries:
            if not entry.subject:
                cells += redo_table(entry.blocks[0], formulas, printed, trace.case.file)
                continue
            step, place = trace.steps[entry.subject.name], f"{trace.case.file}: {entry.subject.name}"
            shown.add(step.id)
            sums += sum(count for count, _ in lines)
            looped = any(other.solved_with for other in trace.behind(step.id))
            for line in lines_of(entry):
                assert looped or names_in(line) <= shown | tabled, place
            if step.quantity.type.numeric:
                own = [sides for sides in map(sides_of, lines_of(entry)) if names_in(sides[0]) == {step.id}]
                numbers = [evaluated(side, {}) for sides in own for side in sides if not names_in(side)]
                value = step.value - float(step.quantity.type.unit.offset)
                printed[step.id] = min(reversed(numbers), key=lambda number: abs(number - value))
                assert printed[step.id] == pytest.approx(value, rel=5.1e-4, abs=1e-12), place
                # What is left of the formula still gives the value.
                if len(own) == 1 and names_in(formula := own[0][1]) - {step.id} and len(own[0]) > 3:
                    assert evaluated(formula, exact) == pytest.approx(value, rel=1e-6, abs=1e-6), place
                    formulas[entry.anchor] = formula
        checks = (step for step in trace.steps.values() if step.quantity.role == "check")
        assert shown >= {check.id for check in checks if check.value is not None}
    assert len(shipped) > 300
    assert sums > 3000
    assert cells > 100


def redo_table(table, formulas, printed, place):
    """Puts the numbers of each column into the formulas that the rows refer to."""
    count = 0
    for column in range(2, len(table.head)):
        values, results = dict(printed), []
        for row in table.rows:
            first, cell = row.cells[1][0], row.cells[column][0]
            if (
                isinstance(cell, d.Maths)
                and len(sides := sides_of(cell.node)) == 2
                and not names_in(sides[1])
            ):
                (name,) = names_in(sides_of(first.node)[0]) or [""]
                values[name] = evaluated(sides[1], {})
                results.append((getattr(row.cells[0][0], "anchor", ""), values[name]))
        for anchor, value in results:
            if anchor in formulas:
                assert evaluated(formulas[anchor], values) == pytest.approx(value, rel=1.1e-3, abs=1e-9), (
                    place
                )
                count += 1
    return count


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_latex_of_the_longest_formulas_can_be_redone(longest, report_of, language):
    for case in longest.values():
        markdown = report_of(case, "md", language, detail="full").decode()
        assert "aligned" in markdown
        assert sum(redo(formula)[0] for formula in markdown_formulas(markdown, language == "ru")) > 10


@pytest.mark.parametrize(
    "formula",
    [
        r"2 \cdot 3 + 4 = 14",
        r"\dfrac{1}{3} = 0.3334",
        r"5 - -3 = 8",
        r"0.000 \cdot 1000 = 0.400",
        r"1500\,\text{N} = 15\,\text{kN}",
        r"20.63\,\text{kN} \gt 20.63\,\text{kN}",
    ],
)
def test_the_calculator_catches_a_wrong_line(formula):
    with pytest.raises(AssertionError):
        redo(latex_text(formula))


@pytest.fixture
def lines(demo, report_of):
    """The redone formulas of a small module's report, with ? for each symbol."""

    def lines(module, given, results="y", digits=4, **options):
        demo.module(module, results=results)
        case = {"calculation": "demo.main", "given": given}
        html = report_of(case, rules=demo.root, digits=digits, detail="full", **options).decode()
        formulas = list(html_formulas(html, options.get("language") == "ru"))
        for formula in formulas:
            redo(formula, digits)
        return [re.sub(r"\s", " ", formula) for formula in formulas]

    return lines


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("a - b", "2−(−3)=5"),
        ("b^2", "(−3)^(2)=9"),
        ("-a^2", "−2^(2)=−4"),
        ("a * (a + b)", "2·(2+(−3))=−2"),
        ("a - (a - b)", "2−(2−(−3))=−3"),
        ("a + b * a", "2+(−3)·2=−4"),
        ("(a / b)^2", "(((2)/(−3)))^(2)=0.4444"),
        ("(a^2)^3", "(2^(2))^(3)=64"),
        ("a / b * a / b", "((2)/(−3))·((2)/(−3))=0.4444"),
        ("c^2", "(4·10^(−7))^(2)=1.6·10^(−13)"),
        ("abs(b) + max(a, b)", "abs(−3)+max(2, −3)=5"),
    ],
)
def test_brackets(lines, formula, shown):
    found = lines(f"input a\ninput b\ninput c\n[f1] y = {formula}", {"a": 2, "b": -3, "c": "4e-7"})
    assert found[0].endswith("=" + shown)


def test_a_small_difference_gets_the_digits_that_it_needs(lines):
    module = "input a\n[f1] p = a / 3\n[f2] q = a / 3.001\n[f3] y = p - q"
    # 1/3 − 1/3.001 = 0.001/9.003 = 0.000111074
    assert lines(module, {"a": 1})[-1].endswith("=0.33333333−0.33322226=0.0001111")


def test_mixed_units_are_made_consistent(lines):
    module, given = "input N: kN\ninput e: mm\n[f1] y: kN*m = N * e", {"N": "200 kN", "e": "4 cm"}
    assert lines(module, given)[0].endswith("=200000·40=8·10^(6) N·mm=8 kN·m")
    # 200 kN is 20394 kgf.
    assert lines(module, given, units="kgf", language="ru")[0].endswith("=20394·4=81580 кгс·см=0.8158 тс·м")
    assert lines(module, given, units="kgf", digits=6)[0].endswith("=0.815773 tf·m")


def test_an_empirical_formula_keeps_its_own_unit(lines):
    module = "input R: kgf/cm^2\n[f1] y: kgf/cm^2 = (300 - 0.5 * (R in kgf/cm^2)) kgf/cm^2"
    assert lines(module, {"R": "100 kgf/cm^2"})[0].endswith("=300−0.5·100=250 kgf/cm^(2)")
    assert lines(module, {"R": "100 kgf/cm^2"}, units="si")[0].endswith("=(300−0.5·100)·0.0980665=24.52 MPa")


def test_temperatures(lines):
    module = "input t: degC\ninput u: degC\ninput k: 1/K\n[f1] y = k * (t - u)\n[f2] z = 0.01 * (t in K)"
    found = lines(module, {"t": "30 degC", "u": "-10 degC", "k": "0.01 1/K"}, "y, z")
    assert found[0].endswith("=0.01·(30−(−10))=0.4")
    assert found[1].endswith("=0.01·303.15=3.032")


def test_a_narrow_failure_shows_why(demo, report_of):
    demo.module("input M: kN\n[f1] R: kN = 100 kN / 3\n[f2] check y: M <= R")
    case = {"calculation": "demo.main", "given": {"M": "33.3334 kN"}}
    markdown = report_of(case, "md", rules=demo.root, detail="full").decode()
    assert r"M = 33.3334\,\text{kN} \gt R = 33.3333\,\text{kN}" in markdown
    assert "**FAILS**, utilisation 1.000002" in markdown


def test_a_root_is_shown_with_its_range_and_put_back(lines):
    found = lines("input a\n[f1] y = root of y^2 = a + 1 between 0 and a", {"a": 4})
    assert found[1:] == ["0≤?≤?=4", "?=2.236", "2.236^(2)=5", "4+1=5"]
