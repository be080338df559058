"""Every case under rules/ passes, and leaves a sound trace."""

import pytest

from normtrace.analysis.testing import run_test
from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library

LIBRARY = Library(RulesFolder())


@pytest.mark.parametrize("path", LIBRARY.folder.cases(), ids=lambda p: f"{p.parent.parent.name}/{p.stem}")
def test_case(path):
    outcome = run_test(LIBRARY, path)
    assert outcome.problems == ()
    unexplained = [row.name for row in outcome.printed if row.beyond_rounding and not row.explanation]
    assert unexplained == []
    earlier = set()
    for step in outcome.trace.steps.values() if outcome.trace else ():
        assert set(step.uses) <= earlier
        assert step.origin != "rule" or step.cites or step.sources[0].mechanics
        earlier.add(step.id)
