import pytest


@pytest.fixture
def check(demo, cli):
    """The JSON of `check` for a module, with its exit status, and without the warnings about labels."""

    def run(text, *options, results="y"):
        if text:
            demo.module(text, results=results)
        output = cli("check", "--rules", demo.root, "--format", "json", *options)
        found = output.json
        found["diagnostics"] = [entry for entry in found["diagnostics"] if entry["kind"] != "translation"]
        assert "compile" not in [entry["kind"] for entry in found["diagnostics"]], found["diagnostics"]
        return found | {"exit": output.status}

    return run
