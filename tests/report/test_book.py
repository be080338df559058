import re
import shutil
from html.parser import HTMLParser
from urllib.parse import unquote

import pytest

from browser import browser, page  # noqa: F401

RULES = """
[1.1] choice kind: soft (ru "мягкий"), hard (ru "твёрдый")
input material: kind
input a': mm > 0
  en "Cover <script>alert(1)</script>" ru "Защитный слой"
[t1] table k
  rows material
  | soft | 1.5          |
  | hard | 2.5 (a: 5.2) |
  en "Factor" ru "Коэффициент"
  cells (a) corrected likely because en "Digits swapped" ru "Цифры переставлены"
[1.1, f2] sigma_bp: mm^2 = k * a'^2
  en "Bearing area" ru "Площадь опирания"
  corrected proved by dimension
    printed k * a'^3
    because en "An area" ru "Это площадь"
[f1] y: mm^2 = 2 * sigma_bp
  en "Total" ru "Сумма"
[1.2] manual
  en "Look at it" ru "Осмотрите"
"""


@pytest.fixture
def book(cli, demo, tmp_path):
    demo.module(RULES)
    for n in range(1, 6):
        given = f"{{material: soft, a': {n} mm}}"
        demo.write(
            f"cases/c{n}.yaml", f"calculation: demo.main\ngiven: {given}\nexpect: {{y: {3 * n * n} mm^2}}"
        )

    def write(*words):
        return cli("book", "-o", tmp_path / "book", "--rules", demo.root, *words)

    write.folder = tmp_path / "book"
    return write


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.targets = [], set()
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.ids += [value for name, value in attributes if name == "id"]
        self.targets |= {value for name, value in attributes if name in ("href", "src")}


def broken_links(folder):
    pages = {path: Links(path) for path in folder.rglob("*.html")}
    links = {(path, target) for path, found in pages.items() for target in found.targets}
    for script in folder.glob("*/search.js"):
        links |= {(script, href) for href in re.findall(r'\["([^"]+)"', script.read_text("utf-8"))}
    broken = [
        (path, "an anchor comes twice")
        for path, found in pages.items()
        if len(set(found.ids)) < len(found.ids)
    ]
    for path, target in links:
        file, _, anchor = unquote(target).partition("#")
        reached = (path.parent / file).resolve() if file else path
        if not reached.is_file() or (anchor and anchor not in pages[reached].ids):
            broken.append((path, target))
    assert len(links) > len(pages) > 0
    return broken


def test_no_link_is_broken_in_a_real_document_that_uses_built_in_modules(cli, rules, tmp_path):
    shutil.copytree(rules / "composite_cracking", tmp_path / "rules" / "composite_cracking")
    assert cli("book", "-o", tmp_path / "book", "--rules", tmp_path / "rules").status == 0
    assert broken_links((tmp_path / "book").resolve()) == []


def test_no_link_is_broken_where_cases_fail_or_cannot_be_read(book, demo):
    demo.write("cases/unread.yaml", "given: [")
    demo.write(
        "cases/wrong.yaml", "calculation: demo.main\ngiven: {material: soft, a': 1 mm}\nexpect: {y: 9 mm^2}"
    )
    assert book().status == 0
    assert broken_links(book.folder.resolve()) == []
    coverage = (book.folder / "en" / "coverage.html").read_text("utf-8")
    assert "unread.yaml" in coverage and "wrong.yaml" in coverage


def test_a_rule_shows_its_standing_uses_users_cases_and_text(book, page):  # noqa: F811
    book("--lang", "ru")
    page.goto((book.folder / "index.html").as_uri())
    page.click("text=Demo norm")
    page.click("main >> text=Раздел 1")
    # The inventory has f1 before f2; the rule file has them the other way round.
    assert page.locator("article").evaluate_all("all => all.map(e => e.id)")[-3:] == [
        "main.k",
        "main.y",
        "main.sigma_bp",
    ]
    assert page.locator("#item-t1 tr").all_inner_texts()[1:] == ["мягкий\t1,5", "твёрдый\t5,2 2,5a"]
    rule = page.locator('[id="main.sigma_bp"]')
    for summary in rule.locator("summary").all():
        summary.click()
    rule.locator("text=c5").wait_for()
    text = rule.inner_text()
    assert all(part in text for part in ("исправлено", "защитный слой", "Сумма", "c1", "k * a'^2"))
    rule.locator(".formula a").first.click()
    assert page.url.endswith("#main.k")
    page.click(".language")
    assert page.url.endswith("en/document-demo-1.html#main.k")


@pytest.mark.parametrize(
    ("query", "anchor"),
    [
        ("sigma_bp", "main.sigma_bp"),
        ("σbp", "main.sigma_bp"),
        ("a′", "main.a-27"),
        ("(2)", "item-f2"),
        ("формула 2", "item-f2"),
        ("табл. 1", "item-t1"),
        ("1.2", "item-1.2"),
        ("слой ЗАЩИТНЫЙ", "main.a-27"),
    ],
)
def test_search_works_from_disk(book, page, query, anchor):  # noqa: F811
    book("--lang", "ru")
    page.goto((book.folder / "index.html").as_uri())
    page.fill("#search input", query)
    page.press("#search input", "Enter")
    page.wait_for_url(f"**/ru/*.html#{anchor}")
    assert page.locator(":target").count() == 1


