"""Compiles vector code to a loop over rows, and runs it."""

import ctypes
from collections.abc import Sequence
from threading import Lock

import llvmlite.binding as llvm
import numpy as np
from numpy.typing import NDArray

from normtrace.backends.native.vectors import LANES, REALS, WORDS, Code, Real

_SLOTS = 1 << 14
_ROWS_AT_ONCE = _SLOTS // 4

# `number` finds that of a path in a hash table whose slots are a path and its number. A path that is new
# gets the next number, and its row and itself go to `firsts`.
_PRELUDE = f"""
define internal i32 @number(i64 %path, i64 %row, ptr %slots, ptr %count, ptr %firsts) alwaysinline {{
entry:
  br label %probe
probe:
  %try = phi i64 [%path, %entry], [%next, %other]
  %half = lshr i64 %try, 1
  %index = and i64 %half, {_SLOTS - 1}
  %slot = getelementptr [2 x i64], ptr %slots, i64 %index
  %cell = getelementptr i64, ptr %slot, i64 1
  %held = load i64, ptr %slot
  %same = icmp eq i64 %held, %path
  br i1 %same, label %found, label %other
other:
  %next = add i64 %try, 2
  %free = icmp eq i64 %held, 0
  br i1 %free, label %new, label %probe
new:
  %n = load i64, ptr %count
  %more = add i64 %n, 1
  store i64 %more, ptr %count
  store i64 %path, ptr %slot
  store i64 %n, ptr %cell
  %first = getelementptr [2 x i64], ptr %firsts, i64 %n
  store i64 %row, ptr %first
  %beside = getelementptr i64, ptr %first, i64 1
  store i64 %path, ptr %beside
  br label %found
found:
  %number = load i64, ptr %cell
  %short = trunc i64 %number to i32
  ret i32 %short
}}
define void @spread(i64 %size, ptr %octets, ptr %numbers, ptr %spread) {{
entry:
  br label %turn
turn:
  %row = phi i64 [0, %entry], [%next, %turn]
  %from = getelementptr i32, ptr %numbers, i64 %row
  %number = load i32, ptr %from
  %at = getelementptr i8, ptr %octets, i32 %number
  %octet = load i8, ptr %at
  %to = getelementptr i8, ptr %spread, i64 %row
  store i8 %octet, ptr %to
  %next = add i64 %row, 1
  %again = icmp slt i64 %next, %size
  br i1 %again, label %turn, label %done
done:
  ret void
}}
declare {REALS} @llvm.fabs.v{LANES}f64({REALS})
declare {REALS} @llvm.sqrt.v{LANES}f64({REALS})
"""

_ROWS = ctypes.CFUNCTYPE(None, *[ctypes.c_int64] * 2, *[ctypes.c_void_p] * 5)
_SPREAD = ctypes.CFUNCTYPE(None, ctypes.c_int64, *[ctypes.c_void_p] * 3)
_LOCK = Lock()


class CannotCompile(Exception):
    pass


def _address(code: Code, column: int, element: str) -> str:
    base = code.fresh()
    code.entry += (
        f"{base}.at = getelementptr ptr, ptr %columns, i64 {column}",
        f"{base} = load ptr, ptr {base}.at",
    )
    return code.emit(f"getelementptr {element}, ptr {base}, i64 %row")


def load(code: Code, column: int) -> Real:
    return Real(code, code.emit(f"load {REALS}, ptr {_address(code, column, 'double')}, align 8"))


def store(column: int, values: Real) -> None:
    code = values.code
    code.lines.append(f"store {REALS} {values.text}, ptr {_address(code, column, 'double')}, align 8")


def _module(code: Code, path: str) -> str:
    for lane in range(LANES):
        own, row = code.emit(f"extractelement {WORDS} {path}, i32 {lane}"), code.emit(f"add i64 %row, {lane}")
        number = code.emit(f"call i32 @number(i64 {own}, i64 {row}, ptr %slots, ptr %count, ptr %firsts)")
        code.lines.append(f"store i32 {number}, ptr {code.emit(f'getelementptr i32, ptr %paths, i64 {row}')}")
    return "\n".join(
        [
            _PRELUDE,
            *(
                f"declare double @{name}({', '.join(['double'] * n)}) nobuiltin memory(none)"
                for name, n in code.library
            ),
            "define void @rows(i64 %from, i64 %to, ptr %columns, ptr %paths,",
            "ptr %slots, ptr %count, ptr %firsts) {",
            "entry:",
            *code.entry,
            "br label %turn",
            "turn:",
            "%row = phi i64 [%from, %entry], [%next, %end]",
            *code.start,
            *code.lines,
            "br label %end",
            "end:",
            f"%next = add i64 %row, {LANES}",
            "%again = icmp slt i64 %next, %to",
            "br i1 %again, label %turn, label %done",
            "done:",
            "ret void",
            "}",
        ]
    )


class Machine:
    """`path` names the vector of paths at the end of the code."""

    least_rows = LANES

    def __init__(self, code: Code, path: str) -> None:
        text = _module(code, path)
        with _LOCK:
            try:
                llvm.initialize_native_target()
                llvm.initialize_native_asmprinter()
                llvm.check_jit_execution()
                target = llvm.Target.from_default_triple().create_target_machine(
                    llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten(), opt=2, jit=True
                )
            except (OSError, RuntimeError) as error:
                raise CannotCompile from error
            module = llvm.parse_assembly(text)
            passes = llvm.create_new_module_pass_manager()
            passes.add_always_inliner_pass()
            passes.add_sroa_pass()
            passes.add_aggressive_dce_pass()
            passes.run(module, llvm.create_pass_builder(target, llvm.create_pipeline_tuning_options()))
            self._engine = llvm.create_mcjit_compiler(module, target)
            if not all(llvm.address_of_symbol(name) for name, _ in code.library):
                raise CannotCompile
            self._engine.finalize_object()
            self._rows = _ROWS(self._engine.get_function_address("rows"))
            self._spread = _SPREAD(self._engine.get_function_address("spread"))

    def run(
        self, size: int, columns: Sequence[NDArray[np.float64]]
    ) -> tuple[NDArray[np.uint32], list[list[int]]]:
        """The number of each row's path; and for each number, its first row and the path itself.

        The columns are contiguous. A path may get several numbers.
        """
        addresses = np.array([column.ctypes.data for column in columns], np.uintp)
        numbers, firsts = np.empty(size, np.uint32), np.empty((size + LANES, 2), np.int64)
        slots, count = np.zeros((_SLOTS, 2), np.int64), np.zeros(1, np.int64)
        arguments = [array.ctypes.data for array in (addresses, numbers, slots, count, firsts)]
        whole, forgotten = size - size % LANES, 0
        for start in range(0, whole, _ROWS_AT_ONCE):
            if count[0] - forgotten > _SLOTS // 2:
                slots[:], forgotten = 0, count[0]
            self._rows(start, min(start + _ROWS_AT_ONCE, whole), *arguments)
        if whole < size:
            self._rows(size - LANES, size, *arguments)
        return numbers, firsts[: count[0]].tolist()

    def spread(self, octets: NDArray[np.generic], numbers: NDArray[np.uint32]) -> NDArray[np.generic]:
        """`octets[numbers]`, several times faster than NumPy, which first widens the numbers."""
        spread = np.empty(len(numbers), octets.dtype)
        self._spread(len(numbers), octets.ctypes.data, numbers.ctypes.data, spread.ctypes.data)
        return spread
