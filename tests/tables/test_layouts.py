"""Headings of every build, and the rows that are not data."""

import pytest

from normtrace.tables import delimited

SAP2000 = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN-m,KN-m,KN-m,Text,m
1,0,SLS,Combination,Max,0,1,0,0,5,1-1,0
1,3,SLS,Combination,Max,0,1,0,0,7,1-1,3
"""
MIDAS = """Elem\tLoad\tPart\tAxial (kN)\tShear-z (kN)\tTorsion (kN·m)\tMoment-y (kN·m)\tMoment-z (kN·m)
1\tcLCB1\tI[1]\t0.00\t1.00\t0.00\t5.00\t0.00
1\tcLCB1\tJ[2]\t0.00\t1.00\t0.00\t7.00\t0.00
"""
STAAD = """Beam End Forces
,,,Axial,Shear,,Torsion,Bending,
Beam,Node,L/C,Fx,Fy,Fz,Mx,My,Mz
,,,(kN),(kN),(kN),(kNm),(kNm),(kNm)
1,1,1:DL,0,1,0,0,0,5
,2,1:DL,0,1,0,0,0,7
"""
SCAD = """Единицы измерения:
- Силы: кН
- Единицы длины для силовых факторов: м
Параметры выборки:
Список узлов/элементов: все

