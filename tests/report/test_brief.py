"""What a brief report leaves out, what it must keep, and its first page."""

import io
import re

import pypdf
import pytest

from normtrace.files.folder import RulesFolder
from normtrace.model.i18n import use_language
from normtrace.report import document as d
from normtrace.report.calculation.conclusion import conclusion
from normtrace.report.calculation.contents import Stamps, compose
from normtrace.report.calculation.entries import Entries
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.working import Options
from normtrace.report.maths.tree import plain
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library


def lines_of(blocks):
    for block in blocks:
        match block:
            case d.Entry():
                yield f"{d.plain_text(block.title)}: " + " ".join(lines_of(block.blocks))
            case d.Table():
                yield from (" | ".join(map(d.plain_text, row.cells)) for row in block.rows)
            case d.Equation():
                yield plain(block.node)
            case d.Paragraph() | d.Callout() | d.Heading():
                yield d.plain_text(block.text)


def as_text(blocks):
    return re.sub("[\u00a0\u2009\u2002]", " ", "\n".join(lines_of(blocks)))


@pytest.fixture
def text(demo):
    def text(module, given, results="y", detail="brief", language="en"):
        demo.module(module, results=results)
        library, case = (
            Library(RulesFolder(demo.root)),
            read_case({"calculation": "demo.main", "given": given}),
        )
        with use_language(language):
            trace, program = library.run(case), library.program(case)
            return as_text(compose(trace, program, Options(detail=detail), Stamps("", "", "")).blocks)

    return text


TEE = """
    input b: mm
    input h: mm
    input b_f: mm default b
      en "Width of the flange"
    input h_f: mm default 0
      en "Depth of the flange"
    [mechanics] flanged: flag = b_f > b and h_f > 0
      en "There is a flange"
    [mechanics] b_ov: mm =
      | b_f - b  when flanged
      | 0        otherwise
    [f1] A: mm^2 = b * h + b_ov * h_f
    [f2] A_1: mm^2 = A
    [1.1.n1] note thin: A_1 = 0.9 * A_1
      when h < 10 mm
    [f3] y: mm^2 = 2 * A_1
    [f4] limit deep: h <= 9 m
      en "Not too deep"
"""
SIZES = {"b": "250 mm", "h": "500 mm"}


def test_an_absent_part_leaves_no_trace(text):
    brief, full = (text(TEE, SIZES, detail=detail) for detail in ("brief", "full"))
    assert "A = b·h = 250·500 = 125000 mm^2" in brief
    for bookkeeping in ("b_ov", "h_f", "flange", "A_1", "note 1", "Not too deep"):
        assert bookkeeping not in brief
        assert bookkeeping in full


def test_a_part_that_is_there_is_kept(text):
    brief = text(TEE, SIZES | {"b_f": "400 mm", "h_f": "80 mm"})
    assert "b_ov = b_f − b = 400 − 250 = 150 mm" in brief
    assert "= 250·500 + 150·80 = 137000 mm^2" in brief


def test_the_rest_unfolds_in_html(demo, report_of):
    demo.module(TEE)
    page = report_of({"calculation": "demo.main", "given": SIZES}, rules=demo.root).decode()
    folded = "".join(re.findall("<details>.*?</details>", page, re.S))
    assert {"b_ov", "h_f", "flanged", "A_1", "deep"} <= set(re.findall(r' id="q-(\w+)"', folded))


def test_a_result_of_zero_shows_where_it_came_from(text):
    assert "y = 2·a = 2·0 = 0" in text("input a default 0\n[f1] y = 2 * a", {})


def test_a_check_against_an_absent_part_shows_it(text):
    module = 'input A: mm^2 default 0\n[f1] B: mm^2 = 5 mm^2\n[f2] check y: B <= A\n  en "It is enough"'
    assert "B = 5 mm^2 > A = 0 mm^2: the condition “it is enough” does not hold" in text(module, {})


def test_a_branch_gives_its_reason_in_the_words_of_the_rules(text):
    module = """
        input steamed: flag
          ru "Бетон пропарен"
          if not ru "Бетон твердел естественно"
        [f1] y =
          | 0.85  when steamed
          | 0.95  otherwise
    """
    assert "y = 0,85, так как бетон пропарен" in text(module, {"steamed": True}, language="ru")
    assert "y = 0,95, так как бетон твердел естественно" in text(module, {"steamed": False}, language="ru")


def test_a_bound_is_part_of_the_line(text):
    module = "input a\n[f1] y = 2 * a, at most 5"
    assert "y = 2·a = 2·4 = 8 > 5, so we take y = 5" in text(module, {"a": 4})
    assert "y = 2·a = 2·2 = 4 ≤ 5" in text(module, {"a": 2})
    assert "y = 2·a = 2·0.1 = 0.2\n" in text(module, {"a": 0.1})


STATES = """
    input M_a
      en "Full moment"
    input M_b
      en "Long-term moment"
    [f1] use state as one
      with M = M_a
      {}
      en "Full load"
    [f1] use state as two
      with M = M_b
      {}
      en "Long-term load"
    [f4] y = one.w - two.w
"""


@pytest.fixture
def states(demo, text):
    module = 'module demo.state\ninput M\n  en "Moment of all loads"\n[f2] s = M / 4\n[f3] w = 3 * s^2\n'
    demo.write("state.norm", module)
    return lambda *symbols, **options: text(STATES.format(*symbols), {"M_a": 8, "M_b": 4}, **options)


