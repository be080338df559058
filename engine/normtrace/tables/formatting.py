"""What the fast reader of workbooks leaves out: merged cells, hidden rows, errors and percent formats."""

import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from html import unescape
from importlib.util import find_spec
from xml.etree import ElementTree

Cell = tuple[int, int]  # row and column, from 0


@dataclass
class Formatting:
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)  # first and last cell
    hidden: list[range] = field(default_factory=list)  # rows
    errors: dict[Cell, str] = field(default_factory=dict)  # also times, and formulas with no saved value
    percent: list[Cell] = field(default_factory=list)


def formatting_reader(content: bytes) -> Callable[[str], Formatting | None]:
    """Gives the formatting of a sheet by its name; None where the kind of workbook does not tell it."""
    if not content.startswith(b"PK"):
        return _xls(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if "content.xml" in archive.namelist():
        return _ods(archive).get
    return _xlsx(archive) if "xl/workbook.xml" in archive.namelist() else lambda _: None


def _shows_percent(code: str) -> bool:
    """A sign in quotes is only text, and does not scale the number."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)


def _place(reference: bytes) -> Cell:
    letters = reference.rstrip(b"0123456789")
    column = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    return int(reference[len(letters) :]) - 1, column - 1


def _xlsx(archive: zipfile.ZipFile) -> Callable[[str], Formatting | None]:
    def elements(part: str, path: str) -> list[dict[str, str]]:
        if part not in archive.namelist():
            return []
        found = ElementTree.fromstring(archive.read(part)).iterfind(path)
        return [{key.rpartition("}")[2]: value for key, value in element.items()} for element in found]

    targets = {link["Id"]: link["Target"] for link in elements("xl/_rels/workbook.xml.rels", "*")}
    parts = {tab["name"]: targets.get(tab["id"], "") for tab in elements("xl/workbook.xml", "{*}sheets/*")}
    codes = {"9": "0%", "10": "0.00%"}
    codes |= {found["numFmtId"]: found["formatCode"] for found in elements("xl/styles.xml", "{*}numFmts/*")}
    styles = [codes.get(style.get("numFmtId", ""), "") for style in elements("xl/styles.xml", "{*}cellXfs/*")]
    percent = "|".join(str(place) for place, code in enumerate(styles) if _shows_percent(code)).encode()

    def read(name: str) -> Formatting | None:
        part = parts.get(name, "")
        part = part[1:] if part.startswith("/") else f"xl/{part}"
        return _scan_sheet(archive.read(part), percent) if part in archive.namelist() else None

    return read


def _scan_sheet(xml: bytes, percent_styles: bytes) -> Formatting | None:
    """Searches for the few marked cells, since parsing them all takes longer than the whole batch."""
    if prefix := re.search(rb"<(\w+:)sheetData", xml):
        xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
    if not re.search(rb'<c [^>]*\br="', xml):
        return None
    found, cell = Formatting(), rb'<c(?=[^>]* r="([A-Z]+\d+)")'
    for first, last in re.findall(rb'<mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"', xml):
        found.merged.append((_place(first), _place(last)))
    for row in re.findall(rb'<row(?=[^>]* hidden="(?:1|true)")[^>]* r="(\d+)"', xml):
        found.hidden.append(range(int(row) - 1, int(row)))
    if b"</f>" in xml:
        unsaved = cell + rb'(?![^>]* t="str")[^>]*><f[^>]*>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>'
        found.errors |= {_place(at): "=" + unescape(text.decode()) for at, text in re.findall(unsaved, xml)}
    if b' t="e"' in xml:
        failed = cell + rb'(?=[^>]* t="e")[^>]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]*)'
        found.errors |= {_place(at): text.decode() for at, text in re.findall(failed, xml)}
    if percent_styles:
        found.percent += map(_place, re.findall(cell + rb'[^>]* s="(?:' + percent_styles + rb')"', xml))
    return found


def _xls(content: bytes) -> Callable[[str], Formatting | None]:
    if find_spec("xlrd") is None:
        return lambda _: None
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
    except Exception:  # xlrd is stricter than the reader of values, and raises errors of many kinds
        return lambda _: None
    codes = {key: found.format_str or "" for key, found in book.format_map.items()}
    percent = [_shows_percent(codes.get(style.format_key, "")) for style in book.xf_list]

    def read(name: str) -> Formatting:
        sheet, found = book.sheet_by_name(name), Formatting()
        found.merged += (
            ((top, left), (below - 1, right - 1)) for top, below, left, right in sheet.merged_cells
        )
        found.hidden += (range(row, row + 1) for row, about in sheet.rowinfo_map.items() if about.hidden)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found.errors[row, column] = xlrd.error_text_from_code.get(cell.value, "#N/A")
                elif cell.ctype == xlrd.XL_CELL_NUMBER and percent[cell.xf_index]:
                    found.percent.append((row, column))
        return found

    return read


def _ods(archive: zipfile.ZipFile) -> dict[str, Formatting]:
    table = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
    sheets: dict[str, Formatting] = {}
    found, row = Formatting(), 0
    with archive.open("content.xml") as file:
        for _, element in ElementTree.iterparse(file):
            if element.tag == f"{table}table":
                sheets[element.get(f"{table}name", "")] = found
                found, row = Formatting(), 0
            elif element.tag == f"{table}table-row":
                rows = range(row, row + int(element.get(f"{table}number-rows-repeated", 1)))
                if element.get(f"{table}visibility", "visible") != "visible":
                    found.hidden.append(rows)
                _scan_ods_row(element, rows, found)
                row = rows.stop
                element.clear()
    return sheets


def _scan_ods_row(cells: ElementTree.Element, rows: range, found: Formatting) -> None:
    column = 0
    for cell in cells:
        about = {key.rpartition("}")[2]: value for key, value in cell.items()}
        types = [value for key, value in cell.items() if key.endswith("}value-type")]
        columns = range(column, column + int(about.get("number-columns-repeated", 1)))
        height, width = (int(about.get(f"number-{axis}-spanned", 1)) for axis in ("rows", "columns"))
        if height * width > 1:
            found.merged.append(((rows.start, column), (rows.start + height - 1, column + width - 1)))
        if "percentage" in types:
            found.percent += ((row, place) for row in rows for place in columns)
        elif "error" in types or "time" in types:
            found.errors |= {(row, place): "".join(cell.itertext()) for row in rows for place in columns}
        column = columns.stop
