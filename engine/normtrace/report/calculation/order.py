"""Puts the steps in the order that a person would follow: topic by topic, each after what it uses."""

from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from normtrace.model.i18n import tr
from normtrace.model.rules import Rule, reached_from
from normtrace.model.trace import Step, Trace
from normtrace.report.calculation.working import is_computed

# A part of a topic with no more steps than this goes under the heading next to it.
_FRAGMENT = 2


class _Topic(NamedTuple):
    copy: str
    name: str
    # Limits and requirements come last: in their own topics they would keep the calculation waiting.
    closing: int = 0


_Group = tuple[_Topic, list[str]]


def _topic(step: Step) -> _Topic:
    quantity = step.quantity
    if quantity.role in ("limit", "proviso"):
        return _Topic("", tr("Limits of scope"), 1)
    if quantity.role == "require":
        return _Topic("", tr("Consistency of the data"), 2)
    rule = step.stages[0].definition if step.stages else None
    topic = rule.source.topic if isinstance(rule, Rule) else quantity.topic
    return _Topic(". ".join(dict.fromkeys(filter(None, map(str, quantity.instance)))), str(topic))


def by_topic(trace: Trace) -> list[tuple[str, list[Step]]]:
    """A topic is taken whole where it can be. One that must wait for another comes back as continued."""
    titled, begun = [], set()
    for topic, names in _without_fragments([*_Schedule(trace).groups()]):
        title = ". ".join(dict.fromkeys(filter(None, topic[:2]))) or tr("Calculation")
        heading = tr("{topic} (continued)", topic=title) if topic in begun else title
        titled.append((heading, [trace.steps[name] for name in names]))
        begun.add(topic)
    return titled


class _Schedule:
    def __init__(self, trace: Trace) -> None:
        steps = {name: step for name, step in trace.steps.items() if is_computed(step)}
        self._topics = {name: _topic(step) for name, step in steps.items()}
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
                self._topics[name] = next((use for use in uses if use.copy.startswith(topic.copy)), topic)
        for name in sorted(steps, key=self._written.__getitem__):
            self._pending.setdefault(self._topics[name], set()).add(name)
        # The run worked towards one result after another, and so does the report.
        finished = {topic: index for index, topic in enumerate(self._topics.values())}
        self._goals = sorted(finished, key=lambda topic: (topic.closing, finished[topic]))

    def groups(self) -> Iterator[_Group]:
        for goal in self._goals:
            while goal in self._pending:
                needed = reached_from(self._pending[goal], self._waits.__getitem__)
                runs = {
                    topic: self._possible(topic) for topic, names in self._pending.items() if names & needed
                }
                shares = {t: len(run) / len(self._pending[t]) for t, run in runs.items() if needed & set(run)}
                topic = max(shares, key=shares.__getitem__)
                self._take(topic, runs[topic])
                yield topic, runs[topic]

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
