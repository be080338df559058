import pytest


@pytest.mark.parametrize("options", [(), ("--document", "sp_63")])
def test_a_new_folder_passes_every_check(cli, tmp_path, options):
    folder = tmp_path / "новая папка" / "rules"
    made = cli("new", folder, *options, "--format", "json")
    assert sorted(made.json["files"]) == sorted(str(path) for path in folder.rglob("*.*"))
    assert [path.name for path in folder.iterdir()] == [options[-1] if options else "my_norm"]
    for command in (["check"], ["test"], ["coverage"], ["fmt", "--check"]):
        assert cli(*command, "--rules", folder).status == 0, command
    assert "errors: 0, warnings: 0" in cli("check", "--rules", folder).out


def test_an_empty_folder_is_filled_and_any_other_is_left_alone(cli, tmp_path):
    assert cli("new", tmp_path).status == 0
    rule = tmp_path / "my_norm" / "bending.norm"
    rule.write_text("mine")
    again = cli("new", tmp_path)
    assert (again.status, again.err) == (2, f"{tmp_path}: error: the folder is not empty\n")
    assert "cannot make the folder" in cli("new", rule).err
    assert rule.read_text() == "mine"


@pytest.mark.parametrize("name", ["../up", "СП_63", "63", "", "common"])
def test_a_name_that_would_not_work_is_refused(cli, tmp_path, name):
    assert cli("new", tmp_path / "rules", "--document", name).status == 2
    assert not any(tmp_path.iterdir())
