import shutil
import subprocess

import pytest

RULES = """
[1.1] choice kind: soft, hard
input material: kind
input a: mm > 0
input b: mm > 0
input n
[t1] table k
  rows material
  columns n linear
  |      | 1   | 2   |
  | soft | 1.0 | 2.0 |
  | hard | 3.0 | 4.0 |
[f1] y: mm = k * (a + b)
  en "Length"
[f2] r = sqrt(2 * a / b)
[f3] z: mm =
  | a  when a > b and n < 2
  | b  otherwise
[f4] check fits: y <= 35 mm
[f5] limit short: a < 1 m
[1.2] manual
  en "Look at it"
"""
LIMIT = "[f5] limit short: a < 1 m\n"


@pytest.fixture
def old(demo, tmp_path):
    demo.module(RULES, results="y, r, z, fits")
    demo.write("cases/one.yaml", "calculation: demo.main\ngiven: {material: soft, a: 10 mm, b: 20 mm, n: 1}")
    return shutil.copytree(demo.root, tmp_path / "old")


@pytest.fixture
def edited(cli, demo, old):
    def compare(before, after, *words, form="json"):
        assert before in RULES
        demo.module(RULES.replace(before, after), results="y, r, z, fits")
        return cli("diff", old, demo.root, "--format", form, *words)

    return compare


def summary(output):
    return [(change["effect"], change["kind"], change["subject"]) for change in output.json["changes"]]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("k * (a + b)", "k*((a+b))  # a comment"),
        ("| soft | 1.0 | 2.0 |\n  | hard | 3.0 | 4.0 |", "| hard | 3 | 4 |\n  | soft | 1 | 2.00 |"),
        ("kind: soft, hard", "kind: hard, soft"),
        ("input a: mm > 0\ninput b: mm > 0", "input b: mm > 0\n\n\ninput a: mm > 0 m"),
    ],
)
def test_layout_and_order_are_no_change(edited, before, after):
    output = edited(before, after)
    assert (output.status, output.json["changes"], output.json["cases"]) == (0, [], [])


def test_rules_moved_to_another_module_are_no_change(cli, demo, old):
    head, tail = RULES.split("[f2]")
    demo.module(head, "part", results="")
    demo.module(f"use part\n[f2]{tail}", results="y, r, z, fits")
    for versions in ((old, demo.root), (demo.root, old)):
        output = cli("diff", *versions)
        assert (output.status, output.out) == (0, "Nothing changes in meaning.\n")


def test_a_limit_moved_out_of_a_calculation_is_a_change(edited, demo):
    demo.module("use main\n" + LIMIT, "other")
    assert ("changed", "quantity", "short") in summary(edited(LIMIT, ""))


@pytest.mark.parametrize(
    ("before", "after", "kind"),
    [
        ("k * (a + b)", "b * k + a * k", "formula"),
        ("k * (a + b)", "k * (a^2 + 2 * a * b + b^2) / (a + b)", "formula"),
        ("sqrt(2 * a / b)", "(a / b)^0.5 * sqrt(8) / 2", "formula"),
        ("y <= 35 mm", "3.5 cm >= y", "formula"),
        ("a > b and n < 2", "not (2 * n >= 4 or a <= b)", "condition"),
    ],
)
def test_an_equal_rewrite_is_listed_but_changes_nothing(edited, before, after, kind):
    output = edited(before, after)
    assert output.status == 0
    assert [entry[:2] for entry in summary(output)] == [("rewritten", kind)]


@pytest.mark.parametrize(
    ("before", "after", "kind", "subject"),
    [
        ("k * (a + b)", "k * (a + b) * 1.0000000001", "formula", "y"),
        ("k * (a + b)", "k * (a + b) * sqrt(n^2) / n", "formula", "y"),
        ("k * (a + b)", "k * (a + b), at most 1 m", "formula", "y"),
        ("k * (a + b)", "min(k * (a + b), 1 m)", "formula", "y"),
        ("a > b and", "a >= b and", "condition", "z"),
        ("| 4.0 |", "| 4.1 |", "cell", "k"),
        ("n linear", "n", "axes", "k"),
        ("[f2]", "[f6]", "citation", "r"),
        ('en "Length"', 'en "Length"\n  doubtful because en "Faint"', "standing", "y"),
        ('en "Length"', 'en "Length"\n  caution when n > 5 en "Mind"', "caution", "y"),
        ("input n\n", "input n default 1\n", "default", "n"),
        ("input n\n", "input n > 0\n", "input", "n"),
        (LIMIT, "", "quantity", "short"),
        (LIMIT, LIMIT + "[1.1.n1] note big: r = 1\n  when n > 5\n", "note", "r"),
        ("soft, hard", "soft, hard, wet", "choice", "kind"),
        ('[1.2] manual\n  en "Look at it"', "", "declaration", "manual"),
        (LIMIT, LIMIT + '[f1] erratum doubtful because en "A blot"\n', "standing", "erratum"),
    ],
)
def test_a_real_change_is_told_even_if_no_case_moves(edited, before, after, kind, subject):
    output = edited(before, after)
    assert (output.status, summary(output), output.json["cases"]) == (1, [("changed", kind, subject)], [])


