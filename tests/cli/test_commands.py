"""The first commands, on the tank wall of the self-stressed manual's example 1."""

import shutil

import pytest

import normtrace


def test_run_is_for_a_person(cli, tank_wall):
    status, out, _ = cli("run", tank_wall)
    assert status == 0
    for part in ("20.63 kN", "16.24 kN", "utilisation 0.787", "formula (1)", "must still confirm"):
        assert part in out
    assert out.endswith("Verdict: pass\n")


def test_run_as_json_follows_the_contract(cli, tank_wall):
    data = cli("run", tank_wall, "--format", "json").json
    assert (data["format"], data["verdict"], data["partial"]) == (1, "pass", False)
    assert data["results"]["M_crc"]["si"] == pytest.approx(20632, rel=1e-4)
    assert data["results"]["M_crc"]["unit"] == "kN*m"
    steps = {step["id"]: step for step in data["steps"]}
    assert {"origin": "given", "value": 140, "unit": "mm", "si": 0.14}.items() <= steps["h"].items()
    assert "self_stressed:f2" in steps["k_mu"]["cites"]
    assert (steps["k_mu"]["uses"], steps["k_mu"]["standing"]) == (["mu", "mu'"], "printed")
    assert data == normtrace.run(tank_wall).to_dict()


def test_a_failed_check_exits_1_and_a_partial_run_says_so(cli, tank_wall):
    assert cli("run", tank_wall, "--set", "M=13 kN*m").status == 1
    status, out, _ = cli("run", tank_wall, "--find", "k_mu")
    assert (status, "0.8722" in out, "partial" in out, "M_crc" in out) == (0, True, True, False)


@pytest.mark.parametrize(
    ("old", "new", "kind", "message"),
    [
        ("h: 140 mm", "h: 140", "invalid_input", "needs a unit, such as mm"),
        ("h: 140 mm", "h: 140 kN", "invalid_input", "wrong dimension"),
        ("h: 140 mm", "h: -140 mm", "invalid_input", "must be > 0"),
        ("E_s: 200000 MPa", "E_s: 200000 mPa", "invalid_input", "did you mean MPa?"),
        ("A_s: 550", "As: 550", "unknown_name", "did you mean A_s?"),
        ("cement: NC-40", "cement: NC-400", "invalid_input", "did you mean NC-40?"),
        (
            "tension_cracking",
            "tension_craking",
            "unknown_name",
            "did you mean self_stressed.tension_cracking?",
        ),
        ("given:", "givn:", "unknown_name", "did you mean given?"),
    ],
)
def test_bad_input_names_the_file_line_and_cause(cli, tank_wall, tmp_path, old, new, kind, message):
    text = tank_wall.read_text("utf-8")
    line = text[: text.index(old)].count("\n") + 1
    case = tmp_path / "wall.yaml"
    case.write_text(text.replace(old, new, 1), "utf-8")
    status, out, err = cli("run", case)
    assert (status, out) == (2, "")
    assert f"wall.yaml:{line}:" in err
    assert message in err
    assert cli("run", case, "--format", "json").json["error"]["kind"] == kind


def test_a_unit_outside_the_usual_ones_is_found(cli, tank_wall):
    data = cli("run", tank_wall, "--set", "h=5.5 inch", "--find", "h", "--format", "json").json
    assert data["results"]["h"]["value"] == pytest.approx(139.7, rel=1e-13)


def test_explain_leads_down_to_the_formula_and_the_table(cli, tank_wall):
    out = cli("explain", tank_wall, "M_crc").out
    assert out.startswith("M_crc = 20.63")
    for part in ("formula (2)", "table 3", "cell (Sp1.5): 1.2", "note 1 does not apply: cement = NC-40"):
        assert part in out
    assert "A_s_req" not in out


def test_an_edited_copy_of_the_rules_changes_the_result(cli, rules, tank_wall, tmp_path):
    shutil.copytree(rules / "self_stressed", tmp_path / "self_stressed")
    for file in tmp_path.rglob("*.norm"):
        file.write_text(file.read_text("utf-8").replace("1.57", "6.28"), "utf-8")
    data = cli("run", tank_wall, "--rules", tmp_path, "--find", "k_mu", "--format", "json").json
    assert data["results"]["k_mu"]["value"] == pytest.approx(2 * 0.87216, rel=1e-5)


def test_a_template_lists_what_to_fill_in_and_is_refused_while_empty(cli, tmp_path):
    template = cli("template", "self_stressed.tension_cracking").out
    assert "\n  N: " in template
    assert "NC-20, NC-40" in template
    (tmp_path / "new.yaml").write_text(template, "utf-8")
    assert cli("run", tmp_path / "new.yaml").status == 2


def test_list_and_show(cli):
    assert "self_stressed.losses" in cli("list", "--format", "json").json["calculations"]
    assert "sqrt(1.57" in cli("show", "self_stressed:f2").out
    assert "did you mean" in cli("show", "self_stressed:f222").err


def test_a_missing_file_or_folder_is_refused(cli, tank_wall, tmp_path):
    assert "nothing.yaml" in cli("run", tmp_path / "nothing.yaml").err
    assert "not a rules folder" in cli("run", tank_wall, "--rules", tmp_path).err


def test_the_verdict_names_a_check_that_was_not_made(cli, tank_wall):
    out = cli("run", tank_wall, "--set", "M=12 kN*m").out
    assert out.endswith("Verdict: INCOMPLETE; not checked: strength_sufficient\n")
