import json
import subprocess
import sys

import pytest
from pygls.exceptions import JsonRpcException

from lsp_client import Editor

STATE = """\
module demo.state
input M: kN*m
input b: mm
[f1] psi: kN = M / b
"""
MAIN = """\
module demo.main
  results y, psi_3
input b: mm
[f2] use state as s3
  with M = 2 kN*m, b
  giving psi as psi_3
[f3] y: kN = psi_3 + s3.psi * s3.b / b  # b stays in a comment
  en "b"
[mechanics] list parts (width: mm, bottom: mm, top: mm, n) =
  | b, 0, b, 1
[mechanics] use common.section as whole
  with rectangles = parts
[f4] area: mm^2 = whole.A
"""
OTHER = "module demo.other\n  results z\ninput b: mm\n[f1] z: mm = b\n"
CASE = """\
calculation: demo.main
title: b
given:
\tb: 100 mm  # b
find: y, psi_3, s3.b
expect: {'y': 40 kN, s3.psi: 20 kN}
gaps:
  "psi_3, y": why
table:
  columns: {b: b}
"""


@pytest.fixture(scope="module")
def running():
    editor = Editor()
    yield editor
    editor.quit()


@pytest.fixture
def rename(running, demo):
    texts = {"state.norm": STATE, "main.norm": MAIN, "other.norm": OTHER}
    for name, text in texts.items():
        demo.write(name, text)
    (demo.root / "demo/cases/one.yaml").write_text(CASE)
    demo.write("cases/other.yaml", "calculation: demo.other\ngiven: {b: 1 mm}\n")

    def renamed(file, marked, name, text=None):
        uri = (demo.root / "demo" / file).as_uri()
        running.type(uri, text or texts[file])
        return running.rename(uri, marked, name)

    yield renamed
    for uri in list(running.texts):
        running.close(uri)
    assert running.complaints == []


def changed(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def test_an_input_is_renamed_but_not_its_namesakes(rename):
    assert rename("main.norm", "input ‸b", "b_w") == {
        "main.norm": changed(
            MAIN,
            ("input b", "input b_w"),
            ("m, b\n", "m, b = b_w\n"),
            ("/ b", "/ b_w"),
            ("b, 0, b", "b_w, 0, b_w"),
        ),
        "one.yaml": changed(CASE, ("\tb:", "\tb_w:"), ("{b:", "{b_w:")),
    }


def test_a_name_is_followed_into_copies(rename):
    assert rename("state.norm", "M / ‸b", "w") == {
        "state.norm": changed(STATE, ("input b", "input w"), ("/ b", "/ w")),
        "main.norm": changed(MAIN, ("m, b\n", "m, w = b\n"), ("s3.b", "s3.w")),
        "one.yaml": changed(CASE, ("s3.b", "s3.w")),
    }


def test_a_name_that_a_copy_gives_is_renamed_apart_from_the_original(rename):
    assert rename("main.norm", "= psi‸_3", "F'") == {
        "main.norm": changed(MAIN, ("psi_3", "F'")),
        "one.yaml": changed(CASE, ("psi_3", "F'")),
    }
    assert rename("main.norm", "s3.p‸si", "F") == {
        "state.norm": changed(STATE, ("psi", "F")),
        "main.norm": changed(MAIN, ("giving psi", "giving F"), ("s3.psi", "s3.F")),
        "one.yaml": changed(CASE, ("s3.psi", "s3.F")),
    }


def test_a_result_is_renamed_in_every_part_of_a_case(rename):
    expected = changed(CASE, ("find: y", "find: T"), ("'y'", "'T'"), (', y"', ', T"'))
    assert rename("main.norm", "] ‸y", "T")["one.yaml"] == expected


def test_a_case_of_several_calculations_follows_the_rename(rename, demo):
    text = "find: y\ncalculations:\n  - demo.main\n  - {calculation: demo.main, expect: {y: 1}}\n"
    demo.write("cases/two.yaml", text)
    assert rename("main.norm", "] ‸y", "T")["two.yaml"] == text.replace("y", "T")


ANNEX = """\
module north.annex amends demo.state
[1] replace psi = 2 * M / b
[1] replace default b = 1 mm
[1] check narrow: b < 1 m
"""


def test_amendments_follow_the_rename(rename, demo):
    (north := demo.root / "north").mkdir()
    (north / "document.yaml").write_text('title: North\namends: demo\nitems: {"1": {nature: compute}}\n')
    (north / "annex.norm").write_text(ANNEX)
    assert rename("state.norm", "] ‸psi", "F")["annex.norm"] == changed(ANNEX, ("psi", "F"))
    assert rename("state.norm", "input ‸b", "w")["annex.norm"] == changed(ANNEX, (" b", " w"))


def test_notations_and_lists_follow_the_rename(rename, demo):
    text = """\
module demo.other
  results z
asks for count
input bolts: notation optional
  written "{count} M"
  only count among 2, 4 else en "No"
  if not en "As 2 M"
input count: integer
list loads (F: kN)
[f1] z: kN = count * sum(F over loads)
"""
    case = "calculation: demo.other\ngiven: {loads: [{F: 1 kN}]}\nfind: loads.1.F\n"
    demo.write("cases/other.yaml", case)
    assert rename("other.norm", "= ‸count", "n", text) == {"other.norm": changed(text, ("count", "n"))}
    assert rename("other.norm", "list ‸loads", "L", text)["other.yaml"] == changed(case, ("loads", "L"))


@pytest.mark.parametrize(
    ("marked", "name", "text", "reason"),
    [
        ("input ‸b", "y", None, "demo.main already has the name y"),
        ("input ‸b", "width", None, "already has the name width"),
        ("input ‸b", "b w", None, "cannot be the name"),
        ("input ‸b", "not", None, "would not compile"),
        ("whole.‸A", "F", None, "A belongs to the built-in rules"),
        ("[f‸3]", "F", None, "only a quantity"),
        ("input ‸b", "w", MAIN + "[f5] k = b +\n", "mend the errors before renaming: demo/main.norm:14"),
    ],
)
def test_a_rename_that_could_change_a_result_is_declined(rename, marked, name, text, reason):
    with pytest.raises(JsonRpcException, match=reason):
        rename("main.norm", marked, name, text)


@pytest.mark.parametrize(("methods", "status"), [(["shutdown"], 0), ([], 1)])
def test_the_exit_status_is_that_of_the_protocol(methods, status):
    messages = [{"id": 0, "method": "initialize", "params": {"capabilities": {}}}]
    messages += [*({"id": 1, "method": method} for method in methods), {"method": "exit"}]
    bodies = [json.dumps({"jsonrpc": "2.0", **message}) for message in messages]
    sent = "".join(f"Content-Length: {len(body)}\r\n\r\n{body}" for body in bodies).encode()
    done = subprocess.run([sys.executable, "-m", "normtrace", "lsp"], input=sent, capture_output=True)
    assert (done.returncode, done.stderr) == (status, b"")
