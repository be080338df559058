"""The loading scheme: a span, a cantilever, or the forces on a piece of the member."""

import math
from itertools import pairwise

from normtrace.report.document import Box, Circle, Line, Part
from normtrace.report.drawing.sketch import Value, across, arrow

_LENGTH, _LOAD_HEIGHT, _ARROWS = 130, 14, 10
_PIECE, _HALF_DEPTH, _ARC_RADIUS = 50, 9, 15


def beam(length: Value, load: Value | None, is_cantilever: bool) -> list[Part]:
    parts: list[Part] = [Line(0, 0, _LENGTH, 0, weight=2)]
    if is_cantilever:
        parts.append(Line(0, -12, 0, 12, weight=0.9))
        parts += [Line(0, y, -5, y + 5) for y in range(-12, 12, 4)]
    else:
        parts += [*_support(0, False), *_support(_LENGTH, True)]
    if load:
        parts += [
            Line(0, -_LOAD_HEIGHT, _LENGTH, -_LOAD_HEIGHT),
            load.at(_LENGTH / 2, -_LOAD_HEIGHT - 8, "middle"),
        ]
        for index in range(_ARROWS + 1):
            x = index * _LENGTH / _ARROWS
            parts += arrow(x, -_LOAD_HEIGHT, x, -1.5, 0.45)
    return parts + across(0, _LENGTH, 28, 18, length)


def _support(x: float, slides: bool) -> list[Part]:
    ground = 13 if slides else 10
    corners = ((x, 1), (x - 5, 10), (x + 5, 10), (x, 1))
    return [
        *(Line(*start, *end, weight=0.7) for start, end in pairwise(corners)),
        Circle(x, 1.5, 1.6, "ffffff"),
        Line(x - 8, ground, x + 8, ground, weight=0.7),
        *(Line(x + offset, ground, x + offset - 3, ground + 3) for offset in range(-5, 9, 4)),
    ]


def piece(forces: dict[str, tuple[float, Value]]) -> list[Part]:
    """Each force comes with its sign. A positive moment stretches the bottom."""
    parts: list[Part] = [Box(-_PIECE / 2, -_HALF_DEPTH, _PIECE, 2 * _HALF_DEPTH, "e9ebee")]
    for side in (-1, 1):
        end = side * _PIECE / 2
        for name, (sign, _) in forces.items():
            if name == "moment":
                angles = [math.copysign(1, sign) * math.radians(angle) for angle in range(60, -61, -20)]
                arc = [(end + side * _ARC_RADIUS * math.cos(a), _ARC_RADIUS * math.sin(a)) for a in angles]
                parts += [Line(*start, *stop, weight=0.9) for start, stop in pairwise(arc[:-1])]
                parts += arrow(*arc[-2], *arc[-1])
            elif name == "shear":
                reach = math.copysign(_HALF_DEPTH + 3, side * sign)
                parts += arrow(end + 4 * side, -reach, end + 4 * side, reach)
            else:
                near, far = end + side, end + 30 * side
                parts += (
                    arrow(near, 0, far, 0) if (name == "tension") == (sign > 0) else arrow(far, 0, near, 0)
                )
    return parts + [value.at(0, 24 + 13 * row, "middle") for row, (_, value) in enumerate(forces.values())]
