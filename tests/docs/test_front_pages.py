"""The README, the quick start and the contracts page say what is so."""

import re
import shlex
from pathlib import Path

import pytest
import yaml

import normtrace

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text("utf-8")


def block(page, language):
    return re.search(rf"```{language}\n(.*?)```", text(page), re.S)[1]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in text("README.md")] == []


def test_the_readme_repeats_the_generated_figures():
    readme = " ".join(text("README.md").split())
    items, tested, declared = re.search(
        r"\| All \| (\d+) \| (\d+) \| 0 \| 0 \| (\d+)", text("reports/coverage.md")
    ).groups()
    errata = text("reports/errata.md")
    values, slips, _, lost, trivia, readings = re.findall(r"^\| [^|]+ \| (\d+) \| \d+ \|$", errata, re.M)[:6]
    confirmed = re.search(r"proof: (\d+)", errata)[1]
    for phrase in (
        f"{items} of {items}",
        f"{tested} are exercised",
        f"other {declared}",
        f"{values} misprints that change a normative value, {slips} slips in examples",
        f"{lost} places of lost text and {trivia} trivia, besides {readings} interpretations",
        f"evidence of {confirmed};",
    ):
        assert phrase in readme


def test_the_quick_start_works_as_typed(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("балка.yaml").write_text(block("docs/quickstart.ru.md", "yaml"), "utf-8")
    assert "33,65 кН·м" in cli("run", "балка.yaml", "--lang", "ru").out
    commands = re.findall(
        r"`normtrace ((?:run|explain|solve|report|verify|sweep) .*?)`", text("docs/quickstart.ru.md")
    )
    assert [cli(*shlex.split(command)).status for command in commands] == [0] * 7


@pytest.mark.parametrize("page", ["README.md", "docs/members.md"])
def test_the_cases_on_a_page_pass(page):
    cases = re.findall(r"```yaml\n(.*?)```", text(page), re.S)
    assert {normtrace.run(yaml.safe_load(case)).verdict for case in cases} == {"pass"}


def test_the_python_example_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(block("docs/contracts.md", "python"), names)
    assert names["result"].verdict == "pass"
