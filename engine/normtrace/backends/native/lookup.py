"""`backends.python.lookup` for vectors, on the same index of the table."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise

from normtrace.backends.native.vectors import Mask, Real
from normtrace.backends.python.lookup import Band, Index, Leaf, Lookup
from normtrace.model.tolerance import order


def look_up(
    lookup: Lookup,
    keys: Sequence[Real],
    rows: Mask,
    fail: Callable[[Mask], None],
    mark: Callable[[Mask], None],
) -> Real:
    """`mark` is told the rows that read each cell with a standing."""
    code = rows.code

    def leaves(index: Index, level: int, rows: Mask, weight: Real) -> Iterator[tuple[Leaf, Mask, Real]]:
        if rows.constant is False:
            return
        if isinstance(index, Leaf):
            yield index, rows, weight
            return
        position = lookup.sequence[level]
        ways: list[tuple[Index, Mask, Real | None]]
        if isinstance(index, dict):
            ways = [(below, keys[position].equals(option), None) for option, below in index.items()]
        else:
            ways = _bands(index, keys[position], lookup.table.axes[position].linear, lambda m: fail(rows & m))
        outside = rows
        for below, taken, share in ways:
            outside &= ~taken
            yield from leaves(below, level + 1, rows & taken, weight if share is None else weight * share)
        fail(outside)

    total = code.real(0)
    for leaf, reading, weight in leaves(lookup.index, 0, rows, code.real(1)):
        if leaf.value is None:
            fail(reading)
            continue
        total = reading.pick(total + weight * leaf.value, total)
        if leaf.cell.marks:
            mark(reading)
    return total


def _bands(
    bands: list[Band], key: Real, linear: bool, fail: Callable[[Mask], None]
) -> list[tuple[Index, Mask, Real | None]]:
    """Each band with the rows that read it, and its share of their value."""
    code = key.code
    taken = [_contains(band, key) for band in bands]
    for (first, in_first), (second, in_second) in combinations(zip(bands, taken, strict=True), 2):
        if first.high is None or second.low is None or order(first.high, second.low) >= 0:
            fail(in_first & in_second)
    shares = [code.real(1)] * len(bands)
    between = code.mask(linear)
    for inside in taken:
        between &= ~inside
    for place, (lower, upper) in enumerate(pairwise(bands)):
        if lower.high is not None and upper.low is not None and lower.high < upper.low and linear:
            here = between & key.compare(">=", lower.high) & key.compare("<=", upper.low)
            share = (key - lower.high) / (upper.low - lower.high)
            for side, part in ((place, 1 - share), (place + 1, share)):
                taken[side], shares[side] = taken[side] | here, here.pick(part, shares[side])
            between &= ~here
    return [
        (band.below, rows, share if linear else None)
        for band, rows, share in zip(bands, taken, shares, strict=True)
    ]


def _contains(band: Band, key: Real) -> Mask:
    inside = key.code.mask(True)
    if band.low is not None:
        inside &= key.compare(">=" if band.key.low_closed else ">", band.low)
    if band.high is not None:
        inside &= key.compare("<=" if band.key.high_closed else "<", band.high)
    return inside
