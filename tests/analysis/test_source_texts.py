"""Finding paragraphs in a user's text, and noticing that they changed. The texts are invented."""

import textwrap

import pytest

from normtrace.analysis.texts.locating import locate

NORM = """\
СОДЕРЖАНИЕ
1.1. Область применения . . . . . 3
Приложение 1. Заборы . . . . . 9

## 1. ОБЩЕЕ

**1.1.** Будка ставится на ровном месте, как сказано в п.
1.2. Место выбирает хозяин по формуле (2)

Ширину лаза находят по формуле

$$w = 2 d, \\quad (1)$$

где d — обхват собаки;

k — запас на зиму.

Таблица 1

Порода\tОбхват
1. Такса\t40

Примечание. Обхват дан в сантиметрах.

Лаз закрывают пологом.

П р и м е ч а н и я: 1. Полог шьют из брезента.

2. Летом полог снимают.

1.2. Крышу делают со скатом.

i = h / b

(2)

ПРИЛОЖЕНИЕ I

1. Забор красят весной.

$$
n = l / 3 \\tag{1}
$$

Пример 1. Забор длиной в девять шагов.

Нужно три столба.

Литература

1. Книга о заборах.
"""
ITEMS = ["1.1", "f1", "1.1.u1", "t1", "t1.n1", "1.1.n1", "1.1.n2", "1.2", "f2", "f3", "a1.1", "a1.f1", "ex1"]


def texts(text, items=ITEMS):
    return {item: found.text for item, found in locate(textwrap.dedent(text), items).items()}


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        (
            "f1",
            "Ширину лаза находят по формуле\n$$w = 2 d, \\quad (1)$$\n"
            "где d — обхват собаки;\nk — запас на зиму.",
        ),
        ("t1", "Таблица 1\nПорода\tОбхват\n1. Такса\t40"),
        ("t1.n1", "Примечание. Обхват дан в сантиметрах."),
        ("1.1.n1", "П р и м е ч а н и я: 1. Полог шьют из брезента."),
        ("1.1.n2", "2. Летом полог снимают."),
        ("1.2", "1.2. Крышу делают со скатом.\ni = h / b\n(2)"),
        ("f2", "i = h / b\n(2)"),
        ("a1.f1", "$$\nn = l / 3 \\tag{1}\n$$"),
        ("ex1", "Пример 1. Забор длиной в девять шагов.\nНужно три столба."),
    ],
)
def test_an_item_is_found_past_contents_references_and_restarted_numbers(item, expected):
    assert texts(NORM)[item] == expected


def test_a_clause_runs_on_past_a_table_that_interrupts_it():
    clause = texts(NORM)["1.1"]
    assert clause.startswith("**1.1.** Будка")
    assert "k — запас на зиму.\n[…]\nЛаз закрывают пологом." in clause
    assert "Такса" not in clause and "Крышу" not in clause


def test_an_item_with_no_number_gives_the_clause_that_it_lies_in():
    found = locate(NORM, ITEMS)
    assert found["1.1.u1"] == found["1.1"]
    assert found["1.1.u1"].item == "1.1"


def test_a_formula_that_is_only_referred_to_is_not_found():
    assert texts("1.1. Take x = 2 from formula (3)\n\nЕсли a < b, см. формулы (1) и (3)", ["f3"]) == {}


def test_a_number_that_comes_twice_is_settled_by_order_or_left_unfound():
    text = "a = 1 (1)\nb = 2 (2)\nc = 3 (3)\nd = 4 (2)\ne = 5 (4)\nf = 6 (4)"
    assert texts(text, ["f1", "f2", "f3", "f4"]) == {"f1": "a = 1 (1)", "f2": "b = 2 (2)", "f3": "c = 3 (3)"}


def test_a_number_out_of_order_is_not_taken_for_a_lost_formula():
    assert "f1" not in texts("b = 2 (2)\nc = 3 (3)\nd = 4 (4)\nx = 9 (1)", ["f1", "f2", "f3", "f4"])


