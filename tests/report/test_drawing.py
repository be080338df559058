"""The cross-section and the loading scheme."""

import pytest

from normtrace.files.folder import RulesFolder
from normtrace.model.i18n import use_language
from normtrace.report import document as d
from normtrace.report.calculation.drawing import figures
from normtrace.report.calculation.working import Options, Working
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.reasons import Known

TEE = """
    [f1] choice grades: A3 (en "A-III"), A5 (en "A-V")
    input kind: grades optional
    input b: mm default 200 mm
    input h: mm default 600 mm
    input a: mm default 40 mm
    input b_f': mm default 800 mm
    input h_f': mm default 100 mm
    input l: m default 6 m
    input q: kN/m default 25 kN/m
    input M: kN*m default 0
    [f1] h_0: mm = h - a
    [f2] y: mm = h_0
    drawing
      | rectangle(width = b, bottom = 0, top = h)
      | rectangle(width = b_f', bottom = h - h_f', top = h)
      | steel(area = 829 mm^2, level = a, width = b)
"""
ROW_OF_PARTS = """
    input k: integer
    [f1] y = k
    drawing
      | rectangle(width = 1000 mm, bottom = 0, top = 500 mm)
      | rectangle(width = 4 mm, bottom = 0, top = 100 mm, centre = 20 mm, count = k, spacing = 6 mm)
"""


def figures_of(library, case, language="en"):
    case = read_case(case)
    with use_language(language):
        trace = library.run(case)
        return figures(Working(trace, Known.of(library.program(case), trace), Options()))


@pytest.fixture
def drawn(demo):
    def drawn(module, *shapes, language="en", **given):
        demo.module(module + "".join(f"      | {shape}\n" for shape in shapes))
        case = {"calculation": "demo.main", "given": given}
        return next(iter(figures_of(Library(RulesFolder(demo.root)), case, language)), None)

    return drawn


def parts(figure, kind):
    return [part for part in figure.parts if isinstance(part, kind)]


def labels(figure):
    return {f"{label.symbol} {label.text}".strip().replace("\u00a0", " ") for label in parts(figure, d.Label)}


def test_the_section_is_to_scale(library, tank_wall):
    (figure,) = figures_of(library, tank_wall)
    wall, zone, *_ = boxes = parts(figure, d.Box)
    millimetre = wall.width / 1000
    assert wall.height == pytest.approx(140 * millimetre)
    assert (zone.y, zone.height) == pytest.approx((wall.y, 71 * millimetre), rel=1e-3)
    depths = sorted(layer.y + layer.height / 2 - wall.y for layer in boxes if layer.fill == d.INK)
    assert depths == pytest.approx([20 * millimetre, 120 * millimetre])


def test_the_sizes_go_by_the_symbols_of_the_rules(drawn):
    assert labels(drawn(TEE)) == {"b 200", "h 600", "a 40", "h_0 560", "b′_f 800", "h′_f 100", "829 mm²"}


def test_a_web_and_its_flange_have_one_outline(drawn):
    assert sum(line.weight == 0.9 for line in parts(drawn(TEE), d.Line)) == 8


def test_bars_are_circles_in_place_of_the_strip(drawn):
    figure = drawn(
        TEE,
        "bars(number = 2, diameter = 20 mm, level = 40 mm, width = b - 60 mm, grade = kind)",
        "bars(number = 1, diameter = 16 mm, level = 38 mm, width = b - 60 mm, grade = kind)",
        "bars(number = 0, diameter = 12 mm, level = 36 mm, width = b - 60 mm)",
        kind="A3",
    )
    web = parts(figure, d.Box)[0]
    millimetre = web.width / 200
    found = [
        ((bar.x - web.x) / millimetre, 600 - (bar.y - web.y) / millimetre, 2 * bar.radius / millimetre)
        for bar in parts(figure, d.Circle)
    ]
    assert found == [pytest.approx(bar) for bar in ((40, 40, 20), (100, 38, 16), (160, 40, 20))]
    assert "2Ø20 + 1Ø16 A-III" in labels(figure)
    assert "829 mm²" not in labels(figure)


@pytest.mark.parametrize(
    ("shape", "circles", "label"),
    [
        (
            "bars(pitch = 150 mm, diameter = 12 mm, level = 550 mm, width = 762 mm, grade = kind)",
            6,
            "Ø12 шаг 150",
        ),
        ("bars(number = 2, diameter = 20 mm, level = a, width = b, rows = 3, rise = 50 mm)", 6, "2Ø20"),
        ("void(diameter = 60 mm, level = 550 mm, count = 4, spacing = 150 mm)", 4, "пустоты 4 × Ø60"),
    ],
)
def test_meshes_rows_and_voids(drawn, shape, circles, label):
    figure = drawn(TEE, shape, language="ru")
    assert len({circle[:2] for circle in parts(figure, d.Circle)}) == circles
    assert label in labels(figure)


