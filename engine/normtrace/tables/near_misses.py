"""The input that a misspelt heading was probably meant to give."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from normtrace.inputs.loads import is_load
from normtrace.model.letters import latin_by_look, latin_by_sound, plain
from normtrace.model.rules import Quantity
from normtrace.tables.headings import Heading, likely_unit
from normtrace.tables.loads import load_in


def _squashed(name: str) -> str:
    return latin_by_look(re.sub(r"[\s_.\-]", "", plain(name)).upper())


def near_miss(heading: Heading, sample: str, inputs: Sequence[Quantity]) -> Quantity | None:
    """Only an input of the column's dimension, where it has one.

    Most names are a letter or two, so a likeness alone would catch `id` and `no` as well. A slight
    one counts only where the column has a unit.
    """
    name = heading.name
    typed, words = _squashed(name), [_squashed(word) for word in name.split()]
    unit = likely_unit(heading.unit) or likely_unit(re.sub(r"^[\W\d]*\d\s*|^.*", "", sample, count=1))
    by_sound, loaded = _squashed(latin_by_sound(name)), load_in(heading.text, sample)
    best, found = 0.0, None
    for quantity in inputs:
        if unit and not (quantity.type.numeric and unit.dimension == quantity.type.unit.dimension):
            continue
        if (quantity.instance and quantity.rules) or (loaded and not is_load(quantity) and len(name) < 3):
            continue
        own = _squashed(quantity.id)
        likeness = SequenceMatcher(None, typed, own).ratio()
        if typed and (typed in map(_squashed, (*quantity.label, quantity.symbol)) or by_sound == own):
            likeness = 1
        alike = likeness >= 0.8 and (likeness == 1 or min(len(typed), len(own)) > 2)
        slightly = (
            (likeness >= 0.6 and typed[0] == own[0]) or own in words or name.startswith(f"{quantity.id}_")
        )
        if alike or (slightly and unit):
            # Of `M` and `m`, or `A_s` and `A_s'`, prefer the one that is spelled more like it.
            score = likeness + SequenceMatcher(None, name, quantity.id).ratio() / 10
            best, found = max((best, found), (score, quantity), key=lambda pair: pair[0])
    return found
