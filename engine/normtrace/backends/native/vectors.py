"""LLVM code on vectors, one row in each lane. It has no branches: a mask picks each lane's value."""

import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from math import inf
from typing import Generic, TypeVar

from normtrace.model.tolerance import CANCELLATION, HOLDS, TOLERANCE, order

LANES = 8
REALS, MASKS, WORDS = (f"<{LANES} x {element}>" for element in ("double", "i1", "i64"))
MOST_LINES = 400_000


class TooLong(Exception):
    """Compiling it would take longer than Python takes to run it."""


def splat(element: str) -> str:
    return f"<{', '.join([element] * LANES)}>"


class Code:
    """The body of the loop over rows. `start` opens each turn of it, and `entry` the function."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.entry: list[str] = []
        self.start: list[str] = []
        self.library: set[tuple[str, int]] = set()  # functions of the C library, with their arity
        self.looping = 0
        self._numbers = count()

    def fresh(self, prefix: str = "%v") -> str:
        if (number := next(self._numbers)) > MOST_LINES:
            raise TooLong
        return f"{prefix}{number}"

    def emit(self, instruction: str) -> str:
        name = self.fresh()
        self.lines.append(f"{name} = {instruction}")
        return name

    def real(self, value: "Real | float") -> "Real":
        if isinstance(value, Real):
            return value
        return Real(self, splat(f"double 0x{struct.pack('>d', value).hex()}"), float(value))

    def mask(self, value: bool) -> "Mask":
        return Mask(self, splat(f"i1 {int(value)}"), value)

    def call(self, function: str, *operands: "Real") -> "Real":
        """Of the C library, lane by lane: Python calls the same one, so the last digit agrees."""
        self.library.add((function, len(operands)))
        vector = "poison"
        for lane in range(LANES):
            parts = [f"double {self.emit(f'extractelement {REALS} {x.text}, i32 {lane}')}" for x in operands]
            result = self.emit(f"call double @{function}({', '.join(parts)})")
            vector = self.emit(f"insertelement {REALS} {vector}, double {result}, i32 {lane}")
        return Real(self, vector)

    @contextmanager
    def writing(self, lines: list[str], looping: int) -> Iterator[None]:
        kept, (self.lines, self.looping) = (self.lines, self.looping), (lines, looping)
        try:
            yield
        finally:
            self.lines, self.looping = kept

    def repeat(self, turn: Callable[[], "Mask"]) -> None:
        """Until a turn gives an empty mask. What the outer lines gain meanwhile comes before the loop."""
        label, body = self.fresh("loop"), list[str]()
        with self.writing(body, self.looping + 1):
            bits = self.emit(f"bitcast {MASKS} {turn().text} to i{LANES}")
            again = self.emit(f"icmp ne i{LANES} {bits}, 0")
        end = f"br i1 {again}, label %{label}, label %{label}.end"
        self.lines += f"br label %{label}", f"{label}:", *body, end, f"{label}.end:"


class Mask:
    type = MASKS

    def __init__(self, code: Code, text: str, constant: bool | None = None) -> None:
        self.code, self.text, self.constant = code, text, constant

    def __and__(self, other: "Mask") -> "Mask":
        if self.constant is False or other.constant is True:
            return self
        return other if self.constant or other.constant is False else self._with("and", other)

    def __or__(self, other: "Mask") -> "Mask":
        if self.constant is True or other.constant is False:
            return self
        return other if self.constant is False or other.constant else self._with("or", other)

    def __invert__(self) -> "Mask":
        if self.constant is None:
            return self._with("xor", self.code.mask(True))
        return self.code.mask(not self.constant)

    def _with(self, op: str, other: "Mask") -> "Mask":
        return Mask(self.code, self.code.emit(f"{op} {MASKS} {self.text}, {other.text}"))

    def differs(self, other: "Mask") -> "Mask":
        return self._with("xor", other)

    def pick(self, chosen: "Real | float", other: "Real | float") -> "Real":
        first, second = self.code.real(chosen), self.code.real(other)
        if self.constant is not None:
            return first if self.constant else second
        return Real(
            self.code,
            self.code.emit(f"select {MASKS} {self.text}, {REALS} {first.text}, {REALS} {second.text}"),
        )


class Real:
    """The operators are those of floats. `compare` has the tolerance of the rules."""

    type = REALS

    def __init__(self, code: Code, text: str, constant: float | None = None) -> None:
        self.code, self.text, self.constant = code, text, constant

    def _with(self, op: str, other: "Real | float") -> "Real":
        return Real(self.code, self.code.emit(f"{op} {REALS} {self.text}, {self.code.real(other).text}"))

    def _test(self, op: str, other: "Real | float") -> Mask:
        return Mask(self.code, self._with(f"fcmp {op}", other).text)

    def _intrinsic(self, name: str) -> "Real":
        return Real(self.code, self.code.emit(f"call {REALS} @llvm.{name}.v{LANES}f64({REALS} {self.text})"))

    def __add__(self, other: "Real | float") -> "Real":
        return self._with("fadd", other)

    def __sub__(self, other: "Real | float") -> "Real":
        return self._with("fsub", other)

    def __rsub__(self, other: float) -> "Real":
        return self.code.real(other) - self

    def __mul__(self, other: "Real | float") -> "Real":
        return self._with("fmul", other)

    def __truediv__(self, other: "Real | float") -> "Real":
        return self._with("fdiv", other)

    def __neg__(self) -> "Real":
        return Real(self.code, self.code.emit(f"fneg {REALS} {self.text}"))

    def __abs__(self) -> "Real":
        return self._intrinsic("fabs") if self.constant is None else self.code.real(abs(self.constant))

    def __lt__(self, other: "Real | float") -> Mask:
        return self._test("olt", other)

    def __le__(self, other: "Real | float") -> Mask:
        return self._test("ole", other)

    def __gt__(self, other: "Real | float") -> Mask:
        return self._test("ogt", other)

    def __ge__(self, other: "Real | float") -> Mask:
        return self._test("oge", other)

    def sqrt(self) -> "Real":
        return self._intrinsic("sqrt")

    def equals(self, number: float) -> Mask:
        return self._test("oeq", number) if self.constant is None else self.code.mask(self.constant == number)

    def is_finite(self) -> Mask:
        return abs(self) < inf if self.constant is None else self.code.mask(abs(self.constant) < inf)

    def larger(self, other: "Real | float") -> "Real":
        return (self < other).pick(other, self)

    def smaller(self, other: "Real | float") -> "Real":
        return (self > other).pick(other, self)

    def difference(self, other: "Real") -> "Real":
        gap = self - other
        return (abs(gap) < abs(self) * CANCELLATION).pick(0, gap)

    def compare(self, op: str, other: "Real | float") -> Mask:
        other = self.code.real(other)
        if self.constant is not None and other.constant is not None:
            return self.code.mask(order(self.constant, other.constant) in HOLDS[op])
        gap = other - self if op in ("<", ">=") else self - other
        # Nothing but zero is within a share of itself from zero.
        margin = 0 if 0 in (self.constant, other.constant) else abs(self).larger(abs(other)) * TOLERANCE
        apart = (abs(gap) if op in ("=", "!=") else gap) > margin
        return apart if op in ("<", ">", "!=") else ~apart


_Vector = TypeVar("_Vector", Real, Mask)


class Variable(Generic[_Vector]):
    """It keeps its value from one turn of a loop to the next."""

    def __init__(self, first: _Vector, lines: list[str] | None = None) -> None:
        self._kind: type[_Vector] = type(first)
        self._code: Code = first.code
        self._address = self._code.fresh()
        self._code.entry.append(f"{self._address} = alloca {first.type}")
        with self._code.writing(self._code.lines if lines is None else lines, self._code.looping):
            self.set(first)

    def get(self) -> _Vector:
        return self._kind(self._code, self._code.emit(f"load {self._kind.type}, ptr {self._address}"))

    def set(self, value: _Vector) -> None:
        self._code.lines.append(f"store {value.type} {value.text}, ptr {self._address}")
