import re
import stat
from pathlib import Path
from textwrap import dedent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normtrace.files.resources import BUILT_IN_RULES
from normtrace.language import formatter
from normtrace.language.formatter import format_text
from normtrace.language.parser import blocks, lark_parser
from normtrace.model.diagnostics import Refusal

LAYOUTS = (Path(__file__).parent / "layout.norm").read_text("utf-8")
SHIPPED = [
    block for path in sorted(BUILT_IN_RULES.glob("*/*.norm")) for _, block in blocks(path.read_text("utf-8"))
]


def fmt(text):
    return format_text(text, "demo/main.norm")


def tokens(block):
    parser = lark_parser().parse_interactive(block, start="statement")
    return list(parser.iter_parse())


def reading(text):
    """The tokens of each statement and the comments: what a layout must keep, found without the formatter."""
    statements = [
        [(t.type, t.value if t.type == "STRING" else re.sub(r"\s", "", t)) for t in tokens(block)]
        for _, block in blocks(text)
    ]
    return statements, re.findall(r"# c\d+", text)


def flattened(text):
    """Every statement on one line, as far as tables allow."""
    return "\n\n".join(
        " ".join(t + "\n" * (t.type == "ROW") for t in tokens(block)) for _, block in blocks(text)
    )


def test_the_layout_does_not_depend_on_how_a_statement_was_typed():
    assert fmt(flattened(LAYOUTS)) == LAYOUTS


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("[ 1.1,f1 ]y :mm=-( a+b )*c ^ - 2/max (a ,b)", "[1.1, f1] y: mm = -(a + b) * c^-2 / max(a, b)"),
        ("[f1] y = 2m ^ 2+2 m^2 * 20%", "[f1] y = 2 m ^ 2 + 2 m^2 * 20 %"),
        ("\tinput a\t:\tmm>0,<5 m", "input a: mm > 0, < 5 m"),
        (
            "table t\n rows a\n |>=1<2|1(a:2)\n |x,y|\n |",
            "table t\n  rows a\n  | >= 1 < 2 | 1 (a: 2) |\n  | x, y     |\n  |          |",
        ),
        (
            '\n\nuse a\nuse b\n\n\n\nuse c\ntopic en "a  b"\nuse d\n\n',
            'use a\nuse b\n\nuse c\n\ntopic\n  en "a  b"\n\nuse d',
        ),
    ],
)
def test_spacing(typed, expected):
    assert fmt(typed) == expected + "\n"


def test_comments_stay_where_they_are():
    typed = """\
        #  top

           # above
        [f1] y = a # first term
        # the rest
         + b + c en "# no comment" # label
             # closing
        # next
        [t1] table t rows a
         |1|2| # row

        # end"""
    expected = """\
        #  top

        # above
        [f1] y = a  # first term
            # the rest
            + b + c
          en "# no comment"  # label
          # closing

        # next
        [t1] table t
          rows a
          | 1 | 2 |  # row

        # end
        """
    assert fmt(dedent(typed)) == dedent(expected)
    assert fmt("") == ""
    assert fmt("  # alone") == "# alone\n"


def _compound(inner):
    operator = st.sampled_from(["+", "-", "*", "/", "^"])
    return st.one_of(
        st.builds("{} {} {}".format, inner, operator, inner),
        st.builds("{} + {} * {} - {}".format, inner, inner, inner, inner),
        st.builds("max({}, {})".format, inner, inner),
        st.builds(
            str.format, st.sampled_from(["({})", "-{}", "({} in MPa)", "({}) kN*m", "sum({} over r)"]), inner
        ),
    )


VALUES = st.recursive(
    st.sampled_from(["a", "A_s'", "s3.a_rather_long_name", "x[f6]", "1.5e-3", "2 m", "20 %", "7 1/day"]),
    _compound,
    max_leaves=12,
)
CONDITIONS = st.lists(
    st.builds("{} <= {}".format, VALUES, VALUES) | st.sampled_from(["not f", "c is not one of (NC-20, b)"]),
    min_size=1,
    max_size=3,
).map(" and ".join)
FORMS = [
    '[f1] y: mm = {v}, at most {w} when {c} en "a" ru "б"',
    "[f1] y = first of | [f2] {v} when {c} | {w} otherwise at least {v}",
    '[f1] y = root of {v} = {w} between 0 and {v} else en "none"',
    '[f1] y = {v} corrected proved printed {w} printed when {c} because en "a" ru "б"',
    "list r (a: mm, b) = | {v}, {w} | {w}, 1",
    "input y: mm > {v} default {w} when {c}",
    "[f1] claim k: {v} follows {w} with a = {w}, b sample a between {v} and {w}",
    "drawing | steel(area = {v}, level = {w}) when {c} | compression(top = {w})",
]
GENERATED = st.builds(str.format, st.sampled_from(FORMS), v=VALUES, w=VALUES, c=CONDITIONS)
STATEMENTS = GENERATED | st.sampled_from(SHIPPED + [block for _, block in blocks(LAYOUTS)])


