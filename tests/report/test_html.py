"""The HTML report in a browser."""

import pytest

from browser import browser, page  # noqa: F401

# ruff: noqa: F811


@pytest.fixture
def address(report_of, tmp_path):
    def address(case, language="en", **options):
        path = tmp_path / "report.html"
        path.write_bytes(report_of(case, "html", language, **options))
        return path.as_uri()

    return address


def test_it_reads_and_links_without_scripts(browser, address, tank_wall):
    with browser.new_context(java_script_enabled=False, offline=True) as context:
        page = context.new_page()
        page.goto(address(tank_wall, "ru"))
        assert "20,63" in page.inner_text("#q-M_crc")
        page.click("#q-M_crc .formula a[href='#q-W_pl']")
        assert page.url.endswith("#q-W_pl")
        assert page.locator("#panel").is_hidden()


def test_every_link_leads_somewhere_and_the_font_is_its_own(page, address, longest):
    page.goto(address(longest["silicate:f44"]))
    targets = page.eval_on_selector_all("a", "links => links.map(link => link.hash.slice(1))")
    names = page.eval_on_selector_all("[id]", "nodes => nodes.map(node => node.id)")
    assert len(targets) > 100
    assert set(targets) <= set(names)
    assert len(names) == len(set(names))
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status))") == [
        "loaded"
    ]


def test_a_symbol_goes_to_its_step(page, address, tank_wall):
    page.goto(address(tank_wall))
    page.click("#q-M_crc a[href='#q-R_bt_ser']")
    assert 0 <= page.locator("#q-R_bt_ser").bounding_box()["y"] < 900
    assert page.get_attribute(".selected", "id") == "q-R_bt_ser"


def test_a_selected_result_shows_what_it_rests_on_and_what_uses_it(page, address, tank_wall):
    def links(selector):
        return set(page.eval_on_selector_all(selector, "links => links.map(a => a.getAttribute('href'))"))

    page.goto(address(tank_wall))
    page.click("p:has-text('Results:') a[href='#q-M_crc']")
    assert links("#panel svg .used") == {"#q-R_bt_ser", "#q-W_pl", "#q-M_rp"}
    assert links("#panel svg .user") == {"#q-no_cracks"}
    behind = links("#panel ul:first-of-type a")
    assert {"#q-sigma_bp", "#q-A_s-prime"} <= behind
    assert "#q-M" not in behind
    page.click("#panel svg .user")
    page.wait_for_selector("#q-no_cracks.selected")
    page.keyboard.press("Escape")
    assert page.locator("#panel").is_hidden()


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_longest_formulas_fit_a_printed_page(page, address, longest, language):
    page.emulate_media(media="print")
    # The text of an A4 page is 176 mm wide.
    page.set_viewport_size({"width": 665, "height": 900})
    for case in longest.values():
        page.goto(address(case, language))
        right = "document.fonts.ready.then(() => Math.max(...[...document.querySelectorAll('math, table')]"
        assert page.evaluate(right + ".map(node => node.getBoundingClientRect().right)))") <= 665


def test_text_stays_text(page, address, demo):
    text = "</title></script><script>throw 1</script><img src=x> {{ 7*7 }} '&amp;"
    demo.module(f'input a\n[f1] y = a\n  en "{text}"')
    page.goto(address({"calculation": "demo.main", "title": text, "given": {"a": 1}}, rules=demo.root))
    page.click("#q-y h4")
    assert page.title() == page.inner_text("h1") == page.inner_text("#panel h2") == text
    assert page.locator("img").count() == 0
