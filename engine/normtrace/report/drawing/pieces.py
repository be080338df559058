"""The shapes of the rules with their numbers, and how bars make rows."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from normtrace.model.i18n import tr

MOST_IN_ROW = 100
# In metres: sizes that differ by less are the same.
SAME = 1e-9

# Writes a "length", an "area" or a "diameter".
Spelling = Callable[[float, str], str]


class Piece(NamedTuple):
    """One shape of the rules with its sizes in SI; one of a row, if it has a `count`."""

    sizes: dict[str, float]
    # The symbol of the quantity that gives a length, among those that these sizes of the shape come from.
    symbol: Callable[[float, tuple[str, ...]], str]
    grade: str = ""

    def size(self, name: str) -> float:
        return self.sizes.get(name, 0)

    @property
    def left(self) -> float:
        return self.size("centre") - self.size("width") / 2

    @property
    def right(self) -> float:
        return self.size("centre") + self.size("width") / 2

    @property
    def material(self) -> int:
        return round(self.sizes.get("material", 1))

    @property
    def bar_count(self) -> int:
        fitting = (self.size("width") - self.size("diameter")) / (self.size("pitch") or math.inf) + 1 + SAME
        return max(int(self.size("number") or fitting), 1)


def rows_of(groups: list[Piece]) -> list[list[Piece]]:
    """Bars of different diameters lie in one row, though their centres are not quite level."""
    rows: list[list[Piece]] = []
    for bars in groups:
        near = (r for r in rows if abs(r[0].size("level") - bars.size("level")) < r[0].size("diameter"))
        row = next(near, None)
        if row is None:
            rows.append(row := [])
        row.append(bars)
    return rows


def callout(row: list[Piece], spelled: Spelling) -> str:
    numbers: dict[tuple[str, float, float], float] = {}
    for bars in row:
        kind = bars.grade, bars.size("diameter"), bars.size("pitch")
        numbers[kind] = numbers.get(kind, 0) + bars.size("number")
    texts = []
    for ((grade, diameter, pitch), number), following in zip(
        numbers.items(), [*list(numbers)[1:], None], strict=True
    ):
        text = f"{number:g}" * bool(number) + "Ø" + spelled(diameter, "diameter")
        text += f" {grade}" * bool(grade and (following is None or following[0] != grade))
        texts.append(tr("{bars} @{pitch}", bars=text, pitch=spelled(pitch, "diameter")) if pitch else text)
    return " + ".join(texts)


def placed(groups: list[Piece]) -> Iterator[tuple[float, Piece]]:
    """The bars of one row, evenly over its width and the first group outermost. Meshes interleave."""
    counted = [
        bars for bars in groups if not bars.size("pitch") for _ in range(min(bars.bar_count, MOST_IN_ROW))
    ]
    ordered = counted[::2] + counted[1::2][::-1]
    for index, bars in enumerate(ordered):
        share = index / (len(ordered) - 1) - 0.5 if len(ordered) > 1 else 0
        yield bars.size("centre") + share * (groups[0].size("width") - ordered[0].size("diameter")), bars
    for shifted, bars in enumerate(bars for bars in groups if bars.size("pitch")):
        count = min(max(bars.bar_count - shifted % 2, 1), MOST_IN_ROW)
        pitch = bars.size("pitch") if bars.bar_count <= MOST_IN_ROW else bars.size("width") / MOST_IN_ROW
        for index in range(count):
            yield bars.size("centre") + (index - (count - 1) / 2) * pitch, bars
