"""Compiles the shapes of a drawing."""

from normtrace.compiler.constants import constant
from normtrace.compiler.scope import unit_named
from normtrace.compiler.typecheck import NUMBER, Checker
from normtrace.language.problems import Problem
from normtrace.language.syntax import Drawing, Word
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.expressions import Expr
from normtrace.model.i18n import tr
from normtrace.model.plan import Shape, ShapeKind
from normtrace.model.rules import Type

# The sizes that each shape needs, then those that it may have.
_SHAPES: dict[ShapeKind, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "rectangle": (("width", "bottom", "top"), ("centre", "material", "count", "spacing")),
    "steel": (("area", "level", "width"), ("centre", "count", "spacing")),
    "bars": (
        ("diameter", "level", "width"),
        ("number", "pitch", "grade", "rows", "rise", "centre", "count", "spacing"),
    ),
    "void": (("diameter", "level"), ("centre", "count", "spacing")),
    "compression": (("bottom", "top"), ()),
    "key": (("material",), ()),
    "span": (("length",), ("load",)),
    "cantilever": (("length",), ("load",)),
    "forces": ((), ("moment", "shear", "tension", "compression")),
}
# Of the sizes that are not lengths.
_UNITS = {
    "area": "mm^2",
    "load": "kN/m",
    "moment": "kN*m",
    **dict.fromkeys(("shear", "tension", "compression"), "kN"),
    **dict.fromkeys(("material", "count", "number", "rows"), ""),
}
_MATERIALS = (1, 2, 3)


def compile_drawing(statement: Drawing, checker: Checker) -> list[Shape]:
    shapes = []
    for kind, sizes, when in statement.shapes:
        shape = next((known for known in _SHAPES if known == kind.text), None)
        if shape is None:
            raise Problem(
                tr("unknown shape {name}", name=kind.text) + did_you_mean(kind.text, _SHAPES), kind.at
            )
        needed, optional = _SHAPES[shape]
        if not set(needed) <= {size.name.text for size in sizes} <= {*needed, *optional}:
            raise Problem(
                tr("{name} takes {sizes}", name=kind.text, sizes=", ".join(needed + optional)), kind.at
            )
        compiled = tuple((name.text, _size(name, value, checker)) for name, value in sizes)
        given, places = dict(compiled), {name.text: name.at for name, _ in sizes}
        if ("count" in given) != ("spacing" in given):
            raise Problem(tr("'count' and 'spacing' go together"), kind.at)
        if ("rows" in given) != ("rise" in given):
            raise Problem(tr("'rows' and 'rise' go together"), kind.at)
        if shape == "bars" and ("number" in given) == ("pitch" in given):
            raise Problem(tr("bars take either 'number' or 'pitch'"), kind.at)
        if shape == "key" and not statement.label:
            raise Problem(tr('name the material after the shapes, as en "…" ru "…"'), kind.at)
        if "material" in given and constant(given["material"], places["material"]) not in _MATERIALS:
            raise Problem(tr("'material' is 1, 2 or 3"), places["material"])
        shapes.append(Shape(shape, compiled, checker.optional_condition(when), statement.label))
    return shapes


def _size(name: Word, value: Expr, checker: Checker) -> Expr:
    if name.text == "grade":
        compiled, found = checker.infer(value)
        if not found.choice:
            raise Problem(tr("'grade' is a choice, such as the class of the steel"), name.at)
        return compiled
    unit = _UNITS.get(name.text, "mm")
    return checker.expect(value, Type(unit=unit_named(unit, None)) if unit else NUMBER)
