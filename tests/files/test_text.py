import pytest

from normtrace import Refusal
from normtrace.files.text import read_blocks, read_text

TEXT = "title: Стенка резервуара\ngiven:\n  M: 8 кН·м\n"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "мой расчёт.yaml"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_encodings_and_line_ends(file, encoding, end):
    file.write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert read_text(file) == TEXT
    blocks = list(read_blocks(file, 5))
    assert ("".join(text for text, _ in blocks), blocks[-1][1]) == (TEXT, 1)


def test_windows_1251_is_noticed_however_late_it_shows(file):
    text = "x" * 3_000_000 + "мм"
    file.write_bytes(text.encode("cp1251"))
    assert read_text(file) == text


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TEXT.encode() + "  h: 140 мм\n".encode("cp1251"), r"yaml:4: .*mixes encodings"),
        (TEXT.encode("utf-16")[:-1], "damaged"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x00\xff\xfe" + bytes(range(256)), "not a text file"),
    ],
)
def test_what_is_not_text_is_refused(file, content, message):
    file.write_bytes(content)
    with pytest.raises(Refusal, match=message):
        read_text(file)


def test_a_folder_or_a_missing_file_is_refused(file):
    with pytest.raises(Refusal, match="no such file"):
        read_text(file)
    with pytest.raises(Refusal, match="it is a folder"):
        read_text(file.parent)


def test_rules_saved_on_windows(demo):
    path = demo.write("main.norm", "")
    text = 'module demo.main\r\n  results y\r\n[f1] y = 2\r\n  ru "Высота"\r\n'
    for encoding in ("utf-16", "cp1251", "utf-8-sig"):
        path.write_bytes(text.encode(encoding))
        assert [(step.value, step.label) for step in demo.run().steps] == [(2, "Высота")]
