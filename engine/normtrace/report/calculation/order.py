"""Puts the steps in the order that a person would follow: topic by topic, each after what it uses."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from normtrace.model.i18n import tr
from normtrace.model.rules import Rule, reached_from
from normtrace.model.trace import Step, Trace
from normtrace.report.calculation.working import is_computed

# A part of a topic with no more steps than this goes under the heading next to it.
_FRAGMENT = 2


class _Topic(NamedTuple):
    copy: tuple[str, ...]
    name: str
    # Limits and requirements come last: in their own topics they would keep the calculation waiting.
    closing: int = 0


_Group = tuple[_Topic, list[str]]


def _within(inner: _Topic, outer: _Topic) -> bool:
    return inner.copy[: len(outer.copy)] == outer.copy


def _topic(step: Step) -> _Topic:
    quantity = step.quantity
    if quantity.role in ("limit", "proviso"):
        return _Topic((), tr("Limits of scope"), 1)
    if quantity.role == "require":
        return _Topic((), tr("Consistency of the data"), 2)
    rule = step.stages[0].definition if step.stages else None
    topic = rule.source.topic if isinstance(rule, Rule) else quantity.topic
    return _Topic(tuple(dict.fromkeys(filter(None, map(str, quantity.instance)))), str(topic))


def by_topic(
    trace: Trace, brief: bool = False, headings: Mapping[str, str] | None = None
) -> list[tuple[str, list[Step]]]:
    """A topic is taken whole where it can be. One that must wait for another comes back as continued.

    `headings` puts steps under other topics than their own.
    """
    titled, begun = [], set()
    groups = [*_Schedule(trace, headings or {}, brief).groups()]
    groups = (
        _gathered(_postponed(groups, trace), trace, headings or {}) if brief else _without_fragments(groups)
    )
    for topic, names in groups:
        parts = topic.copy[-1:] if brief else topic.copy
        title = ". ".join(dict.fromkeys(filter(None, (*parts, topic.name)))) or tr("Calculation")
        heading = tr("{topic} (continued)", topic=title) if title in begun else title
        titled.append((heading, [trace.steps[name] for name in names]))
        begun.add(title)
    return titled


class _Schedule:
    def __init__(self, trace: Trace, headings: Mapping[str, str], brief: bool) -> None:
        steps = {name: step for name, step in trace.steps.items() if is_computed(step)}
        self._topics = {
            name: _Topic((), headings[name]) if name in headings else _topic(step)
            for name, step in steps.items()
        }
        self._written = {name: index for index, name in enumerate(trace.plan.quantities)}
        self._waits = {name: {used for used in step.uses if used in steps} for name, step in steps.items()}
        self._users: dict[str, list[str]] = {name: [] for name in steps}
        self._pending: dict[_Topic, set[str]] = {}
        for name in steps:
            for used in self._waits[name]:
                self._users[used].append(name)
        # What a copy is given has no topic of its own, and goes with its first use there.
        for name, topic in reversed(self._topics.items()):
            if not topic.name:
                uses = (self._topics[user] for user in self._users[name])
                self._topics[name] = next((use for use in uses if _within(use, topic)), topic)
        asked = set(trace.results.values())
        results = (step for name, step in steps.items() if trace.plan.quantities[name].id in asked)
        flags = (step for step in results if step.quantity.type.kind == "flag")
        self._early = [step.id for step in flags if brief and step.quantity.role == "value"]
        if brief:
            # A copy has only its own heading.
            self._topics = {n: t._replace(name="") if t.copy else t for n, t in self._topics.items()}
        for name in sorted(steps, key=self._written.__getitem__):
            self._pending.setdefault(self._topics[name], set()).add(name)
        # The run worked towards one result after another, and so does the report.
        finished = {topic: index for index, topic in enumerate(self._topics.values())}
        self._goals = sorted(finished, key=lambda topic: (topic.closing, finished[topic]))

    def groups(self) -> Iterator[_Group]:
        for goal in self._goals:
            while goal in self._pending:
                yield from self._decisions()
                if goal not in self._pending:
                    break
                needed = reached_from(self._pending[goal], self._waits.__getitem__)
                runs = {
                    topic: self._possible(topic) for topic, names in self._pending.items() if names & needed
                }
                shares = {t: len(run) / len(self._pending[t]) for t, run in runs.items() if needed & set(run)}
                topic = max(shares, key=shares.__getitem__)
                self._take(topic, runs[topic])
                yield topic, runs[topic]

    def _decisions(self) -> Iterator[_Group]:
        """Whether cracks form is told as soon as it is known, before the width that hangs on it."""
        for name in [name for name in self._early if not self._waits[name]]:
            topic = self._topics[name]
            self._early.remove(name)
            if name in self._pending.get(topic, ()):
                self._take(topic, [name])
                yield topic, [name]

    def _possible(self, topic: _Topic) -> list[str]:
        """The steps of the topic that can be done now, in the order of the rules."""
        left = {name: len(self._waits[name]) for name in self._pending[topic]}
        ready = [(self._written[name], name) for name, count in left.items() if not count]
        heapify(ready)
        done = []
        while ready:
            done.append(heappop(ready)[1])
            for user in self._users[done[-1]]:
                if user in left:
                    left[user] -= 1
                    if not left[user]:
                        heappush(ready, (self._written[user], user))
        return done

    def _take(self, topic: _Topic, names: list[str]) -> None:
        for name in names:
            for user in self._users[name]:
                self._waits[user].discard(name)
        self._pending[topic] -= set(names)
        if not self._pending[topic]:
            del self._pending[topic]


def _without_fragments(groups: list[_Group]) -> list[_Group]:
    """A step or two that are done early for the sake of the next topic go under its heading."""
    last = {topic: index for index, (topic, _) in enumerate(groups)}
    kept: list[_Group] = []
    carried: list[str] = []
    for index, (topic, names) in enumerate(groups):
        if len(names) <= _FRAGMENT and index < last[topic] and groups[index + 1][0].copy == topic.copy:
            carried += names
            continue
        if not kept or kept[-1][0] != topic:
            kept.append((topic, []))
        kept[-1][1].extend(carried + names)
        carried = []
    return kept


def _postponed(groups: list[_Group], trace: Trace) -> list[_Group]:
    """Steps that were done early wait for the rest of their topic, if nothing needs them sooner."""
    kept: list[_Group] = []
    for topic, names in reversed(groups):
        for later, others in reversed(kept):
            if later == topic:
                others[:0], names = names, []
            if not names or any(set(trace.steps[other].uses) & set(names) for other in others):
                break
        kept += [(topic, [*names])] * bool(names)
    return kept[::-1]


def _gathered(groups: list[_Group], trace: Trace, placed: Container[str]) -> list[_Group]:
    """Fewer headings: a step or two go with the neighbour that they prepare for, or that they finish."""
    kept: list[_Group] = []
    carried: list[str] = []
    for index, (topic, own) in enumerate(groups):
        names, carried = carried + own, []
        steps = [trace.steps[name] for name in names]
        few = (
            len(steps) <= _FRAGMENT
            and not topic.closing
            and own[0] not in placed
            and all(step.quantity.role == "value" for step in steps)
        )
        numbers = all(step.quantity.type.kind != "flag" for step in steps)
        following, users = groups[index + 1] if index + 1 < len(groups) else (None, [])
        prepares = len(own) == 1 or any(set(trace.steps[user].uses) & set(names) for user in users)
        resumed = any(earlier == topic for earlier, _ in kept)
        finishes = kept and all(set(step.uses) & {*kept[-1][1], *names} for step in steps)
        if kept and (kept[-1][0] == topic or (few and finishes and (resumed or not numbers))):
            kept[-1][1].extend(names)
        elif (
            few and numbers and prepares and following and not following.closing and _within(following, topic)
        ):
            carried = names
        elif resumed and topic.copy and (name := Counter(_topic(s).name for s in steps).most_common(1)[0][0]):
            kept.append((_Topic((), name), names))
        else:
            kept.append((topic, names))
    return kept
