import json
import os
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import normtrace
from normtrace.cli.main import main
from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ITEMS = {"1.1": "compute", "1.2": "manual", "1.1.n1": "compute", "1.1.n2": "compute", "t1": "table"}
ITEMS |= {f"f{number}": "compute" for number in range(1, 7)} | {"ex1": "example"}


def pytest_configure(config):
    """Tests neither read nor fill the user's own cache, and do not depend on their locale."""
    if hasattr(config, "workerinput"):
        return  # a worker of pytest-xdist inherits all this, and shares the cache
    cache = tempfile.TemporaryDirectory(prefix="normtrace-cache-")
    config.add_cleanup(cache.cleanup)
    os.environ["NORMTRACE_CACHE"] = cache.name
    os.environ["NORMTRACE_DEBUG"] = "1"  # a crash must not pass for a refusal
    os.environ["LC_ALL"] = "C.UTF-8"
    os.environ.pop("LANGUAGE", None)


class Output(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""

    def run(*words):
        status = main([str(word) for word in words])
        return Output(status, *capsys.readouterr())

    return run


class Demo:
    """A rules folder with one document, `demo`. Its items are those of ITEMS."""

    def __init__(self, root: Path):
        self.root = root
        (root / "demo" / "cases").mkdir(parents=True)
        items = "".join(f'  "{item}": {{nature: {nature}, summary: ""}}\n' for item, nature in ITEMS.items())
        self.write("document.yaml", f"title: Demo norm\nitems:\n{items}")

    def write(self, name, text):
        path = self.root / "demo" / name
        path.write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
        return path

    def module(self, text, name="main", results="y"):
        """The text starts on line 3 of the file."""
        head = f"module demo.{name}\n" + (f"  results {results}\n" if results else "\n")
        self.write(f"{name}.norm", head + textwrap.dedent(text).lstrip("\n"))
        return self

    def run(self, given=None, **options):
        return normtrace.load(self.root).run({"calculation": "demo.main", "given": given or {}}, **options)

    def refusal(self, given=None, **options):
        with pytest.raises(normtrace.Refusal) as caught:
            self.run(given, **options)
        return caught.value


@pytest.fixture
def demo(tmp_path):
    return Demo(tmp_path / "rules")


@pytest.fixture(scope="session")
def rules():
    return Path(__file__).parent.parent / "rules"


@pytest.fixture(scope="session")
def library(rules):
    return Library(RulesFolder(rules))


@pytest.fixture(scope="session")
def tank_wall(rules):
    return rules / "self_stressed" / "cases" / "ex1_3_cracking.yaml"


@pytest.fixture
def ask(cli, demo, tmp_path):
    """Runs a command on a case of the demo module with these rules."""

    def run(rules, given, command, *words):
        demo.module(rules)
        case = tmp_path / "case.yaml"
        case.write_text(json.dumps({"calculation": "demo.main", "given": given}))
        return cli(command, case, *words, "--rules", demo.root)

    return run
