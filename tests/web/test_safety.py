"""What the server refuses."""

import json
import re
import socket
import subprocess
import sys
from urllib.parse import quote

import pytest

from drawn_beam import GIVEN
from normtrace.model.limits import MOST_UPLOAD_BYTES

BEAM = {"calculation": "cracking.member", "given": GIVEN}


def test_the_first_line_is_the_address(server):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{24}/", server.address)
    page = server.ask("")
    assert page.status == 200
    assert "default-src 'none'; script-src 'self';" in page.headers["content-security-policy"]


def test_the_form_needs_no_other_extra():
    script = "import sys, normtrace.web.server; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"polars", "numpy", "typst", "docx", "sympy"} & set(loaded)


def test_a_port_in_use_is_refused(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        answer = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (answer.status, answer.out) == (2, "")
    assert "--port 0" in answer.err


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/drafts", f"/{'a' * 24}/", "/%D1%8F/"])
def test_no_token_no_answer(server, path):
    assert server.ask(path).status == 403


@pytest.mark.parametrize(
    "headers", [{"Host": "other.invalid"}, {"Origin": "http://other.invalid"}, {"Origin": "null"}]
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    assert server.ask("evaluate", {"case": BEAM}, headers).status == 403


def test_no_request_names_a_path(server, tmp_path):
    (secret := tmp_path / "secret.yaml").write_text("calculation: PRIVATE\n")
    above = "../" * 12 + str(secret)
    answers = [
        server.ask(f"{folder}/{path}")
        for folder in ("static", "files", "book", "drafts")
        for path in (above, quote(above, safe=""))
    ]
    assert {answer.status for answer in answers} <= {400, 404}
    answers = [
        server.ask("jobs/verification", {"upload": str(secret)}),
        server.ask("jobs/report", {"case": str(secret), "format": "md"}),
        server.ask("jobs/report", {"case": BEAM, "format": "md/../../x"}),
        server.ask("jobs/example", {"example": above}),
    ]
    assert all("PRIVATE" not in answer.json["error"] for answer in answers)


def test_a_join_reads_only_uploads(server, tmp_path):
    (sizes := tmp_path / "sizes.csv").write_text("id,h [mm]\nB1,600\n")
    forces = server.ask("files?name=forces.csv", b"id,M [kN*m]\nB1,100\n").json["key"]
    case = BEAM | {"table": {"join": [{"file": str(sizes), "match": {"id": "id"}}]}}
    request = {"case": case, "upload": forces, "files": {forces: "forces.csv"}}
    assert "joins the file" in server.ask("jobs/batch", request).json["error"]
    request["files"][server.ask("files?name=sizes.csv", sizes.read_bytes()).json["key"]] = "sizes.csv"
    assert server.ask("jobs/batch", request).json["total"] == 1


def test_a_large_upload_is_refused_before_it_is_sent(server):
    answer = server.ask("files?name=big.csv", b"", {"Content-Length": str(MOST_UPLOAD_BYTES + 1)})
    assert (answer.status, answer.json["error"]) == (413, "the workbench takes at most 100 MB here")


def test_users_text_stays_text(server):
    markup = "<script>x</script>"
    case = {"title": markup, "calculations": [{"title": markup, **BEAM, "given": {markup: "1", "h": markup}}]}
    reply = server.ask("evaluate", {"case": case}).json
    html = json.dumps([reply["form"], reply["result"], reply["parts"], [*reply["fields"].values()]])
    assert "&lt;script" in html
    assert "<script" not in html
