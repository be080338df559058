"""Does what the tutorial tells its reader to do."""

import re
import shlex
from pathlib import Path

PAGE = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text("utf-8")


def run(command, shown, cli, monkeypatch):
    """What is shown is a part of the output, with … for anything left out."""
    program, *words = shlex.split(command, comments=True)
    if program == "cd":
        return monkeypatch.chdir(*words)
    assert program == "normtrace"
    found = cli(*words)
    assert found.status == (1 if command.endswith("# fails") else 0), (command, found)
    assert re.search(".*".join(map(re.escape, shown.split("…"))), found.out, re.S), (command, found.out)


def edit(instruction, kind, block):
    path = Path(re.search(r"`([^`]+)`:\s*\Z", instruction)[1])
    if kind == "diff":
        old, new = ("".join(re.findall(rf"^[{sign} ](.*\n)", block, re.M)) for sign in "-+")
        assert path.read_text("utf-8").count(old) == 1
        text = path.read_text("utf-8").replace(old, new)
    elif "Add to the end of" in instruction:
        text = path.read_text("utf-8") + block
    else:
        assert "Create" in instruction
        path.parent.mkdir(parents=True, exist_ok=True)
        text = block
    path.write_text(text, "utf-8")


def test_the_tutorial_leads_to_a_report(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for instruction, kind, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", PAGE, re.S):
        if kind == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
                run(command, shown, cli, monkeypatch)
        else:
            edit(instruction, kind, block)
    assert "Коэффициент условий работы" in Path("wet.html").read_text("utf-8")
    assert "| dry | 1    |" in Path("my_norm/bending.norm").read_text("utf-8")
