"""What every command does with its output, on any system."""

import errno
import io
import os
import shutil
import sys
from xml.etree import ElementTree

import pytest

from normtrace.cli.main import main
from normtrace.runtime.cases import parse_case

posix = pytest.mark.skipif(os.name == "nt", reason="needs modes and links")


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "cp1252"])
def test_a_graph_is_the_same_xml_under_any_code_page(cli, tank_wall, monkeypatch, encoding):
    words = ["graph", str(tank_wall), "k_mu", "--lang", "ru"]
    right = ElementTree.canonicalize(cli(*words).out)
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(content := io.BytesIO(), encoding))
    assert main(words) == 0
    assert content.getvalue().isascii()
    assert ElementTree.canonicalize(content.getvalue().decode()) == right


def test_a_pipe_closed_on_windows_ends_the_command_quietly(cli, tank_wall, monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", Closed())
    assert cli("run", tank_wall) == (2, "", "")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("case.md", ["report"]),
        ("case.yaml", ["graph", "--format", "dot"]),
        ("case.yaml", ["solve", "--for", "M", "--until", "no_cracks"]),
        ("case.csv", ["sweep", "--vary", "h=140 mm"]),
    ],
)
def test_the_output_never_replaces_the_case(cli, tank_wall, tmp_path, name, words):
    case = shutil.copy(tank_wall, tmp_path / name)
    (tmp_path / "sub").mkdir()
    answer = cli(words[0], case, *words[1:], "-o", tmp_path / "sub" / ".." / name)
    assert answer.status == 2
    assert "would replace the input" in answer.err
    assert case.read_bytes() == tank_wall.read_bytes()


@posix
def test_the_output_keeps_its_link_and_mode(cli, tank_wall, tmp_path):
    real, link = tmp_path / "real.dot", tmp_path / "link.dot"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    assert cli("graph", tank_wall, "k_mu", "-o", link).status == 0
    assert link.is_symlink()
    assert "digraph" in real.read_text("utf-8")
    assert real.stat().st_mode & 0o777 == 0o640


@posix
def test_a_pipe_is_not_replaced_by_a_file(cli, tank_wall, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.dot")
    assert cli("graph", tank_wall, "k_mu", "-o", pipe).status == 2
    assert pipe.is_fifo()


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("Wall #3", "Wall #3"),
        ("Стена # 3, ось #А", "Стена # 3, ось #А"),
        ("Wall #3  # a remark", "Wall #3"),
        ("#3", "#3"),
        ("Wall # a remark", "Wall"),
        ("'Wall' #3", "Wall"),
        ("  # a remark", ""),
    ],
)
def test_a_number_sign_stays_in_a_title(typed, read):
    case = parse_case(f"title: {typed}\nobject: {typed}\ncalculation: a.b #1\ngiven:\n  h: 1 m #2\n", "f")
    assert (case.text("title"), case.text("object")) == (read, read)
    assert (case.calculation.text, case.given["h"].text) == ("a.b", "1 m")
