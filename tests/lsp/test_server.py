from pathlib import Path

import pytest
from lsprotocol import types as lsp
from pygls.uris import to_fs_path

from lsp_client import Editor
from normtrace.lsp.completion import complete
from normtrace.lsp.hover import describe
from normtrace.lsp.project import Project
from normtrace.lsp.symbols import mentions_at

BASE = """\
module demo.base
[1.1] choice cement_kind: NC-20 (en "weak cement"), other
[1.1] choice finish_kind: rough, other
input cement: cement_kind
input finish: finish_kind
input b_f': mm
  en "Flange width" ru "Ширина полки"
"""
STATE = """\
module demo.state
input M: kN*m
input b: mm
[1.1, f1] psi: kN = M / b
  en "Force" ru "Сила"
  doubtful because en "Smudged" ru "Размыто"
"""
MAIN = """\
module demo.main
  results y
use base
input b: mm
[f2] use state as s3
  with M = 2 kN*m, b
  giving psi as psi_3
  en "Long-term"
[f3] y: kN = psi_3 + s3.psi * b_f' / b
  when cement is NC-20 and finish = other
[f4] y = 0
  otherwise
  corrected likely by same printed "1" because en "Why"
[t1] table k
  rows cement
  | NC-20 | 1 |
  | other | 2 |
[mechanics] list parts (width: mm, bottom: mm, top: mm, n) =
  | b, 0, b, 1
[mechanics] use common.section as whole
  with rectangles = parts
[mechanics] total: mm = sum(width over parts) + whole.y
[1.1.n1] note one: k = 2 * k
[1.1.n2] note two: k = 3 * k
  after one
[f4] claim same: y[f4] = 0
"""


@pytest.fixture(scope="module")
def running():
    editor = Editor()
    yield editor
    editor.quit()


@pytest.fixture
def editor(running):
    yield running
    for uri in list(running.texts):
        running.close(uri)
    assert running.complaints == []


@pytest.fixture
def demo(demo):
    for name, text in {"base": BASE, "state": STATE, "main": MAIN}.items():
        demo.write(f"{name}.norm", text)
    return demo


def uri_of(demo, name):
    return (demo.root / "demo" / name).as_uri()


@pytest.fixture
def main(editor, demo):
    uri = uri_of(demo, "main.norm")
    assert errors(editor.type(uri, MAIN)) == []
    return uri


def errors(diagnostics):
    return [
        (d.range.start.line, d.message) for d in diagnostics if d.severity == lsp.DiagnosticSeverity.Error
    ]


def marked(location):
    """The file's name, and the line with ‹› around the range."""
    path, start, end = Path(to_fs_path(location.uri)), location.range.start, location.range.end
    line = path.read_text("utf-8").split("\n")[start.line]
    return f"{path.stem}: {line[: start.character]}‹{line[start.character : end.character]}›".replace(
        "  ", ""
    )


def test_diagnostics_follow_the_unsaved_text(editor, main):
    found = editor.type(main, MAIN.replace("psi_3 + ", "psi3 + ").replace("2 * k", "2 *"))
    assert errors(found)[0] == (8, "unknown name psi3; did you mean psi_3?")
    assert found[0].range == lsp.Range(lsp.Position(8, 13), lsp.Position(8, 17))
    assert 22 in dict(errors(found))
    mended = editor.type(main, MAIN)
    assert errors(mended) == []
    assert "a label is missing" in [d.message for d in mended]


def test_an_edit_reaches_the_modules_that_use_it(editor, demo, main):
    base = uri_of(demo, "base.norm")
    editor.type(base, BASE.replace("b_f': mm", "b_f': kN"))
    assert [line for line, _ in errors(editor.next_diagnostics(main))] == [8]
    editor.type(base, BASE + "input")
    ((line, message),) = errors(editor.next_diagnostics(main))
    assert (line, message.partition(": ")[0]) == (2, "demo/base.norm:8")
    editor.close(base)
    assert errors(editor.next_diagnostics(main)) == []


