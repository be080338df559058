"""Heavy libraries are extras. A command that needs one says how to install it."""

from importlib.util import find_spec

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr


def require_extra(extra: str, *packages: str) -> None:
    for package in packages:
        if find_spec(package) is None:
            message = tr(
                'this needs {package}; in the normtrace folder, run: pip install ".[{extra}]"',
                package=package,
                extra=extra,
            )
            raise Refusal("bad_file", message)
