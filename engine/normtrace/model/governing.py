"""Names the row of a list that governs a `max`, a `min`, or a check made for each row."""

from collections.abc import Mapping

from normtrace.model.trace import Step


def governing_rows(step: Step, steps: Mapping[str, Step]) -> list[str]:
    """One for each such choice that the step made. Of equal rows, the first governs."""
    found = []
    for function, rows in step.quantity.extremes if step.origin == "rule" else ():
        valued = {row: steps[name] for row, name in rows if name in steps and steps[name].value is not None}
        if function == "check":
            severity = {row: (not s.value, s.utilisation or 0) for row, s in valued.items()}
            if any(map(any, severity.values())):
                found.append(max(severity, key=severity.__getitem__))
        elif step.value is not None and all(row in valued and name in step.uses for row, name in rows):
            values = {row: s.value or 0 for row, s in valued.items()}
            found.append((max if function == "max" else min)(values, key=values.__getitem__))
    return found
