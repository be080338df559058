import json

import pytest


@pytest.fixture
def ask(cli, demo, tmp_path):
    """Runs a command on a case of the demo module with these rules."""

    def run(rules, given, command, *words):
        demo.module(rules)
        case = tmp_path / "case.yaml"
        case.write_text(json.dumps({"calculation": "demo.main", "given": given}))
        return cli(command, case, *words, "--rules", demo.root)

    return run
