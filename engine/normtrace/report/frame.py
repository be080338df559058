"""The frame of an A4 sheet with the title blocks of ГОСТ Р 21.101 for text documents: forms 5 and 6."""

from itertools import accumulate, pairwise
from textwrap import wrap
from typing import NamedTuple

from normtrace.model.case import Case
from normtrace.model.i18n import tr
from normtrace.report.document import Line, Particulars
from normtrace.report.prose import printable

MM = 72 / 25.4
# In millimetres. The text keeps 5 mm from the sides of the frame, and 10 mm from its top and the title block.
PAGE_WIDTH, PAGE_HEIGHT, TEXT_WIDTH = 210, 297, 175
TEXT_LEFT, TEXT_TOP, TEXT_BOTTOM, FIRST_TEXT_BOTTOM = 25, 15, 30, 55
UNFRAMED_TEXT_BOTTOM = 20
_LEFT, _RIGHT, _TOP, _BOTTOM = 20, 205, 5, 292
_THICK, _THIN = 1.4, 0.5
_ROW, _CHANGE_COLUMNS = 5, (10, 10, 10, 10, 15, 10)
_SMALLEST_TYPE, _LETTER_WIDTH, _LINE_HEIGHT = 6, 0.56, 1.15

# They stand for the number of the sheet and for the count of sheets, and are named as Word names them.
SHEET, SHEETS = "PAGE", "NUMPAGES"


class Cell(NamedTuple):
    """In points, from the top left corner of the sheet."""

    x: float
    y: float
    width: float
    height: float
    text: str
    size: float
    centred: bool = True
    turned: bool = False  # it reads upwards
    field: str = ""  # SHEET or SHEETS, in place of a text


class Frame(NamedTuple):
    lines: list[Line]
    cells: list[Cell]


def particulars_of(case: Case, title: str) -> Particulars:
    return Particulars(title, *(printable(case.text(key)) for key in Particulars._fields[1:]))


def first_frame(particulars: Particulars) -> Frame:
    """With the title block of 185 × 40 mm."""
    sheet, top = _Sheet(), _BOTTOM - 40
    sheet.changes(top, _BOTTOM)
    signers = {
        0: (tr("Prep."), particulars.author),
        1: (tr("Chkd."), particulars.checker),
        3: (tr("Stds. check"), particulars.inspector),
    }
    for row, (role, name) in signers.items():
        sheet.write(20, top + 15 + _ROW * row, 20, _ROW, role, centred=False)
        sheet.write(40, top + 15 + _ROW * row, 20, _ROW, name, centred=False)
    for row in range(1, 5):
        sheet.rule(20, top + 15 + _ROW * row, 85, top + 15 + _ROW * row, _THIN)
    sheet.write(85, top, 120, 15, particulars.code, 16)
    sheet.write(85, top + 15, 70, 25, particulars.name, 11)
    sheet.write(155, top + 25, 50, 15, particulars.organisation, 11)
    for x, width, head, text, field in (
        (155, 15, tr("Stage"), particulars.stage, ""),
        (170, 15, tr("Sheet"), "", SHEET),
        (185, 20, tr("Sheets"), "", SHEETS),
    ):
        sheet.write(x, top + 15, width, _ROW, head)
        sheet.write(x, top + 20, width, _ROW, text, 10, field=field)
        sheet.rule(x, top + 15, x, _BOTTOM if x == 155 else top + 25)
    for x, y in ((85, 15), (155, 20), (155, 25)):
        sheet.rule(x, top + y, _RIGHT, top + y)
    return sheet.frame


def later_frame(particulars: Particulars) -> Frame:
    """With the title block of 185 × 15 mm."""
    sheet, top = _Sheet(), _BOTTOM - 15
    sheet.changes(top, _BOTTOM)
    sheet.write(85, top, 110, 15, particulars.code, 16)
    sheet.write(195, top, 10, 7, tr("Sheet"))
    sheet.write(195, top + 7, 10, 8, "", 10, field=SHEET)
    sheet.rule(195, top, 195, _BOTTOM)
    sheet.rule(195, top + 7, _RIGHT, top + 7)
    return sheet.frame


class _Sheet:
    """Takes millimetres."""

    def __init__(self) -> None:
        self.frame = Frame([], [])
        corners = ((_LEFT, _TOP), (_RIGHT, _TOP), (_RIGHT, _BOTTOM), (_LEFT, _BOTTOM), (_LEFT, _TOP))
        for start, end in pairwise(corners):
            self.rule(*start, *end)
        self._archive_columns()
        self.write(170, _BOTTOM, 35, 4.5, tr("Format A4"), 8)

    def _archive_columns(self) -> None:
        for y, height, text in (
            (207, 25, tr("Replaces No.")),
            (232, 35, tr("Signature and date")),
            (267, 25, tr("Original No.")),
        ):
            self.write(8, y, 5, height, text, turned=True)
            self.rule(8, y, _LEFT, y)
        self.rule(8, _BOTTOM, _LEFT, _BOTTOM)
        for x in (8, 13):
            self.rule(x, 207, x, _BOTTOM)

    def rule(self, x: float, y: float, end_x: float, end_y: float, weight: float = _THICK) -> None:
        self.frame.lines.append(Line(x * MM, y * MM, end_x * MM, end_y * MM, weight=weight))

    def write(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        text: str,
        size: float = 8,
        centred: bool = True,
        turned: bool = False,
        field: str = "",
    ) -> None:
        if text or field:
            along, across = (height, width) if turned else (width, height)
            text, size = _fitted(text, size, along * MM, across * MM)
            self.frame.cells.append(
                Cell(x * MM, y * MM, width * MM, height * MM, text, size, centred, turned, field)
            )

    def changes(self, top: float, bottom: float) -> None:
        """The table of changes. Its columns go on down to the foot of the block, the first four in pairs."""
        self.rule(_LEFT, top, _RIGHT, top)
        edges = list(accumulate(_CHANGE_COLUMNS, initial=_LEFT))
        for row, weight in ((1, _THIN), (2, _THICK), (3, _THICK)):
            self.rule(_LEFT, top + row * _ROW, edges[-1], top + row * _ROW, weight)
        heads = (tr("Rev."), tr("Areas"), tr("Sheet"), tr("Doc."), tr("Sign."), tr("Date"))
        for index, ((left, right), head) in enumerate(zip(pairwise(edges), heads, strict=True)):
            self.write(left, top + 2 * _ROW, right - left, _ROW, head)
            self.rule(right, top, right, top + 3 * _ROW if index in (0, 2) else bottom)


def _fitted(text: str, size: float, length: float, depth: float) -> tuple[str, float]:
    """The largest type in which the text fits its cell. What fits in none is cut short."""
    while True:
        letters, lines = int(length / (_LETTER_WIDTH * size)), int(depth / (_LINE_HEIGHT * size))
        wrapped = wrap(text, letters)
        whole_words = all(len(word) <= letters for word in text.split())
        if len(wrapped) <= lines and whole_words:
            return text, size
        if size <= _SMALLEST_TYPE:
            return " ".join(wrap(text, letters, max_lines=lines, placeholder="…")), size
        size -= 0.5
