"""A case file that is given other data."""

import pytest

from normtrace.runtime.case_writing import case_data, with_data

TEXT = "# Wall\ncalculation: a.b\ngiven:\n  h: 140 mm  # as built\n  b: 1 m\ntable:\n  label: [id]\n# End\n"


@pytest.mark.parametrize(
    "change",
    [
        {"given": {"h": "150 mm", "N": "2,5 тс"}},
        {"title": "Wall #3: north", "author": "null"},
        {"table": {"columns": {"M": "-1 * My [tf*m]"}}, "confirmed": ["h"]},
    ],
)
def test_comments_outlast_an_edit(change):
    data = case_data(TEXT, "") | change
    written = with_data(TEXT, data)
    assert case_data(written, "") == data
    assert all(comment in written for comment in ("# Wall\n", "# as built", "# End"))


@pytest.mark.parametrize("text", ["", "{calculation: a.b, given: {h: 1, b: 2}}", "given: [", TEXT])
def test_any_layout_gives_the_data(text):
    data = {"calculation": "a.b", "given": {"h": "3", "loads": [{"M": "1"}, {}]}, "title": "a\nb"}
    assert case_data(with_data(text, data), "") == data