def test_changes_on_disk_are_seen(editor, demo, main):
    demo.write("state.norm", STATE.replace("psi", "phi"))
    assert (6, "the module has no name psi; did you mean phi?") in errors(editor.type(main, MAIN))
    demo.write("state.norm", STATE)
    inventory = demo.root / "demo" / "document.yaml"
    inventory.write_text(inventory.read_text().replace('"f1"', '"f9"'))
    assert "lists no item f1" in errors(editor.type(main, MAIN))[0][1]


def test_positions_count_utf_16_units(editor, main):
    line = '[f5] z = 1 en "𝜎𝜎 ш" when b > wrong'
    (found,) = editor.type(main, (MAIN + line).replace("\n", "\r\n"))
    assert (found.range.start.character, found.range.end.character) == (
        line.index("wrong") + 2,
        len(line) + 2,
    )
    assert "input b: mm" in editor.hover(main, "when ‸b >")


def test_hover(editor, main):
    assert editor.hover(main, "= psi‸_3").split("\n\n") == [
        "```norm\npsi_3: kN = s3.M / b\n```",
        "Force (Long-term)",
        "Demo norm, clause 1.1, formula (1)",
        "doubtful: Smudged",
    ]
    assert editor.hover(main, "b_‸f'") == "```norm\ninput b_f': mm\n```\n\nFlange width"
    assert "weak cement" in editor.hover(main, "is NC‸-20")
    assert "formula (3) (compute)" in editor.hover(main, "[f‸3]")
    assert editor.hover(main, "wh‸en") is None


DEFINITIONS = {
    "b_‸f' /": ["base: input ‹b_f'›"],
    "results ‸y": ["main: [f3] ‹y›", "main: [f4] ‹y›"],
    "= psi‸_3": ["state: [1.1, f1] ‹psi›"],
    "s3.p‸si": ["state: [1.1, f1] ‹psi›"],
    "s‸3.psi": ["main: [f2] use state as ‹s3›"],
    "with ‸M": ["state: input ‹M›"],
    "kN*m, ‸b": ["main: input ‹b›", "state: input ‹b›"],
    "whole.‸y": ["section: [mechanics] ‹y›"],
    "use ba‸se": ["base: module ‹demo.base›"],
    "is NC‸-20": ["base: [1.1] choice cement_kind: ‹NC-20›"],
    "= ot‸her": ["base: [1.1] choice finish_kind: rough, ‹other›"],
    "| ot‸her": ['base: [1.1] choice cement_kind: NC-20 (en "weak cement"), ‹other›'],
    "sum(wi‸dth": ["main: [mechanics] list parts (‹width›"],
    "after o‸ne": ["main: [1.1.n1] note ‹one›"],
    "by sa‸me": ["main: [f4] claim ‹same›"],
    "[t‸1]": ['document: ‹"t1"›'],
    "y[f‸4]": ['document: ‹"f4"›'],
    "[mech‸anics]": [],
}


def test_definitions(editor, main):
    assert {place: [*map(marked, editor.definition(main, place))] for place in DEFINITIONS} == DEFINITIONS


def test_references_cross_modules_and_copies(editor, demo, main):
    state = uri_of(demo, "state.norm")
    editor.type(state, STATE)
    assert [*map(marked, editor.references(state, "p‸si", declaration=True))] == [
        "main: giving ‹psi›",
        "main: giving psi as ‹psi_3›",
        "main: [f3] y: kN = ‹psi_3›",
        "main: [f3] y: kN = psi_3 + s3.‹psi›",
        "state: [1.1, f1] ‹psi›",
    ]
    assert [*map(marked, editor.references(main, "input ‸b"))] == [
        "main: with M = 2 kN*m, ‹b›",
        "main: [f3] y: kN = psi_3 + s3.psi * b_f' / ‹b›",
        "main: | ‹b›",
        "main: | b, 0, ‹b›",
    ]
    assert [*map(marked, editor.references(main, "[f‸4]"))] == [
        "main: [‹f4›",
        "main: [‹f4›",
        "main: [f4] claim same: y[‹f4›",
    ]