def test_contents_without_page_numbers_are_passed_over():
    text = "1.1 Loads\n1.2 Spans\n\n1.1 Loads\nSnow lies on roofs.\n\n1.2 Spans\nKeep them short."
    assert texts(text, ["1.1", "1.2"]) == {
        "1.1": "1.1 Loads\nSnow lies on roofs.",
        "1.2": "1.2 Spans\nKeep them short.",
    }


def test_sections_of_a_topic_go_by_its_number():
    assert texts("Тема 7. Лестницы\n1. Ступени\nОни равны.\n2. Перила\nОни гладки.", ["7.1", "7.2"]) == {
        "7.1": "1. Ступени\nОни равны.",
        "7.2": "2. Перила\nОни гладки.",
    }


@pytest.fixture
def kennel(demo, tmp_path):
    demo.module("input d: mm\n[1.1, f1] w: mm = 2 * d\n[1.1, f3] y: mm = w + d\n")
    folder = tmp_path / "texts"
    folder.mkdir()
    (folder / "demo.txt").write_text(NORM, "utf-8")
    return folder


@pytest.mark.parametrize(("name", "encoding"), [("demo.txt", "cp1251"), ("demo.md", "utf-16")])
def test_show_quotes_the_paragraph_beside_the_rule(cli, demo, kennel, name, encoding):
    (kennel / "demo.txt").unlink()
    (kennel / name).write_bytes(NORM.replace("\n", "\r\n").encode(encoding))
    out = cli("show", "demo:f1", "--rules", demo.root, "--sources", kennel).out
    assert f"{name}, from line 10" in out
    assert "> где d — обхват собаки;" in out and "w: mm = 2 * d" in out


def test_show_says_what_it_cannot_find(cli, demo, kennel):
    words = ("show", "demo:f3", "--rules", demo.root, "--sources", kennel)
    assert "not found in demo.txt" in cli(*words).out
    (kennel / "demo.txt").unlink()
    shown = cli(*words)
    assert shown.status == 0 and "has no demo.txt" in shown.out and "y: mm = w + d" in shown.out
    assert cli(*words[:-1], kennel / "absent").status == 2


def test_explain_falls_back_on_the_clause_of_a_formula_that_is_not_found(cli, demo, kennel):
    case = demo.write("cases/a.yaml", "calculation: demo.main\ngiven: {d: 5 mm}")
    words = ("explain", case, "y", "--rules", demo.root, "--sources", kennel)
    states = {cite: found["state"] for cite, found in cli(*words, "--format", "json").json["sources"].items()}
    assert states == {"demo:1.1": "found", "demo:f3": "not_found", "demo:f1": "found"}
    assert "> $$w = 2 d" in cli(*words).out


def test_recorded_digests_tell_what_changed_and_which_rules_cite_it(cli, demo, kennel):
    words = ("sources", kennel, "--rules", demo.root)
    assert cli(*words, "--record").status == 0
    assert "обхват" not in (kennel / "digests.json").read_text("utf-8")

    (kennel / "demo.txt").write_text("\n\n" + NORM.replace("со скатом", "со\nскатом"), "utf-8")
    assert cli(*words).status == 0

    (kennel / "demo.txt").write_text(NORM.replace("2 d", "3 d").replace("Пример 1", "Задача"), "utf-8")
    compared = cli(*words, "--format", "json")
    assert compared.status == 1
    assert compared.json["differences"] == [
        {"citation": "demo:1.1", "state": "changed", "rules": ["demo/main.norm:4", "demo/main.norm:5"]},
        {"citation": "demo:f1", "state": "changed", "rules": ["demo/main.norm:4"]},
        {"citation": "demo:ex1", "state": "lost", "rules": []},
    ]
    assert "CHANGED" in cli("show", "demo:f1", "--rules", demo.root, "--sources", kennel).out


def test_recording_does_not_overwrite_a_file_of_another_kind(cli, demo, kennel):
    (kennel / "digests.json").write_text("[1]")
    assert cli("sources", kennel, "--rules", demo.root, "--record").status == 2
    assert (kennel / "digests.json").read_text() == "[1]"