def test_the_loading_scheme(drawn):
    assert {"l 6 m", "q 25 kN/m"} <= labels(drawn(TEE, "span(length = l, load = q)"))
    bent = TEE.replace("y: mm = h_0", "y: kN = M / h_0")
    assert "M 8 kN·m" in labels(drawn(bent, "forces(moment = M)", M="8 kN*m"))
    assert drawn(bent, "forces(moment = M)").caption == "Cross-section"
    assert drawn(TEE, "forces(moment = M)", M="8 kN*m").caption == "Cross-section"


def test_the_key_names_the_materials_that_are_drawn(drawn):
    key = '    drawing\n      | key(material = {})\n      en "{}"\n'
    figure = drawn(TEE + key.format(1, "Precast") + key.format(2, "Cast"))
    assert {"Precast", "Cast"} & labels(figure) == {"Precast"}
    assert "Precast" not in figure.notes


def test_a_shape_without_its_numbers_is_left_out(drawn):
    module = (
        "input b: mm\ninput h: mm\n[f1] y: mm = b\ndrawing\n  | rectangle(width = b, bottom = 0, top = h)"
    )
    assert not drawn(module, b="1 m")
    assert drawn(module, b="1 m", h="2 m")


@pytest.mark.parametrize(
    ("count", "edges"),
    [(0, []), (1, [518, 522]), (3, [512, 516, 518, 522, 524, 528]), (101, [218, 822])],
)
def test_a_row_is_drawn_part_by_part_up_to_a_bound(drawn, count, edges):
    figure = drawn(ROW_OF_PARTS, k=count)
    whole, *row = parts(figure, d.Box)
    found = [(x - whole.x) / whole.width * 1000 for box in row for x in (box.x, box.x + box.width)]
    assert found == pytest.approx(edges)
    assert ("drawn as one" in figure.notes) == (count > 100)


def test_the_label_of_a_drawing_is_in_the_notes_once_if_it_is_drawn(drawn):
    module = """
        input b: mm
        [f1] y: mm = b
        drawing
          | rectangle(width = b, bottom = 0, top = b)
          | rectangle(width = b, bottom = b, top = 2 * b)
          en "Webs are schematic" ru "Стенки условны"
        drawing
          | compression(bottom = 0, top = b)  when b < 0
          en "The zone is a guess"
    """
    assert drawn(module, b="1 m").notes == "To scale; sizes in mm. Webs are schematic."
    assert "Стенки условны." in drawn(module, b="1 m", language="ru").notes


BOX, BARS = (
    "rectangle(width = 1 mm, bottom = 0, top = 1 mm, ",
    "bars(diameter = 1 mm, level = 0, width = 1 mm",
)


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        *((f"{BOX}material = {value})", "'material' is 1, 2 or 3") for value in ("0", "4", "1.5", "y")),
        (f"{BOX}count = 2)", "'count' and 'spacing' go together"),
        (f"{BOX}spacing = 2 mm)", "'count' and 'spacing' go together"),
        (f"{BARS})", "either 'number' or 'pitch'"),
        (f"{BARS}, number = 2, rows = 2)", "'rows' and 'rise' go together"),
        (f"{BARS}, number = 2, grade = y)", "'grade' is a choice"),
        ("key(material = 1)", "name the material"),
    ],
)
def test_a_wrong_shape_does_not_compile(ask, shape, message):
    output = ask(f"[f1] y = 1\ndrawing\n  | {shape}", {}, "run")
    assert output.status != 0
    assert message in output.err
    assert "main.norm:5" in output.err


def test_the_bars_of_a_box_are_shared_between_its_beams(library, rules):
    (figure,) = figures_of(library, rules / "composite_strength/cases/member_box.yaml")
    assert len(parts(figure, d.Circle)) == 4
    assert "4Ø22 А-III" in labels(figure)


def test_a_zone_in_two_parts_is_given_by_its_whole_depth(drawn):
    module = TEE.replace("[f2] y: mm = h_0", "[f2] x: mm = h_0 / 2\n    [f3] y: mm = x")
    zones = "compression(bottom = h - h_f', top = h)", "compression(bottom = h - x, top = h - 2 * h_f')"
    assert "x 280" in labels(drawn(module, *zones))
    assert d.label_runs(d.Label(0, 0, "28", "start", "x_0^*"))[:2] == [
        ("x*", True, False),
        ("0", False, True),
    ]
