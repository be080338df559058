"""What must hold of the verdict of any realistic member. Each function lists the members that break it.

A member is a mapping of inputs to values as a case types them, such as `{"M": "12 kN*m"}`.
"""

import re

import normtrace


def verdict(calculation, given):
    try:
        return normtrace.run({"calculation": calculation, "given": given}).verdict
    except normtrace.Refusal:
        return "refused"


def scaled(value, factor):
    number, unit = re.fullmatch(r"(\S+)(.*)", str(value)).groups()
    return f"{float(number) * factor:.10g}{unit}"


def _passing_variants(calculation, members, variants):
    return [
        (given, change)
        for given in members
        if verdict(calculation, given) == "fail"
        for change, variant in variants(given)
        if verdict(calculation, variant) == "pass"
    ]


def passes_when_scaled(calculation, members, names, factors):
    """Failing members that pass once all these inputs are multiplied by one of the factors."""

    def variants(given):
        for factor in factors:
            yield (names, factor), given | {n: scaled(given[n], factor) for n in names if n in given}

    return _passing_variants(calculation, members, variants)


def passes_with_a_slip(calculation, members, names, factors):
    """Failing members that pass once any one of these inputs is multiplied by one of the factors."""
    return [found for name in names for found in passes_when_scaled(calculation, members, [name], factors)]


def passes_without_an_input(calculation, members, exceptions=()):
    """Failing members that pass once an input is left out."""

    def variants(given):
        for name in given:
            if name not in exceptions:
                yield name, {other: value for other, value in given.items() if other != name}

    return _passing_variants(calculation, members, variants)


def refused_share(calculation, members):
    return sum(verdict(calculation, given) == "refused" for given in members) / len(members)