Величины усилий;;;;;;
Элемент;Сечение;Загружение;Значение;;;
;;;N;Mk;My;Qz
1;1;1;0;0;5;1
1;2;1;0;0;7,0;1
"""
LIRA = """Таблица усилий (стержни)
;;Усилия;;;;;
№ элем;№ сечен;"N
(кН)";"Mk
(кН*м)";"My
(кН*м)";"Qz
(кН)";Тип элем;№ загруж
1;1;0;0;  5.000;1;10;1
1;2;0;0;  7.000;1;10;1
"""


@pytest.mark.parametrize(
    ("table", "column"),
    [
        (SAP2000, "M3"),
        (MIDAS, "Moment-y"),
        (STAAD, "Mz"),
        (SCAD, "My [kN*m]"),
        (LIRA, "My"),
        ("el;Моменты, кН·м;\n;Mx;My\n1;0;5\n2;0;7", "My"),
        ("el;M, кН·м;\n;min;max\n1;0;5\n2;0;7", "M max"),
        ("el;Полные;;Длительные;\n;M, кН·м;N, кН;M, кН·м;N, кН\n1;5;0;1;0\n2;7;0;1;0", "Полные M"),
        ("Beam,Mz kN m,Fy kN\n1,5,1\n2,7,1", "Mz"),
        ("|el|My, (кН*м)|\n|---|---|\n|1|5|\n|2|7|", "My"),
        ("Project,Tower\nUnits,kN,m\n\nel,x (max) [kN*m]\na,5\nb,7", "x (max)"),
    ],
)
def test_an_export_is_refused_as_it_stands_and_read_by_a_mapping(beam, table, column):
    assert "could be a load" in beam(table).error or "given twice" in beam(table).error
    found = beam(table, f"columns:\n  M: {column}")
    assert (found.status, found.numbers()) == (0, [5, 7])


@pytest.mark.parametrize(
    "table",
    [
        "el,h,M\n,m,KN-m\n1,0.2,5\n2,0.2,7",
        "h,N,M\nm,N,kN*m\n0.2,0,5\n0.2,0,7",
        "Размер,Сила,Момент\nh,N,M\nм,кН,кН·м\n0.2,0,5\n0.2,0,7",
        "Элемент;Сечение, мм;;M, кН·м\n;b;h;\nБ1;150;200;5\nБ2;150;200;7",
        "Усилия в балках\nel;M kN*m\n1;5\n2;7",
        "Элемент;Усилия;\n;N;M\n;кН;кН·м\n1;2;3\n1;0;5\n2;0;7",
    ],
)
def test_headings_that_name_inputs(beam, table):
    found = beam(table)
    assert (found.numbers(), found.numbers("sigma [MPa]")) == ([5, 7], [5, 7])


def test_an_unknown_unit_is_named_once(beam):
    assert beam("el,M\n,pood-m\nB1,5\nB2,7").error.count("unknown unit pood") == 1


def test_rows_that_are_not_data_are_named(beam):
    found = beam(
        "Марка;Ось;M, кН·м\n1;2;3\nЗагружение 1;;\nБ1;А;5\nИтого по оси А:;;5\n\n"
        "Марка;Ось;M, кН·м\n1;2;3\nБ2;Б;7\n;Всего;1200\nПроверил;Петров;12.05.2026\nChecked by: PP"
    )
    assert (found.status, found.numbers()) == (0, [5, 7])
    kinds = ["numbers", "caption", "total", "heading", "numbers", "total", "signature", "signature"]
    assert found.skipped == list(zip([2, 3, 5, 7, 8, 10, 11, 12], kinds, strict=True))


@pytest.mark.parametrize(
    ("table", "verdicts"),
    [
        ("Case,Beam,M [kN*m]\nDead,B1,5\nTotal,B1,500", "pass fail"),
        ("Case,Element,M [kN*m]\nDead,1,5\nTotal,1,500", "pass fail"),
        ("Beam,M [kN*m]\nEngineer's room,500\nB2,\nB3,n/a\nB4,5", "fail refused refused pass"),
        ("Case,M [kN*m]\nСуммарная,500\nTotal load,500\nSUM-1,500", "fail fail fail"),
        ("Beam,L/C,M [kN*m]\n1,Dead,5\n,Total,500\nTotal,,505", "pass fail"),
        ("Загружение;M, кН·м\nСнег;5\nИтого;500", "pass fail"),
        ("Beam,M [kN*m]\n1,5\nB2,N/A\n3,5", "pass refused pass"),
        ("Beam,M [kN*m]\nB1,n/a\nB2,5", "refused pass"),
        ("Beam,M [kN*m],N [kN]\nB1,5,0\nB2,n/a,n/a\nB3,5,0", "pass refused pass"),
        ("el,M [kN*m]\n1,2\n2,8/12", "pass refused"),
    ],
)
def test_a_row_of_data_is_never_skipped(beam, table, verdicts):
    assert beam(table).verdicts == verdicts


@pytest.mark.parametrize(
    "between",
    [
        "el,M\n,tf*m",
        ",tf*m",
        "el,M",
        "el,My [tf*m]",
        "Beam,Moment",
        "Units: tonf\n",
        "Моменты в тс·м",
        "Moments (kip-ft)",
        "- Силы: Т",
        "Table 2\nel,M\nText,tf*m",
    ],
)
@pytest.mark.parametrize("block", [40, 1 << 20])
def test_a_second_table_is_not_read_in_the_units_of_the_first(beam, monkeypatch, between, block):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", block)
    rows = "2,50\n" * 20
    found = beam(f"el,M\n,kN*m\n1,50\n{between}\n{rows}el,M\n,kN*m\n3,50\n")
    assert found.verdicts.split() == ["pass", *["refused"] * 20, "pass"]


def test_a_total_that_where_asks_for_is_data(beam):
    assert beam("el,Name,M [kN*m]\n1,Dead,5\n,Total,500", "where: {Name: Total}").verdicts == "fail"


@pytest.mark.parametrize(
    ("title", "second"),
    [("Units: kN", "pass"), ("Load case 2: snow 1.5 kN", "pass"), ("Units: tonf", "refused")],
)
def test_the_same_heading_under_other_units_is_another_table(beam, title, second):
    found = beam(f"Units: kN\nel,My\n1,50\n\n{title}\nel,My\n2,50", "columns:\n  M: My [kN*m]")
    assert found.verdicts == f"pass {second}"


def test_a_first_table_is_not_taken_for_a_title(beam):
    assert "column My" in beam("el;My [kN*m]\n1;500\n\nel;M [kN*m]\n2;5").error


def test_merged_cells_and_hidden_rows(beam):
    rows = [["Балки"], ["Марка", "Сечение, мм", None, "M, кН·м"], [None, "b", "h"], ["Этаж 1"]]
    rows += [["Б1", 150, 200, 5], [None, None, None, -7], ["Б2", 150, 200, "=1+1"]]
    merge = ["A1:D1", "A2:A3", "B2:C2", "D2:D3", "A4:D4", "A5:A6", "B5:B6", "C5:C6"]
    found = beam(beam.workbook({"1": rows}, merge, hide=[5, 6]))
    assert (found.column("Марка"), found.column("h [мм]")) == (["Б1", "Б1", "Б2"], ["200"] * 3)
    assert ["hidden" in message for message in found.column("message")] == [True, True, False]
    assert "no saved value" in found.column("message")[2]
    assert found.skipped == [(4, "caption")]


def test_a_heading_may_be_merged_down_beside_units(beam):
    rows = [["Марка", "h", "M, кН·м"], [None, "м"], ["Б1", 0.2, 5]]
    assert beam(beam.workbook({"1": rows}, ["A1:A2", "C1:C2"])).numbers("sigma [MPa]") == [5]


def test_a_stored_number_is_in_no_doubt(beam):
    found = beam(beam.workbook({"1": [["M [kN*m]"], [1.125], ["1.125"], ["2,5"]]}))
    assert found.numbers() == [1.125, None, 2.5]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Mmax [kNm]", 5),
        ("Moment-y (kN*m)", 5),
        ("Mz kip-ft", 5),
        ("Му, тм", 5),
        ("Mx ((т*м)/м)", 5),
        ("Момент", 5),
        ("M_max", 5),
        ("MZ", 5),
        *((name, 5) for name in ("Макс. My", "max M", "Msup", "M3-3", "Hogging", "B.M.", "span_kNm")),
        *((f"value ({unit})", 5) for unit in ("T*m", "tm", "k-ft", "daNm", "кгм")),
        ("Згинальний момент", 5),
        ("value [tf*m]", 5),
        ("value", "5 kN*m"),
        ("Fx [kN]", 5),
        ("Продольная сила", 5),
    ],
)
def test_a_column_that_could_be_a_load_must_be_settled(beam, heading, cell):
    table = f"b [mm];{heading}\n150;{cell}"
    assert "could be a load" in beam(table).error
    assert "could be a load" in beam(table, "columns: {b: b}").error
    assert beam(table, "", "--keep", heading).status == 0


def test_an_axis_is_no_moment(beam):
    assert beam("Ось М;h [mm]\n1;200").status == 0


def test_columns_that_can_be_no_load_pass_through(beam):
    headings = "N п/п;Load;Station [m];Момент инерции, см4;Тип усилия;T [degC];"
    headings += "V2 [kN];V, м3;M [kN*m];M_l [kN*m];M2 [kN*m]"
    assert beam(f"{headings}\n1;3;0;5;изгиб;20;1;1;5;0;9").status == 0
