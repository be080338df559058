"""Values and conditions over rows. What is the same in all rows stays a scalar, and costs nothing."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from normtrace.runtime.arithmetic import TOLERANCE

# An array with an element for each row, or one scalar for them all.
Values: TypeAlias = Any
# True for all rows and False for none; an array always has some of each.
Mask: TypeAlias = bool | NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]

NOTHING = np.float64("nan")


def mask_of(values: Values) -> Mask:
    if not isinstance(values, np.ndarray):
        return bool(values)
    count = np.count_nonzero(values)
    return values.astype(bool, copy=False) if 0 < count < len(values) else bool(count)


def both(left: Mask, right: Mask) -> Mask:
    if left is True or right is False or left is right:
        return right
    return left if right is True or left is False else mask_of(left & right)


def either(left: Mask, right: Mask) -> Mask:
    if left is False or right is True or left is right:
        return right
    return left if right is False or left is True else mask_of(left | right)


def without(left: Mask, right: Mask) -> Mask:
    if left is False or right is False:
        return left
    return False if right is True or left is right else both(left, ~right)


def pick(mask: Mask, chosen: Values, other: Values) -> Values:
    return chosen if mask is True else other if mask is False else np.where(mask, chosen, other)


def take(values: Values, rows: Rows | int) -> Values:
    return values[rows] if isinstance(values, np.ndarray) else values


def rows_of(mask: Mask, size: int) -> Rows:
    return np.flatnonzero(mask) if isinstance(mask, np.ndarray) else np.arange(size if mask else 0)


def mask_at(rows: Rows, size: int) -> Mask:
    found = np.zeros(size, bool)
    found[rows] = True
    return mask_of(found)


def exceeds(left: Values, right: Values) -> Values:
    """Where `order` is 1. Near the edge the sides are of one size, so either gives the margin."""
    if isinstance(left, np.ndarray):
        return left > right + TOLERANCE * abs(right)
    return left - TOLERANCE * abs(left) > right


def compare(op: str, left: Values, right: Values) -> Values:
    if op in ("=", "!="):
        found = exceeds(left, right) | exceeds(right, left)
    else:
        found = exceeds(left, right) if op in (">", "<=") else exceeds(right, left)
    return np.logical_not(found) if op in ("=", "<=", ">=") else found
