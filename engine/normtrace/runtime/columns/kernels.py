"""The kernels of a plan, run on arrays.

The processor's own flags tell whether any row left a formula's domain, so the rows are only
searched for the culprits when one did.
"""

import ast
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from normtrace.model.expressions import Expr
from normtrace.model.plan import Guard, Kernel
from normtrace.model.rules import Root
from normtrace.runtime.arithmetic import CANCELLATION
from normtrace.runtime.columns.masks import NOTHING, Mask, Values, mask_of, without
from normtrace.runtime.program import Program

_TESTS = {"!=": np.not_equal, ">=": np.greater_equal, ">": np.greater}
_MOST_MULTIPLIED = 8


def _difference(left: Values, right: Values) -> Values:
    gap = left - right
    if not isinstance(gap, np.ndarray):
        return np.float64(0 if abs(gap) < CANCELLATION * abs(left) else gap)
    # One of the terms is enough for the scale, and the extremes usually clear all rows at once.
    term = left if isinstance(right, np.ndarray) else right
    size = max(term.max(), -term.min()) if isinstance(term, np.ndarray) else abs(term)
    if not (gap.min() > CANCELLATION * size or gap.max() < -CANCELLATION * size):
        gap[abs(gap) < CANCELLATION * abs(term)] = 0
    return gap


def _power(base: Values, exponent: int) -> Values:
    """Several times quicker than `pow`."""
    result = base * base
    for _ in range(exponent - 2):
        result *= base
    return result


_NAMESPACE = {
    "__builtins__": {},
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "abs": np.abs,
    "larger": np.maximum,
    "smaller": np.minimum,
    "difference": _difference,
    "power": _power,
    "nan": NOTHING,
}


class _Quickened(ast.NodeTransformer):
    """Multiplies out small powers, and computes each repeated part once."""

    def __init__(self, tree: ast.AST) -> None:
        self._texts = {
            id(node): ast.dump(node) for node in ast.walk(tree) if isinstance(node, ast.BinOp | ast.Call)
        }
        self._repeated = {text for text, count in Counter(self._texts.values()).items() if count > 1}
        self._names: dict[str, str] = {}

    def visit(self, node: ast.AST) -> Any:
        text = self._texts.get(id(node), "")
        if text in self._names:
            return ast.Name(self._names[text], ast.Load())
        quick: Any = self.generic_visit(node)
        match quick:
            case ast.BinOp(op=ast.Pow(), right=ast.Constant(value=int(n))) if 2 < n <= _MOST_MULTIPLIED:
                quick = ast.Call(ast.Name("power", ast.Load()), [quick.left, quick.right], [])
        if text in self._repeated:
            self._names[text] = f"t{len(self._names)}"
            return ast.NamedExpr(ast.Name(self._names[text], ast.Store()), quick)
        return quick


def _function(code: str, arguments: int) -> Callable[..., Any]:
    # The code was printed from a sympy tree of numbers and v0, v1, …: no user's text is in it.
    tree = ast.parse(f"lambda {', '.join(f'v{index}' for index in range(arguments))}: {code}", mode="eval")
    quick = ast.fix_missing_locations(_Quickened(tree).visit(tree))
    function: Callable[..., Any] = eval(compile(quick, "<kernel>", "eval"), _NAMESPACE)
    return function


def _factors(node: ast.AST) -> Iterator[str]:
    """Those of a product or quotient, less its positive constants."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        yield from _factors(node.left)
        yield from (f"/{f}" if isinstance(node.op, ast.Div) else f for f in _factors(node.right))
    elif not (isinstance(node, ast.Constant) and node.value):
        yield ast.dump(node)


def _trips_a_flag(guard: Guard, tree: ast.AST) -> bool:
    """Whether the code still divides by the guard's operand, or takes its root: sympy may cancel it."""
    factors = sorted(_factors(ast.parse(guard.code, mode="eval").body))
    for node in ast.walk(tree):
        match guard.op, node:
            case "!=", ast.BinOp(op=ast.Div(), right=divisor) if set(factors) <= set(_factors(divisor)):
                return True
            case ">=", ast.Call(func=ast.Name(id="sqrt"), args=[x]) if factors == sorted(_factors(x)):
                return True
    return False


class ArrayKernel:
    def __init__(self, kernel: Kernel) -> None:
        self.scalar = kernel
        code, guards, arguments = kernel.code, kernel.guards, len(kernel.arguments)
        tree = ast.parse(code, mode="eval")
        silent = [guard for guard in guards if not _trips_a_flag(guard, tree)]
        self._silent_tests = [_TESTS[guard.op] for guard in silent]
        self._tests = [_TESTS[guard.op] for guard in guards]
        self._quick = _function(f"({code}, {', '.join(guard.code for guard in silent)})", arguments)
        self._full = _function(f"({code}, {', '.join(guard.code for guard in guards)})", arguments)
        self._never_finite = "nan" in code

    def __call__(self, arguments: list[Values]) -> tuple[Values, list[Mask]]:
        """The result, and the rows that have none, in a group for each cause."""
        try:
            with np.errstate(all="raise", under="ignore"):
                result, *operands = self._quick(*arguments)
            if not self._never_finite and all(
                test(operand, 0).all() for test, operand in zip(self._silent_tests, operands, strict=True)
            ):
                return result, []
        except FloatingPointError:
            pass
        result, *operands = self._full(*arguments)
        sound = [test(operand, 0) for test, operand in zip(self._tests, operands, strict=True)]
        sound += map(np.isfinite, result if isinstance(result, tuple) else [result])
        return result, [without(True, mask_of(rows)) for rows in sound]


@lru_cache(maxsize=64)
def _kernels_of(program: Program) -> dict[int, ArrayKernel]:
    return {}


def array_kernel(program: Program, expr: Expr | Root) -> ArrayKernel:
    # By identity, since hashing a tree is slow. The plan keeps the expression alive.
    kernels = _kernels_of(program)
    if id(expr) not in kernels:
        kernels[id(expr)] = ArrayKernel(program.plan.kernels[expr])
    return kernels[id(expr)]