@pytest.mark.parametrize(
    ("typed", "offered", "withheld"),
    [
        ("[f5] z = 2 * (b_", {"b_f'", "psi_3", "whole.I", "sqrt"}, {"f1", "MPa"}),
        ("[1.1, f", {"f1", "mechanics"}, {"b"}),
        ("[silicate:", {"silicate:f19"}, {"f1"}),
        ("use ", {"state", "common.section"}, {"main", "b"}),
        ("[f5] z = 1\n  when cement is one of (other, NC-", {"NC-20"}, {"rough", "b"}),
        ("[f5] use state as s4\n  with b = max(b, 0), ", {"M"}, {"y"}),
        ("[f5] use state as s4\n  with b = max(b, ", {"y"}, {"M"}),
        ("input z: ", {"MPa", "flag", "cement_kind"}, {"b"}),
        ("[f5] z = 2 ", {"MPa", "when"}, {"b"}),
        ("inp", {"input"}, set()),
        ('input z en "b', set(), {"b"}),
        ("# b", set(), {"b"}),
    ],
)
def test_completion_in_a_half_typed_statement(editor, main, typed, offered, withheld):
    editor.type(main, MAIN + typed)
    found = editor.completion(main, f"y[f4] = 0\n{typed}‸")
    assert offered <= found.keys()
    assert not withheld & found.keys()


def test_completion_replaces_the_whole_name(editor, main):
    edit = editor.completion(main, "+ whole.‸y")["whole.I"].text_edit
    assert edit.range.end.character - edit.range.start.character == len("whole.")


def test_formatting(editor, main):
    editor.type(main, 'module demo.main en "Б"\r\n')
    (edit,) = editor.formatting(main)
    assert (edit.range.start, edit.new_text) == (lsp.Position(0, 0), 'module demo.main\r\n  en "Б"\r\n')
    assert edit.range.end >= lsp.Position(1, 0)
    editor.type(main, "module   demo.main\ninput")
    assert editor.formatting(main) == []


def test_without_a_sound_folder_the_syntax_is_still_checked(editor, demo, tmp_path):
    def check(uri, cause):
        syntax, warning = editor.type(uri, "module demo.main\nuse base\ninput")
        assert syntax.range.start.line == 2
        assert cause in warning.message
        assert editor.hover(uri, "ba‸se") is None

    check("untitled:Untitled-1", "not a saved .norm file")
    check((tmp_path / "some" / "where" / "a.norm").as_uri(), "not a rules folder")
    (demo.root / "demo" / "base.norm").unlink()
    (demo.root / "demo" / "base.norm").mkdir()
    check(uri_of(demo, "main.norm"), "base.norm: cannot read the file")
    demo.write("document.yaml", "items: [")
    check(uri_of(demo, "main.norm"), "not valid YAML")


def test_nonsense_does_not_stop_the_server(editor, main):
    deep = "[f1] y = " + "(-" * 3000 + "1" + ")" * 3000
    for text in ("", "\0\x0c\u2028", deep, "[f1] y = 1" + " + 1" * 3000, MAIN + "use main", MAIN + MAIN):
        assert errors(editor.type(main, text + " "))
        editor.hover(main, "‸ "), editor.completion(main, " ‸"), editor.formatting(main)
    assert errors(editor.type(main, MAIN)) == []


def test_a_file_cut_short_anywhere_is_served(demo):
    compiled, file = {}, "demo/main.norm"
    for end in range(0, len(MAIN), 5):
        lines = MAIN[:end].split("\n")
        project = Project(demo.root, {file: MAIN[:end]}, compiled)
        assert all(d.at.file == file and d.at.line <= len(lines) for d in project.diagnostics(file))
        start, _ = complete(project, file, len(lines), len(lines[-1]) + 1)
        assert lines[-1].endswith(start)
        for mention in mentions_at(project, file, len(lines), len(lines[-1])):
            assert describe(mention.subject, project)


def test_the_server_speaks_russian(demo):
    editor, uri = Editor("--lang", "ru"), uri_of(demo, "main.norm")
    editor.type(uri, MAIN)
    (warning,) = editor.type("untitled:1", "")
    assert "Ширина полки" in editor.hover(uri, "b_‸f'")
    assert warning.message.startswith("проверяется только синтаксис")
    editor.quit()
