"""Headless Chromium for the tests of HTML. Use it with `from browser import browser, page`."""

import shutil

import pytest


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    with api.sync_playwright() as playwright:
        problems = []
        # Playwright's own Chromium, then that of the system.
        for path in (
            None,
            *filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))),
        ):
            try:
                chromium = playwright.chromium.launch(executable_path=path)
            except api.Error as error:
                problems.append(error.message.splitlines()[0])
            else:
                yield chromium
                chromium.close()
                return
    pytest.skip(f"no Chromium; run `playwright install chromium` ({'; '.join(problems)})")


@pytest.fixture
def page(browser):
    """A page without a network. An error in a script, or a request beyond the disk, fails the test."""
    context = browser.new_context(offline=True, viewport={"width": 1400, "height": 900})
    opened, faults = context.new_page(), []
    opened.on("pageerror", lambda error: faults.append(str(error)))
    opened.on("request", lambda sent: sent.url.startswith(("file:", "data:")) or faults.append(sent.url))
    yield opened
    context.close()
    assert not faults
