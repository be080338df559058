"""The beam, from an empty form to its report, in Chromium. Expected values are those of its shipped case."""

import openpyxl
import pytest
import yaml

import normtrace
from browser import browser  # noqa: F401
from drawn_beam import GIVEN, GIVEN_LINES

BEAM = "calculation: cracking.member\n" + GIVEN_LINES
FORCES = "Элемент;Сечение;My (т*м)\nБ1;1;6\nБ1;2;11\nБ2;1;19\nБ2;2;нет\n"


@pytest.fixture
def beam(user, tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(BEAM, "utf-8")
    return user.open(path)


def test_from_an_empty_form_to_a_verified_pdf_by_keyboard(user, cli, tmp_path):
    page, keys = user.page, user.page.keyboard

    def tab_to(selector, key="Tab"):
        for _ in range(60):
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
            keys.press(key)
        pytest.fail(f"{selector} cannot be reached")

    page.goto(f"{user.server.address}?lang=ru#start")
    page.wait_for_selector(".calculation", timeout=300_000)
    keys.insert_text("раскрытия трещины балки")
    assert page.locator(".calculation:visible").count() < 10
    assert user.serious_findings() == []
    keys.press("Enter")
    page.wait_for_selector(".field")
    assert user.settled().verdict == ""
    keys.insert_text("Балка #1")
    # q·l²/8 gives the 110 and 80 kN·m of the shipped case. A bare number takes the unit beside it.
    # An option is given by its place in the list.
    typed = {"b": "250", "h": "0,5 м", "concrete_class": "B25", "heat_treated": 2, "bars": "3ф20 А-III"}
    typed |= {"cover": "25", "scheme": 1, "l": "4", "q": "55", "q_l": "40", "category": 3}
    for name, text in (typed | {"a_lim1": "0,4", "a_lim2": "0,3"}).items():
        tab_to(f"[name={name}]")
        if isinstance(text, int):
            for _ in range(text):
                keys.press("ArrowDown")
        else:
            keys.type(text) if name == "concrete_class" else keys.insert_text(text)
    assert (user.settled().verdict, user.figure("a_crc")) == ("pass", "0,2783 мм")
    assert "3Ø20" in page.text_content("#result svg")

    tab_to('.values a[href="#q-a_crc"]')
    keys.press("Enter")
    page.wait_for_selector("#inspector:focus")
    assert "+0,2223=0,2783" in page.text_content("#inspector")
    assert "(18.2)" in page.inner_text("#inspector")
    assert user.serious_findings() == []
    tab_to('#inspector .values a[href="#q-h"]')
    keys.press("Enter")
    page.wait_for_selector("#inspector:focus [data-field=h]")
    keys.press("Escape")

    tab_to("#report-open", "Shift+Tab")
    keys.press("Enter")
    keys.insert_text("Цех 2")
    assert user.serious_findings() == []
    tab_to("[data-format=pdf]")
    with page.expect_download() as started:
        keys.press("Enter")
    report = tmp_path / started.value.suggested_filename
    started.value.save_as(report)
    verified = cli("verify", report, "--format", "json").json
    assert (report.name, verified["verified"]) == ("Балка #1.pdf", True)
    assert verified["report"]["case"]["object"] == "Цех 2"
    assert verified["report"]["case"]["given"]["q"] == "55 кН/м"

    page.set_input_files("#report-file", report)
    assert "Балка #1.pdf: подтвержд" in page.inner_text("#verification .answer .callout")


def test_it_asks_only_what_is_necessary(user):
    user.start("cracking.member")
    assert {"q", "bars", "a_lim1"} <= set(user.shown_fields())
    assert not {"M", "A_s", "b_f", "tendons", "sigma_sp"} & set(user.shown_fields())
    assert set(user.set_at_once(GIVEN).shown_fields()) == set(GIVEN)
    assert "sigma_sp" not in user.shown_fields()
    assert "sigma_sp" in user.set_at_once({"tendons": "2Ø14 A-V"}).shown_fields()


def test_a_bad_value_stands_beside_its_field(beam):
    beam.type(h="500 kg", bars="<img src=x>")
    assert "kg" in beam.field("h").locator(".error").inner_text()
    assert beam.control("bars").get_attribute("aria-invalid") == "true"
    assert (beam.verdict, beam.page.locator("#case img, #result .gauge").count()) == ("", 0)
    assert beam.serious_findings() == []
    beam.type(h="500", bars=GIVEN["bars"], M_l="120")
    assert beam.verdict == ""
    assert beam.page.locator("[aria-invalid=true]").get_attribute("name") in ("M", "M_l")


def test_an_unusual_value_is_never_green_until_it_is_confirmed(beam):
    assert beam.type(b="250 m").verdict == "incomplete"
    assert beam.page.locator("#outputs .good").count() == 0
    beam.field("b").get_by_role("checkbox").check()
    assert beam.settled().verdict == "pass"


def test_a_late_reply_is_not_shown(beam):
    # This fetch ignores cancellation, and holds each reply until the test lets it go.
    beam.page.evaluate("""() => {
      const real = fetch;
      window.held = [];
      window.fetch = async (address, options) => {
        if (!address.includes("evaluate")) return real(address, options);
        const reply = await (await real(address, { ...options, signal: null })).json();
        await new Promise((release) => held.push(release));
        return { ok: true, json: async () => reply };
      };
    }""")
    for count, moment in enumerate(("100", "300"), 1):
        beam.control("M").fill(moment)
        while beam.page.evaluate("held.length") < count:
            beam.page.wait_for_timeout(20)
    assert (beam.verdict, beam.page.locator("#case.stale").count()) == ("", 1)
    beam.page.evaluate("held[1]()")
    assert beam.settled().verdict == "fail"
    beam.page.evaluate("held[0](); new Promise((done) => setTimeout(done, 50))")
    assert (beam.verdict, beam.figure("M")) == ("fail", "300 kN·m")


def test_a_file_is_saved_and_opened_whole(user, tmp_path):
    several = "calculations:\n  - cracking.member\n  - calculation: cracking.member\n"
    several += "    given:\n      M: 300 kN*m\n"
    rest = "code: 114-КЖ\nexpect:\n  M_crc: 33.6 kN*m  # by hand\ntable:\n  where: {Note: ''}\n"
    text = "# Second floor\ntitle: {en: Frame, ru: Рама}\n" + GIVEN_LINES + several + rest
    (source := tmp_path / "frame.yaml").write_text(text, "utf-8")
    assert user.open(source).verdict == "fail"
    assert user.page.locator("#parts .tag").all_inner_texts() == ["pass", "FAIL"]
    user.page.click("#part-1")
    assert user.settled().type(M="120", h="550").verdict == "pass"
    user.page.reload()
    assert user.settled().control("M").input_value() == "120 kN*m"
    saved = user.download("#save", tmp_path / "saved")
    assert saved.read_text("utf-8") == text.replace("300 kN*m", "120 kN*m").replace("500 mm", "550 mm")
    assert user.open(saved).control("h").input_value() == "550 mm"


def test_a_shared_value_hides_no_failure(user, tmp_path):
    several = "calculations:\n  - cracking.member\n  - {calculation: cracking.member, given: {h: 450 mm}}\n"
    (source := tmp_path / "frame.yaml").write_text(GIVEN_LINES + several, "utf-8")
    page = user.open(source).page
    page.click("#tab-design")
    page.select_option("#unknown", "a_lim2")
    page.click("#find-limits")
    assert "strength" in page.inner_text("#found .remarks")
    page.click("#found .best [data-apply]")
    assert user.settled().verdict == "pass"
    page.click("#part-1")
    assert user.settled().type(h="").control("h").get_attribute("placeholder") == GIVEN["h"]
    assert "shared" in user.field("h").locator(".note").inner_text()


def test_the_loads_of_the_form_give_way_to_a_table(beam, tmp_path):
    page = beam.page
    beam.set_at_once({"M": "", "M_l": "", "scheme": "simple_span", "l": "4", "q": "55", "q_l": "40"})
    (table := tmp_path / "forces.csv").write_text("Элемент;My (т*м)\nБ1;6\nБ2;-6\n", "utf-8")
    beam.drop(table)
    page.click("#check-table")
    page.click("#clear-loads")
    page.wait_for_selector("#rows .tag.good")
    assert beam.control("q").input_value() == ""
    assert "turned over" in page.inner_text("#batch")
    page.click("#matching > summary")
    page.check("[data-key=reversed] legend input")
    page.click("#check-table")
    assert "same steel" in page.inner_text("#batch .answer .callout.warn")


def test_the_limit_the_lightest_bars_and_the_plot(beam):
    page = beam.page
    page.click("#tab-design")
    page.click("#find-limits")
    page.click("#found .best [data-apply]")
    # The steel yields at 390 MPa, and the shipped case has 281.11 MPa under 110 kN·m.
    assert float(beam.control("M").input_value().split()[0]) == pytest.approx(110 * 390 / 281.11, rel=0.02)
    assert (beam.settled().verdict, beam.figure("steel_below_yield")[:4]) in (
        ("pass", "1.00"),
        ("pass", "0.99"),
    )
    page.click("#tab-design")
    assert page.is_visible("#found .outdated")
    page.click("#draw-plot")
    assert "FAIL" in page.inner_text("#plot figcaption")
    beam.type(M="110")
    page.click("#lightest button")
    page.wait_for_selector("#found .best")
    assert beam.serious_findings() == []
    page.click("#found .best [data-apply]")
    count, diameter = map(int, beam.control("bars").input_value().split()[0].split("Ø"))
    assert count * diameter**2 < 3 * 20**2
    assert beam.settled().verdict == "pass"


def test_a_table_of_forces(beam, tmp_path):
    page = beam.page
    (table := tmp_path / "усилия.csv").write_text(FORCES, "cp1251")
    beam.drop(table)
    assert page.inner_text("#mapping th.taken").split() == ["My", "(т*м)", "→", "M,", "M_l"]
    page.fill("[data-role=factor] >> nth=1", "0,7")
    page.click("#check-table")

    def rows():
        return page.locator("#rows [data-row]").evaluate_all("all => all.map(row => row.dataset.row)")

    page.wait_for_selector("#rows table")
    assert rows() == ["3", "4", "2", "1"]
    page.click("#sort-used")
    page.wait_for_selector("[aria-sort=descending] #sort-used")
    assert rows() == ["3", "2", "1", "4"]
    used = page.inner_text("#rows tr:has([data-row='2']) b")
    page.click("#matching > summary")
    assert beam.serious_findings() == []

    sheet = openpyxl.load_workbook(beam.download("#workbook-get", tmp_path)).active
    assert [row[-2] for row in sheet.values] == ["verdict", "pass", "pass", "fail", "refused"]
    key = yaml.safe_load(beam.download("#save", tmp_path / "saved").read_text("utf-8"))["table"]
    assert key["columns"]["M_l"].startswith("0,7 * My")

    beam.type(h="600")
    assert page.is_visible("#batch .outdated")
    beam.type(h="500")
    with page.expect_response("**/evaluate*"):
        page.click("[data-row='2']")
    alone = normtrace.run(
        {"calculation": "cracking.member", "given": GIVEN | {"M": "11 tf*m", "M_l": "7.7 tf*m"}}
    )
    assert beam.settled().figure("M") == "107.87315 kN·m"
    widths = (alone[check].utilisation for check in ("short_term_ok", "long_term_ok"))
    assert float(used) == pytest.approx(max(widths), abs=5e-4)


def test_a_long_job_is_cancelled_and_does_not_hold_up_the_form(beam):
    page = beam.page
    page.click("#tab-design")
    page.select_option("#unknown", "h")
    page.click("#find-limits")
    assert beam.type(M="300").verdict == "fail"
    page.click("#found .progress button")
    assert not page.is_visible("#found .progress")
    page.click("#draw-plot")
    page.wait_for_selector("#plot svg")
    assert page.inner_html("#found .answer") == ""


def test_a_number_in_a_formula_leads_to_its_step(beam):
    beam.page.click(".checks-made mn:text-is('0.2783') >> nth=0")
    beam.page.wait_for_selector("#inspector:focus [data-field=a_crc]")
    beam.page.click("#inspector [data-field]")
    assert beam.settled().type(a_crc="0.5").verdict == "fail"
    assert beam.field("a_crc").locator(".note").inner_text() == "Given in place of its rule"


def test_a_narrow_window_does_not_scroll_sideways(beam):
    beam.page.set_viewport_size({"width": 380, "height": 700})
    beam.page.click("#tab-working")
    beam.page.wait_for_selector("#working section")
    assert beam.page.evaluate("document.documentElement.scrollWidth") == 380
    assert beam.page.locator("#verdict").bounding_box()["y"] < 700
