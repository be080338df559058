"""A figure as SVG."""

from html import escape

from normtrace.report.document import INK, LABEL_SIZE, Box, Circle, Figure, Label, Line, Part, label_runs


def svg(figure: Figure, font: str = "sans-serif") -> str:
    width, height = f"{figure.width:.0f}", f"{figure.height:.0f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" font-family="{font}" font-size="{LABEL_SIZE}">'
        f'<rect width="{width}" height="{height}" fill="#fff"/>{"".join(map(_part, figure.parts))}</svg>'
    )


def _part(part: Part) -> str:
    match part:
        case Box():
            fill = f"#{part.fill}" if part.fill else "none"
            stroke = f' stroke="#{INK}" stroke-width=".9"' if part.outlined else ""
            size = f'width="{part.width:.2f}" height="{part.height:.2f}"'
            return f'<rect x="{part.x:.2f}" y="{part.y:.2f}" {size} fill="{fill}"{stroke}/>'
        case Circle():
            place = f'cx="{part.x:.2f}" cy="{part.y:.2f}" r="{part.radius:.2f}"'
            return f'<circle {place} fill="#{part.fill}" stroke="#{INK}" stroke-width=".6"/>'
        case Line():
            dashes = ' stroke-dasharray="4 2"' if part.dashed else ""
            path = f"M{part.x:.2f} {part.y:.2f}L{part.end_x:.2f} {part.end_y:.2f}"
            return f'<path d="{path}" stroke="#{INK}" stroke-width="{part.weight:g}"{dashes}/>'
        case Label():
            place = f'x="{part.x:.2f}" y="{part.y + LABEL_SIZE / 3:.2f}" text-anchor="{part.align}"'
            return f'<text {place} fill="#{INK}">{_text(part)}</text>'


def _text(label: Label) -> str:
    spans, level = [], 0
    for text, italic, lowered in label_runs(label):
        style = ' font-style="italic"' * italic + f' font-size="{0.75 * LABEL_SIZE:g}"' * lowered
        spans.append(f'<tspan dy="{2 * (lowered - level)}"{style}>{escape(text)}</tspan>')
        level = lowered
    return "".join(spans)
