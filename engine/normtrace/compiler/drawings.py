"""Compiles the shapes of a drawing."""

from normtrace.compiler.constants import constant
from normtrace.compiler.scope import unit_named
from normtrace.compiler.typecheck import NUMBER, Checker
from normtrace.language.problems import Problem
from normtrace.language.syntax import Drawing
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.plan import Shape, ShapeKind
from normtrace.model.rules import Type

# The sizes that each shape needs, then those that it may have.
_SHAPES: dict[ShapeKind, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "rectangle": (("width", "bottom", "top"), ("centre", "material", "count", "spacing")),
    "steel": (("area", "level", "width"), ("centre", "count", "spacing")),
    "compression": (("bottom", "top"), ()),
}
_MATERIALS = (1, 2, 3)


def compile_drawing(statement: Drawing, checker: Checker) -> list[Shape]:
    length, area = unit_named("mm", None), unit_named("mm^2", None)
    types = {"material": NUMBER, "count": NUMBER, "area": Type(unit=area)}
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
        compiled = tuple(
            (name.text, checker.expect(value, types.get(name.text, Type(unit=length))))
            for name, value in sizes
        )
        given, places = dict(compiled), {name.text: name.at for name, _ in sizes}
        if ("count" in given) != ("spacing" in given):
            raise Problem(tr("'count' and 'spacing' go together"), kind.at)
        if "material" in given and constant(given["material"], places["material"]) not in _MATERIALS:
            raise Problem(tr("'material' is 1, 2 or 3"), places["material"])
        shapes.append(Shape(shape, compiled, checker.optional_condition(when), statement.label))
    return shapes
