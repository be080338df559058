import subprocess
import sys

import pytest

HEAVY = ("sympy", "pint", "networkx", "lark", "numpy", "jinja2")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMTRACE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_warm_run_imports_nothing_heavy(cli, tank_wall):
    cli("run", tank_wall)
    script = (
        "import sys; from normtrace.cli.main import main; main(['run', sys.argv[1]]);"
        f"print([name for name in {HEAVY} if name in sys.modules])"
    )
    out = subprocess.run([sys.executable, "-c", script, tank_wall], capture_output=True, check=True).stdout
    assert b"20.63" in out
    assert out.strip().endswith(b"[]")


def test_an_edit_to_a_used_module_or_the_document_is_seen(demo, cache):
    demo.module("[f1] k = 1", "part", "").module("use part\n[f2] y = k")
    before = demo.run().to_dict()
    after = demo.module("[f1] k = 2", "part", "").run().to_dict()
    assert [run["results"]["y"]["value"] for run in (before, after)] == [1, 2]
    assert before["rules_digest"] != after["rules_digest"]
    demo.write("document.yaml", "title: Demo\nitems: {}")
    assert demo.refusal().kind == "bad_rules"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:99] + data[100:]]
)
def test_a_corrupt_cache_only_costs_time(demo, cache, damage):
    demo.module("[f1] y = 1.57").run()
    files = list(cache.iterdir())
    assert files
    for file in files:
        file.write_bytes(damage(file.read_bytes()))
    assert demo.run()["y"].value == 1.57


def test_a_cache_that_cannot_be_written_only_costs_time(demo, cache):
    cache.write_text("a file stands where the folder should")
    assert demo.module("[f1] y = 1.57").run()["y"].value == 1.57
