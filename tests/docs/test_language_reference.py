import re
import shutil
from pathlib import Path

import pytest

from normtrace.compiler.build import Compiler
from normtrace.files.folder import RulesFolder
from normtrace.language.formatter import format_text
from normtrace.language.parser import blocks, parse_file

PRELUDE = Path(__file__).parent / "language_prelude"
PAGE = (Path(__file__).parents[2] / "docs" / "language.md").read_text("utf-8")
EXAMPLES = dict(re.findall(r"^## (.*)\n\n```norm\n((?s:.*?))```", PAGE, re.M))


def declared(text):
    return {s.name.text for s in parse_file(text, "").statements if s.kind != "supply"}


def test_no_example_is_overlooked():
    assert len(EXAMPLES) == PAGE.count("```norm") > 0


@pytest.mark.parametrize("section", EXAMPLES)
def test_the_example_compiles_and_is_laid_out(section, tmp_path):
    example = EXAMPLES[section]
    known = (block for _, block in blocks((PRELUDE / "prelude.norm").read_text("utf-8")))
    prelude = "\n".join(block for block in known if not declared(block) & declared(example))
    header = "" if example.startswith("module") else "module demo.beam\n"
    shutil.copytree(PRELUDE, tmp_path / "demo")
    compiler = Compiler(RulesFolder(tmp_path, {"demo/beam.norm": f"{header}{example}\n{prelude}"}))
    plan = compiler.plan("demo.beam")
    faults = {(d.fault, d.evidence) for d in plan.errata if d.fault}
    assert faults <= {("dimension", "dimension")}
    assert format_text(example, section) == example


def test_the_example_of_a_document_is_read(demo):
    demo.write("document.yaml", re.search(r"```yaml\n(.*?)```", PAGE, re.S)[1])
    assert list(Compiler(RulesFolder(demo.root)).valid_document("demo").items) == ["4.2", "f19"]
