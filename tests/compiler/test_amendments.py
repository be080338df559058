"""Documents that amend others: dated amendments and annexes."""

import json
import re
import shutil
import textwrap

import pytest

import normtrace
from normtrace.files.folder import RulesFolder
from normtrace.model.sources import describe_cites
from normtrace.runtime.library import Library

BASE = """
choice kind: dry, wet, sea
input exposure: kind default dry
input x
[1.1] input eta default 1
[f1] gamma = 1.5
  en "Safety factor" ru "Коэффициент надёжности"
[1.1] K =
  | [f2] 2  when x > 10
  | 3       otherwise
[t1] table m
  rows exposure
  | dry      | 1   |
  | wet, sea | 0.5 |
[f3] y = gamma * K * m * eta * x
[f4] limit covered: x <= 100
  en "Up to 100" ru "До 100"
[f5] check strength: y <= 50
  en "Strong enough" ru "Прочность обеспечена"
[1.2] manual
  en "Look at it" ru "Осмотрите"
"""


@pytest.fixture
def norm(demo):
    demo.module(BASE, "base", "")
    demo.module("use base\n[f6] use base as s\n  with x = 1", "middle", "")
    return demo.module("use middle\n[f6] use middle as t\n  with eta = 2 * eta", results="y, s.y, strength")


def amend(norm, name, rules, keys="", module="demo.base"):
    (folder := norm.root / name).mkdir(exist_ok=True)
    items = 'items:\n  "1": {nature: compute, summary: ""}\n'
    amends = "" if "amends" in keys else f"amends: {module.partition('.')[0]}\n"
    (folder / "document.yaml").write_text(f"title: Text of {name}\n{amends}{keys}\n{items}", "utf-8")
    head = f'module {name}.changes amends {module}\n  en "Changes" ru "Изменения"\n'
    (folder / "changes.norm").write_text(head + textwrap.dedent(rules), "utf-8")


def run(norm, given=None, **keys):
    return normtrace.load(norm.root).run(
        {"calculation": "demo.main", "given": {"x": 2, **(given or {})}, **keys}
    )


def refusal(norm, given=None, **keys):
    with pytest.raises(normtrace.Refusal) as caught:
        run(norm, given, **keys)
    return caught.value.message


def step(result, name):
    return next(found for found in result.steps if found.id == name)


@pytest.mark.parametrize(
    ("change", "given", "y", "name", "base"),
    [
        ("[1] replace gamma = 2", {}, 12, "gamma", "f1"),
        ("[1] replace branch K[f2] = 1", {"x": 20}, 30, "K", "f2"),
        ("[1] replace branch K[f2] = 1\n  when x > 1", {}, 3, "K", "f2"),
        ("[1] replace branch K = 4\n  otherwise", {}, 12, "K", "1.1"),
        ("[1] replace branch K = 1\n  when x>10", {"x": 20}, 30, "K", "f2"),
        ("[1] replace cells m\n  | sea | 0.2 |", {"exposure": "sea"}, 1.8, "m", "t1"),
        ("[1] replace cells m\n  | sea | 0.2 |", {"exposure": "wet"}, 4.5, "m", "t1"),
        ("[1] replace table m\n  rows x\n  | >= 0 | 2 |", {}, 18, "m", "t1"),
        ("[1] replace default eta = 3", {}, 27, "eta", "1.1"),
        ("input c default 5\n[1] note more: gamma = c * gamma", {}, 45, "gamma", "f1"),
    ],
)
def test_an_annex_changes_a_rule_and_both_are_cited(norm, change, given, y, name, base):
    amend(norm, "annex", change)
    found = run(norm, given, annexes=["annex"])
    assert found["y"].value == pytest.approx(y)
    assert {f"demo:{base}", "annex:1"} <= set(step(found, name).cites)


def test_a_change_holds_in_copies_at_any_depth_and_only_where_it_is_chosen(norm):
    amend(norm, "annex", "[1] replace y = 100 * x * eta")
    assert run(norm, annexes="annex", find="t.s.y")["t.s.y"].value == 200
    plain = run(norm)
    assert (plain["y"].value, plain["s.y"].value, "amendments" in plain.to_dict()) == (9, 4.5, False)