def test_the_register_typesets_both_forms_and_fits_a_phone(book, page):  # noqa: F811
    book()
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((book.folder / "en" / "errata.html").as_uri())
    assert page.locator("article:has-text('An area') dd mn").all_text_contents() == ["3", "2"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.uncheck("input[value=corrected]")
    assert page.locator("article:visible").count() == 0


def test_an_untested_item_is_proved_and_verdicts_are_shown_on_request(book, demo):
    demo.module("input a\n[f3] y = 2 * a\n[f3] claim twice: y = a + a\n[f4] claim wrong: y = a", "other")
    book()
    assert 'title="formula (3): proved"' in (book.folder / "en" / "coverage.html").read_text("utf-8")
    chapter = book.folder / "en" / "document-demo-1.html"
    assert "refuted" not in chapter.read_text("utf-8").lower()
    book("--proofs")
    assert "refuted" in chapter.read_text("utf-8").lower()


def test_labels_and_source_texts_are_escaped(book, tmp_path):
    (tmp_path / "demo.txt").write_text("1.1. Keep <img src=x> away.\n")
    book("--sources", tmp_path)
    pages = "".join(path.read_text("utf-8") for path in book.folder.rglob("*.html"))
    assert "<script>" not in pages and "<img" not in pages
    assert "Keep &lt;img src=x&gt; away." in pages and "not found in demo.txt" in pages


def test_only_its_own_stale_pages_are_deleted(book, demo):
    for name in ("gone", "edited"):
        demo.module("[f3] y = 1", name)
    book()
    kept = [book.folder / "en" / name for name in ("notes.html", "module-demo.edited.html")]
    for path in kept:
        path.write_text("mine")
    for name in ("gone", "edited"):
        (demo.root / "demo" / f"{name}.norm").unlink()
    assert book().status == 0
    assert [path.read_text() for path in kept] == ["mine", "mine"]
    assert not (book.folder / "en" / "module-demo.gone.html").exists()


def test_a_file_that_it_did_not_write_is_not_replaced(book):
    book.folder.mkdir()
    (book.folder / "index.html").write_text("mine")
    refused = book()
    assert refused.status == 2 and "index.html" in refused.err
    assert [(path.name, path.read_text()) for path in book.folder.iterdir()] == [("index.html", "mine")]


def test_a_page_that_is_a_link_to_a_file_elsewhere_is_left_alone(book, tmp_path):
    book()
    (book.folder / "en").rename(tmp_path / "elsewhere")
    (book.folder / "en").symlink_to(tmp_path / "elsewhere")
    assert book().status == 2


def test_broken_rules_leave_the_old_book_as_it_was(book, demo):
    book()
    before = {path: path.read_bytes() for path in book.folder.rglob("*.*")}
    demo.module("[f1] y = (")
    assert book().status == 2
    assert {path: path.read_bytes() for path in book.folder.rglob("*.*")} == before


def test_the_book_speaks_in_words_and_gives_a_note_its_context(book, demo):
    demo.write(
        "document.yaml",
        (demo.root / "demo/document.yaml").read_text() + 'model_written: true\nsections: {"1": {ru: Основы}}',
    )
    demo.module(
        RULES.replace("kind", "material_kind")
        + """
[1.1.n1] note hard_bonus: sigma_bp = 1.15 * sigma_bp when material is hard
[f3] whole_area: mm^2 = y + sigma_bp
  en "Whole area" ru "Вся площадь"
  restored by area_adds_up because en "Lost" ru "Утрачено"
[f3] claim area_adds_up: whole_area = 3 * sigma_bp
"""
    )
    book()
    pages = {
        path.name: re.sub(r"(?s)<pre>.*?</pre>|<code>.*?</code>|<[^>]*>", "", path.read_text("utf-8"))
        for path in (book.folder / "ru").glob("*.html")
    }
    chapter = pages["document-demo-1.html"]
    assert "Раздел 1. Основы" in chapter and "Утверждение: вся площадь" in chapter
    assert re.search(r"Уточняет значение σbp — площадь опирания \(формула \(2\)\)", chapter)
    assert re.findall("material_kind|hard_bonus|whole_area|area_adds_up", "".join(pages.values())) == []
    assert [name for name, text in pages.items() if "языков" in text] == ["index.html"]


def test_a_column_of_a_list_goes_by_its_label(book, demo):
    demo.module(RULES + 'list parts (width: mm ru "Ширина")\n[f3] B: mm = sum(width over parts)\n')
    book()
    pages = "".join(path.read_text("utf-8") for path in (book.folder / "ru").glob("*.html"))
    assert set(re.findall(">(ширина|width)</m", pages)) == {"ширина"}
