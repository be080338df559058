import io
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import docx
import pypdf
import pytest
import typst
from markdown_it import MarkdownIt

from normtrace.model.i18n import use_language
from normtrace.report.maths.breaking import lines_of
from normtrace.report.maths.mathml import block_html
from normtrace.report.maths.tree import Digits, Fraction, Radical, Row, joined
from report_calculator import html_formulas, redo

SUFFIXES = ("html", "md", "pdf", "docx")
AWKWARD = '<script>x()</script> #panic() $a$ {{ 7*7 }} | *b* "q" \\ --> &amp; ]'


@pytest.fixture
def awkward(demo):
    label = AWKWARD.replace('"q" \\', "q")
    demo.module(f'input a: flag\n  en "{label}"\n[f1] check y: a\n  en "{label}"')
    about = dict.fromkeys(("title", "object", "author", "checker"), AWKWARD + "\x07\n")
    return {"calculation": "demo.main", "given": {"a": True}, **about}, label


def pdf_text(content):
    return " ".join(
        " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages).split()
    )


def test_text_stays_text_in_pdf_and_word(awkward, demo, report_of):
    case, label = awkward
    text = pdf_text(report_of(case, "pdf", rules=demo.root)).replace(" ", "")
    assert text.count(AWKWARD.replace(" ", "")) >= 6
    assert label.replace(" ", "") in text
    document = docx.Document(io.BytesIO(report_of(case, "docx", rules=demo.root)))
    assert document.paragraphs[0].text == AWKWARD
    assert label in [cell.text for table in document.tables for row in table.rows for cell in row.cells]


def test_text_stays_text_in_markdown(awkward, demo, report_of):
    case, label = awkward
    markdown = report_of(case, "md", rules=demo.root).decode()
    tokens = MarkdownIt("commonmark").enable("table").parse(markdown)
    lines = [token.children for token in tokens if token.type == "inline"]
    texts = ["".join(part.content for part in line) for line in lines]
    assert texts.count(AWKWARD) == 6
    assert label in texts
    assert not [part for line in lines for part in line if part.type in ("html_inline", "em_open")]
    assert "$a$" not in markdown.partition("<!--")[0]
    assert markdown.count("-->") == 2


def test_the_same_input_gives_the_same_bytes(report_of, tank_wall, tmp_path):
    """In another process, folder, time zone and order of hashing."""
    moved = tmp_path / "moved.yaml"
    moved.write_bytes(tank_wall.read_bytes())
    script = "from normtrace.cli.main import main\n"
    script += f"for s in {SUFFIXES}: main(['report', 'moved.yaml', '--lang', 'ru', '-o', 'r.' + s])"
    environment = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    for suffix in SUFFIXES:
        assert (tmp_path / f"r.{suffix}").read_bytes() == report_of(tank_wall, suffix, "ru")


def test_a_warm_html_report_imports_nothing_heavy(cli, tank_wall, tmp_path):
    words = ["report", str(tank_wall), "-o", str(tmp_path / "r.html")]
    cli(*words)
    script = f"import sys; from normtrace.cli.main import main; main({words}); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()
    assert "normtrace.report.writers.html" in modules
    assert not {"sympy", "pint", "networkx", "lark", "numpy", "typst", "docx"} & set(modules)


def test_word_has_native_equations_on_numbered_a4_pages(report_of, tank_wall):
    content = report_of(tank_wall, "docx", "ru")
    assert zipfile.ZipFile(io.BytesIO(content)).testzip() is None
    document = docx.Document(io.BytesIO(content))
    section = document.sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert " PAGE " in section.header._element.xml
    under_root = document.element.xpath("//m:rad/m:e/m:f/m:den")[1].xpath(".//*[local-name()='t']/text()")
    # Without a first letter of maths, LibreOffice does not centre it.
    assert "".join(under_root) == "\u200b0,0057+0,003929+0,001429"
    assert document.element.xpath("//w:drawing")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_nothing_runs_off_the_numbered_a4_pages(longest, report_of, monkeypatch, language):
    """Typst measures each line of each formula against the room that it has."""
    compile_ = typst.compile
    guard = "show math.equation.where(block: true): it => context { assert(measure(it).width < 163mm); it }"

    def measuring(main, **options):
        source = main.read_text("utf-8")
        assert "  show raw:" in source
        main.write_text(source.replace("  show raw:", f"  {guard}\n  show raw:", 1), "utf-8")
        return compile_(main, **options)

    monkeypatch.setattr(typst, "compile", measuring)
    for case in longest.values():
        pages = pypdf.PdfReader(io.BytesIO(report_of(case, "pdf", language))).pages
        assert [round(float(size)) for size in pages[0].mediabox[2:]] == [595, 842]
        assert ("Лист" if language == "ru" else f"2 / {len(pages)}") in pages[1].extract_text()


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_fraction_or_root_wider_than_the_page_keeps_its_value(language):
    total = joined("+", *[Digits("1000")] * 40)
    for node, value in (
        (Fraction(total, total), "1"),
        (Radical(total), "200"),
        (Fraction(Digits("80000"), total), "2"),
    ):
        with use_language(language):
            formula = joined("=", joined("·", Digits("1"), Row((node,))), Digits(value))
            assert len(lines_of(formula)) > 3
            (text,) = html_formulas(block_html(formula), language == "ru")
        assert redo(text)[0] == 1


def test_the_exit_status_follows_the_verdict(cli, tank_wall, tmp_path):
    assert cli("report", tank_wall, "-o", tmp_path / "holds.md").status == 0
    failing = cli("report", tank_wall, "-o", tmp_path / "fails.MD", "--set", "N=400 kN", "--format", "json")
    assert (failing.status, failing.json["verdict"]) == (1, "fail")
    assert "Verdict: FAIL" in (tmp_path / "fails.MD").read_text("utf-8")


def test_a_refusal_or_a_failed_write_leaves_the_old_file(cli, tank_wall, tmp_path, monkeypatch):
    old = tmp_path / "r.html"
    old.write_text("old")
    assert cli("report", tank_wall, "-o", old, "--set", "h=-1 mm").status == 2

    def half_written(path, content):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", half_written)
    full = cli("report", tank_wall, "-o", old)
    assert full.status == 2
    assert "r.html" in full.err and "cannot write" in full.err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("r.html", "old")]


def test_an_unknown_extension_and_a_missing_extra(cli, tank_wall, tmp_path, monkeypatch):
    unknown = cli("report", tank_wall, "-o", tmp_path / "r.odt")
    assert unknown.status == 2
    assert ".html, .pdf, .docx or .md" in unknown.err
    monkeypatch.setitem(sys.modules, "typst", None)
    missing = cli("report", tank_wall, "-o", tmp_path / "r.pdf")
    assert missing.status == 2
    assert 'pip install ".[pdf]"' in missing.err
