"""Reports of a user's own norm, with lists and a series."""

import re

import pytest

RULES = """
list loads (force: kN en "Force")
[f1] d: mm = least of 10 mm, 12 mm, 16 mm such that strength
  en "Diameter"
[f2] N_u: kN = 400 MPa * pi * d^2 / 4
  en "Capacity"
[f3] check strength: force <= N_u
  over loads
  en "The bar holds"
"""
# The capacities are 31.4, 45.2 and 80.4 kN.
LOADS = [{"name": "Wind", "force": "40 kN"}, {"name": "Snow", "force": "50 kN"}]


@pytest.fixture
def text_of(demo, report_of):
    def text(rules=RULES, **given):
        case = {"calculation": "demo.main", "given": {"loads": LOADS, **given}}
        written = report_of(case, "md", rules=demo.module(rules, results="d, strength").root).decode()
        return re.sub(r"<!--.*?-->|<a id[^>]*>|\(#[^)]*\)", "", written, flags=re.S).replace("\xa0", " ")

    return text


def test_a_series_shows_the_options_that_fail_and_then_its_choice(text_of):
    text = text_of()
    parts = ("Trial of 10 mm", "Trial of 12 mm", "the least option that passes", "in every row")
    places = [text.index(part) for part in parts]
    assert places == sorted(places)
    assert text.rindex("utilisation 0.497") < places[-1]
    assert "rial of 16 mm" not in text
    assert not re.search(r"option\d|loads\.\d", text)


def test_a_check_over_rows_is_counted_once_for_each_row(text_of):
    assert "Checks that fail: 1 of 2." in text_of(d="12 mm")


def test_a_row_without_a_name_goes_by_its_number(text_of):
    assert "Governing row: no. 2." in text_of(loads=[{"force": "40 kN"}, {"force": "50 kN"}])


def test_a_document_says_that_a_model_wrote_it(text_of, demo):
    demo.write("document.yaml", (demo.root / "demo/document.yaml").read_text() + "model_written: true")
    assert "A language model wrote these rules" in text_of()


def test_other_rules_are_not_said_to_be_written_by_a_model(text_of):
    assert "language model" not in text_of()
    borrowed = text_of(RULES.replace("[f2]", "[f2, silicate:3.6]"))
    assert "A language model wrote the rules of" in borrowed
