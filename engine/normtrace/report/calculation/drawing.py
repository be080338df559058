"""The cross-section to scale, from the shapes that the rules describe."""

from normtrace.model.failures import Unavailable
from normtrace.model.i18n import tr
from normtrace.report.calculation.substitution import figure, in_unit
from normtrace.report.calculation.working import DIGITS, Working, quantity_text
from normtrace.report.document import INK, Box, Figure, Label, Line, Part
from normtrace.report.prose import printable
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.run import read_given

Sizes = dict[str, float]

# By material: as it is, and compressed.
_FILLS = (("e9ebee", "aecbee"), ("f6efdf", "cfe0f5"), ("cfd4da", "8db2e0"))
_MOST_WIDTH, _MOST_HEIGHT = 270, 170
_LEFT, _RIGHT, _ABOVE, _BELOW = 70, 110, 22, 32
_THINNEST_STEEL, _LINE_HEIGHT = 2.2, 11
_MOST_IN_ROW = 100


def _row(sizes: Sizes) -> list[Sizes]:
    """Each of a shape's `count` copies, or one band where they are too many to tell apart."""
    count, spacing = int(sizes.get("count", 1)), abs(sizes.get("spacing", 0))
    span = (count - 1) * spacing
    if count > _MOST_IN_ROW:
        return [sizes | {"width": span + sizes["width"], "area": count * sizes.get("area", 0)}]
    first = sizes.get("centre", 0) - span / 2
    return [sizes | {"centre": first + index * spacing} for index in range(count)]


def _shapes(working: Working) -> tuple[dict[str, list[Sizes]], list[str]]:
    """By kind, with remarks for the caption. A shape whose numbers the case does not give is left out."""
    program = working.known.program
    evaluator = Evaluator(program, read_given(program, working.trace.case))
    found: dict[str, list[Sizes]] = {"rectangle": [], "steel": [], "compression": []}
    remarks = []
    for shape in working.trace.plan.shapes:
        drawn = evaluator.attempt(shape.when) if shape.when else True
        if isinstance(drawn, Unavailable) or not drawn:
            continue
        values = {name: evaluator.attempt(size) for name, size in shape.sizes}
        sizes = {name: value for name, value in values.items() if not isinstance(value, Unavailable)}
        solid = (
            min(sizes.get("width", 1), sizes.get("area", 1), sizes.get("top", 1) - sizes.get("bottom", 0)) > 0
        )
        if len(sizes) < len(values) or not solid:
            continue
        found[shape.kind] += [part for part in _row(sizes) if part not in found[shape.kind]]
        if shape.label:
            remarks.append(printable(shape.label).rstrip(".") + ".")
        if int(sizes.get("count", 1)) > _MOST_IN_ROW:
            remarks.append(tr("A row of over {n} parts is drawn as one.", n=_MOST_IN_ROW))
    return found, list(dict.fromkeys(remarks))


def figures(working: Working) -> list[Figure]:
    shapes, remarks = _shapes(working)
    return [_Sheet(working, shapes).figure(remarks)] if shapes["rectangle"] else []


