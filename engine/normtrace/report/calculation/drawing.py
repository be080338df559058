"""The figure of a calculation, from the shapes that its rules describe."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from normtrace.model import expressions as e
from normtrace.model.failures import Unavailable
from normtrace.model.i18n import tr
from normtrace.model.plan import Shape
from normtrace.model.units import Unit, compose_unit
from normtrace.report.calculation.substitution import figure, in_unit
from normtrace.report.calculation.working import DIGITS, Working, number_text, quantity_text
from normtrace.report.document import Box, Figure, Part
from normtrace.report.drawing import loading
from normtrace.report.drawing.pieces import MOST_IN_ROW, Piece
from normtrace.report.drawing.section import FILLS, Section
from normtrace.report.drawing.sketch import LINE_HEIGHT, Value, extent, moved
from normtrace.report.maths.typeset import option_label
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import printable
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.run import read_given

_MOST_WIDTH, _GAP, _MARGIN = 480, 16, 5
# A shape is drawn without these if the case does not give them.
_DISPENSABLE = ("grade", "load", "moment", "shear", "tension", "compression")
_POSITIVE = ("width", "area", "diameter", "number", "pitch", "length")


def figures(working: Working) -> list[Figure]:
    return _Drawing(working).figures()


def _row(sizes: dict[str, float]) -> list[dict[str, float]]:
    """Each of a shape's `count` copies, or one band where they are too many to tell apart."""
    count, spacing = int(sizes.get("count", 1)), abs(sizes.get("spacing", 0))
    span = (count - 1) * spacing
    if count > MOST_IN_ROW:
        totals = {name: count * sizes[name] for name in ("area", "number") if name in sizes}
        return [sizes | totals | {"width": span + sizes["width"]}] if "width" in sizes else []
    first = sizes.get("centre", 0) - span / 2
    return [sizes | {"centre": first + index * spacing} for index in range(count)]


