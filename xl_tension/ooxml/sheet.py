"""The cells of one worksheet. Rows that are not changed are written back as they came."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass

from xl_tension.errors import CellError, InputError

Place = tuple[int, int]  # Row and column, from 1.

_DATA = re.compile(r"<sheetData\s*/>|<sheetData>(.*)</sheetData>", re.S)
_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.S)
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.S)
_FORMULA = re.compile(r"<f\b([^>]*?)(?:/>|>(.*?)</f>)", re.S)
_ATTRIBUTE = re.compile(r'([\w:]+)="([^"]*)"')
_ADDRESS = re.compile(r"\$?([A-Z]+)\$?(\d+)")
_UNWRITABLE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f\ufffe\uffff]")


def column_letters(column: int) -> str:
    return (column_letters((column - 1) // 26) if column > 26 else "") + chr(ord("A") + (column - 1) % 26)


def address_of(place: Place) -> str:
    return f"{column_letters(place[1])}{place[0]}"


def corners_of(reference: str) -> list[Place]:
    """The one place of A1, or the two of A1:B2."""
    return [
        (int(row), sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])))
        for letters, row in _ADDRESS.findall(reference)
    ]


def places_of(reference: str) -> list[Place]:
    corners = corners_of(reference)
    (top, left), (bottom, right) = corners[0], corners[-1]
    return [(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)]


def escaped(text: str) -> str:
    return html.escape(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text), quote=False)


def _attributes(values: dict[str, str]) -> str:
    return "".join(f' {name}="{value}"' for name, value in values.items())


@dataclass
class Cell:
    """`formula` is None in a constant, and empty where it is shared. `stored` is the value's XML."""

    attributes: dict[str, str]
    formula: str | None
    formula_attributes: dict[str, str]
    stored: str

    def store(self, value: object) -> None:
        """Set the stored value and keep the formula and the format. Text is never read as anything else."""
        kind = ""
        if value is None:
            self.stored = ""
        elif isinstance(value, CellError):
            kind, self.stored = "e", f"<v>{value.code}</v>"
        elif isinstance(value, bool):
            kind, self.stored = "b", f"<v>{value:d}</v>"
        elif isinstance(value, int | float):
            self.stored = f"<v>{float(value)!r}</v>"
        elif self.formula is None:
            kind, self.stored = "inlineStr", f'<is><t xml:space="preserve">{escaped(str(value))}</t></is>'
        else:
            kind, self.stored = "str", f"<v>{escaped(str(value))}</v>"
        kept = {name: text for name, text in self.attributes.items() if name not in ("t", "vm")}
        self.attributes = kept | ({"t": kind} if kind else {})

    def make_constant(self, value: object) -> None:
        self.formula = None
        self.attributes.pop("cm", None)
        self.store(value)

    def xml(self) -> str:
        formula = ""
        if self.formula is not None:
            formula = f"<f{_attributes(self.formula_attributes)}>{html.escape(self.formula, quote=False)}</f>"
        return f"<c{_attributes(self.attributes)}>{formula}{self.stored}</c>"


class Sheet:
    def __init__(self, xml: str) -> None:
        data = _DATA.search(xml)
        if data is None:
            raise InputError("a sheet is not written as Excel writes it; open the workbook and save it")
        self._before, self._after = xml[: data.start()], xml[data.end() :]
        self._rows: dict[int, tuple[str, str]] = {}
        self._opened: dict[int, dict[int, Cell]] = {}
        number = 0
        for attributes, cells in _ROW.findall(data[1] or ""):
            stated = re.search(r'\br="(\d+)"', attributes)
            number = int(stated[1]) if stated else number + 1
            self._rows[number] = attributes if stated else f' r="{number}"{attributes}', cells

    def _row(self, number: int) -> dict[int, Cell]:
        if number not in self._opened:
            cells, column = self._opened.setdefault(number, {}), 0
            for text, inner in _CELL.findall(self._rows.setdefault(number, (f' r="{number}"', ""))[1]):
                attributes, found = dict(_ATTRIBUTE.findall(text)), _FORMULA.search(inner)
                column = corners_of(attributes["r"])[0][1] if "r" in attributes else column + 1
                attributes["r"] = address_of((number, column))
                formula = html.unescape(found[2] or "") if found else None
                kind = dict(_ATTRIBUTE.findall(found[1])) if found else {}
                cells[column] = Cell(attributes, formula, kind, _FORMULA.sub("", inner))
        return self._opened[number]

    def cell(self, place: Place) -> Cell:
        """The cell at a place, made if the sheet has none there."""
        return self._row(place[0]).setdefault(place[1], Cell({"r": address_of(place)}, None, {}, ""))

    def cells(self, holding: str = "") -> Iterator[tuple[Place, Cell]]:
        """The cells of each row whose XML has this text."""
        for number in [number for number, (_, xml) in self._rows.items() if holding in xml]:
            yield from (((number, column), cell) for column, cell in list(self._row(number).items()))

    def formulas(self) -> dict[Place, Cell]:
        return {place: cell for place, cell in self.cells("<f") if cell.formula is not None}

    def xml(self) -> str:
        rows, before = [], self._before
        for number, (attributes, cells) in sorted(self._rows.items()):
            if number in self._opened:
                attributes = re.sub(r' spans="[^"]*"', "", attributes)
                cells = "".join(cell.xml() for _, cell in sorted(self._opened[number].items()))
            rows.append(f"<row{attributes}>{cells}</row>")
        if stated := re.search(r'<dimension ref="([^"]*)"', before):
            places = corners_of(stated[1]) + [
                (row, column) for row, cells in self._opened.items() for column in cells
            ]
            down, across = zip(*places, strict=True)
            extent = f"{address_of((min(down), min(across)))}:{address_of((max(down), max(across)))}"
            before = before.replace(stated[0], f'<dimension ref="{extent}"')
        return f"{before}<sheetData>{''.join(rows)}</sheetData>{self._after}"
