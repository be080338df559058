"""A figure or the frame of a sheet, as a group of Word's own shapes."""

from html import escape

from normtrace.report import document as d
from normtrace.report.frame import MM, PAGE_HEIGHT, PAGE_WIDTH, Cell, Frame

_EMU_IN_POINT = 12700
_LABEL_HEIGHT = 15
_GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
_SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
_NAMESPACES = (
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    f'xmlns:wpg="{_GROUP}" xmlns:wps="{_SHAPE}"'
)
# Each drawing numbers its shapes within a range of its own.
_IDS_IN_DRAWING = 10000

# The top left corner, the width and the height.
Place = tuple[float, float, float, float]


def field_runs(code: str, properties: str = "", value: str = "1") -> str:
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {code} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
        f"<w:t>{value}</w:t>",
        '<w:fldChar w:fldCharType="end"/>',
    )
    return "".join(f"<w:r><w:rPr>{properties}</w:rPr>{part}</w:r>" for part in parts)


def figure_run(figure: d.Figure, number: int) -> str:
    """`number` is unique among the drawings of the document."""
    size = _size(figure.width, figure.height)
    return (
        f"<w:r><w:drawing><wp:inline {_NAMESPACES}><wp:extent {size}/>"
        f'<wp:docPr id="{number * _IDS_IN_DRAWING}" name="Figure {number}" descr="{escape(figure.caption)}"/>'
        f"{_group(figure.width, figure.height, [*figure.parts], number)}</wp:inline></w:drawing></w:r>"
    )


def frame_run(frame: Frame, number: int) -> str:
    """It covers the sheet, behind the text."""
    width, height = PAGE_WIDTH * MM, PAGE_HEIGHT * MM
    corner = "".join(
        f'<wp:position{way} relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:position{way}>'
        for way in "HV"
    )
    return (
        f'<w:r><w:drawing><wp:anchor {_NAMESPACES} simplePos="0" relativeHeight="{number}" behindDoc="1" '
        f'locked="0" layoutInCell="0" allowOverlap="1"><wp:simplePos x="0" y="0"/>{corner}'
        f"<wp:extent {_size(width, height)}/><wp:wrapNone/>"
        f'<wp:docPr id="{number * _IDS_IN_DRAWING}" name="Frame {number}"/>'
        f"{_group(width, height, [*frame.lines, *frame.cells], number)}</wp:anchor></w:drawing></w:r>"
    )


def _size(width: float, height: float) -> str:
    return f'cx="{round(width * _EMU_IN_POINT)}" cy="{round(height * _EMU_IN_POINT)}"'


def _group(width: float, height: float, parts: list[d.Part | Cell], number: int) -> str:
    size = _size(width, height)
    # The empty box keeps the group at its size.
    shapes = "".join(
        f'<wps:wsp><wps:cNvPr id="{index}" name="Shape {index}"/><wps:cNvSpPr/>'
        f"{_shape(part, width)}</wps:wsp>"
        for index, part in enumerate(
            [d.Box(0, 0, width, height, "", False), *parts], number * _IDS_IN_DRAWING + 1
        )
    )
    return (
        f'<a:graphic><a:graphicData uri="{_GROUP}"><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>'
        f'<a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>'
        f"{shapes}</wpg:wgp></a:graphicData></a:graphic>"
    )


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"


def _outline(
    place: Place,
    form: str = "rect",
    fill: str = "",
    weight: float = 0,
    dashed: bool = False,
    flipped: bool = False,
) -> str:
    x, y, width, height = place
    flip = ' flipV="1"' * flipped
    dashes = '<a:prstDash val="dash"/>' * dashed
    return (
        f'<wps:spPr><a:xfrm{flip}><a:off x="{round(x * _EMU_IN_POINT)}" y="{round(y * _EMU_IN_POINT)}"/>'
        f'<a:ext {_size(width, height)}/></a:xfrm><a:prstGeom prst="{form}"><a:avLst/></a:prstGeom>'
        f'{_fill(fill)}<a:ln w="{round(weight * _EMU_IN_POINT)}">{_fill("000000" if weight else "")}{dashes}'
        "</a:ln></wps:spPr>"
    )


def _text_box(place: Place, runs: str, align: str, size: float, turned: bool = False) -> str:
    text = (
        f'<w:p><w:pPr><w:spacing w:after="0"/><w:jc w:val="{align}"/>'
        f'<w:rPr><w:sz w:val="{2 * size:.0f}"/></w:rPr></w:pPr>{runs}</w:p>'
    )
    return (
        f"{_outline(place)}<wps:txbx><w:txbxContent>{_turned(text, *place[2:]) if turned else text}"
        '</w:txbxContent></wps:txbx><wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>'
    )


def _turned(paragraph: str, width: float, height: float) -> str:
    """In a table of one cell, since LibreOffice turns no text box within a group."""
    across = f'w:w="{round(20 * width)}"'
    return (
        f'<w:tbl><w:tblPr><w:tblW {across} w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblCellMar>'
        '<w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f"<w:tblGrid><w:gridCol {across}/></w:tblGrid><w:tr><w:trPr><w:cantSplit/>"
        f'<w:trHeight w:val="{round(20 * height) - 40}"/></w:trPr><w:tc><w:tcPr>'
        f'<w:tcW {across} w:type="dxa"/>'
        f'<w:textDirection w:val="btLr"/><w:vAlign w:val="center"/></w:tcPr>{paragraph}</w:tc></w:tr></w:tbl>'
        '<w:p><w:pPr><w:spacing w:after="0" w:line="20" w:lineRule="exact"/></w:pPr></w:p>'
    )


def _run(text: str, size: float, italic: bool = False, lowered: bool = False) -> str:
    properties = (
        "<w:i/>" * italic + f'<w:sz w:val="{2 * size:.0f}"/>' + '<w:vertAlign w:val="subscript"/>' * lowered
    )
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _shape(part: d.Part | Cell, right: float) -> str:
    match part:
        case d.Box():
            outline = _outline(part[:4], fill=part.fill, weight=0.9 * part.outlined)
        case d.Circle():
            corner, across = (part.x - part.radius, part.y - part.radius), 2 * part.radius
            outline = _outline((*corner, across, across), "ellipse", part.fill, 0.6)
        case d.Line():
            run, rise = part.end_x - part.x, part.end_y - part.y
            place = min(part.x, part.end_x), min(part.y, part.end_y), abs(run), abs(rise)
            outline = _outline(place, "line", "", part.weight, part.dashed, run * rise < 0)
        case d.Label():
            runs = "".join(_run(text, d.LABEL_SIZE, *style) for text, *style in d.label_runs(part))
            align = {"start": "left", "middle": "center", "end": "right"}[part.align]
            return _text_box(_label_place(part, right), runs, align, d.LABEL_SIZE)
        case Cell():
            size, inset = f'<w:sz w:val="{2 * part.size:.0f}"/>', 0 if part.centred else 2
            runs = field_runs(part.field, size) if part.field else _run(part.text, part.size)
            place = part.x + inset, part.y, part.width - inset, part.height
            return _text_box(place, runs, "center" if part.centred else "left", part.size, part.turned)
    return outline + "<wps:bodyPr/>"


def _label_place(label: d.Label, right: float) -> Place:
    """As wide as the figure allows, so that the text never wraps."""
    x, half = label.x, min(label.x, right - label.x)
    start, width = {"start": (x, right - x), "middle": (x - half, 2 * half), "end": (0, x)}[label.align]
    return start, label.y - _LABEL_HEIGHT / 2, width, _LABEL_HEIGHT