class _Drawing:
    def __init__(self, working: Working) -> None:
        self._working, self._plan = working, working.trace.plan
        program = working.known.program
        self._evaluator = Evaluator(program, read_given(program, working.trace.case))
        self._pieces: dict[str, list[Piece]] = defaultdict(list)
        self._remarks: list[str] = []
        self._names: dict[int, str] = {}  # of the materials
        for shape in self._plan.shapes:
            self._add(shape)

    def _add(self, shape: Shape) -> None:
        """A shape whose numbers the case does not give is left out."""
        drawn = self._evaluator.attempt(shape.when) if shape.when else True
        if isinstance(drawn, Unavailable) or not drawn:
            return
        values = {name: self._evaluator.attempt(size) for name, size in shape.sizes}
        sizes = {name: value for name, value in values.items() if not isinstance(value, Unavailable)}
        if any(name not in sizes and name not in _DISPENSABLE for name in values):
            return
        if min(sizes.get("top", 1) - sizes.get("bottom", 0), *(sizes.get(n, 1) for n in _POSITIVE)) <= 0:
            return
        if shape.kind == "forces":
            sizes = {name: sizes[name] for name, size in shape.sizes if name in sizes and self._is_used(size)}
        if shape.kind == "key":
            self._names[round(sizes["material"])] = printable(shape.label)
            return
        grade = ""
        if "grade" in sizes:
            choice = self._working.typesetter.choice_of(dict(shape.sizes)["grade"])
            grade = printable(option_label(choice, int(sizes["grade"])))
        pieces = self._pieces[shape.kind]
        for part in _row(sizes):
            if shape.kind == "bars" or all(part != piece.sizes for piece in pieces):
                levels = range(min(int(sizes.get("rows", 1)), MOST_IN_ROW))
                rows = (part | {"level": part["level"] + n * part["rise"]} if n else part for n in levels)
                pieces += [Piece(row, partial(self._symbol, shape), grade) for row in rows]
        if shape.label:
            self._remarks.append(printable(shape.label).rstrip(".") + ".")
        if int(sizes.get("count", 1)) > MOST_IN_ROW:
            self._remarks.append(tr("A row of over {n} parts is drawn as one.", n=MOST_IN_ROW))

    def _is_used(self, size: e.Expr) -> bool:
        """A force that the calculation ignores is not drawn."""
        return all(name in self._working.trace.steps for name in e.names_in(size))

    def _symbol(self, shape: Shape, value: float, sizes: tuple[str, ...]) -> str:
        """Of a quantity in these sizes that has this value. A level is also known by its neighbours."""
        steps = {**self._evaluator.steps, **self._working.trace.steps}
        names = [*e.names_in(*(size for name, size in shape.sizes if name in sizes))]
        if "level" in sizes:
            # The effective depth is the depth less the level, so it uses two quantities.
            users = [n for n, step in steps.items() if len(step.uses) == 2 and set(step.uses) & set(names)]
            names += [*(used for name in names if name in steps for used in steps[name].uses), *users]
        found = (steps[name] for name in names if name in steps and steps[name].quantity.type.unit.text)
        equal = (s for s in found if s.value is not None and math.isclose(s.value, value, rel_tol=1e-9))
        return next((step.quantity.symbol for step in equal), "")

    def _unit(self, text: str) -> Unit:
        return compose_unit(text, self._plan.units.get)

    def _spelled(self, value: float, kind: str) -> str:
        length = self._working.units.bases[0].length
        if kind == "area":
            return self._with_unit(value, f"{length}^2")
        unit = self._unit("mm" if kind == "diameter" else length)
        return number_text(f"{float(figure(in_unit(value, unit), DIGITS)):f}".rstrip("0").rstrip("."))

    def _with_unit(self, value: float, text: str) -> str:
        unit = self._unit(text)
        return quantity_text(figure(in_unit(value, unit), DIGITS), unit)

    def _load(self, piece: Piece, name: str) -> Value:
        force, length, _ = self._working.units.bases[1]
        unit = {"length": length, "load": f"{force}/{length}", "moment": f"{force}*{length}"}.get(name, force)
        # The arrows show the direction.
        return Value(self._with_unit(abs(piece.size(name)), unit), piece.symbol(piece.size(name), (name,)))

    def _scheme(self) -> list[Part]:
        for kind in ("span", "cantilever"):
            for piece in self._pieces[kind]:
                load = self._load(piece, "load") if piece.size("load") > 0 else None
                return loading.beam(self._load(piece, "length"), load, kind == "cantilever")
        forces = {
            name: (piece.size(name), self._load(piece, name))
            for piece in self._pieces["forces"]
            for name in ("moment", "shear", "tension", "compression")
            if piece.size(name)
        }
        return loading.piece(forces) if forces else []

    def _key(self, section: Section) -> Iterator[list[Part]]:
        """A swatch shows its material as it is, and as it looks in the compression zone."""
        for material in sorted({piece.material for piece in self._pieces["rectangle"]} & self._names.keys()):
            plain, compressed = FILLS[material - 1]
            halves = [Box(0, -4, 16, 8, plain), Box(8, -4, 8, 8, compressed)][: 1 + bool(section.zones)]
            yield [*halves, Value(self._names[material]).at(20, 0)]

    def figures(self) -> list[Figure]:
        scheme = self._scheme()
        if not self._pieces["rectangle"]:
            return [_figure([[scheme]], tr("Loading"), self._remarks)] if scheme else []
        section = Section(self._pieces, self._spelled)
        unit = unit_text(self._working.units.bases[0].length)
        notes = [tr("To scale; sizes in {unit}.", unit=unit)]
        notes += [tr("Dark strips are layers of steel.")] * bool(section.strips)
        notes += [tr("The compression zone is blue.")] * bool(section.zones)
        views = [section.parts(), scheme] if scheme else [section.parts()]
        caption = tr("Cross-section and loading") if scheme else tr("Cross-section")
        return [_figure([views, [*self._key(section)]], caption, notes + self._remarks)]


def _figure(groups: list[list[list[Part]]], caption: str, notes: list[str]) -> Figure:
    """Each group starts a line, and its members go side by side as far as the page allows."""
    lines: list[list[Part]] = []
    for group in groups:
        for index, member in enumerate(group):
            own = extent(member)
            beside = extent(lines[-1]) if index else None
            if beside and beside.right - beside.left + _GAP + own.right - own.left <= _MOST_WIDTH:
                top = (beside.top + beside.bottom - (own.bottom - own.top)) / 2
                lines[-1] = lines[-1] + moved(member, beside.right + _GAP, top)
            else:
                lines.append(member)
    extents = [*map(extent, lines)]
    width = max(line.right - line.left for line in extents) + 2 * _MARGIN
    parts: list[Part] = []
    top = 0.0
    for line, (left, upper, right, lower) in zip(lines, extents, strict=True):
        parts += moved(line, (width - (right - left)) / 2, top)
        top += lower - upper + LINE_HEIGHT / 6
    return Figure(width, top, parts, caption, " ".join(dict.fromkeys(notes)))
