"""Reports that release 0.1.0 wrote."""

import shutil
from pathlib import Path

import pytest

from normtrace.report.verification.comparing import verify
from report_forging import edit, forge

STORED = Path(__file__).parent.parent / "stored" / "0.1.0" / "reports"


@pytest.fixture
def stored(tmp_path):
    return lambda suffix: Path(shutil.copy(STORED / f"beam.{suffix}", tmp_path))


@pytest.mark.parametrize("suffix", ["html", "md", "pdf", "docx"])
def test_it_verifies_as_another_release(stored, library, suffix):
    path = stored(suffix)
    result = verify(library, path)
    assert result.findings == []
    assert "from normtrace 0.1.0" in result.unconfirmed[-1]


@pytest.mark.parametrize(
    ("suffix", "old", "new", "told"),
    [
        *((suffix, "1105", "1150", "M_u") for suffix in ("html", "md", "pdf", "docx")),
        *((suffix, "1106", "1016", "M:") for suffix in ("html", "md")),
        *((suffix, "Verdict: FAIL", "Verdict: pass", "Verdict: pass") for suffix in ("md", "pdf")),
        *((suffix, "НЕ ВЫПОЛНЕНЫ", "выполнены", "НЕ ВЫПОЛНЕНЫ") for suffix in ("html", "docx")),
        ("md", "FAILS", "holds", "strength:"),
        ("docx", "1,001", "0,901", "strength:"),
        ("md", "kN·m", "tf·m", "M_u"),
        ("md", "#### 1.", "Verdict: pass.\n\n#### 1.", "Verdict: pass"),
        ("md", "> **Verdict", "> All is well <!--\n> **Verdict", "<!--"),
        ("md", "> **Verdict", "[//]: # (Verdict", "[//]"),
        ("md", "$x$", r"$\phantom{x}$", "phantom"),
        ("html", "</style>", ".bad { display: none }</style>", "<style>"),
        ("html", "<script>", "<script>document.querySelector('.bad').remove();", "<script>"),
        ("html", '<p class="callout bad"', '<p hidden class="callout bad"', "hidden"),
        ("html", '<p class="callout bad"', '<p style="display:none" class="callout bad"', "display"),
        ("docx", "<w:b/>", "<w:b/><w:vanish/>", "w:vanish"),
    ],
)
def test_a_forged_one_does_not(stored, library, suffix, old, new, told):
    path = stored(suffix)
    forge(path, old, new)
    findings = verify(library, path).findings
    assert {finding.kind for finding in findings} == {"edited"}
    assert told in " ".join(finding.message for finding in findings)


def test_nor_one_with_words_in_its_footer(stored, library):
    path = stored("docx")
    forge(path, " / ", " Approved ", part="word/footer1.xml")
    assert "Approved" in verify(library, path).findings[0].message


@pytest.mark.parametrize("suffix", ["html", "md", "docx"])
def test_nor_one_with_a_broken_seal(stored, library, suffix):
    path = stored(suffix)
    edit(path, "Beam B-1", "Beam B-2")
    assert [finding.kind for finding in verify(library, path).findings] == ["edited"]
