import shutil
import subprocess
import sys

import docx
import pypdf
import pytest

from normtrace.report import publishing
from normtrace.report.record import SEAL_LENGTH
from report_forging import edit, forge

SUFFIXES = ("html", "md", "pdf", "docx")
MODULE = """
    input N: kN
      en "Force"
    [f1] R: kN = 1.25 * 37.1 kN
      en "Capacity"
    [f2] check y: abs(N) <= 0.9 * R
      en "It stands"
      if not en "It falls"
"""


@pytest.fixture
def written(cli, demo, tmp_path):
    demo.module(MODULE, results="R, y")
    case = demo.write("case.yaml", "title: --> </script>\ncalculation: demo.main\ngiven: {N: 21.5 kN}")

    def written(suffix, *options):
        path = tmp_path / f"report.{suffix}"
        assert cli("report", case, "-o", path, "--rules", demo.root, *options).status == 0
        return path

    return written


@pytest.fixture
def verify(cli, demo):
    return lambda path, *options: cli("verify", path, "--rules", demo.root, *options)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_an_untouched_report_is_confirmed(written, verify, suffix):
    path = written(suffix, "--lang", "ru", "--units", "kgf", "--digits", "5", "--set", "N=2,5 тс")
    found = verify(path.rename(path.with_suffix(".bin")), "--format", "json")
    assert (found.status, found.json["findings"], found.json["unconfirmed"]) == (0, [], [])


@pytest.mark.parametrize("suffix", ["html", "md", "docx"])
@pytest.mark.parametrize(("old", "which", "name"), [("46.38", 0, "R"), ("46.38", 1, "R"), ("21.5", 2, "N")])
def test_an_edited_number_is_named(written, verify, suffix, old, which, name):
    path = written(suffix)
    edit(path, old, "99.9", which)
    found = verify(path, "--format", "json")
    (finding,) = found.json["findings"]
    assert (found.status, finding["name"]) == (1, name)
    assert f"the report shows 99.9, the calculation gives {old}" in finding["message"]


@pytest.mark.parametrize("suffix", ["html", "md", "docx"])
def test_an_edited_word_or_sign_is_found(written, verify, suffix):
    for old, new in (("Verdict: pass", "Verdict: good"), ("46.38", "−46.38")):
        path = written(suffix)
        edit(path, old, new)
        found = verify(path)
        assert found.status == 1
        assert new in found.out


def test_a_new_seal_does_not_hide_an_edit(written, verify):
    path = written("md")
    forge(path, "46.38", "99.9")
    assert "shows 99.9" in verify(path).out


def test_a_change_of_style_alone_is_found(written, verify):
    path = written("html")
    edit(path, "</style>", "strong::after { content: '0' }</style>")
    assert verify(path).status == 1


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_seal_line_is_part_of_the_report(written, verify, suffix):
    path = written(suffix)
    path.write_bytes(
        path.read_bytes()[:-SEAL_LENGTH] + b"<style>.bad{display:none}</style>".ljust(SEAL_LENGTH)
    )
    assert verify(path).status == 1


RESULT = '<w:t xml:space="preserve">46.38'
BODY, STYLES = "word/document.xml", "word/styles.xml"


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("word/footer1.xml", "</w:p>", "<w:r><w:t>Approved</w:t></w:r></w:p>"),
        (BODY, f"</w:rPr>{RESULT}", f"<w:vanish/></w:rPr>{RESULT}"),
        (BODY, "</w:p>", '<w:r><w:rPr><w:vanish w:val="0"/></w:rPr><w:t>not</w:t></w:r></w:p>'),
        (BODY, "</w:p>", "<w:r><w:rPr><w:vanish/></w:rPr><w:t>not</w:t></w:r></w:p>"),
        (STYLES, '<w:name w:val="Cell"/>', '<w:name w:val="Cell"/><w:rPr><w:vanish/></w:rPr>'),
        (STYLES, "<w:rPrDefault><w:rPr>", "<w:rPrDefault><w:rPr><w:strike/>"),
        (BODY, f"</w:rPr>{RESULT}", f'<w:color w:val="FFFFFF"/></w:rPr>{RESULT}'),
        (BODY, f"</w:rPr>{RESULT}", f'<w:sz w:val="2"/></w:rPr>{RESULT}'),
        (BODY, f"</w:rPr>{RESULT}", f'<w:rFonts w:ascii="Wingdings"/></w:rPr>{RESULT}'),
        (BODY, f"</w:rPr>{RESULT}", f'<w:vertAlign w:val="superscript"/></w:rPr>{RESULT}'),
        (BODY, RESULT, f"<w:noBreakHyphen/>{RESULT}"),
        (BODY, RESULT, f'<w:sym w:font="Symbol" w:char="F02D"/>{RESULT}'),
        (BODY, RESULT, f'<w:footnoteReference w:id="1"/>{RESULT}'),
        (BODY, '<m:begChr m:val="|"/><m:endChr m:val="|"/>', '<m:begChr m:val="("/><m:endChr m:val=")"/>'),
        (BODY, "<w:cantSplit/>", "<w:hidden/>"),
        (BODY, "<w:sectPr", '<w:altChunk xmlns:x="x"/><w:sectPr'),
        (BODY, '<w:pStyle w:val="Cell"/>', '<w:pStyle w:val="ListNumber"/>'),
    ],
)
def test_what_word_would_show_differently_is_an_edit(written, verify, part, old, new):
    path = written("docx", "--detail", "full")
    edit(path, old, new, part=part)
    assert verify(path).status == 1


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_saving_in_libreoffice_is_no_edit(cli, rules, tmp_path):
    """The box has a fraction too wide for a line, and a drawing."""
    path, saved = tmp_path / "box.docx", tmp_path / "saved"
    cli("report", rules / "composite_strength" / "cases" / "box.yaml", "-o", path, "--lang", "ru")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "docx", "--outdir", saved, path]
    subprocess.run(command, check=True, capture_output=True)
    found = cli("verify", saved / path.name)
    assert (found.status, "saved again" in found.out) == (0, True), found.out


