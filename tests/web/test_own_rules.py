"""The workbench on another rules folder: the maintainer, the auditor, lists, and a restart."""

import pytest
import yaml

from browser import browser  # noqa: F401
from workbench import Server, User

RULES = """\
input x: kN
  en "Force <b>here</b>"
[f1] y: kN = 2 * x
  corrected likely printed 3 * x because en "The example doubles it"
"""
LOADS = """\
list loads (M: kN*m >= 0 en "Moment")
[f2] y: kN*m = max(M over loads)
"""


@pytest.fixture
def own(browser, demo):  # noqa: F811
    demo.module(RULES).module(LOADS, "loads")
    with Server("--rules", demo.root) as server, User(browser, server) as user:
        yield user


def test_the_page_follows_a_saved_rule_file(own, demo):
    assert own.start("demo.main").type(x="4").figure("y") == "8 kN"
    assert (own.verdict, own.page.locator("#outputs .good").count()) == ("none", 0)
    assert own.field("x").locator("label[for]").inner_text() == "Force <b>here</b>"
    demo.module(RULES.replace("2 * x", "2 * x + z"))
    assert "main.norm:5" in own.page.inner_text("#result .fault")
    assert own.page.locator("#result .values").count() == 0
    demo.module(RULES.replace("2 * x", "2 * x + z") + "input z: kN\n")
    assert own.type(z="1").figure("y") == "9 kN"


def test_a_citation_leads_to_the_book_and_the_errata(own, cli, demo, tmp_path):
    own.start("demo.main").type(x="4").page.click("#report-open")
    report = own.download("[data-format=html]", tmp_path)
    report.write_text(report.read_text("utf-8").replace("Force", "Load"), "utf-8")
    own.drop(report)
    assert "NOT CONFIRMED" in own.page.inner_text("#verification .callout.bad")
    with own.page.expect_response("**/evaluate*"):
        own.page.click("#open-verified")
    own.settled().page.click('#result a[href="#q-y"]')
    for link, place in ((0, "#item-f1"), (1, "errata.html#demo")):
        with own.context.expect_page() as opened:
            own.page.locator("#inspector .cited a").nth(link).click()
        assert "The example doubles it" in opened.value.inner_text("#page")
        assert opened.value.url.endswith(place)


def test_rows_and_typing_outlast_a_restart(browser, own, demo, tmp_path):  # noqa: F811
    own.start("demo.loads")
    for row, moment in enumerate(("90", "30", "76"), 1):
        own.page.click("[data-add]")
        own.type(**{f"loads.{row}.M": moment})
    with own.page.expect_response(lambda r: r.request.method == "PUT" and "90 kN" not in r.request.post_data):
        own.page.click("[data-remove='0']")
    assert own.settled().figure("y") == "76 kN·m"
    own.server.process.kill()
    own.page.wait_for_selector("#offline")
    assert own.verdict == ""
    # Another port and another browser: nothing but the server's own copy is left.
    with Server("--rules", demo.root) as again, User(browser, again) as user:
        user.page.goto(again.address)
        saved = yaml.safe_load(user.settled().download("#save", tmp_path).read_text("utf-8"))
    assert saved["given"] == {"loads": [{"M": "30 kN*m"}, {"M": "76 kN*m"}]}
