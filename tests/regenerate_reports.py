"""Writes reports/: the report of each worked example, the coverage and the errata register.

    python tests/regenerate_reports.py [--check]

With --check it writes nothing, and exits 1 if a file is stale.
"""

import argparse
import contextlib
import io
import sys
from pathlib import Path

from normtrace.cli.main import main as normtrace
from normtrace.files.folder import RulesFolder
from normtrace.files.text import write_atomically
from normtrace.model.case import Entry
from normtrace.report.calculation.working import Options
from normtrace.report.publishing import MARKDOWN, publish
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library

ROOT = Path(__file__).resolve().parent.parent


def register(command, rules):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        status = normtrace([command, "--format", "markdown", "--rules", str(rules)])
    if status == 2:
        sys.exit(f"normtrace {command} refused")
    return printed.getvalue().encode()


def example(library, case):
    """With the working of every value that the example prints, whether or not it is a result."""
    declared = case.find or [*map(Entry, library.program(case).plan.results)]
    names = dict.fromkeys([*(entry.text for entry in declared), *case.printed])
    if len(names) > len(declared):
        case = case._replace(find=tuple(map(Entry, names)))
    return publish(library, case, MARKDOWN, Options(detail="full"))[1]


def generated(rules):
    library = Library(RulesFolder(rules))
    files = {Path(f"{command}.md"): register(command, rules) for command in ("coverage", "errata")}
    for path in library.folder.cases():
        case = read_case(path)
        if case.text("source") and "refuse" not in case.about:
            document, _, *name = path.relative_to(rules).with_suffix(".md").parts
            files[Path("examples", document, *name)] = example(library, case)
    return files


def regenerate(rules, folder, check):
    """Gives the files that were stale, missing or left over."""
    files = {folder / name: content for name, content in generated(rules).items()}
    left_over = sorted(set(folder.glob("examples/**/*.md")) - files.keys())
    stale = [
        path
        for path, content in files.items()
        if not path.is_file() or path.read_bytes().replace(b"\r\n", b"\n") != content
    ]
    if not check:
        for path in stale:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, files[path])
        for path in left_over:
            path.unlink()
    return stale + left_over


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--check", action="store_true", help="only tell whether a file is stale")
    check = parser.parse_args().check
    changed = regenerate(ROOT / "rules", ROOT / "reports", check)
    for path in changed:
        print("stale:" if check else "updated:", path.relative_to(ROOT))
    if check and changed:
        sys.exit("run: python tests/regenerate_reports.py")