class _Sheet:
    def __init__(self, working: Working, shapes: dict[str, list[Sizes]]) -> None:
        self._working = working
        self._rectangles, self._steel = shapes["rectangle"], shapes["steel"]
        self._left = min(part.get("centre", 0) - part["width"] / 2 for part in self._rectangles)
        self._right = max(part.get("centre", 0) + part["width"] / 2 for part in self._rectangles)
        self._bottom = min(part["bottom"] for part in self._rectangles)
        self._top = max(part["top"] for part in self._rectangles)
        zones = ((max(z["bottom"], self._bottom), min(z["top"], self._top)) for z in shapes["compression"])
        self._zones = [(bottom, top) for bottom, top in zones if bottom < top]
        self._scale = min(_MOST_WIDTH / (self._right - self._left), _MOST_HEIGHT / (self._top - self._bottom))

    def _x(self, offset: float) -> float:
        return _LEFT + (offset - self._left) * self._scale

    def _y(self, level: float) -> float:
        return _ABOVE + (self._top - level) * self._scale

    def _measured(self, value: float, power: int = 1) -> str:
        units = self._working.units
        length = self._working.trace.plan.units[units.bases[0].length]
        unit = length._replace(text=f"{length.text}^2", factor=length.factor**2) if power == 2 else length
        return quantity_text(figure(in_unit(value, unit), DIGITS), unit)

    def _box(self, part: Sizes, bottom: float, top: float, fill: str, outlined: bool = True) -> Box:
        left = self._x(part.get("centre", 0) - part["width"] / 2)
        return Box(
            left, self._y(top), part["width"] * self._scale, (top - bottom) * self._scale, fill, outlined
        )

    def figure(self, remarks: list[str]) -> Figure:
        parts: list[Part] = []
        for part in self._rectangles:
            plain, compressed = _FILLS[round(part.get("material", 1)) - 1]
            parts.append(self._box(part, part["bottom"], part["top"], plain, False))
            for bottom, top in self._zones:
                if (low := max(bottom, part["bottom"])) < (high := min(top, part["top"])):
                    parts.append(self._box(part, low, high, compressed, False))
            parts.append(self._box(part, part["bottom"], part["top"], ""))
        notes = [*self._draw_steel(parts), *self._draw_zones(parts)]
        parts += self._dimensions()
        edge, lowest = self._x(self._right), 0.0
        for y, start, text in sorted(notes):
            lowest = max(y, lowest + _LINE_HEIGHT)
            parts += [
                Line(start, y, edge + 8, y),
                Line(edge + 8, y, edge + 18, lowest),
                Label(edge + 21, lowest, text, "start"),
            ]
        caption = [tr("Cross-section, to scale.")]
        caption += [tr("Dark strips are layers of steel.")] * bool(self._steel)
        caption += [tr("The compression zone is blue.")] * bool(self._zones)
        height = max(self._y(self._bottom) + _BELOW, lowest + _LINE_HEIGHT)
        return Figure(edge + _RIGHT + 30, height, parts, " ".join(caption + remarks))

    def _draw_steel(self, parts: list[Part]) -> list[tuple[float, float, str]]:
        """A layer is a strip, since the rules know its area and not its bars."""
        levels: dict[float, tuple[float, float]] = {}
        for layer in self._steel:
            length = 0.8 * layer["width"] * self._scale
            depth = max(layer["area"] * self._scale**2 / length, _THINNEST_STEEL)
            x, y = self._x(layer.get("centre", 0)) - length / 2, self._y(layer["level"])
            parts.append(Box(x, y - depth / 2, length, depth, INK, False))
            area, end = levels.get(y, (0, 0))
            levels[y] = area + layer["area"], max(end, x + length)
        return [(y, end, self._measured(area, 2)) for y, (area, end) in levels.items()]

    def _draw_zones(self, parts: list[Part]) -> list[tuple[float, float, str]]:
        notes = []
        for bottom, top in self._zones:
            y = self._y(bottom if bottom > self._bottom else top)
            edge = self._x(self._right)
            parts.append(Line(self._x(self._left) - 5, y, edge, y, True))
            notes.append((y, edge, tr("zone: {depth}", depth=self._measured(top - bottom))))
        return notes

    def _dimensions(self) -> list[Part]:
        left, right, top, bottom = self._x(self._left), self._x(self._right), _ABOVE, self._y(self._bottom)
        x = left - 14
        parts: list[Part] = [Line(x, top, x, bottom)]
        for y in (top, bottom):
            parts += [Line(x - 3, y, left - 3, y), Line(x - 2, y + 2, x + 2, y - 2)]
        parts.append(Label(x - 5, (top + bottom) / 2, self._measured(self._top - self._bottom), "end"))
        base = [part for part in self._rectangles if part["bottom"] == self._bottom]
        foot = max(base, key=lambda part: part["width"])
        box = self._box(foot, 0, 0, "")
        parts += _across(box.x, box.x + box.width, bottom + 11, 9, self._measured(foot["width"]))
        if box.width < right - left - 0.01:
            parts += _across(left, right, top - 7, -7, self._measured(self._right - self._left))
        return parts


def _across(left: float, right: float, y: float, label_offset: float, text: str) -> list[Part]:
    parts: list[Part] = [Line(left, y, right, y), Label((left + right) / 2, y + label_offset, text, "middle")]
    for x in (left, right):
        parts += [Line(x, y - 4, x, y + 4), Line(x - 2, y + 2, x + 2, y - 2)]
    return parts
