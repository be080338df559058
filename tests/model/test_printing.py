import pytest

from normtrace.compiler.symbols import symbol_of
from normtrace.language.parser import parse_file
from normtrace.model.items import describe_item
from normtrace.model.printing import format_number, show
from normtrace.model.sources import describe_cites


@pytest.mark.parametrize(
    "text",
    [
        "g * (d + e)",
        "a - (b - c)",
        "a / (b * c)",
        "a - (-3)",
        "(-a)^2",
        "-a^2",
        "(a^b)^c",
        "(2 mm)^2",
        "(1 + (l in m)) MPa",
        "(a < b or c) and not (d and e)",
        "k is not one of (a, NC-20)",
    ],
)
def test_an_expression_is_shown_as_it_was_written(text):
    (statement,) = parse_file(f"[f1] y = {text}", "x.norm").statements
    assert show(statement.branches[0].formula.body) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [(20.632, "20.63"), (200000.0, "200000"), (0.00003552, "0.00003552"), (1.5e-9, "1.5e-9"), (-0.0, "0")],
)
def test_numbers(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("A_s_req'", "A′_s,req"),
        ("k_mu", "k_μ"),
        ("R_pr", "R_пр"),
        ("h_c_star", "h_c^*"),
        ("total_losses", ""),
    ],
)
def test_symbols(name, symbol):
    assert symbol_of(name, {"pr": "пр"}) == symbol


def test_citations_in_words():
    assert describe_item("a3.t1.n2") == "appendix 3, table 1, note 2"
    assert describe_item("a3.f4'") == "appendix 3, formula (4')"
    assert describe_item("18.2.u1") == "clause 18.2, unnumbered formula 1"
    assert describe_item("a1.11") == "appendix 1, clause 11"
    assert describe_item("preface") == "preface"


def test_citations_of_an_appendix_stay_apart_from_those_of_the_body():
    words = describe_cites(["d:a2.f7", "d:t2", "d:t2.u7"], {}, within="d")
    assert words == "appendix 2, formula (7); table 2"
