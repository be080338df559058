"""The workbench in Chromium. Targets: a result within 100 ms of an edit, and the first page within 2 s.

python tests/benchmarks/workbench_speed.py
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from statistics import median
from time import perf_counter

from playwright.sync_api import sync_playwright

sys.path.insert(0, str(Path(__file__).parent.parent))

from normtrace.files.folder import RulesFolder
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from workbench import Server, User

EDIT_TARGET_MS, START_TARGET_S, EDITS = 100, 2, 30
# From the input event to the layout of the page that shows its result.
EDIT = """async text => {
  const control = document.querySelector("#form [name=h]"), page = document.querySelector("#case");
  const start = performance.now();
  control.value = text;
  control.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise(done => new MutationObserver((_, self) => {
    if (!page.matches(".stale")) done(self.disconnect());
  }).observe(page, { attributes: true }));
  page.getBoundingClientRect();
  return performance.now() - start;
}"""


def longest_runs(library):
    """Of the two members with the most steps, the shipped case that has them."""
    longest = {}
    for case in map(read_case, library.folder.cases()):
        plan = library.calculations().get(case.calculation.text)
        if plan and plan.member and "h" in case.given and not (case.text("refuse") or case.find):
            found = len(library.run(case).steps), case.file
            longest[plan.name] = max(found, longest.get(plan.name, found))
    return sorted(longest.values(), reverse=True)[:2]


def first_page(browser, env, state):
    with User(browser, None) as user, ExitStack() as running:
        start = perf_counter()
        server = running.enter_context(Server(env=env))
        user.page.goto(f"{server.address}#start", wait_until="commit")
        user.page.wait_for_selector("#catalogue .progress:visible, .calculation")
        shown = perf_counter() - start
        user.page.wait_for_selector(".calculation", timeout=300_000)
        print(f"{state} cache: first page {shown:.2f} s, its calculations {perf_counter() - start:.1f} s")
    return shown <= START_TARGET_S


def edits(browser, env, steps, file):
    with Server(env=env) as server, User(browser, server) as user:
        depth, unit = user.open(file).control("h").input_value().split()
        # While the test driver watches requests, each takes a detour through it.
        user.page.unroute_all()
        user.context.remove_listener("request", user.note_request)
        texts = (f"{float(depth) * (1 + n / 2000):.2f} {unit}" for n in range(EDITS + 3))
        times = [user.page.evaluate(EDIT, text) for text in texts][3:]
        assert user.verdict
    print(f"{Path(file).name}, {steps} steps: median {median(times):.0f} ms, longest {max(times):.0f} ms")
    return median(times) <= EDIT_TARGET_MS


def main():
    runs = longest_runs(Library(RulesFolder()))
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as cache:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        env = os.environ | {"NORMTRACE_CACHE": cache, "PYTHONDONTWRITEBYTECODE": ""}
        # An installation has its bytecode.
        subprocess.run([sys.executable, "-c", "import normtrace.web.server"], env=env, check=True)
        met = [first_page(browser, env, state) for state in ("empty", "warm")]
        met += [edits(browser, env, *run) for run in runs]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
