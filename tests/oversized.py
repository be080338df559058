"""Inputs past each limit. The tests check the refusal, and benchmarks/limits.py its time and memory."""

from pathlib import Path

CASE = "calculation: demo.main\ngiven:\n  x: 2\n"
DOCUMENT = "title: Demo\nitems: {}\n"


def module(body, name="main"):
    return {f"demo/{name}.norm": f"module demo.{name}\n  results y\n{body}\n"}


def rule(formula):
    return module(f"input x\n[mechanics] y = {formula}")


def tower(height, storey):
    """Modules that each use the one below, as `storey` says."""
    files = module("input x\n[mechanics] y = x", "m0")
    for level in range(1, height + 1):
        files |= module(storey.format(below=f"m{level - 1}"), f"m{level}" if level < height else "main")
    return files


def laughs():
    levels = [f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 10)]
    return "\n".join(["gaps:", "  a0: &a0 [x, x]", *levels])


def circle(length):
    links = [f"[mechanics] q{n} = q{n - 1} + 1" for n in range(1, length)]
    root = f"[mechanics] y = root of q{length - 1} = x between -1000 and 1000"
    return module("\n".join(["input x", "[mechanics] q0 = y", *links, root]))


def over_list(rows, rules):
    each = "".join(f"[mechanics] q{n} = c\n  over parts\n" for n in range(rules))
    return module("list parts (c) =\n" + "  | 1\n" * rows + each + "input x\n[mechanics] y = x")


_TWO_COPIES = "input x\nuse {below} as a with x\nuse {below} as b with x\n[mechanics] y = a.y + b.y"

# A number in place of a text is the size of a file of zeros.
OVERSIZED = {
    "tower of powers": lambda: rule("9^9^9"),
    "tower of powers behind a function": lambda: rule("9^abs(9^9)"),
    "power behind a logarithm": lambda: rule("exp(999999999 * ln(9))"),
    "powers of powers": lambda: rule("((((2 * x)^99)^99)^99)^99"),
    "powers of powers of a number": lambda: rule("(((sqrt(9)^99)^99)^99)^99"),
    "exponent of a number": lambda: rule("1e999999999"),
    "digits of a number": lambda: rule("9" * 10_000),
    "long line": lambda: rule(" + ".join(["x"] * 500_000)),
    "long sum": lambda: rule("+".join(["x"] * 5_000)),
    "many arguments": lambda: rule(f"max({', '.join(['x'] * 1000)})"),
    "nested brackets": lambda: rule("(" * 5_000 + "x" + ")" * 5_000),
    "nested signs": lambda: rule("-" * 5_000 + "x"),
    "many statements": lambda: module("".join(f"input x{n}\n" for n in range(200_000))),
    "exponential copies": lambda: tower(30, _TWO_COPIES),
    "deep modules": lambda: tower(200, "use {below}"),
    "rules over a long list": lambda: over_list(240, 240),
    "long equation": lambda: circle(100),
    "huge rule file": lambda: {"demo/main.norm": 2**32},
    "huge document": lambda: {"demo/document.yaml": 2**32},
    "aliases in a document": lambda: {"demo/document.yaml": DOCUMENT + laughs()},
    "huge case": lambda: {"case.yaml": 2**32},
    "aliases in a case": lambda: {"case.yaml": CASE + laughs()},
    "nested case": lambda: {"case.yaml": CASE + "find: " + "[" * 400_000 + "]" * 400_000},
    "many values": lambda: {"case.yaml": CASE + "find: [" + "y," * 400_000 + "]"},
    "long value": lambda: {"case.yaml": CASE.replace("2", "2" * 900_000)},
    "exponent of a value": lambda: {"case.yaml": CASE.replace("2", "2e999999999")},
}


def write(files, folder: Path):
    """Writes a sound folder of rules and a case, with these files laid over them; gives the command."""
    (folder / "demo").mkdir(parents=True)
    for name, content in ({"case.yaml": CASE, "demo/document.yaml": DOCUMENT} | rule("x") | files).items():
        with (folder / name).open("wb") as file:
            file.truncate(content) if isinstance(content, int) else file.write(content.encode())
    return ["run", str(folder / "case.yaml"), "--rules", str(folder), "--format", "json"]
