"""A figure as a group of Word's own shapes."""

from html import escape

from normtrace.report.document import INK, LABEL_SIZE, Box, Figure, Label, Line

_EMU_IN_POINT = 12700
_LABEL_WIDTH, _LABEL_HEIGHT = 64, 14
_GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
_NAMESPACES = (
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    f'xmlns:wpg="{_GROUP}" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"'
)


def _size(width: float, height: float) -> str:
    return f'cx="{round(width * _EMU_IN_POINT)}" cy="{round(height * _EMU_IN_POINT)}"'


def drawing_run(figure: Figure) -> str:
    size = _size(figure.width, figure.height)
    # The empty frame keeps the group at the size of the figure.
    parts = [Box(0, 0, figure.width, figure.height, "", False), *figure.parts]
    shapes = "".join(_shape(number, part, figure.width) for number, part in enumerate(parts, 2))
    return (
        f"<w:r><w:drawing><wp:inline {_NAMESPACES}><wp:extent {size}/>"
        f'<wp:docPr id="1" name="Section" descr="{escape(figure.caption)}"/>'
        f'<a:graphic><a:graphicData uri="{_GROUP}"><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>'
        f'<a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>'
        f"{shapes}</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"


def _shape(number: int, part: Box | Line | Label, right: float) -> str:
    form, flip, fill, stroke, text = "rect", "", _fill(""), f"<a:ln>{_fill('')}</a:ln>", ""
    if isinstance(part, Box):
        x, y, width, height, fill = part.x, part.y, part.width, part.height, _fill(part.fill)
        stroke = f'<a:ln w="11000">{_fill(INK)}</a:ln>' if part.outlined else stroke
    elif isinstance(part, Line):
        form, x, y = "line", min(part.x, part.end_x), min(part.y, part.end_y)
        width, height = abs(part.end_x - part.x), abs(part.end_y - part.y)
        flip = ' flipV="1"' * ((part.end_x - part.x) * (part.end_y - part.y) < 0)
        stroke = f'<a:ln w="5700">{_fill(INK)}<a:prstDash val="{"dash" if part.dashed else "solid"}"/></a:ln>'
    else:
        x, width, align = {
            "start": (part.x, right - part.x, "left"),
            "middle": (part.x - _LABEL_WIDTH / 2, _LABEL_WIDTH, "center"),
            "end": (0, part.x, "right"),
        }[part.align]
        y, height = part.y - _LABEL_HEIGHT / 2, _LABEL_HEIGHT
        text = (
            f'<wps:txbx><w:txbxContent><w:p><w:pPr><w:spacing w:after="0"/><w:jc w:val="{align}"/></w:pPr>'
            f'<w:r><w:rPr><w:sz w:val="{2 * LABEL_SIZE}"/></w:rPr><w:t>{escape(part.text)}</w:t></w:r></w:p>'
            "</w:txbxContent></wps:txbx>"
        )
    return (
        f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/><wps:cNvSpPr/><wps:spPr><a:xfrm{flip}>'
        f'<a:off x="{round(x * _EMU_IN_POINT)}" y="{round(y * _EMU_IN_POINT)}"/>'
        f"<a:ext {_size(width, height)}/></a:xfrm>"
        f'<a:prstGeom prst="{form}"><a:avLst/></a:prstGeom>{fill}{stroke}</wps:spPr>{text}'
        '<wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/></wps:wsp>'
    )
