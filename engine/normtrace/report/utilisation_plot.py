"""The utilisation of each check against one input, as SVG."""

from html import escape
from itertools import groupby

from normtrace.analysis.margins import Curves
from normtrace.report.document import COLOURS, INK, MUTED, RULE
from normtrace.report.plot_scale import scale_of

# Neither green nor red, which are those of verdicts.
CURVE_COLOURS = ("#1f4e8c", "#8a3ffc", "#0e8a9c", "#b05a00", "#a3267a", "#4d5358")
VERDICT_COLOURS = {
    "pass": COLOURS["good"][0],
    "fail": COLOURS["bad"][0],
    "incomplete": "d99a1c",
    "none": MUTED,
    "refused": RULE,
}
_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 680, 310, 44, 668, 10, 250
_HIGHEST = 3.0  # a curve above this would flatten the part that matters


def utilisation_svg(curves: Curves, title: str, axis: str) -> str:
    """A strip under the curves gives the verdict. The curves take `CURVE_COLOURS` in turn."""
    unit, points = curves.varied.type.unit, curves.points
    x_at, x_ticks = scale_of([unit.from_si(point.value) for point in points], _LEFT, _RIGHT)
    top = min(max(1.1, *(ratio for point in points for ratio in point.utilisations.values())), _HIGHEST)
    y_at, y_ticks = scale_of([0, top], _BOTTOM, _TOP)
    places = [x_at(unit.from_si(point.value)) for point in points]

    def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
        return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="#{INK}">{escape(words)}</text>'

    parts = [text((_LEFT + _RIGHT) / 2, _HEIGHT - 6, axis)]
    for value, label in x_ticks:
        parts.append(f'<path d="M{x_at(value):.1f} {_TOP}V{_BOTTOM}" stroke="#e8ebef"/>')
        parts.append(text(x_at(value), _BOTTOM + 30, label))
    for value, label in y_ticks:
        parts.append(f'<path d="M{_LEFT} {y_at(value):.1f}H{_RIGHT}" stroke="#e8ebef"/>')
        parts.append(text(_LEFT - 8, y_at(value) + 4, label, "end"))
    parts.append(f'<path d="M{_LEFT} {y_at(1):.1f}H{_RIGHT}" stroke="#{VERDICT_COLOURS["fail"]}"/>')
    if curves.own is not None and points[0].value <= curves.own <= points[-1].value:
        own = x_at(unit.from_si(curves.own))
        parts.append(f'<path d="M{own:.1f} {_TOP}V{_BOTTOM}" stroke="#{INK}" stroke-dasharray="4 3"/>')
    half = (places[-1] - places[0]) / max(len(places) - 1, 1) / 2 or 4
    for verdict, stretch in groupby(zip(places, points, strict=True), lambda pair: pair[1].verdict):
        xs = [x for x, _ in stretch]
        strip = f"M{max(xs[0] - half, _LEFT):.1f} {_BOTTOM + 8}H{min(xs[-1] + half, _RIGHT):.1f}"
        parts.append(f'<path d="{strip}" stroke="#{VERDICT_COLOURS[verdict]}" stroke-width="8"/>')
    for number, check in enumerate(curves.checks):
        path, pen = "", "M"
        for x, point in zip(places, points, strict=True):
            ratio = point.utilisations.get(check)
            if ratio is None or ratio > _HIGHEST:
                pen = "M"
            else:
                path, pen = f"{path}{pen}{x:.1f} {y_at(ratio):.1f}h0", "L"
        colour = CURVE_COLOURS[number % len(CURVE_COLOURS)]
        parts.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="2" stroke-linecap="round"/>'
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" font-size="13" role="img">'
        f"<title>{escape(title)}</title>{''.join(parts)}</svg>"
    )
