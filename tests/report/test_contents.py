"""What a report says, read from its Markdown."""

import re

import pytest

from regenerate_reports import regenerate


@pytest.fixture
def text(demo, report_of):
    def text(module, given=None, results="y", language="en", detail="full", **case):
        demo.module(module, results=results)
        case = {"calculation": "demo.main", "given": given or {}, **case}
        markdown = report_of(case, "md", language, rules=demo.root, detail=detail).decode()
        return markdown.partition("<!--")[0].replace("\u00a0", " ")

    return text


def in_order(text, *parts):
    position = 0
    for part in parts:
        assert part in text[position:], f"{part!r} is not in {text[position:]}"
        position = text.index(part, position)


def test_the_tank_wall_in_order(report_of, tank_wall):
    in_order(
        report_of(tank_wall, "md", detail="full").decode().replace("\u00a0", " "),
        "# Tank wall",
        "Verdict: pass",
        ": no cracks form | ████████░░ 0.787 | **holds** |",
        "A language model wrote these rules",
        "are historical",
        "No losses are deducted",
        "Input data",
        "(where to find it: СНиП 2.03.01-84",
        "Figure 1 – Cross-section",
        "formula (2)",
        r"\sqrt{\dfrac{1.57 \cdot \left(0.003929 + 0.001429\right)}{0.0057 + 0.003929 + 0.001429}} = 0.8722",
        "Departures from the printed text",
        "| 19.7 kN·m | 20.63 kN·m | **−4.5 %** | The example takes x = h/2",
        "must still confirm",
        "Rules digest | `sha256:",
        "Case digest | `sha256:",
    )


def test_russian_habits(report_of, rules, tank_wall, longest):
    markdown = report_of(tank_wall, "md", "ru", detail="full").decode().partition("<!--")[0]
    assert r"= 20{,}63\,\text{кН}" in markdown
    assert re.search(r"^где \$b\$ = 1000.мм — ширина", markdown, re.M)
    prose = re.sub(r"\$\$.*?\$\$|\$.*?\$|`.*?`|\(data:.*?\)|\A.*?\n", "", markdown, flags=re.S)
    assert set(re.findall("[a-z]{3,}", prose)) <= {"normtrace", "verify", "self", "stressed", "stress"}
    assert r"_{\text{б}}" in report_of(longest["silicate:f44"], "md", "ru").decode()


def test_the_heading_is_that_of_the_branch_taken(text):
    module = """
        input a
        topic
          en "Small"
        [f1] y = a
          when a < 1
        topic
          en "Large"
        [f2] y = 2 * a
          otherwise
    """
    report = text(module, {"a": 3})
    in_order(
        report, "### 3.1\u2002Large", "formula (2)", r"Since $a = 3 \ge 1$", r"y = 2 \cdot a = 2 \cdot 3 = 6"
    )
    assert "Small" not in report


def test_people_defaults_pins_and_unused_values(text):
    module = "input a default 2\ninput b: mm\ninput c\n[f1] k = c\n[f2] y: mm = a * b * k"
    report = text(
        module, {"b": "1.50 m", "k": 3, "c": 1}, object="Tank 4", author="The author", checker="The checker"
    )
    in_order(report, "| Object | Tank 4 |", "| Prepared by | The author |", "| Checked by | The checker |")
    in_order(
        report,
        "| 2 | **default** |",
        "| 1500 mm | entered by the user: 1.50 m |",
        "| 3 | entered by the user **in place of its rule**",
        "not used: $c$.",
    )
    in_order(report, "must still confirm", "pinned in place of their rules: $k$", "by default: $a$")


def test_cells_and_weights(text):
    module = """
        input t: day
        [t1] table y: MPa
          columns t in day linear
          | 10 | 20 |
          | 4  | 8  |
    """
    in_order(
        text(module, {"t": "12.5 day"}),
        "| 10 | 4 | 0.75 |\n| 20 | 8 | 0.25 |",
        r"y = 0.75 \cdot 4 + 0.25 \cdot 8 = 5\,\text{MPa}",
    )


