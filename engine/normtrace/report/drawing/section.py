"""The cross-section to scale, with its steel and its sizes."""

import math
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from normtrace.model.i18n import tr
from normtrace.report.document import INK, Box, Circle, Line, Part
from normtrace.report.drawing.pieces import SAME, Piece, Spelling, callout, placed, rows_of
from normtrace.report.drawing.sketch import Value, across, spread, upright

# By material: as it is, and compressed.
FILLS = (("e9ebee", "aecbee"), ("f6efdf", "cfe0f5"), ("cfd4da", "8db2e0"))
_MOST_WIDTH, _MOST_HEIGHT = 185, 120
_THINNEST_STEEL, _SMALLEST_BAR = 2.2, 1.5
_DIMENSION_PITCH = 16


class Note(NamedTuple):
    """A value to the right of the section, with a leader from its place."""

    y: float
    x: float
    value: Value


class Section:
    def __init__(self, pieces: dict[str, list[Piece]], spelled: Spelling) -> None:
        self._pieces, self._spelled = pieces, spelled
        self._rectangles = rectangles = pieces["rectangle"]
        self._left, self._right = min(r.left for r in rectangles), max(r.right for r in rectangles)
        self._bottom = min(r.size("bottom") for r in rectangles)
        self._top = max(r.size("top") for r in rectangles)
        self._scale = min(_MOST_WIDTH / (self._right - self._left), _MOST_HEIGHT / (self._top - self._bottom))
        self._edge, self._foot = self._x(self._right), self._y(self._bottom)
        zones = (
            (max(z.size("bottom"), self._bottom), min(z.size("top"), self._top), z)
            for z in pieces["compression"]
        )
        self.zones = [zone for zone in zones if zone[0] < zone[1]]
        self.strips = [layer for layer in pieces["steel"] if not self._is_drawn_as_bars(layer)]

    def _x(self, offset: float) -> float:
        return (offset - self._left) * self._scale

    def _y(self, level: float) -> float:
        return (self._top - level) * self._scale

    def _sides(self, y: float) -> tuple[float, float]:
        """The left and right faces at this level."""
        there = [
            r
            for r in self._rectangles
            if self._y(r.size("top")) - 0.01 < y < self._y(r.size("bottom")) + 0.01
        ]
        there = there or self._rectangles
        return self._x(min(r.left for r in there)), self._x(max(r.right for r in there))

    def _is_low(self, steel: Piece) -> bool:
        return steel.size("level") <= (self._top + self._bottom) / 2

    def _is_drawn_as_bars(self, layer: Piece) -> bool:
        """A layer keeps its strip where the bars on its side of the section are only part of it."""
        near = (bars for bars in self._pieces["bars"] if self._is_low(bars) == self._is_low(layer))
        return sum(b.bar_count * math.pi * b.size("diameter") ** 2 / 4 for b in near) > 0.7 * layer.size(
            "area"
        )

    def _length(self, length: float, piece: Piece, *sizes: str) -> Value:
        return Value(self._spelled(length, "length"), piece.symbol(length, sizes))

    def parts(self) -> list[Part]:
        parts: list[Part] = [*self._fills(), *self._outlines()]
        for void in self._pieces["void"]:
            centre = self._x(void.size("centre")), self._y(void.size("level"))
            parts.append(Circle(*centre, void.size("diameter") * self._scale / 2, "ffffff"))
        notes = [*self._strips(parts), *self._bars(parts), *self._zones(parts), *self._voids()]
        thicknesses = self._thicknesses(parts)
        bend = max([self._edge, *(note.x for note in thicknesses)]) + 6
        notes = sorted(notes + thicknesses)
        for (y, x, value), level in zip(notes, spread([note.y for note in notes]), strict=True):
            parts += [Line(x, y, bend, y, weight=0.3), Line(bend, y, bend + 9, level, weight=0.3)]
            parts.append(value.at(bend + 11, level))
        return [*parts, *self._depths(), *self._widths()]

    def _fills(self) -> Iterator[Box]:
        for part in self._rectangles:
            plain, compressed = FILLS[part.material - 1]
            for bottom, top, fill in (
                (-math.inf, math.inf, plain),
                *((*z[:2], compressed) for z in self.zones),
            ):
                low, high = max(bottom, part.size("bottom")), min(top, part.size("top"))
                if low < high:
                    size = part.size("width") * self._scale, (high - low) * self._scale
                    yield Box(self._x(part.left), self._y(high), *size, fill, False)

    def _outlines(self) -> Iterator[Line]:
        """Only where the material changes, so that a web and its flange are one body."""
        boxes = [
            (
                *(
                    round(n, 6)
                    for n in (
                        self._x(r.left),
                        self._x(r.right),
                        self._y(r.size("top")),
                        self._y(r.size("bottom")),
                    )
                ),
                r.material,
            )
            for r in reversed(self._rectangles)
        ]
        xs, ys = (sorted({box[at] for box in boxes for at in pair}) for pair in ((0, 1), (2, 3)))

        def material(x: float, y: float) -> float:
            return next(
                (m for left, right, top, bottom, m in boxes if left < x < right and top < y < bottom), 0
            )

        def runs(edges: list[float], differs: Callable[[float], bool]) -> Iterator[tuple[float, float]]:
            for drawn, group in groupby(pairwise(edges), lambda span: differs(sum(span) / 2)):
                spans = list(group)
                if drawn:
                    yield spans[0][0], spans[-1][1]

        def sides(x: float) -> Callable[[float], bool]:
            return lambda y: material(x - 1e-4, y) != material(x + 1e-4, y)

        def faces(y: float) -> Callable[[float], bool]:
            return lambda x: material(x, y - 1e-4) != material(x, y + 1e-4)

        yield from (Line(x, top, x, bottom, weight=0.9) for x in xs for top, bottom in runs(ys, sides(x)))
        yield from (Line(left, y, right, y, weight=0.9) for y in ys for left, right in runs(xs, faces(y)))

    def _strips(self, parts: list[Part]) -> list[Note]:
        """Of a layer whose area is known, but not its bars."""
        levels: dict[float, tuple[float, float]] = {}
        for layer in self.strips:
            length = 0.8 * layer.size("width") * self._scale
            depth = max(layer.size("area") * self._scale**2 / length, _THINNEST_STEEL)
            x, y = self._x(layer.size("centre")) - length / 2, self._y(layer.size("level"))
            parts.append(Box(x, y - depth / 2, length, depth, INK, False))
            area, end = levels.get(y, (0, 0))
            levels[y] = area + layer.size("area"), max(end, x + length)
        return [Note(y, end, Value(self._spelled(area, "area"))) for y, (area, end) in levels.items()]

    def _bars(self, parts: list[Part]) -> Iterator[Note]:
        for row in rows_of(self._pieces["bars"]):
            circles = [
                Circle(self._x(offset), self._y(bars.size("level")), self._radius(bars), INK)
                for centre in dict.fromkeys(bars.size("centre") for bars in row)
                for offset, bars in placed([bars for bars in row if bars.size("centre") == centre])
            ]
            parts += circles
            last = max(circles)
            yield Note(last.y, last.x, Value(callout(row, self._spelled)))

    def _radius(self, bars: Piece) -> float:
        return max(bars.size("diameter") * self._scale / 2, _SMALLEST_BAR)

    def _zones(self, parts: list[Part]) -> Iterator[Note]:
        """A zone in several parts is given by its whole depth, if the rules name that."""
        named, unnamed = [], []
        for bottom, top, zone in self.zones:
            y = self._y(bottom if bottom > self._bottom else top)
            parts.append(Line(0, y, self._edge, y, True))
            depths = [self._length(end - bottom, zone, "bottom", "top") for end in (top, self._top)]
            named += [Note(y, self._edge, depth) for depth in depths if depth.symbol][:1]
            unnamed.append(Note(y, self._edge, Value(tr("zone: {depth}", depth=depths[0].text))))
        yield from named or unnamed

    def _voids(self) -> Iterator[Note]:
        for diameter in dict.fromkeys(void.size("diameter") for void in self._pieces["void"]):
            alike = [void for void in self._pieces["void"] if void.size("diameter") == diameter]
            last = max(alike, key=lambda void: void.size("centre"))
            text = tr("voids {n} × Ø{size}", n=len(alike), size=self._spelled(diameter, "length"))
            yield Note(self._y(last.size("level")), self._x(last.size("centre") + diameter / 2), Value(text))

    def _thicknesses(self, parts: list[Part]) -> list[Note]:
        """Of the flanges, and of each layer that the data name. Those that overlap stand side by side."""
        found: dict[tuple[float, float], Value] = {}
        narrowest = min(part.size("width") for part in self._rectangles)
        for part in self._rectangles:
            bottom, top = part.size("bottom"), part.size("top")
            value = self._length(top - bottom, part, "bottom", "top")
            faces = (bottom - self._bottom < SAME) + (self._top - top < SAME)
            if faces < 2 and (value.symbol or (faces and part.size("width") > narrowest)):
                found.setdefault((round(self._y(top), 3), round(self._y(bottom), 3)), value)
        named = any(value.symbol for value in found.values())
        notes, columns = [], list[float]()
        for (top, bottom), value in sorted(found.items()):
            if value.symbol or not named:
                column = next((at for at, end in enumerate(columns) if end <= top), len(columns))
                columns[column : column + 1] = [bottom]
                x = self._edge + 8 * (column + 1)
                parts += upright(top, bottom, x, lambda y: self._sides(y)[1] + 2)
                notes.append(Note((top + bottom) / 2, x, value))
        return notes

    def _depths(self) -> list[Part]:
        """On the left: from each face to its steel, the effective depth, and the whole depth."""
        steel = self._pieces["steel"] or self._pieces["bars"]
        lowest, highest = (pick(steel, key=lambda s: s.size("level"), default=None) for pick in (min, max))
        columns: list[list[tuple[float, float, Value]]] = [[], []]
        if lowest and self._is_low(lowest):
            level = lowest.size("level")
            y = self._y(level)
            columns[0].append((y, self._foot, self._length(level - self._bottom, lowest, "level")))
            columns[1].append((0, y, self._length(self._top - level, lowest, "level")))
        if highest and not self._is_low(highest):
            level = highest.size("level")
            columns[0].insert(0, (0, self._y(level), self._length(self._top - level, highest, "level")))
        tallest = max(self._rectangles, key=lambda part: part.size("top"))
        columns.append([(0, self._foot, self._length(self._top - self._bottom, tallest, "top"))])
        parts: list[Part] = []
        x = -8.0
        for column in filter(None, columns):
            for top, bottom, value in column:
                # A value too tall for its dimension stands outside the section.
                outside = -7 if top == 0 else bottom + 7
                y = (top + bottom) / 2 if bottom - top > 13 or column is not columns[0] else outside
                parts += [
                    *upright(top, bottom, x, lambda y: self._sides(y)[0] - 2),
                    value.at(x - 3, y, "end"),
                ]
            inside = [
                value.width for top, bottom, value in column if bottom - top > 13 or column is not columns[0]
            ]
            x -= max(inside, default=0) + 7
        return parts

    def _widths(self) -> list[Part]:
        """Below the section, or above it for a part in its upper half; the narrowest nearest."""
        middle = (self._top + self._bottom) / 2 - SAME
        found: dict[tuple[float, str], tuple[Piece, Value]] = {}
        for part in self._rectangles:
            value = self._length(part.size("width"), part, "width")
            if value.symbol or part.size("width") > self._right - self._left - SAME:
                found.setdefault((round(part.size("width"), 9), value.symbol), (part, value))
        parts: list[Part] = []
        for upper, y, source in ((True, -8, -2), (False, self._foot + _DIMENSION_PITCH, self._foot + 2)):
            side = [
                entry for _, entry in sorted(found.items()) if (entry[0].size("bottom") > middle) == upper
            ]
            for index, (part, value) in enumerate(side):
                left, right = self._x(part.left), self._x(part.right)
                # The extension lines of the wider parts must not cross the value.
                outer = (self._x(wider.right) for wider, _ in side[index + 1 :])
                clear = max((x for x in outer if x < right + value.width + 6), default=0)
                level = y + index * _DIMENSION_PITCH * (-1 if upper else 1)
                parts += across(left, right, level, source, value, clear)
        return parts
