"""Time from an edit to its diagnostics, through a protocol client. Target: 300 ms in the largest module.

Run: python tests/benchmarks/editor.py
"""

import statistics
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from lsp_client import Editor
from normtrace.compiler.build import Compiler
from normtrace.files.folder import RulesFolder, module_file

TARGET_MS = 300
EDITS = 20


def largest_modules(folder):
    compiler, modules = Compiler(folder), folder.modules()
    return {
        "longest file": max(modules, key=lambda name: len(folder.text(module_file(name)))),
        "most quantities": max(modules, key=lambda name: len(compiler.module(name).quantities)),
    }


def timed(editor, uri, text, sound):
    start = time.perf_counter()
    found = editor.type(uri, text)
    elapsed = 1000 * (time.perf_counter() - start)
    assert sound != any(diagnostic.severity == 1 for diagnostic in found), found
    return elapsed


def main():
    folder, slowest = RulesFolder(), 0
    for title, module in largest_modules(folder).items():
        editor, file = Editor(), module_file(module)
        uri, text = folder.path(file).as_uri(), folder.text(file)
        print(f"{module} ({title}): first diagnostics in {timed(editor, uri, text, True):.0f} ms")
        for kind, ending in (("sound", ""), ("half-typed", " * (")):
            # The blank lines move every statement, and the new one has never been parsed.
            texts = ("\n" * n + f"{text}\n[mechanics] probe = {n}{ending}\n" for n in range(1, EDITS + 1))
            times = [timed(editor, uri, edited, not ending) for edited in texts]
            print(f"  {kind} edit: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms")
            slowest = max(slowest, *times)
        editor.quit()
    return int(slowest > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
