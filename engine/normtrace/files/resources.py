"""Where the grammar and the built-in rules are: inside a wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent.parent

_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent

GRAMMAR = _DATA / "grammar" / "norm.lark"
BUILT_IN_RULES = _DATA / "rules"