def test_cells_of_a_table_with_two_axes_and_bands(demo):
    table = """
    input x
    input h: mm
    [t1] table y times 0.1
      rows x linear
      columns h in mm
      |    | <= 100 | > 100  |
      | 0  | 10     | 20     |
      | 10 | 30     | 40 (a) |
      cells (a) doubtful because en "Blurred"
    """
    amend(
        demo.module(table),
        "annex",
        "[1] replace cells y\n  |      | > 100 |\n  | 10.0 | 60    |",
        module="demo.main",
    )
    found = [run(demo, {"x": 5, "h": h}, annexes="annex") for h in ("100 mm", "101 mm")]
    assert [(one["y"].value, one["y"].rests_on) for one in found] == [(2, ["printed"]), (4, ["printed"])]


def test_a_check_and_a_limit_are_replaced_with_their_wording(norm):
    check = '[1] replace check strength: y <= 5\n  en "Five will do"\n'
    amend(norm, "annex", check + '[1] replace limit covered: x <= 3\n  en "Up to 3"')
    found = run(norm, annexes="annex")
    assert (found.verdict, step(found, "strength").label) == ("fail", "Five will do")
    assert "Up to 3: this needs x <= 3" in refusal(norm, {"x": 4}, annexes="annex")


def test_an_added_check_is_made_in_every_calculation_and_copy(norm):
    amend(norm, "annex", "[1] check least: x >= 2")
    found = run(norm, annexes="annex")
    assert (found.verdict, found["least"].value, found["s.least"].value) == ("fail", True, False)


def test_what_is_repealed_is_gone_and_the_run_says_so(norm):
    amend(
        norm,
        "annex",
        "[1] repeal covered\n[1] repeal strength\n[1] repeal branch K[f2]\n[1] repeal manual[1.2]",
    )
    found = run(norm, {"x": 200}, annexes="annex")
    assert (found.verdict, found["y"].value) == ("none", 900)
    told = {notice["message"]: notice["cites"] for notice in found.to_dict()["to_confirm"]}
    assert told["Repealed: Up to 100"] == ["demo:f4", "annex:1"]
    assert "Look at it" not in told
    amend(norm, "annex", "[1] repeal default eta")
    assert "eta" in refusal(norm, annexes="annex")


@pytest.fixture
def dated(norm):
    amend(norm, "first", "[1] replace gamma = 2", "in_force: 2015-07-01\nedition: '2015'")
    amend(norm, "second", "[1] replace gamma = 3", "in_force: 2020-01-01\nedition: '2020'")
    return norm


def test_a_case_names_its_date_or_edition(dated):
    keys = [
        ("date", "2015-06-30"),
        ("date", "01.07.2015"),
        ("date", "2020-01-01"),
        ("edition", 2015),
        ("edition", "demo"),
    ]
    found = [run(dated, **{key: value}) for key, value in keys]
    assert [step(one, "gamma").value for one in found] == [1.5, 2, 3, 2, 1.5]
    assert step(found[2], "gamma").cites == ["demo:f1", "second:1"]
    assert not any(notice["kind"] == "amendment" for one in found for notice in one.to_dict()["to_confirm"])


def test_a_case_without_a_date_keeps_its_results_and_is_told(norm):
    assert run(norm)["y"].value == 9
    amend(norm, "first", "[1] replace gamma = 2", "in_force: 2015-07-01")
    found = run(norm)
    assert (found["y"].value, found.verdict) == (9, "pass")
    assert (
        "Text of first, in force from 2015-07-01, is not applied"
        in found.to_dict()["to_confirm"][0]["message"]
    )


