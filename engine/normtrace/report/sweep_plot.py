"""A sweep as an SVG picture: one result against one input, with a curve for each value of a second."""

import math
from collections.abc import Iterator
from html import escape
from itertools import groupby

import polars as pl

from normtrace.analysis.sweep import Sweep
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_PLOTTED
from normtrace.report.plot_scale import scale_of
from normtrace.report.terminal.batch import cell_text
from normtrace.report.verdicts import verdict_name

_MOST_LABELS = 12
_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 860, 480, 80, 650, 50, 420


def sweep_svg(sweep: Sweep) -> str:
    """It shows the result that is minimised; failing that, the first of those with the most values."""
    table, names = sweep.table, [axis.name for axis in sweep.axes]
    if len(names) > 2:
        raise Refusal("invalid_input", tr("a plot takes one or two varied inputs"))
    if len(table) > MOST_PLOTTED:
        raise Refusal("too_large", tr("a plot shows at most {n} variants", n=MOST_PLOTTED))
    numeric = [column for column in table[:, len(names) :] if column.dtype == pl.Float64 and column.count()]
    if not numeric:
        raise Refusal("invalid_input", tr("no variant has a number to plot"))
    result = max(numeric, key=lambda column: (column.name == sweep.objective, column.drop_nulls().n_unique()))
    across, *others = sorted(sweep.axes, key=lambda axis: (axis.dtype != pl.Float64, -len(axis)))
    series = others[0].unique(maintain_order=True).to_list() if others else [None]

    if across.dtype == pl.Float64:
        places = table[across.name].to_list()
        x_at, x_ticks = scale_of(places, _LEFT, _RIGHT)
    else:
        options = across.unique(maintain_order=True).to_list()
        places = [options.index(cell) for cell in table[across.name]]
        x_at = scale_of([-0.5, len(options) - 0.5], _LEFT, _RIGHT)[0]
        x_ticks = [(place, cell_text(option)) for place, option in enumerate(options)]
    y_at, y_ticks = scale_of(result.drop_nulls().to_list(), _BOTTOM, _TOP)

    plan = sweep.tally.batch.program.plan
    title = sweep.tally.batch.case.text("title") or str(plan.label) or plan.name
    parts = [_text(_LEFT, 28, title[:90], 'font-size="15" font-weight="bold"')]
    for value, label in x_ticks:
        parts.append(f'<path d="M{x_at(value):.1f} {_TOP}V{_BOTTOM}" stroke="#e4e4e4"/>')
        parts.append(_text(x_at(value), _BOTTOM + 18, label, 'text-anchor="middle"'))
    for value, label in y_ticks:
        parts.append(f'<path d="M{_LEFT} {y_at(value):.1f}H{_RIGHT}" stroke="#e4e4e4"/>')
        parts.append(_text(_LEFT - 8, y_at(value) + 4, label, 'text-anchor="end"'))
    parts.append(f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="#444"/>')
    parts.append(_text((_LEFT + _RIGHT) / 2, _BOTTOM + 44, across.name, 'text-anchor="middle"'))
    parts.append(
        _text(-(_TOP + _BOTTOM) / 2, 20, result.name, 'text-anchor="middle" transform="rotate(-90)"')
    )

    curves: dict[object, list[tuple[float, int]]] = {key: [] for key in series}
    for row, key in enumerate(table[others[0].name] if others else [None] * len(table)):
        curves[key].append((x_at(places[row]), row))
    values, verdicts, size = result.to_list(), table["verdict"].to_list(), 4 if len(table) < 300 else 2
    for place, points in enumerate(curves.values()):
        colour = _colour(place, len(series))
        # A variant without a value breaks its curve.
        for valued, stretch in groupby(sorted(points), lambda point: values[point[1]] is not None):
            drawn = [(x, y_at(values[row]) if valued else _BOTTOM, row) for x, row in stretch]
            if valued:
                line = " ".join(f"{x:.1f},{y:.1f}" for x, y, _ in drawn)
                parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="1.5"/>')
            for x, y, row in drawn:
                parts.append(_marker(verdicts[row] if valued else "refused", x, y, colour, size))
                if row + 1 == sweep.best:
                    parts.append(_marker("best", x, y, colour, size))
    parts += _legend(sweep, others[0].name if others else "", series, bool(result.null_count()))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" width="{_WIDTH}" '
        f'height="{_HEIGHT}" font-family="sans-serif" font-size="12" role="img">\n'
        f'<title>{escape(title)}</title>\n<rect width="100%" height="100%" fill="white"/>\n'
        + "\n".join(parts)
        + "\n</svg>\n"
    )


def _colour(place: int, count: int) -> str:
    """From blue to orange, so that the order of the curves can be seen."""
    share = place / max(count - 1, 1)
    return f"hsl({225 - 200 * share:.0f},75%,{36 + 12 * abs(2 * share - 1):.0f}%)"


def _text(x: float, y: float, text: str, attributes: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(text)}</text>'


def _marker(kind: str, x: float, y: float, colour: str, size: int) -> str:
    if kind == "fail":
        side = 2 * size
        cross = f"M{x - size:.1f} {y - size:.1f}l{side} {side}m0 -{side}l-{side} {side}"
        return f'<path class="fail" d="{cross}" stroke="#c00" stroke-width="{size / 2}"/>'
    radius, fill, stroke = {
        "pass": (size, colour, colour),
        "none": (size, "white", colour),
        "incomplete": (size, "#ffd24d", "#8a6d00"),
        "refused": (size, "#bbb", "#bbb"),
        "best": (size + 5, "none", "black"),
    }[kind]
    return f'<circle class="{kind}" cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{stroke}"/>'


def _legend(sweep: Sweep, heading: str, series: list[object], gaps: bool) -> Iterator[str]:
    x, y = _RIGHT + 20, _TOP + 10
    if heading:
        yield _text(x, y, heading, 'font-weight="bold"')
        for place in range(0, len(series), math.ceil(len(series) / _MOST_LABELS)):
            y += 18
            yield f'<path d="M{x} {y - 4}h20" stroke="{_colour(place, len(series))}" stroke-width="3"/>'
            yield _text(x + 28, y, cell_text(series[place], 10))
        y += 30
    kinds = {
        kind: verdict_name(kind)
        for kind in ("pass", "fail", "incomplete", "none")
        if sweep.tally.verdicts[kind]
    }
    kinds |= {"refused": tr("refused, or no value")} if gaps else {}
    kinds |= {"best": tr("least {name}", name=sweep.objective)} if sweep.best else {}
    for place, (kind, label) in enumerate(kinds.items()):
        yield f'<g class="legend">{_marker(kind, x + 10, y + 22 * place - 4, "#444", 4)}</g>'
        yield _text(x + 28, y + 22 * place, label)
