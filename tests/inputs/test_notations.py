import shutil
from math import pi

import polars as pl
import pytest
import yaml

import normtrace
from normtrace.inputs.unreadable import Unreadable
from normtrace.runtime.cases import read_case

BEAM = {
    "b": "250 mm",
    "h": "500 mm",
    "concrete_class": "B25",
    "heat_treated": False,
    "bars": "3Ø20 A-III",
    "cover": "25 mm",
    "M": "110 kN*m",
    "M_l": "80 kN*m",
    "category": 3,
    "a_lim1": "0.4 mm",
    "a_lim2": "0.3 mm",
}
CASE = {"calculation": "cracking.member", "given": BEAM}
BOLTS = """
input bolts: notation optional
  written "{n} M {d}"
  if not en "Write as 4 M16"
input n: integer >= 1
input d: mm > 0
[mechanics] y: mm = n * d
"""


@pytest.fixture(scope="module")
def bars(library):
    return library.program(read_case(CASE)).notations["bars"]


@pytest.fixture
def beam(tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(yaml.safe_dump(CASE, allow_unicode=True), "utf-8")
    return path


@pytest.mark.parametrize(
    ("plain", "others"),
    [
        (
            "3Ø20 A-III",
            "3ø20 a-iii;3⌀20 А-III;3∅20AIII;3 Ø 20 А–ІІІ;3ф20 А-Ш;"
            "3d20 A400;3φ20 A-Ⅲ;3%%c20 A-III (A400);3xØ20 А3",
        ),
        ("2Ø20+1Ø16 A-III", "2Ø20 A-III + 1Ø16 A-III;2 ф 20 + 1 ф 16 А400"),
        (
            "Ø12 A-III @150",
            "Ø12 А-III шаг 150;Ø12@150 A-III;Ø12/150 A-III;ф12 А-III, с шагом 150 мм;Ø12 A400 s=150;"
            "Ø12 A-III ш.150;Ø12 А-Ш крок 150",
        ),
        ("6Ø20 A-III in 2 rows", "6Ø20 А-III в 2 ряда;6Ø20 А-III в два ряда;6Ø20 A400, 2 ряда"),
        ("6Ø20 A-IIIv in 2 rows", "6Ø20 А-IIIв в 2 ряда;6Ø20 А-IIIв 2 ряда"),
    ],
)
def test_spellings_give_the_same_parts(bars, plain, others):
    for other in others.split(";"):
        assert bars.read(other) == bars.read(plain), other


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ø12 A-III", "Write the bars as"),
        ("320 A-III", "Write the bars as"),
        ("Ø12+Ø10 @200", "Write the bars as"),
        ("3Ø21 A-III", "21 mm: no bars of this diameter"),
        ("3Ø20 A500C", "A500C is not one of .* as numbers"),
        ("2Ø20 A-III + 1Ø16 A-I", "both A-III and A-I"),
        ("2.5Ø20", "whole number"),
    ],
)
def test_a_doubtful_text_is_refused(bars, text, cause):
    with pytest.raises(Unreadable, match=cause):
        bars.read(text)


def test_the_assortment_keeps_the_class_and_the_form(bars):
    counted, spaced = list(bars.assortment("3Ø20 А-II")), list(bars.assortment("Ø12 A-I шаг 150"))
    assert "4Ø16 A-II" in counted and not any("@" in text for text in counted)
    assert "Ø10 A-I @200" in spaced and all("@" in text for text in spaced)
    assert all(map(bars.read, counted + spaced))


def test_the_trace_shows_the_text_as_typed(cli, beam):
    trace = cli("run", beam, "--set", "bars=3ф20 А-Ш", "--format", "json").json
    steps = {step["id"]: step for step in trace["steps"]}
    assert (steps["bars"]["value"], steps["bars"]["origin"]) == ("3ф20 А-Ш", "given")
    assert steps["tension.d_1"]["uses"] == ["bars"]
    assert trace["unused"] == []
    assert sum("secondary sources" in notice["message"] for notice in trace["to_confirm"]) == 1


def test_cells_give_what_single_cases_give(cli, beam, tmp_path):
    texts = [
        "3Ø20 A-III",
        "2ф22+1ф16 А-II",
        "Ø12 A-III шаг 100",
        "3Ø21 A-III",
        "9Ø32 A-III",
        "3Ø20",
        "0Ø20 A-I",
    ]
    pl.DataFrame({"bars": texts}).write_csv(tmp_path / "bars.csv")
    cli(
        "batch",
        beam,
        "--table",
        tmp_path / "bars.csv",
        "-o",
        tmp_path / "out.csv",
        "--find",
        "A_s",
        "--find",
        "a_crc",
    )
    table = pl.read_csv(tmp_path / "out.csv")
    assert table["A_s [mm^2]"][:3].to_list() == pytest.approx([300 * pi, 306 * pi, 90 * pi])
    for text, width in zip(texts[:3], table["a_crc [mm]"], strict=False):
        single = normtrace.run(CASE | {"given": BEAM | {"bars": text}})
        assert width == pytest.approx(single.results["a_crc"].value)
    assert table["verdict"][3:].to_list() == ["refused"] * 4
    causes = ("diameter", "do not fit", "every cell", "out of range")
    assert all(cause in message for cause, message in zip(causes, table["message"][3:], strict=True))


def test_a_sweep_takes_texts(cli, beam):
    texts = "bars=2Ø16 A-III;4Ø20 A-III;3Ø20 A-III"
    found = cli("sweep", beam, "--vary", texts, "--minimise", "A_s", "--format", "json").json
    assert found["best"]["bars"] == "3Ø20 A-III"


def test_a_template_asks_for_the_text_and_not_its_parts(cli):
    assert (
        cli("template", "cracking.member", "--schema").json["properties"]["given"]["properties"]["bars"][
            "type"
        ]
        == "string"
    )
    template = cli("template", "cracking.member").out
    assert "3Ø20 A-III" in template and "tension.d_1" not in template


def test_any_rules_may_declare_a_notation(demo):
    demo.module(BOLTS)
    assert demo.run({"bolts": "4 м16"}).results["y"].value == 64
    assert demo.refusal({}).subjects == ("bolts",)
    assert "given twice" in str(demo.refusal({"bolts": "4 M16", "n": 3}))


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("{d}", "[{d}", "brackets"),
        ("{d}", "{y}", "must be an input"),
        ("{d}", "{e}", "unknown name e"),
        (": notation", ": mm", "only an input of the kind"),
        ('  if not en "Write as 4 M16"\n', "", "needs 'written'"),
    ],
)
def test_a_faulty_notation_does_not_compile(demo, right, wrong, cause):
    demo.module(BOLTS.replace(right, wrong))
    assert cause in str(demo.refusal({}))


def test_a_class_that_the_tables_lack_is_refused_with_the_way_out():
    with pytest.raises(normtrace.Refusal, match=r"B70 is not one of .* as numbers"):
        normtrace.run(CASE | {"given": BEAM | {"concrete_class": "B70"}})


def test_diff_notices_another_reading_of_a_text(cli, demo, tmp_path_factory):
    demo.module(BOLTS)
    old = shutil.copytree(demo.root, tmp_path_factory.mktemp("old") / "rules")
    demo.module(BOLTS.replace("{n} M {d}", "{d} M {n}"))
    assert 'written "{d} M {n}"' in " ".join(cli("diff", old, demo.root).out.split())