def test_two_amendments_in_conflict_are_an_error_until_they_are_ordered(dated, cli):
    amend(dated, "annex", "[1] replace gamma = 4")
    assert "are in conflict: both change gamma" in refusal(dated, date="2016-01-01", annexes="annex")
    assert "are in conflict" in cli("check", "--rules", dated.root).out
    amend(dated, "annex", "[1] replace gamma = 4", "after: second")
    assert run(dated, date="2016-01-01", annexes="annex")["y"].value == 24
    amend(dated, "second", "[1] repeal gamma", "in_force: 2015-07-01")
    assert "are in conflict" in refusal(dated, date="2016-01-01")


def test_annexes_that_change_different_parts_agree(norm):
    amend(norm, "one", "[1] replace cells m\n  | sea | 0.2 |\n[1] replace branch K[f2] = 1")
    amend(norm, "two", "[1] replace cells m\n  | dry | 2 |\n[1] replace branch K = 5\n  otherwise")
    assert run(norm, annexes=["two", "one"])["y"].value == 30
    amend(norm, "two", "[1] replace cells m\n  | wet, sea | 2 |")
    assert "are in conflict" in refusal(norm, annexes=["two", "one"])


def test_an_annex_has_dated_amendments_of_its_own(norm):
    amend(norm, "annex", "[1] replace gamma = 2")
    amend(norm, "later", "[1] replace gamma = 3", "in_force: 2020-01-01", module="annex.changes")
    cases = ({"date": "2021-01-01"}, {"annexes": "annex"}, {"date": "2021-01-01", "annexes": "annex"})
    assert [run(norm, **keys)["y"].value for keys in cases] == [9, 12, 18]


def test_a_built_in_document_is_amended_without_a_copy(demo):
    rules = "[f1] list parts (width: mm, bottom: mm, top: mm, n) =\n  | 10 mm, 0, 20 mm, 1\n"
    demo.module(rules + "[f1] use common.section as s\n  with rectangles = parts, layers = empty\n  giving y")
    amend(demo, "firm", "[1] replace y = 2 * S / A", module="common.section")
    case = {"calculation": "demo.main", "annexes": ["firm"]}
    assert normtrace.load(demo.root).run(case)["y"].value == pytest.approx(20)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("[1] replace gama = 2", "did you mean gamma"),
        ("replace gamma = 2", "cite the item of annex"),
        ("[1] replace gamma = 2 mm", "changes.norm:3:21"),
        ("[1] replace gamma = (2", "not finished"),
        ("[1] replace strength = y < 2", "write: replace check strength"),
        ("[1] replace branch K = 2", "no single branch"),
        ("[1] replace cells m\n  | ice | 2 |", "no cell with these keys"),
        ("[1] replace cells m\n  rows x\n  | dry | 2 |", "those of the amended table"),
        ("[1] replace default gamma = 2", "no input"),
        ("[1] repeal gamma", "gamma is used here, but is repealed at annex/changes.norm:3"),
        ("[1] gamma = 2", "already defined"),
        ("[1] replace gamma = 2\n[1] replace gamma = 3", "already changed"),
    ],
)
def test_a_bad_change_is_refused(norm, change, message):
    amend(norm, "annex", change)
    assert message in refusal(norm, annexes="annex")


def test_a_change_that_would_reach_nothing_is_refused(norm):
    amend(norm, "annex", "[1] replace gamma = 2", module="demo.main")
    assert "amend the module that has it: demo.base" in refusal(norm, annexes="annex")
    amend(norm, "annex", "[1] replace gamma = 2", module="demo.bse")
    assert "did you mean demo.base" in refusal(norm, annexes="annex")
    (norm.root / "annex" / "changes.norm").write_text("module annex.changes\n[1] replace gamma = 2")
    assert "module NAME amends MODULE" in refusal(norm, annexes="annex")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"date": "2015-02-30"}, "expected a date"),
        ({"date": "2016-01-01", "edition": "2015"}, "not both"),
        ({"edition": "2016"}, "unknown edition 2016"),
        ({"annexes": ["nope"]}, "unknown annex nope"),
        ({"annexes": ["first"]}, "give the date of the case"),
    ],
)
def test_a_bad_choice_of_edition(dated, keys, message):
    assert message in refusal(dated, **keys)


