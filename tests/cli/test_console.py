"""Languages, consoles, and the last resort."""

import json
import os
import subprocess
import sys

import pytest

from normtrace.cli.console import language_of


def test_results_in_russian(cli, tank_wall):
    out = cli("run", tank_wall, "--lang", "ru", "--set", "h=14 см").out
    for part in ("20,63 кН·м", "6283 см³", "использования 0,787", "формула (1)", "Заключение"):
        assert part in out
    out = cli("explain", tank_wall, "sigma_bp", "--lang", "ru").out
    for part in ("cement = НЦ-40", "curvature_prevented = нет", "ячейка (Sp1.5): 1,2"):
        assert part in out


def test_json_differs_between_languages_only_in_its_prose(cli, tank_wall):
    def data(value):
        if isinstance(value, dict):
            prose = ("label", "message", "evidence", "formula", "reason", "cautions")
            return {key: data(item) for key, item in value.items() if key not in prose}
        return [*map(data, value)] if isinstance(value, list) else value

    english, russian = (cli("run", tank_wall, "--format", "json", "--lang", x).json for x in ("en", "ru"))
    assert english != russian
    assert data(english) == data(russian)


def test_refusals_and_usage_in_russian(cli, tank_wall, capsys):
    assert "ошибка: N: в т стоит масса" in cli("--lang=ru", "run", tank_wall, "--set", "N=20 т").err
    for language, message in (("ru", "не заданы аргументы: CASE"), ("en", "required: CASE")):
        with pytest.raises(SystemExit, match="2"):
            cli("run", "--lang", language)
        assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("environment", "words", "language"),
    [
        ({"LANG": "ru_RU.UTF-8"}, [], "ru"),
        ({"LANG": "ru_UA.CP1251"}, ["--lang", "en"], "en"),
        ({"LANG": "ru_RU.UTF-8", "LC_ALL": "C", "LANGUAGE": "ru"}, [], "en"),
        ({"LANG": "en_GB.UTF-8", "LC_MESSAGES": "ru_RU"}, [], "ru"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "ru:en"}, [], "ru"),
        ({"LANG": "de_DE.UTF-8"}, [], "en"),
    ],
)
def test_the_language_comes_from_the_option_or_the_locale(monkeypatch, environment, words, language):
    for name in ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"):
        monkeypatch.setenv(name, environment.get(name, ""))
    assert language_of(words) == language


@pytest.mark.parametrize(
    ("encoding", "parts"),
    [("cp866", ["20,63 кН·м", "см^3"]), ("cp1251", ["20,63 кН·м", "-70"]), ("ascii", ["20,63 kN*m"])],
)
def test_a_console_that_is_not_utf8(tank_wall, encoding, parts):
    def output(*options):
        command = [sys.executable, "-m", "normtrace", "run", tank_wall, "--lang", "ru", *options]
        return subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": encoding})

    text = output().decode(encoding)
    assert [part for part in parts if part not in text] == []
    assert "?" not in text
    assert "Высота сечения" in [step["label"] for step in json.loads(output("--format", "json"))["steps"]]


@pytest.mark.parametrize(
    ("error", "kind"),
    [(KeyError("x"), "internal_error"), (MemoryError(), "too_large"), (PermissionError(13, ""), "bad_file")],
)
def test_no_traceback_reaches_the_user(cli, tank_wall, monkeypatch, error, kind):
    def fail(arguments):
        raise error

    monkeypatch.setattr("normtrace.cli.commands.run.main", fail)
    monkeypatch.delenv("NORMTRACE_DEBUG")
    output = cli("run", tank_wall, "--format", "json")
    assert (output.status, output.json["error"]["kind"]) == (2, kind)


def test_importing_leaves_the_interpreter_as_it_was():
    code = "from sys import getrecursionlimit as f; n = f(); import normtrace.cli.main; print(f() - n)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "0\n"
