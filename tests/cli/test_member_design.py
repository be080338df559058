"""From a template to the lightest bars, and to the case that has them."""

import math
import re

import pytest
import yaml

import normtrace
from drawn_beam import GIVEN, GIVEN_LINES

DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


@pytest.fixture
def beam(tmp_path):
    path = tmp_path / "beam.yaml"
    head = "# sheet 4\ntitle: Beam #1\nauthor: Engineer\ncalculation: cracking.member\n"
    path.write_text(head + GIVEN_LINES.replace("A-III", "A-III  # to be chosen"), "utf-8")
    return path


def test_the_members_are_listed_first(cli):
    listed = cli("list", "--format", "json").json["calculations"]
    members = [found["member"] for found in listed.values()]
    assert members == sorted(members, reverse=True)
    assert cli("list").out.splitlines()[1].split()[0] == "cracking.member"


@pytest.mark.parametrize(
    "loads", [{}, {"M": "", "M_l": "", "scheme": "simple_span", "l": "4 m", "q": "55 kN/m", "q_l": "40 kN/m"}]
)
def test_the_beam_runs_from_its_template(cli, tmp_path, loads):
    path = tmp_path / "beam.yaml"
    assert cli("template", "cracking.member", "-o", path, "--lang", "ru").status == 0
    text = path.read_text("utf-8")
    assert list(yaml.safe_load(text)) == ["title", "object", "author", "checker", "calculation", "given"]
    for name, value in (GIVEN | loads).items():
        text = re.sub(rf"(?m)^  (# )?{name}:", f"  {name}: {value}", text) if value else text
    path.write_text(text, "utf-8")
    run = cli("run", path, "--format", "json").json
    assert (run["verdict"], run["results"]["a_crc"]["value"]) == ("pass", pytest.approx(0.27828, rel=2e-3))
    assert cli("template", "cracking.member", "-o", path).status == 2
    assert path.read_text("utf-8") == text


@pytest.mark.parametrize(("own", "ending", "strength"), [({}, "A-III", 390), ({"bar_class": "A-I"}, "", 235)])
def test_bars_are_chosen_where_the_case_has_none(cli, tmp_path, own, ending, strength):
    path, chosen = tmp_path / "beam.yaml", tmp_path / "chosen.yaml"
    given = {name: value for name, value in (GIVEN | own).items() if name != "bars"}
    path.write_text(yaml.safe_dump({"calculation": "cracking.member", "given": given}), "utf-8")
    solved = cli("solve", path, "--for", "bars", "-o", chosen, "--format", "json").json["solved"]
    assert solved["value"].partition(" ")[2] == ending
    assert 1 < solved["weight"]["value"] / (110e6 / (strength * 500)) < 1.5  # of M / (R * h)
    assert normtrace.run(chosen).verdict == "pass"


def test_a_template_does_not_ask_for_what_the_drawing_supplies(cli):
    asked = yaml.safe_load(cli("template", "self_stressed.tension_cracking").out)["given"]
    assert "bars" in asked
    assert not asked.keys() & {"A_s", "a", "E_s", "R_s"}


def test_a_value_left_blank_gives_no_pass():
    def run(**blank):
        return normtrace.run({"calculation": "cracking.member", "given": GIVEN | blank})

    for name in ("a_lim2", "M_l", "cover", "gamma"):
        with pytest.raises(normtrace.Refusal, match=name):
            run(**{name: None})


def test_solve_and_sweep_choose_the_lightest_that_passes_and_fits(cli, beam):
    fitting = [(n, d) for n in range(2, 11) for d in DIAMETERS if n * d + (n - 1) * max(d, 25) + 50 <= 250]
    by_area = sorted(fitting, key=lambda bars: (bars[0] * bars[1] ** 2, bars[0]))

    def passes(bars):
        given = GIVEN | {"bars": "{}Ø{} A-III".format(*bars)}
        return normtrace.run({"calculation": "cracking.member", "given": given}).verdict == "pass"

    count, diameter = next(filter(passes, by_area))
    solved = cli("solve", beam, "--for", "bars", "--format", "json").json["solved"]
    assert solved["value"] == f"{count}Ø{diameter} A-III"
    assert solved["weight"]["value"] == pytest.approx(count * math.pi * diameter**2 / 4)
    assert sum(found["verdict"] != "refused" for found in solved["candidates"]) == len(fitting)
    assert cli("sweep", beam, "--vary", "bars", "--format", "json").json["best"]["bars"] == solved["value"]


def test_incomplete_is_no_pass(cli, beam, tmp_path):
    beam.write_text(beam.read_text("utf-8").replace("25 mm", "2.5 mm"), "utf-8")
    answer = cli("solve", beam, "--for", "bars", "-o", tmp_path / "found.yaml", "--format", "json")
    assert answer.json["error"]["kind"] == "no_solution"
    assert "INCOMPLETE" in answer.json["error"]["message"]
    assert not (tmp_path / "found.yaml").exists()


@pytest.mark.parametrize("words", [("solve", "--for"), ("sweep", "--vary")])
def test_bars_are_not_chosen_beside_a_given_area(cli, beam, words):
    answer = cli(words[0], beam, words[1], "bars", "--set", "A_s=1500 mm^2")
    assert answer.status == 2
    assert "A_s" in answer.err


def test_the_found_case_differs_only_in_its_values(cli, beam, tmp_path):
    found = tmp_path / "found.yaml"
    answer = cli("solve", beam, "--for", "bars", "--set", "gamma=1.5", "-o", found, "--format", "json").json
    before = beam.read_text("utf-8")
    assert (
        found.read_text("utf-8") == before.replace("3Ø20 A-III", answer["solved"]["value"]) + "  gamma: 1.5\n"
    )
    assert cli("run", found, "--format", "json").json["results"] == answer["results"]


def test_a_found_number_is_written_on_the_safe_side(cli, tmp_path):
    data = {"title": "Б-1", "calculation": "cracking.member", "given": GIVEN, "date": "2020-01-01"}
    case, found = tmp_path / "flow.yaml", tmp_path / "found.yaml"
    case.write_text(yaml.safe_dump(data, default_flow_style=True), "utf-8")
    words = "--for", "M_l", "--until", "long_term_ok", "--set", "gamma=1.5", "--set", "a_lim2=0,25 mm"
    assert cli("solve", case, *words, "-o", found).status == 0
    written = yaml.load(found.read_text("utf-8"), yaml.BaseLoader)
    assert written | {"given": GIVEN} == data
    assert written["given"].keys() == {*GIVEN, "gamma"}
    assert 0.9999 < normtrace.run(found)["long_term_ok"].utilisation <= 1
