"""The commands that read a whole folder: what they keep in the cache, and their progress."""

import sys
from threading import Event

import pytest

from normtrace.cli import progress
from normtrace.runtime.library import Library
from normtrace.runtime.progress import tracked

RULES = 'input a: mm\n[f1] y: mm = 2 * a\n  interpreted because en "First" ru "Первое"\n'
COMMANDS = [["list"], ["show", "demo:f1"], ["impact", "demo:f1"], ["errata"]]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_warm_command_loads_no_plan(demo, cli, monkeypatch, command):
    demo.module(RULES)
    cold = cli(*command, "--rules", demo.root)
    monkeypatch.delattr(Library, "modules")
    assert cold.status == 0 and cli(*command, "--rules", demo.root) == cold


def test_every_edit_is_seen(demo, cli):
    def outputs():
        return [cli(*command, "--rules", demo.root).out for command in COMMANDS]

    demo.module(RULES)
    outputs()
    demo.module("\n" * 5 + "# Moved down.\n" + RULES.replace("First", "Second"))
    assert ["Second" in text for text in outputs()] == [False, True, False, True]
    demo.module(RULES, "added")
    assert all("added" in text for text in outputs()[:3])
    demo.write("cases/one.yaml", "calculation: demo.main\ngiven: {a: 1 mm}")
    assert "one.yaml" in outputs()[2]
    demo.write("cases/one.yaml", "calculation: demo.main\ngiven: {y: 1 mm}")
    assert "one.yaml" not in outputs()[2]
    demo.write(
        "document.yaml", (demo.root / "demo/document.yaml").read_text().replace("Demo norm", "Renamed")
    )
    assert all("Renamed" in text for text in outputs())
    demo.module("[f1] y = nothing")
    assert [cli(*command, "--rules", demo.root).status for command in COMMANDS] == [2] * 4


@pytest.mark.parametrize("command", ["errata", "check", "test", "coverage", "book", "diff"])
def test_long_commands_name_their_stages_on_a_terminal(demo, cli, monkeypatch, tmp_path, command):
    demo.module(RULES).write("cases/one.yaml", "calculation: demo.main\ngiven: {a: 1 mm}\nexpect: {y: 2 mm}")
    stages, showing = [], progress._Line.showing
    monkeypatch.setattr(progress._Line, "showing", lambda line, s: stages.append(s) or showing(line, s))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    words = {"book": ["-o", tmp_path / "book"], "diff": [demo.root, demo.root]}.get(command, [])
    assert cli(command, *words, "--rules", demo.root).status in (0, 1)
    assert stages and all(stage.done == stage.total for stage in stages)


def test_the_line_is_drawn_during_a_step_and_wiped_after_an_error(capsys, monkeypatch):
    drawn, write = Event(), progress._Line.write
    monkeypatch.setattr(progress._Line, "write", lambda line, text: write(line, text) or drawn.set())
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with pytest.raises(ValueError), progress.progress_on_terminal():
        for _ in tracked("ab", "Working"):
            drawn.wait(10)
            raise ValueError
    err = capsys.readouterr().err
    assert err.startswith("\rWorking [") and "] 0/2 0:0" in err and err.split("\r")[-2].isspace()
