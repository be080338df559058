"""Past a limit the refusal is too_large; below it, large input works."""

import json
import os
import subprocess
import sys

import pytest

import normtrace
import oversized
from normtrace.model import limits


@pytest.mark.parametrize("name", oversized.OVERSIZED)
def test_oversized_input_is_refused(cli, tmp_path, name):
    output = cli(*oversized.write(oversized.OVERSIZED[name](), tmp_path))
    assert (output.status, output.json["error"]["kind"]) == (2, "too_large")
    assert len(output.out) < 2000
    assert ".norm" in output.out or ".yaml" in output.out


@pytest.mark.skipif(os.name != "posix", reason="needs a device with a path")
def test_a_device_is_not_read(cli):
    assert cli("run", os.devnull, "--format", "json").json["error"]["kind"] == "too_large"


def test_a_folder_in_place_of_a_rule_file_is_named(demo):
    (demo.root / "demo" / "main.norm").mkdir()
    assert "main.norm: error: cannot read the file: it is a folder" in demo.refusal().message


def test_a_mapping_that_holds_itself_is_refused():
    case = {"calculation": "demo.main"}
    case["given"] = case
    with pytest.raises(normtrace.Refusal) as caught:
        normtrace.run(case)
    assert caught.value.kind == "too_large"


@pytest.mark.parametrize(
    ("formula", "y"),
    [
        (" + ".join(f"{n} * x" for n in range(1, 201)), 200 * 201),
        (f"max({', '.join(f'x + {n}' for n in range(240))})", 241),
        ("abs(1 + " * 20 + "x" + ")" * 20, 22),
        ("(x^10)^10", 2**100),
    ],
    ids=["sum", "arguments", "nesting", "power"],
)
def test_large_formulas_work_cold_warm_and_exactly(cli, tmp_path, formula, y):
    run = oversized.write(oversized.rule(formula), tmp_path)
    for words in (run, [*run, "--exact"], ["explain", run[1], "y", *run[2:]]):
        assert cli(*words).json["results"]["y"]["value"] == pytest.approx(y)


def test_a_product_beyond_floats_is_no_crash(cli, tmp_path):
    run = oversized.write(oversized.rule("x" + " * 1e100" * 4), tmp_path)
    assert cli(*run).json["error"]["kind"] == "no_solution"


def test_a_chain_longer_than_the_stack_is_deep(cli, tmp_path):
    length = sys.getrecursionlimit() // 2
    links = "".join(f"[mechanics] q{n + 1} = q{n} + 1\n" for n in range(length))
    chain = oversized.module(f"input x\n[mechanics] q0 = x\n{links}[mechanics] y = q{length}")
    _, case, *options = oversized.write(chain, tmp_path)
    assert cli("run", case, *options).json["results"]["y"]["value"] == length + 2
    assert "x = 2" in cli("explain", case, "y", *options[:2]).out


def test_concurrent_runs_share_an_empty_cache(tmp_path):
    command = [sys.executable, "-m", "normtrace", *oversized.write(oversized.rule("3 * x"), tmp_path)]
    environment = os.environ | {"NORMTRACE_CACHE": str(tmp_path / "cache")}
    for count in (3, 1):
        runs = [subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) for _ in range(count)]
        assert [json.loads(run.communicate()[0])["results"]["y"]["value"] for run in runs] == [6] * count
    assert not list((tmp_path / "cache").glob("*.part"))


def test_the_manual_states_every_limit(rules):
    page = (rules.parent / "docs" / "limits.md").read_text("utf-8")
    for name, value in vars(limits).items():
        if name.startswith("MOST_"):
            stated = f"{value // limits.MEGABYTE} MB" if name.endswith("BYTES") else f"{value:,}"
            assert f"| {stated} |" in page, name
