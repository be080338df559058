"""A running `normtrace serve`, and the ways of a user in its page."""

import json
import subprocess
import sys
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import urlsplit

SET_VALUES = """values => {
  for (const [name, text] of Object.entries(values)) {
    const control = document.querySelector(`#form [name="${name}"]`);
    control.value = text;
    if (control.value !== text) throw new Error(`${name} has no option ${text}`);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
}"""


class Answer(NamedTuple):
    status: int
    headers: dict
    body: bytes

    @property
    def json(self):
        """Of a job, its last line."""
        return json.loads(self.body.splitlines()[-1])


class Server:
    def __init__(self, *options, env=None):
        command = [sys.executable, "-m", "normtrace", "serve", "--no-browser", "--port", "0", "--lang", "en"]
        self.process = subprocess.Popen([*command, *map(str, options)], stdout=subprocess.PIPE, env=env)
        self.address = self.process.stdout.readline().decode().strip()
        self.port, self.prefix = urlsplit(self.address).port, urlsplit(self.address).path

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.communicate()

    def connection(self):
        return HTTPConnection("127.0.0.1", self.port, timeout=300)

    def ask(self, path, body=None, headers=(), method=None):
        """A path that starts with a slash goes without the token."""
        connection = self.connection()
        content = json.dumps(body) if isinstance(body, dict) else body
        target = path if path.startswith("/") else self.prefix + path
        connection.request(method or ("GET" if body is None else "POST"), target, content, dict(headers))
        with connection.getresponse() as response:
            answer = Answer(response.status, dict(response.getheaders()), response.read())
        connection.close()
        return answer


class User:
    """An error in a script, a breach of the content policy or a request to another host fails the test."""

    def __init__(self, browser, server):
        self.server, self.faults = server, []
        self.context = browser.new_context(viewport={"width": 1366, "height": 768})
        self.context.set_default_timeout(90_000)
        self.context.on("weberror", lambda error: self.faults.append(str(error.error)))
        self.context.on(
            "console", lambda said: "Content Security" in said.text and self.faults.append(said.text)
        )
        self.context.on("request", self.note_request)
        self.page = self.context.new_page()

    def note_request(self, request):
        if not request.url.removeprefix("blob:").startswith(("http://127.0.0.1:", "data:")):
            self.faults.append(request.url)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.context.close()
        assert not self.faults

    def start(self, calculation, query=""):
        return self._opening(lambda: self.page.goto(f"{self.server.address}{query}#new/{calculation}"))

    def open(self, path):
        if self.page.url == "about:blank":
            self.start_anywhere()
        return self._opening(lambda: self.page.set_input_files("#case-file", path))

    def start_anywhere(self):
        """The catalogue would compile all the rules."""
        self.page.route("**/jobs/catalogue*", lambda route: route.abort())
        self.page.goto(f"{self.server.address}#start")

    def _opening(self, action):
        with self.page.expect_response("**/evaluate*"):
            action()
        return self.settled()

    def settled(self):
        self.page.wait_for_selector("#case:not(.stale)")
        return self

    def field(self, name):
        return self.page.locator(f'.field[data-name="{name}"]')

    def control(self, name):
        return self.page.locator(f'#form [name="{name}"]')

    def type(self, **values):
        for name, text in values.items():
            control = self.control(name)
            is_list = control.evaluate("control => control.matches('select')")
            control.select_option(text) if is_list else control.fill(text)
        return self.settled()

    def set_at_once(self, values):
        self.page.evaluate(SET_VALUES, values)
        return self.settled()

    def shown_fields(self):
        return self.page.locator(".field:visible").evaluate_all("all => all.map(field => field.dataset.name)")

    @property
    def verdict(self):
        return self.page.get_attribute("#verdict", "data-verdict")

    def figure(self, name):
        return self.page.inner_text(f'#result a[href="#q-{name}"] b').replace("\xa0", " ")

    def download(self, selector, folder):
        with self.page.expect_download() as started:
            self.page.click(selector)
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def drop(self, path):
        self.page.evaluate(
            """([name, bytes]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }""",
            [path.name, list(path.read_bytes())],
        )

    def serious_findings(self):
        from axe_playwright_python.sync_playwright import Axe

        found = Axe().run(self.page).response["violations"]
        serious = (rule for rule in found if rule["impact"] in ("serious", "critical"))
        return [(rule["id"], node["html"][:200]) for rule in serious for node in rule["nodes"][:3]]