@pytest.mark.parametrize("date", ["2015-07-01", "1-7-2015", "01/07/2015"])
def test_a_date_in_a_rule_is_no_arithmetic(demo, date):
    assert "cannot hold a date" in demo.module(f"input d\n[f1] y: flag = d >= {date}").refusal().message


def test_check_finds_a_gap_that_only_an_amendment_opens(norm, cli):
    amend(norm, "annex", "[1] repeal branch K\n  otherwise")
    flaws = cli("check", "--rules", norm.root, "--format", "json").out
    assert '"gap"' in flaws


def test_a_report_keeps_the_edition_and_cites_both(dated, cli, tmp_path):
    amend(dated, "annex", "[1] replace default eta = 3")
    case = {"calculation": "demo.main", "date": "2016-01-01", "annexes": ["annex"], "given": {"x": 2}}
    (path := tmp_path / "case.yaml").write_text(json.dumps(case))
    assert "as amended by: Text of first; Text of annex" in cli("run", path, "--rules", dated.root).out
    report = tmp_path / "r.md"
    assert cli("report", path, "-o", report, "--rules", dated.root).status == 0
    text = report.read_text("utf-8").replace("\xa0", " ")
    assert "formula (1); Text of first, clause 1" in text
    assert "Demo norm, as amended by: Text of first; Text of annex" in text
    assert cli("verify", report, "--rules", dated.root).status == 0


def test_diff_compares_editions_and_shows_the_cases_that_move(dated, cli):
    amend(dated, "annex", "[1] replace check strength: y <= 10")
    dated.write("cases/a.yaml", "calculation: demo.main\ndate: 2030-01-01\ngiven: {x: 2}")

    def diff(old, new):
        return cli("diff", "--editions", old, new, "--rules", dated.root)

    found = diff("2015", "2020")
    assert found.status == 1
    assert re.search(r"gamma: formula.*\n +y +12 +→ +18 ", found.out, re.S)
    assert "verdicts that change: 1" in diff("2015", "2015-07-01+annex").out
    assert diff("2015", "2019-12-31").status == 0
    assert "unknown edition 1999" in diff("1999", "2015").err


def test_diff_of_folders_runs_the_cases_under_an_edited_amendment(dated, cli, tmp_path):
    dated.write("cases/a.yaml", "calculation: demo.main\ndate: 2016-01-01\ngiven: {x: 2}")
    shutil.copytree(dated.root, tmp_path / "old")
    amend(dated, "first", "[1] replace gamma = 20", "in_force: 2015-07-01\nedition: '2015'")
    assert "verdicts that change: 1" in cli("diff", tmp_path / "old", dated.root).out


def test_a_replaced_rule_keeps_its_conditions_of_use(demo):
    demo.module(
        'input x\n[f1] y = x\n  possible when x > 0 else en "Not for this x"\n[f2] side check c: y < 9',
        results="c",
    )
    amend(demo, "annex", "[1] replace y = 2 * x\n[1] replace check c: y < 5", module="demo.main")
    assert [run(demo, {"x": x}, annexes="annex").verdict for x in (-1, 1, 3)] == [
        "incomplete",
        "none",
        "fail",
    ]


def test_the_book_show_and_impact_join_a_rule_to_its_amendment(dated, cli, tmp_path):
    changes = "[1] replace branch K[f2] = 1\n[1] repeal covered\n[1] replace default eta = 2\n"
    amend(
        dated,
        "annex",
        changes + "[1] replace cells m\n  | sea | 0.2 |\n[1] replace branch K = 4\n  otherwise",
    )
    assert cli("book", "--rules", dated.root, "-o", tmp_path / "book").status == 0
    assert "replace gamma = 2" in cli("show", "demo:f1", "--rules", dated.root).out
    impact = cli("impact", "first:1", "--rules", dated.root, "--format", "json").out
    assert "demo.main" in impact
    text = " ".join(
        re.sub("<[^>]+>", "", p.read_text("utf-8")) for p in (tmp_path / "book").glob("**/*.html")
    )
    for words in (
        "Amended by Text of first, clause 1, from 2015-07-01",
        "Repealed by Text of annex",
        "Changes: Demo norm, formula (1)",
    ):
        assert words in " ".join(text.split())


