"""Parts of a drawing, at any place until they are framed as a figure."""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

from normtrace.report.document import LABEL_SIZE, Box, Circle, Label, Line, Part

LINE_HEIGHT = 12
_LETTER_WIDTH, _ARROW_HEAD = 0.54, 5


class Value(NamedTuple):
    """As a drawing shows it."""

    text: str
    symbol: str = ""

    def at(self, x: float, y: float, align: Literal["start", "middle", "end"] = "start") -> Label:
        return Label(x, y, self.text, align, self.symbol)

    @property
    def width(self) -> float:
        """An estimate."""
        return (
            _LETTER_WIDTH * LABEL_SIZE * (len(self.text) + (0.7 * len(self.symbol) + 2 if self.symbol else 0))
        )


class Extent(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


def _extent(part: Part) -> Extent:
    match part:
        case Box():
            return Extent(part.x, part.y, part.x + part.width, part.y + part.height)
        case Circle():
            return Extent(
                part.x - part.radius, part.y - part.radius, part.x + part.radius, part.y + part.radius
            )
        case Line():
            (left, right), (top, bottom) = sorted((part.x, part.end_x)), sorted((part.y, part.end_y))
            return Extent(left, top, right, bottom)
        case Label():
            width = Value(part.text, part.symbol).width
            left = part.x - width * {"start": 0, "middle": 0.5, "end": 1}[part.align]
            return Extent(left, part.y - 7.5, left + width, part.y + 7.5)


def extent(parts: list[Part]) -> Extent:
    lefts, tops, rights, bottoms = zip(*map(_extent, parts), strict=True)
    return Extent(min(lefts), min(tops), max(rights), max(bottoms))


def moved(parts: list[Part], left: float, top: float) -> list[Part]:
    """With their top left corner at this place."""
    whole = extent(parts)
    across, down = left - whole.left, top - whole.top
    return [
        part._replace(x=part.x + across, y=part.y + down, end_x=part.end_x + across, end_y=part.end_y + down)
        if isinstance(part, Line)
        else part._replace(x=part.x + across, y=part.y + down)
        for part in parts
    ]


def tick(x: float, y: float) -> Line:
    return Line(x - 2, y + 2, x + 2, y - 2, weight=0.8)


def across(left: float, right: float, y: float, source: float, value: Value, clear: float = 0) -> list[Part]:
    """A horizontal dimension with extension lines from `source`. A wide value stands beyond `clear`."""
    beyond = y + math.copysign(2.5, y - source)
    parts: list[Part] = [Line(left - 2.5, y, right + 2.5, y)]
    for x in (left, right):
        parts += [Line(x, source, x, beyond, weight=0.3), tick(x, y)]
    if value.width < right - left - 2:
        return [*parts, value.at((left + right) / 2, y - 6.5, "middle")]
    start = max(right, clear) + 4
    return [*parts, Line(right, y, start + value.width, y), value.at(start, y - 6.5)]


def upright(top: float, bottom: float, x: float, source: Callable[[float], float]) -> list[Part]:
    """A vertical dimension without its value. `source` gives where the extension line of a level starts."""
    beyond = x + math.copysign(2.5, x - source(top))
    parts: list[Part] = [Line(x, top - 2.5, x, bottom + 2.5)]
    for y in (top, bottom):
        parts += [Line(source(y), y, beyond, y, weight=0.3), tick(x, y)]
    return parts


def arrow(x: float, y: float, end_x: float, end_y: float, weight: float = 0.9) -> list[Part]:
    back = math.atan2(y - end_y, x - end_x)
    barbs = (
        (_ARROW_HEAD * math.cos(back + turn), _ARROW_HEAD * math.sin(back + turn)) for turn in (-0.35, 0.35)
    )
    return [
        Line(x, y, end_x, end_y, weight=weight),
        *(Line(end_x, end_y, end_x + run, end_y + rise, weight=weight) for run, rise in barbs),
    ]


def spread(levels: list[float]) -> list[float]:
    """Ascending levels for labels, moved apart about their middle so that no two overlap."""
    placed: list[float] = []
    for level in levels:
        placed.append(max(level, placed[-1] + LINE_HEIGHT) if placed else level)
    shift = max((new - old for new, old in zip(placed, levels, strict=True)), default=0) / 2
    return [level - shift for level in placed]