def test_load_states_share_their_formulas(states):
    brief = states('symbol "1"', 'symbol "2"')
    assert brief.count("3·s") == 1
    assert "in place of M_a | M_a = 8 | M_b = 4 step 1 | s_1 = 2 | s_2 = 1" in brief
    assert "step 2 | w_1 = 12 | w_2 = 3" in brief


def test_copies_without_a_symbol_are_told_apart(states):
    full = states("", "", detail="full")
    assert "y = w_one − w_two = 12 − 3 = 9" in full
    assert "Long-term moment: M = M_b = 4" in full
    assert "Moment of all loads" not in full


WIDTH = """
    input a: mm
    input a_lim: mm from "СНиП 2.03.01-84"
      ru "Допустимая ширина"
    [f1] check y: a <= a_lim
      ru "Ширина допустима"
      if not ru "Трещины слишком широки"
    [f2] check closes: a < 1 mm
      ru "Трещины закрываются"
      applies when a < 0 mm else ru "Категория третья"
    warning
      ru "Прогиб не проверяется"
"""


@pytest.mark.parametrize(
    ("width", "words"),
    [("0.28", "≤ a_lim = 0,4 мм: ширина допустима"), ("0.5", "> a_lim = 0,4 мм: трещины слишком широки")],
)
def test_the_first_page(text, width, words):
    report = text(WIDTH, {"a": f"{width} mm", "a_lim": "0.4 mm"}, "y, closes", language="ru")
    first, _, rest = report.partition("2 Исходные данные")
    assert f"a = {width.replace('.', ',')} мм {words}" in first
    assert "Проверка «трещины закрываются» не требуется: категория третья." in rest
    assert "Прогиб не проверяется" in first
    assert "языковой моделью" not in report
    assert "не проверено" not in report
    assert "Допустимая ширина (где найти: СНиП 2.03.01-84) | a_lim | 0,4 мм | задано пользователем" in rest


def test_a_check_that_lacks_data_is_not_called_needless(text):
    module = """
        input a
        input top optional
        [f1] top_known: flag = top is given
        [f2] check y: a < 2
        [f3] side check capped: a < top
          en "It is under the top"
          applies when top_known else en "The top is not given"
    """
    first = text(module, {"a": 1}, "y, capped").partition("2 Input data")[0]
    assert "The check “it is under the top” was not asked for: the top is not given." in first


def test_the_first_page_has_the_forces_and_owns_up_to_a_pinned_value(text):
    module = "input M: kN*m\ninput k\n[f1] M_u: kN*m = k * 1 kN*m\n[f2] check y: M <= M_u"
    first = text(module, {"M": "5 kN*m", "M_u": "9 kN*m"}, "M_u, y").partition("2 Input data")[0]
    assert "Forces and loads | M = 5 kN·m\n" in first
    assert "Entered by the user, not computed: M_u = 9 kN·m." in first


def test_one_cell_of_a_scaled_table_is_one_number(report_of, tank_wall):
    # Table 1 prints 24 for B30, in thousands of MPa.
    assert re.search(r"E_\{[^=]*= 24000", report_of(tank_wall, "md").decode())


def test_only_departures_that_bear_are_listed_and_without_the_examples(text):
    module = """
        input a
        input c default 0
        [f1] k = 3 * c
          interpreted because en "Of an absent part"
        [f2] y = 2 * a + k
          interpreted because en "The gross area is taken. Example 2 gives 7"
    """
    brief = text(module, {"a": 1})
    assert "Interpreted: the gross area is taken.\n" in brief
    assert "absent part" not in brief
    assert "Example 2 gives 7" in text(module, {"a": 1}, detail="full")


def test_the_conclusion_and_one_step_stand_alone(library, tank_wall):
    case = read_case(tank_wall)
    outline = Outline(library.run(case), library.program(case), Options())
    assert "M_r = 16.24 kN·m ≤ M_crc = 20.63 kN·m: no cracks form" in as_text(conclusion(outline))
    assert "h_0 = h − a = 140 − 20 = 120 mm" in as_text([Entries(outline).entry("h_0")])


@pytest.mark.parametrize(
    ("case", "pages"),
    [
        ("self_stressed/cases/ex1_3_cracking", 4),
        ("cracking/cases/member_beam", 5),
        ("silicate/cases/member_slab", 8),
        ("cracking/cases/ex2_whole_slab", 10),
    ],
)
def test_the_length_of_a_framed_report(report_of, rules, case, pages):
    pdf = pypdf.PdfReader(io.BytesIO(report_of(rules / f"{case}.yaml", "pdf", "ru")))
    assert len(pdf.pages) <= pages
    assert "Что не проверялось" in pdf.pages[0].extract_text()


def test_the_console_rounds_halves_as_the_report_does(ask):
    out = ask(
        "input a\n[f1] y = 12345 * a\n[f2] z = 1.0625 * a", {"a": 1}, "run", "--find", "y", "--find", "z"
    ).out
    assert re.findall(r"^  [yz]  (\S+)", out, re.M) == ["12350", "1.063"]


def test_a_list_names_the_row_that_governs(text):
    module = """
        list loads (M: kN*m en "Moment")
        [f1] M_max: kN*m = max(M over loads)
        [f2] check y: M <= 80 kN*m
          over loads
          en "It carries the load"
          if not en "It is overloaded"
    """
    rows = [{"name": "Wind", "M": "90 kN*m"}, {"name": "Storage", "M": "76 kN*m"}]
    first, _, rest = text(module, {"loads": rows}, "M_max, y").partition("3 Calculation")
    assert "It is overloaded. Governing row: Wind." in first
    assert "not in every row — FAILS" in rest
    assert rest.count("Governing row: Wind.") == 2