def test_a_former_name_serves_an_amendment_and_outlives_it(demo):
    demo.module("[f1] k = 2\n  formerly factor\n[f2] y = 10 * k")
    amend(demo, "old", "[1] replace factor = 3", module="demo.main")
    amend(demo, "new", "[1] replace k = 4", module="demo.main")
    book = normtrace.load(demo.root)
    assert book.run({"calculation": "demo.main", "annexes": ["old"]})["y"].value == 30
    assert book.run({"calculation": "demo.main", "annexes": ["new"], "given": {"factor": 5}})["y"].value == 50
    with pytest.raises(normtrace.Refusal, match="are in conflict"):
        book.run({"calculation": "demo.main", "annexes": ["old", "new"]})


def test_a_refused_case_without_a_date_is_told_of_amendments(norm):
    amend(norm, "first", "[1] repeal covered", "in_force: 2015-07-01")
    assert "note: Text of first, in force from 2015-07-01, is not applied" in refusal(norm, {"x": 200})
    assert "not applied" not in refusal(norm, {"x": 200}, date="2014-01-01")


@pytest.mark.parametrize(
    ("rule", "hint"), [("gamma = 2", "with 'replace'"), ("replace gamma = 0.8 * gamma", "write a note")]
)
def test_a_change_written_as_on_paper_gets_a_hint(norm, rule, hint):
    amend(norm, "annex", f"[1] {rule}")
    assert hint in refusal(norm, annexes=["annex"])


def test_a_repeal_is_accounted_for_in_coverage(norm, cli):
    amend(norm, "annex", "[1] repeal covered")

    def row():
        return re.search(r"^annex .*", cli("coverage", "--rules", norm.root).out, re.M)[0].split()[1:]

    # The columns are items, tested, proved, encoded, declared and missing.
    assert row() == list("100100")
    norm.write("cases/a.yaml", "calculation: demo.main\nannexes: [annex]\ngiven: {x: 2}\nverdict: pass")
    assert row() == list("110000")


def test_the_base_document_is_cited_before_an_amendment(norm):
    amend(norm, "annex", "[1] replace default eta = 2")
    documents = Library(RulesFolder(norm.root)).documents
    cites = ["annex:1", "demo:f3"]
    assert describe_cites(cites, documents, "demo") == "formula (3); Text of annex, clause 1"


def test_a_list_that_nothing_fills_is_told_once_for_all_editions(demo, cli):
    demo.module("list bars (A)\n[f1] k = 2\n[f2] total = k * sum(A over bars)", "inner", "")
    demo.module("[f3] use inner as s\n[f4] y = s.total")
    amend(demo, "annex", "[1] replace k = 3", module="demo.inner")
    assert cli("check", "--rules", demo.root).out.count("nothing can fill") == 1


def test_a_row_of_a_batch_keeps_its_edition_and_lists(demo, cli, tmp_path):
    demo.module("list bars (A)\n[f1] k = 2\n[f2] m = 1\n[f3] y = k * m * sum(A over bars)")
    amend(demo, "first", "[1] replace k = 3", "in_force: 2015-07-01", "demo.main")
    amend(demo, "annex", "[1] replace m = 10", module="demo.main")
    case, table, row = (tmp_path / name for name in ("case.yaml", "rows.csv", "row.yaml"))
    keys = {"date": "2016-01-01", "annexes": ["annex"], "given": {"bars": [{"A": 1}, {"A": 2}]}}
    case.write_text(json.dumps({"calculation": "demo.main", **keys}))
    table.write_text("id,bars.2.A\na,4\n")
    cli("batch", case, "--table", table, "--explain", 1, "-o", row, "--rules", demo.root)
    assert normtrace.load(demo.root).run(row)["y"].value == 3 * 10 * (1 + 4)
