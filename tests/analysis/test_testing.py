import pytest

RULES = """
    input x: mm
    [1.1, f1] y: mm =
      | 2 * x       when x <= 10 mm
      | [f2] 3 * x  otherwise
    [f3] check small: y <= 10 mm
    [f4] limit covered: x <= 1 m
    [1.2] manual en "Look"
"""


@pytest.fixture
def try_case(demo, cli):
    demo.module(RULES)

    def run(rest, x="6 mm", command="test"):
        demo.write("cases/one.yaml", f"calculation: demo.main\ngiven: {{x: {x}}}\n{rest}")
        return cli(command, "--rules", demo.root, "--format", "json")

    return run


@pytest.mark.parametrize(
    ("rest", "x", "status"),
    [
        ("expect: {y: 1.2 cm, small: false}", "6 mm", 0),
        ("expect: {y: 12.02 mm}", "6 mm", 1),
        ("expect: {y: 12.02 mm}\ntolerance: 1%", "6 mm", 0),
        ("expect: {small: true}", "6 mm", 1),
        ("expect: {y: null}", "6 mm", 1),
        ("title: expects nothing", "6 mm", 1),
        ("refuse: too long\nrefused_by: covered", "2 m", 0),
        ("refuse: too long\nrefused_by: y", "2 m", 1),
        ("refuse: too long", "6 mm", 1),
        ("refuse: a slip in the case is not the refusal meant", "2 m, z: 1", 1),
    ],
)
def test_expectations(try_case, rest, x, status):
    assert try_case(rest, x).status == status


def test_printed_values_are_set_beside_ours(try_case):
    rest = "expect: {y: 12 mm}\nprinted: {y: 9 mm, x: 6.0 mm, small: true}\ngaps: {'y, small': A slip}"
    rows = try_case(rest).json["cases"][0]["printed"]
    assert [(row["beyond_rounding"], row["changes_verdict"], row["explanation"]) for row in rows] == [
        (True, False, "A slip"),
        (False, False, ""),
        (True, True, "A slip"),
    ]
    assert rows[0]["difference"] == pytest.approx(-0.25)


def test_coverage_is_measured_on_passing_cases_only(try_case):
    def statuses(rest):
        output = try_case(rest, command="coverage")
        assert output.status == 1
        items = output.json["documents"]["demo"]["items"]
        found = [items[item]["status"] for item in ("f1", "f2", "f5", "1.2", "ex1")]
        return found, [branch["when"] for branch in output.json["untaken_branches"]]

    assert statuses("source: demo:ex1\nexpect: {y: 12 mm}") == (
        ["tested", "encoded", "missing", "declared", "tested"],
        ["otherwise"],
    )
    assert statuses("source: demo:ex1\nexpect: {y: 1 mm}")[0][::4] == ["encoded", "missing"]
