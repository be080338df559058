import shutil

import pytest

PART = """
input q: mm
  en "Span"
[f1] x: mm = 3 * q
"""
MAIN = """
input width: mm
  en "Width"
[f2] use part as s
  with q = 2 * width
[f3] y: mm = s.x + width
  en "Length"
[f4] check fits: y <= 75 mm
[f5] claim grows: y increases with width
"""
CASE = "calculation: demo.main\ngiven: {width: 10 mm}\nexpect: {y: 70 mm}\n"


@pytest.fixture
def compare(cli, demo, tmp_path):
    def write(pairs, in_case=True):
        def edited(text):
            for old, new in pairs:
                text = text.replace(old, new)
            return text

        demo.module(edited(PART), "part", "").module(edited(MAIN), results=edited(" y, fits").strip())
        demo.write("cases/one.yaml", edited(CASE) if in_case else CASE)

    write([])
    old = shutil.copytree(demo.root, tmp_path / "old")

    def compared(*pairs, in_case=True, form="json"):
        write(pairs, in_case)
        return cli("diff", old, demo.root, "--format", form)

    return compared


def summary(output):
    found = (change for change in output.json["changes"] if change["kind"] != "symbol")
    return [(change["effect"], change["old"], change["new"]) for change in found]


@pytest.mark.parametrize(
    ("pairs", "old", "new"),
    [
        ([("width", "b")], "width", "b"),
        ([(" x:", " z:"), ("s.x", "s.z")], "x", "z"),
        ([(" y", " L"), ("{y", "{L")], "y", "L"),
        ([("as s", "as first"), ("s.x", "first.x")], "s", "first"),
    ],
)
def test_a_rename_is_one_entry_and_no_change_of_meaning(compare, pairs, old, new):
    output = compare(*pairs)
    assert summary(output) == [("renamed", old, new)]
    assert (output.status, output.json["cases_run"], output.json["cases"]) == (0, 1, [])


def test_a_change_made_with_a_rename_is_still_seen(compare):
    output = compare((" y", " L"), ("{y", "{L"), ("s.x + width", "s.x + 2 * width"))
    assert summary(output) == [("changed", "s.x + width", "s.x + 2 * width"), ("renamed", "y", "L")]
    (case,) = output.json["cases"]
    assert case["results"]["L"]["new"]["value"] == 80
    assert case["verdict"] == {"old": "pass", "new": "fail"}


def test_an_input_with_another_label_is_another_input(compare):
    output = compare(("width", "depth"), ("Width", "Depth"))
    assert output.status == 1
    assert {effect for effect, _, _ in summary(output)} == {"changed"}


def test_a_former_name_keeps_the_case_working(compare):
    output = compare(("width", "b"), ('en "Width"', 'en "Breadth"\n  formerly width'), in_case=False)
    assert ("renamed", "width", "b") in summary(output)
    assert (output.status, output.json["changes"][0]["former_name_kept"]) == (0, True)


def test_a_case_left_with_the_old_name_moves(compare):
    output = compare(("width", "b"), in_case=False, form="text")
    assert output.status == 1
    assert "a stored case that uses the former one will be refused" in output.out
    assert "refused (unknown_name)" in output.out