def test_clamps_and_notes(text):
    module = "input a\n[f1] y = 2 * a, at most 5\n[1.1.n1] note less: y = 0.8 * y\n  when a > 2"
    in_order(
        text(module, {"a": 4}),
        "= 8",
        "above the upper bound, so",
        "y = 5",
        "note 1, since",
        r"0.8 \cdot 5 = 4",
    )
    in_order(
        text(module, {"a": 1}), "= 2", "not above the upper bound $5$", "Not applied: clause 1.1, note 1"
    )


def test_a_departure_is_marked_at_its_step_and_explained(text):
    module = """
        input h: cm
        [f1] y: cm^2 = h^2
          corrected proved by dimension
            printed h^3
            because en "An area is a square"
    """
    in_order(
        text(module, {"h": "3 cm"}),
        "Departures from the printed text (D1): corrections.",
        "formula (1); D1",
        "#### D1. Corrected, proved",
        "printed $y = h^{3}$; adopted $y = h^{2}$",
        "An area is a square. The printed form has the wrong dimension.",
    )


def test_what_is_unsure_or_undecided_is_on_the_first_page(text):
    module = """
        input a
        [f1] y = a
          recalled because en "The page is lost"
          caution when a > 1 en "It is large"
        [f2] check fits: y < 5
          applies when a < 1 else en "Only for small ones"
    """
    report = text(module, {"a": 2}, "y, fits")
    first_page = report.partition("Input data")[0]
    needless = "The check “fits” is not needed: only for small ones."
    in_order(first_page, "No verdict", needless, "It is large", "not verified against any text")
    assert "not checked" not in report
    assert "Partial calculation" in text(module, {"a": 2}, "y, fits", find=["y"])


def test_stale_generated_reports_are_found_and_rewritten(demo, tmp_path):
    demo.module("input a\n[f1] y = 2 * a")
    case = demo.write(
        "cases/one.yaml",
        "calculation: demo.main\nsource: demo:ex1\ngiven: {a: 2}\nprinted: {y: 5}\nexpect: {y: 4}",
    )
    folder = tmp_path / "reports"
    example = folder / "examples" / "demo" / "one.md"
    assert len(regenerate(demo.root, folder, check=True)) == 3
    assert not folder.exists()
    regenerate(demo.root, folder, check=False)
    assert "| 5 | 4 | **+25.0\u00a0%** |" in example.read_text("utf-8")
    assert regenerate(demo.root, folder, check=True) == []
    demo.module("input a\n[f1] y = a + a")
    assert regenerate(demo.root, folder, check=True) == [example]
    case.unlink()
    regenerate(demo.root, folder, check=False)
    assert not example.exists()


@pytest.mark.parametrize(
    ("checks", "told"),
    [
        (
            '[f1] check y: N < 9 kN\n[f2] proviso small: N < 1 kN\n  en "Add the ties"',
            ["INCOMPLETE", "Add the ties"],
        ),
        ("[f1] side check y: N < 9 kN", ["No verdict"]),
    ],
)
def test_only_a_pass_looks_green(demo, report_of, checks, told):
    demo.module(f"input N: kN\n{checks}")
    page = report_of({"calculation": "demo.main", "given": {"N": "5 kN"}}, rules=demo.root).decode()
    body = page.partition("<main>")[2].partition("</main>")[0]
    assert all(text in body.partition("Input data")[0] for text in told)
    assert 'good"' not in body


def test_a_confirmed_value_is_shown_with_the_verdict(demo, report_of):
    demo.module("input N: kN\n  usually between 1 kN and 2 kN\n[f1] check y: N < 9 kN")
    case = {"calculation": "demo.main", "given": {"N": "5 kN"}, "confirmed": ["N"]}
    conclusion = report_of(case, "md", rules=demo.root).decode().partition("Input data")[0]
    assert "Verdict: pass" in conclusion
    assert "confirmed by the case:** $N$ = 5\u00a0kN" in conclusion
