"""Small bad programs, each with the message that a maintainer must get."""

import pytest

X = "input x: mm\n"
KIND = "choice kind: soft, NC-20\ninput k: kind\n"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("input depth: mm\n[f1] y: mm = dept", 4, "unknown name dept; did you mean depth?"),
        (X + "[f1] y: cm^3 = x^4", 4, "y is declared in cm^3, but this has the dimension of cm^4"),
        (X + "[f1] y: mm = x + 1", 4, "expected a quantity in mm, but this is a pure number"),
        (X + "[f1] y = x", 4, "declare the unit or kind after the name"),
        (X + "[f1] y = exp(x)", 4, "expected a pure number"),
        (X + "input n\n[f1] y = x^n", 5, "needs a constant exponent"),
        (X + "[f1] y = (x in MPa)", 4, "expected a quantity in MPa"),
        (X + "[f1] y: mm = 2 x", 4, "unknown unit x"),
        ("[f1] y: Mpa = 1 MPa", 3, "did you mean MPa?"),
        ("[f1] y = sqr(2)", 3, "did you mean sqrt?"),
        ("y = 1", 3, "cite the source"),
        ("[f19] y = 1", 3, "lists no item f19; did you mean f1?"),
        ("[other:f1] y = 1", 3, "unknown document other"),
        ("[f1] y = 1,5", 3, "decimal point"),
        ("[f1] y = (1 + 2", 3, "not finished"),
        ('[f1] y = 1\n  en "open', 4, "quotation mark is not closed"),
        ("[f1] y = 1\n  optional", 4, "'optional' has no meaning"),
        (KIND + "[f1] y: flag = k is NC-30", 5, "did you mean NC-20?"),
        (KIND + "[f1] y: flag = k > soft", 5, "expected a number"),
        ("input p: %\n[f1] y: flag = p > 70", 4, "write the % sign"),
        ("input t: degC\n[f1] y: flag = t > 0", 4, "expected a quantity in degC"),
        ("[f1] y = 1\n[f2] y = 2", 4, "already defined at demo/main.norm:3"),
        ("input y\n[f2] y = 2", 4, "write 'supply'"),
        ("input y\n[1.1.n1] note a: y = 2 * y", 4, "a note changes a rule"),
        ("input y\ninput y", 4, "already declared"),
        ("[f1] y = 1\n[f2] supply y = 2", 4, "only an input can be supplied"),
        (X + "[f1] y: mm = x\n  when x > 0\n[f2] y: kN = 1 kN\n  otherwise", 6, "y is declared in mm"),
        ("[f1] y = y + 1", 3, "y depends on itself"),
        ("use sectoin\n[f1] y = b", 3, "unknown module sectoin"),
        ("use main\n[f1] y = 1", 3, "use each other in a circle"),
        ("[f1] y = 1\n[1.1.n1] note a: y = 2\n  after b", 4, "no note b"),
        ('[f1] y = 1\n  corrected because en "x"', 4, "a correction needs"),
        (X + "[t1] table y\n  rows x\n  | 1 | 2 |", 5, "state the unit of the keys"),
        (X + "[t1] table y\n  rows x in mm\n  | 1 | 2 |\n  | 2 |", 7, "has 1 cells, not 2"),
        (X + "[t1] table y\n  rows x in mm\n  | 1 | 2 |\n  | 1.0 | 3 |", 7, "same keys"),
        (X + "[t1] table y\n  rows x in mm\n  | 1 | 2 (a) |", 4, "the mark (a)"),
    ],
)
def test_bad_rule(demo, text, line, message):
    refusal = demo.module(text).refusal()
    assert refusal.kind == "bad_rules"
    (diagnostic,) = refusal.diagnostics
    assert message in diagnostic.message
    assert diagnostic.at.line == line


def test_a_diagnostic_quotes_and_underlines_its_source(demo):
    assert demo.module(X + "[1.1, f1] y: cm^3 = 2 * x^4").refusal().message.split("\n")[1:] == [
        "    4 | [1.1, f1] y: cm^3 = 2 * x^4",
        "      |                     ^^^^^^^",
        "  in Demo norm, clause 1.1, formula (1)",
    ]


def test_all_errors_come_at_once_and_none_causes_another(demo):
    demo.module("""
        [f1] a = (1 +
        [f2] b: mm = 1 kN
        [f3] c = nothing
        [f4] y = a + c + (b in mm)
    """)
    assert [diagnostic.at.line for diagnostic in demo.refusal().diagnostics] == [3, 4, 5]


def test_a_cycle_is_shown_edge_by_edge(demo):
    message = demo.module("[f1] y = a\n[f2] a = b\n[f3] b = y + 1").refusal().message
    assert "y → a → b → y" in message
    assert "main.norm:5:1: note: b uses y" in message


def test_a_printed_form_may_be_nonsense(demo):
    demo.module("""
        [f1] y: mm = 2 mm
          corrected proved by dimension printed 2 kN because en "A length"
          corrected likely printed nothing because en "No such symbol"
    """)
    assert demo.run()["y"].value == 2


def test_a_bad_document_file_is_named(demo):
    demo.module("[f1] y = 1").write("document.yaml", "title: Demo\nitems:\n  f1: {nature: formula}")
    assert "document.yaml:3" in demo.refusal().message
