"""How large an input may be. Past a limit the refusal is `too_large`; docs/limits.md lists them."""

import sys

MEGABYTE = 2**20

# Files
MOST_FILE_BYTES = 256 * MEGABYTE
MOST_RULE_FILE_BYTES = 4 * MEGABYTE
MOST_CASE_BYTES = 1 * MEGABYTE
MOST_UPLOAD_BYTES = 100 * MEGABYTE  # of a table or a report that is given to the workbench
MOST_YAML_DEPTH = 20
MOST_YAML_VALUES = 50_000  # an alias counts for all that it stands for
MOST_CALCULATIONS = 100  # in one case file
MOST_ERRORS = 100  # bad values or syntax errors reported for one file

# Values
MOST_VALUE_LENGTH = 200
MOST_DIGITS = 40
MOST_EXPONENT = 100
MOST_CONSTANT_BITS = 1000

# Tables and sweeps
MOST_COLUMNS = 1000
MOST_UNREADABLE = 50_000  # different cells of one column
MOST_OWN_MESSAGES = 300  # rows whose message gives their own numbers
MOST_WORKBOOK_ROWS = 1_048_575
MOST_ELEMENTS = 50_000  # whose governing rows are all kept
WORST_ELEMENTS = 1000  # kept beyond that
MOST_VARIANTS = 1_000_000
MOST_PLOTTED = 10_000

# Rules
MOST_STATEMENT_LENGTH = 30_000
MOST_NESTING = 50
MOST_TERMS = 250  # of a sum, a product or a list
MOST_STATEMENTS = 50_000  # of a module, with all that it uses and copies
MOST_USE_DEPTH = 40
MOST_IN_LOOP = 60


def allow_deep_expressions() -> None:
    """Called before rules are read: a sum is a tree as deep as it is long, and is walked recursively."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20 * MOST_TERMS))
