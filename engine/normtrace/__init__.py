"""Structural design norms, executable and auditable."""

from normtrace.api import Answer, Result, Rulebook, load, run, run_many
from normtrace.model.diagnostics import Refusal
from normtrace.version import __version__

__all__ = ["Answer", "Refusal", "Result", "Rulebook", "__version__", "load", "run", "run_many"]
