"""The frame, the title blocks, the numbering and the contents."""

import io
import re

import docx
import openxml_audit
import pypdf
import pytest

from normtrace.report import document as d
from normtrace.report import frame
from normtrace.report.layout import laid_out
from normtrace.report.maths.mathml import inline_html
from normtrace.report.maths.tree import symbol
from normtrace.report.writers import html, markdown, pdf, word
from report_forging import edit

PARTICULARS = {
    "title": "Балка Б-1",
    "code": "114-КЖ.РР",
    "organisation": "Мастерская",
    "stage": "РД",
    "author": "Первый",
    "checker": "Второй",
    "inspector": "Третий",
}
MODULE = """
    input h: mm
      en "Depth"
    [f1] check y: h > 0
    drawing
      | rectangle(width = h, bottom = 0, top = h)
"""
# Of 12 pages.
LONG = d.Report(
    "Long",
    "",
    "",
    [
        block
        for name in ("One", "Two", "Three")
        for block in (d.Heading(2, [name]), *[d.Paragraph(["A line."])] * 200)
    ],
    d.Particulars("Long", "CODE-1", "", "", "", "", ""),
)


@pytest.fixture
def written(cli, demo, tmp_path):
    demo.module(MODULE)
    keys = "".join(f"{key}: {text}\n" for key, text in PARTICULARS.items())
    case = demo.write("case.yaml", keys + "calculation: demo.main\ngiven: {h: 200 mm}")

    def written(suffix, *options):
        path = tmp_path / f"report.{suffix}"
        assert cli("report", case, "-o", path, "--rules", demo.root, *options).status == 0
        assert cli("verify", path, "--rules", demo.root, "--format", "json").json["unconfirmed"] == []
        return path

    return written


def pages_of(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


@pytest.mark.parametrize(("build", "height"), [(frame.first_frame, 40), (frame.later_frame, 15)])
def test_the_sizes_of_the_frame_and_the_title_block(build, height):
    lines = build(LONG.particulars).lines
    drawn = {tuple(round(number / frame.MM, 3) for number in line[:4]) for line in lines}
    assert {(20, 5, 205, 5), (205, 5, 205, 292), (20, 292 - height, 205, 292 - height)} <= drawn


def test_a_long_text_is_made_to_fit_its_cell():
    particulars = LONG.particulars._replace(name="word " * 40, author="x" * 200)
    cells = {cell.text[:4]: cell for cell in frame.first_frame(particulars).cells}
    assert (cells["word"].text.count("word"), cells["word"].size < 11) == (40, True)
    assert len(cells["xxxx"].text) < 40


@pytest.mark.parametrize(
    ("options", "framed"),
    [(["--lang", "ru"], True), (["--lang", "ru", "--no-frame"], False), (["--frame"], True)],
)
def test_the_title_block_is_filled_from_the_case(written, options, framed):
    first = pages_of(written("pdf", *options).read_bytes())[0]
    section = docx.Document(written("docx", *options)).sections[0]
    for text in (first, section.first_page_header._element.xml):
        assert all(part in text for part in PARTICULARS.values()) == framed
        assert all(part in text for part in ("Разраб.", "Пров.", "Н. контр.", "Листов")) == (
            framed and "ru" in options
        )


def test_an_edited_title_block_is_found(written, cli, demo):
    path = written("docx", "--lang", "ru")
    edit(path, "Третий", "Другой", part="word/header1.xml")
    found = cli("verify", path, "--rules", demo.root)
    assert (found.status, "Другой" in found.out) == (1, True)


def test_tables_and_figures_are_numbered_and_documents_listed(written):
    text = written("md", "--lang", "ru").read_text("utf-8")
    numbers = re.findall(r"^Таблица (\d+) – ", text, re.M)
    assert numbers == [str(n + 1) for n in range(len(numbers))] != []
    assert "\nРисунок 1 – " in text
    assert "1\u2002Demo norm." in text.partition("Список использованных документов")[2]
    assert "Содержание" not in text


def test_a_long_document_has_contents_and_numbered_sheets():
    report = laid_out(LONG, False)
    pages = pages_of(pdf.write(report, "{}"))
    third = next(n for n, page in enumerate(pages, 1) if re.search(r"^Three$", page, re.M))
    assert re.search(rf"Contents.*Three[ .]+{third}\b", "".join(pages).replace("\u2060", ""), re.S)
    assert all("CODE-1" in page for page in pages)
    assert re.search(r"Sheet\s*7\b", pages[6])
    body = docx.Document(io.BytesIO(word.write(report, "{}"))).element.xml
    assert (
        re.findall(r"PAGEREF (\w+)", body)
        == re.findall(r'bookmarkStart w:id="\d+" w:name="(\w+)', body)
        != []
    )


def test_word_files_follow_the_schemas(written, tmp_path):
    long = tmp_path / "long.docx"
    long.write_bytes(word.write(laid_out(LONG._replace(particulars=None), False), "{}"))
    for path in (written("docx", "--lang", "ru"), long):
        assert openxml_audit.OpenXmlValidator().validate(path).errors == []


def test_what_is_folded_is_only_in_html():
    report = LONG._replace(blocks=[d.Folded(["More"], [d.Paragraph(["Detail"])])])
    assert b"<details><summary>More</summary>\n<p>Detail</p>" in html.write(laid_out(report, True), "{}")
    assert b"Detail" not in markdown.write(laid_out(report, False), "{}")


def test_a_long_formula_of_a_quantity_named_by_a_word(demo, report_of):
    products = " + ".join(["a * b"] * 12)
    demo.module(f'input a\ninput b\n[f1] total = sqrt({products})\n  en "The sum of all"', results="total")
    case = {"calculation": "demo.main", "given": {"a": 1234.5, "b": 2345.6}}
    text = report_of(case, "md", rules=demo.root).decode()
    formula = next(part for part in text.split("$$")[1::2] if "1234.5" in part)
    assert r"\text{total} =" in formula and "The sum of all" not in formula
    assert formula.count("1234.5") == 12
    assert max(line.count("1234.5") for line in formula.splitlines()) <= 5


def test_a_wide_formula_within_a_sentence_is_broken(demo, report_of):
    products = " + ".join(["a * a"] * 30)
    demo.module(f"input a\ninput wet: flag\n[f1] check y: wet or sqrt({products}) > 1")
    text = report_of({"calculation": "demo.main", "given": {"a": 2, "wet": False}}, "md", rules=demo.root)
    assert max(part.count(b"a \\cdot a") for part in re.split(rb"\$|\n", text)) < 16


@pytest.mark.parametrize("written", ["M_l", "W_pl", "σ_s,l1"])
def test_a_subscript_l_is_italic(written):
    assert "<mi>l</mi>" in inline_html(symbol(written))


def test_a_table_that_runs_over_a_page_says_so():
    table = d.Table((100,), [["Head"]], [d.TableRow([["A row"]])] * 60, "Rows")
    content = pdf.write(laid_out(d.Report("Long", "", "", [table]), False), "{}")
    pages = pypdf.PdfReader(io.BytesIO(content)).pages
    assert ["Table 1, continued" in page.extract_text() for page in pages] == [False, True]
    assert b"/Suspects" not in content


def test_the_contents_of_a_page_link_to_its_sections():
    page = html.write(laid_out(LONG, True), "{}").decode()
    assert re.findall(r'<a href="#(section-\d)">(\w+)<', page)[-1] == ("section-3", "Three")