@pytest.mark.parametrize(
    ("suffix", "claim"), [("html", "release"), ("md", "rules"), ("pdf", "rules"), ("docx", "release")]
)
def test_claiming_another_origin_hides_no_verdict_or_result(
    written, verify, demo, monkeypatch, suffix, claim
):
    with monkeypatch.context() as forger:
        if claim == "release":
            forger.setattr(publishing, "__version__", "0.0.1")
        # The forger's tool reaches the text of a PDF, not its formulas.
        path = written(suffix, "--detail", "full" if suffix == "pdf" else "brief")
    if claim == "rules":
        demo.module(MODULE.replace("Force", "Load"), results="R, y")
    honest = path.read_bytes()
    changes = {"46.38": "48.36", "21.5": "12.5", "Verdict: pass": "Verdict: hold", "it stands": "it falls"}
    # Pages are slow to write and to read.
    tried = list(changes.items())[:: 2 if suffix in ("pdf", "docx") else 1]
    for old, new in [("46.38", "46.38"), *tried]:
        path.write_bytes(honest)
        forge(path, old, new)
        assert verify(path).status == (old != new), old


def test_an_edited_case_is_found(written, verify):
    path = written("html")
    edit(path, '"N":"21.5 kN"', '"N":"11.5 kN"')
    found = verify(path)
    assert found.status == 1
    assert "does not match its digest" in found.out


def test_an_edited_pdf_is_found(written, verify):
    path = written("pdf")
    original = path.read_bytes()
    writer = pypdf.PdfWriter(clone_from=path)
    writer.pages[0].rotate(90)
    writer.write(path)
    assert verify(path).status == 1
    path.write_bytes(original + b"1 0 obj\n<<>>\nendobj\n")
    assert "something was added" in verify(path).out


def test_saving_again_is_no_edit(written, verify):
    path = written("docx")
    docx.Document(path).save(path)
    found = verify(path)
    assert found.status == 0
    assert "saved again" in found.out
    path = written("md")
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert verify(path).status == 0


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_rules_that_give_another_result(written, verify, demo, suffix):
    path = written(suffix)
    demo.module(MODULE.replace("1.25", "1.5"), results="R, y")
    found = verify(path)
    assert found.status == 1
    assert "R: the report has 46.38 kN, the rules now give 55.65 kN" in found.out
    assert "Edited" not in found.out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.9", "0.8", "y: the utilisation was 0.5151, and is now 0.5795"),
        ("0.9", "0.1", "the verdict was pass, and is now fail"),
        ("input N: kN", "input N: kN > 30 kN", "now refuse the case"),
    ],
)
def test_other_changes_of_the_rules(written, verify, demo, old, new, message):
    path = written("md")
    demo.module(MODULE.replace(old, new), results="R, y")
    found = verify(path)
    assert found.status == 1
    assert message in found.out


def test_reworded_rules_leave_the_numbers_confirmed(written, verify, demo):
    path = written("html")
    demo.module(MODULE.replace("Capacity", "Resistance"), results="R, y")
    found = verify(path)
    assert found.status == 0
    assert "Could not confirm" in found.out
    edit(path, "46.38", "99.9", 1)
    assert "shows 99.9" in verify(path).out


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_report_from_another_release(written, verify, demo, monkeypatch, suffix):
    compose = publishing.compose
    with monkeypatch.context() as older:
        older.setattr(publishing, "__version__", "0.0.1")
        older.setattr(publishing, "compose", lambda *a: (r := compose(*a))._replace(blocks=r.blocks[1:]))
        path = written(suffix)
    found = verify(path, "--format", "json")
    assert found.status == 0
    assert "the wording" in found.json["unconfirmed"][0] and "0.0.1" in found.json["unconfirmed"][0]
    demo.module(MODULE.replace("1.25", "1.5"), results="R, y")
    assert "R: the report has 46.38 kN" in verify(path).out


def test_only_another_release_may_reach_the_same_results_by_other_steps(written, verify, demo, monkeypatch):
    def steps(first, second):
        demo.module(
            MODULE.replace("1.25 * 37.1 kN", f"k * {second}") + f"    [f3] k = {first}\n", results="R, y"
        )

    for release, status in (("0.0.1", 0), (publishing.__version__, 1)):
        steps("1.25", "37.1 kN")
        with monkeypatch.context() as older:
            older.setattr(publishing, "__version__", release)
            path = written("md")
        steps("2.5", "18.55 kN")
        found = verify(path)
        assert (found.status, "other values in this release: k" in found.out) == (status, not status)


def test_a_pdf_without_the_extra(written, verify, monkeypatch):
    path = written("pdf")
    monkeypatch.setitem(sys.modules, "typst", None)
    found = verify(path)
    assert found.status == 0
    assert "typst is not installed" in found.out
    edit(path, "/MediaBox", "/CropBox ")
    assert verify(path).status == 1


@pytest.mark.parametrize(
    "content",
    [b"", b"%PDF-1.7\nstream\n", b"PK\x03\x04", b'<!-- normtrace-record {"normtrace_record":1} -->'],
)
def test_a_file_that_is_no_report_is_refused(verify, tmp_path, content):
    (tmp_path / "other").write_bytes(content)
    found = verify(tmp_path / "other")
    assert found.status == 2
    assert "not a normtrace report" in found.err


def test_a_report_of_other_rules_is_refused(written, cli):
    found = cli("verify", written("md"))
    assert found.status == 2
    assert "demo.main" in found.err
