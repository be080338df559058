from pathlib import Path

import pytest

from normtrace.analysis import testing
from normtrace.files.folder import RulesFolder
from normtrace.model.i18n import use_language
from normtrace.report.calculation.working import Options
from normtrace.report.publishing import format_of, publish
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library


@pytest.fixture(scope="session")
def report_of(library):
    """The bytes of a report of a case of the shipped rules, or of `rules`."""

    def report(case, suffix="html", language="en", rules=None, **options):
        used = Library(RulesFolder(rules)) if rules else library
        with use_language(language):
            return publish(used, read_case(case), format_of(Path(f"report.{suffix}")), Options(**options))[1]

    return report


@pytest.fixture(scope="session")
def shipped(library):
    """The trace of each shipped case that gives one, with all that the case expects."""
    outcomes = (testing.run_test(library, path) for path in library.folder.cases())
    return [outcome.trace for outcome in outcomes if outcome.trace]


@pytest.fixture(scope="session")
def longest(shipped):
    """A case for each of the two longest formulas."""
    return {
        cite: next(t.case for t in shipped if any(cite in s.cites and s.stages for s in t.steps.values()))
        for cite in ("composite_strength:f54", "silicate:f44")
    }