def respaced(block, random, comments):
    gaps = [" ", " ", "   ", "\t", "\n ", "\n\n      "]
    if comments:
        gaps += [" "] * 20 + [" # c{}\n ", "# c{}\n\t", "\n# c{}\n  ", " # c{}\n\n   # c0\n "]
    text = ""
    for number, token in enumerate(tokens(block)):
        text += token.replace("|", " |  ").lstrip() + "\n " if token.type == "ROW" else token
        text += random.choice(gaps).format(number)
    return text


@settings(max_examples=150)
@given(st.lists(STATEMENTS, min_size=1, max_size=2), st.randoms(use_true_random=True))
def test_formatting_keeps_tokens_and_comments_and_is_idempotent(statements, random):
    typed = "\n".join(respaced(block, random, comments=True) for block in statements)
    once = fmt(typed)
    assert reading(once) == reading(typed)
    assert fmt(once) == once


@settings(max_examples=100)
@given(STATEMENTS, st.randoms(use_true_random=True))
def test_any_spacing_gives_one_layout_within_the_width(block, random):
    layout = fmt(flattened(block))
    assert fmt(respaced(block, random, comments=False)) == layout
    breakable = (line for line in layout.split("\n") if '"' not in line and not line.endswith("|"))
    assert max(map(len, breakable)) <= 110


@pytest.mark.parametrize(
    ("old", "new"), [("a - b", "b - a"), ("# why", ""), ("  en", "en"), ('"x  y"', '"x y"')]
)
def test_a_layout_that_says_something_else_is_refused(monkeypatch, old, new):
    sound = formatter.lines_of
    monkeypatch.setattr(formatter, "lines_of", lambda pieces: (s.replace(old, new) for s in sound(pieces)))
    with pytest.raises(Refusal, match="would change what it says"):
        fmt('[f1] y = a - b # why\n en "x  y"')


UNTIDY, TIDY = 'input a:mm ru "Ширина σ′"\n', 'input a: mm\n  ru "Ширина σ′"\n'


def test_check_reports_and_writes_nothing(cli, demo):
    path = demo.write("main.norm", UNTIDY)
    found = cli("fmt", "--check", "--rules", demo.root, "--format", "json")
    assert (found.status, found.json) == (1, {"files": 1, "changed": [str(path)]})
    assert path.read_text("utf-8") == UNTIDY
    assert cli("fmt", "--rules", demo.root).status == 0
    assert path.read_text("utf-8") == TIDY
    assert cli("fmt", "--check", demo.root).status == 0


@pytest.mark.parametrize(
    ("line_end", "encoding"), [("\r\n", "utf-8"), ("\n", "utf-8-sig"), ("\r\n", "utf-8-sig")]
)
def test_line_ends_and_byte_order_mark_are_kept(cli, tmp_path, line_end, encoding):
    path = tmp_path / "a.norm"
    path.write_text(UNTIDY, encoding, newline=line_end)
    assert cli("fmt", path).status == 0
    assert path.read_bytes() == TIDY.replace("\n", line_end).encode(encoding)
    assert cli("fmt", "--check", path).status == 0


def test_a_link_and_permissions_are_kept(cli, tmp_path):
    path, link = tmp_path / "a.norm", tmp_path / "b.norm"
    path.write_text(UNTIDY, "utf-8")
    path.chmod(0o640)
    link.symlink_to(path)
    cli("fmt", link)
    assert link.is_symlink()
    assert (path.read_text("utf-8"), stat.S_IMODE(path.stat().st_mode)) == (TIDY, 0o640)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (UNTIDY.encode() + b"[f1] y = (a +\n", "bad.norm:2:13: error: the statement is not finished"),
        ('input a:mm ru "Ширина"'.encode("cp1251"), "bad.norm: error: not UTF-8 text"),
        (UNTIDY.encode("utf-16"), "bad.norm: error: not UTF-8 text"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_untouched_and_the_rest_are_done(cli, demo, content, message):
    good, bad = demo.write("good.norm", UNTIDY), demo.root / "demo" / "bad.norm"
    bad.write_bytes(content)
    found = cli("fmt", "--rules", demo.root)
    assert found.status == 2
    assert message in found.err
    assert bad.read_bytes() == content
    assert good.read_text("utf-8") == TIDY


def test_nothing_to_format_is_refused(cli, tmp_path):
    assert cli("fmt", tmp_path).status == 2
    assert "cannot read the file" in cli("fmt", tmp_path / "absent.norm").err