def test_a_label_is_only_wording(edited):
    output = edited('"Length"', '"Whole length"')
    assert (output.status, summary(output)) == (0, [("wording", "text", "y")])


def test_what_is_not_decided_in_time_counts_as_a_change(edited):
    output = edited("k * (a + b)", "b * k + a * k", "--time-limit", "1e-9")
    assert (output.status, summary(output)) == (1, [("undecided", "formula", "y")])


def test_moved_results_and_verdicts_are_listed(edited):
    # k goes from 1 to 1.2, so y from 30 to 36 mm, past the 35 mm of the check.
    output = edited("| 1.0 |", "| 1.2 |")
    (change,), (case,) = output.json["changes"], output.json["cases"]
    assert (change["detail"], change["old"], change["new"]) == ("material soft, n 1", "1.0", "1.2")
    assert case["verdict"] == {"old": "pass", "new": "fail"}
    assert list(case["results"]) == ["y", "fits"]
    assert case["results"]["y"]["relative"] == pytest.approx(0.2)
    assert "30 mm" in edited("| 1.0 |", "| 1.2 |", form="text").out
    markdown = edited("| 1.0 |", "| 1.2 |", form="markdown").out
    assert "```diff\n- 1.0\n+ 1.2\n```" in markdown and "| y | 30 mm | 36 mm | +20% |" in markdown


def test_a_case_that_is_now_refused_moves(edited):
    assert edited("a < 1 m", "a < 1 mm").json["cases"][0]["verdict"] == {"old": "pass", "new": "out_of_scope"}


def test_a_change_in_a_copied_module_is_told_once(cli, demo, tmp_path):
    demo.module("input a\n[f1] b = 2 * a", "part", results="")
    demo.module("use part as p\n  with a = 1\nuse part as q\n  with a = 2\n[f2] y = p.b + q.b")
    old = shutil.copytree(demo.root, tmp_path / "old")
    demo.module("input a\n[f1] b = 3 * a", "part", results="")
    (change,) = cli("diff", old, demo.root, "--format", "json").json["changes"]
    assert (change["old"], change["new"], change["calculations"]) == ("2 * a", "3 * a", ["demo.main"])


def test_rules_that_do_not_compile_are_refused(edited):
    output = edited("(a + b)", "(a + n)")
    assert (output.status, output.json["error"]["kind"]) == (2, "bad_rules")


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_git_revisions_are_read_without_touching_the_working_tree(cli, demo, old, tmp_path, monkeypatch):
    def git(*words):
        identity = ("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
        return subprocess.run(["git", *identity, *words], check=True, capture_output=True).stdout

    monkeypatch.chdir(tmp_path)
    git("init")
    for factor in ("2", "3", "mistyped"):
        demo.module(RULES.replace("sqrt(2", f"sqrt({factor}"), results="y, r, z, fits")
        git("add", "rules")
        git("commit", "--allow-empty", "-m", factor)
    demo.module(RULES, results="y, r, z, fits")
    status = git("status", "--porcelain")

    assert summary(cli("diff", "HEAD~2", "HEAD~1", "--format", "json")) == [("changed", "formula", "r")]
    assert cli("diff", "HEAD~2:rules", "rules").status == 0
    assert "HEAD/demo/main.norm" in cli("diff", "HEAD~1", "HEAD").err
    assert "neither a folder nor a git revision" in cli("diff", "nowhere", "HEAD").err
    dashed = cli("diff", "--", "-x", "HEAD")
    assert dashed.status == 2 and "dash" in dashed.err
    assert git("status", "--porcelain") == status
