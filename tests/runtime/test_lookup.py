import pytest

GRID = """
    choice kind: a, b, c
    input k: kind default a
    input u: %
    input v: mm
    [t1] table y: MPa times 10
      rows k, u in % linear
      columns v in cm linear
      |   |       | 1 | 2          | >= 4 |
      | a | <= 10 | 1 | 2          | 4    |
      |   | 20    | 3 | 8 (m: 80)  | -    |
      | b | 10    | 5 | 6          | 7    |
      cells (m) corrected likely because en "A lost point"
"""


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("u", "v", "value"),
    [
        ("10 %", "2 cm", 20),
        ("15 %", "15 mm", 35),
        ("0 %", "3 cm", 30),
        ("5 %", "1 m", 40),
        ("20 %", "2 cm", 80),
    ],
)
def test_bilinear_with_edges_that_hold(demo, u, v, value, exact):
    assert demo.module(GRID).run({"u": u, "v": v}, exact=exact)["y"].value == pytest.approx(value)


def test_the_trace_has_the_cells_and_rests_on_a_marked_one_only_if_it_is_read(demo):
    between = demo.module(GRID).run({"u": "12.5 %", "v": "2 cm"})
    cells = [(cell["keys"], cell["cell"], round(cell["weight"], 9)) for cell in between.steps[-1].cells]
    assert cells == [(["a", "<= 10", "2"], "2", 0.75), (["a", "20", "2"], "8", 0.25)]
    assert between["y"].rests_on == ["corrected"]
    assert demo.run({"u": "12.5 %", "v": "1 cm"})["y"].rests_on == ["printed"]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"u": "21 %", "v": "1 cm"}, "u is outside the table, which covers up to 20 %"),
        ({"u": "10 %", "v": "9 mm"}, "v is outside the table, which covers from 1 cm"),
        ({"u": "11 %", "v": "3 cm"}, "no value at a, 20, >= 4"),
        ({"u": "10 %", "v": "1 cm", "k": "c"}, "k is outside the table, which covers a, b"),
    ],
)
def test_nothing_is_extrapolated(demo, given, message):
    refusal = demo.module(GRID).refusal(given)
    assert refusal.kind == "out_of_scope"
    assert message in refusal.message
    assert "table 1" in refusal.message


def test_bands_have_open_and_closed_ends_and_the_worst_option_decides(demo):
    demo.module("""
        ordered choice level: none, weak, strong
        input c: mg/L
        [t1] table z: level
          rows c in mg/L
          | > 500        | strong |
          | > 300 <= 500 | weak   |
          | <= 300       | none   |
        [f1] y: level = max(z, none)
    """)
    found = [demo.run({"c": f"{c} g/L"})["y"].value for c in (0.3, 0.3001, 0.5, 0.6)]
    assert found == ["none", "weak", "weak", "strong"]
