"""Find a table's header among title rows, and tell which field each column holds."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from xl_tension.errors import InputError
from xl_tension.model.member import FIELDS
from xl_tension.schedule.grids import Grid
from xl_tension.units import parse_measure
from xl_tension.units.reading import is_blank

HEADER_SEARCH_ROWS = 50
_OTHER_NAMES = {
    "id": "mark member memberid membermark ref tag name piecemark",
    "section": "profile size sectionname sectionsize designation",
    "grade": "steel material steelgrade",
    "force": "pu pa ned nted tu tension axial axialforce load designforce",
    "length": "l unbracedlength memberlength",
    "code": "designcode standard",
    "connection": "connectiontype endconnection endtype",
    "bolt": "boltsize boltdiameter boltdia",
    "bolt_grade": "boltclass",
    "bolts": "boltsperline noofbolts numberofbolts nbolts",
    "lines": "boltlines",
    "pitch": "p1 boltpitch",
    "gauge": "p2 gage",
    "end": "e1 enddistance",
    "edge": "e2 edgedistance",
    "gusset_t": "gussetthickness",
    "case": "loadcase combination combo",
}
_UNITLESS = ("", "-", "text", "unitless", "units", "unit")
_NAMING = ("id", "section", "member", "compound")
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]\s*", re.S)


def folded(text: object) -> str:
    return re.sub(r"[\W_]", "", str(text).lower())


FIELD_NAMES = {folded(name): name for name in FIELDS} | {
    other: name for name, others in _OTHER_NAMES.items() for other in others.split()
}


class Column(NamedTuple):
    """`field` is empty in a column of the user's own."""

    heading: str
    field: str
    unit: str


class Header(NamedTuple):
    """`row` is the header's first row, and `body` the first row below it and its units."""

    row: int
    body: int
    columns: list[Column]


def _text(cell: Any) -> str:
    return "" if is_blank(cell) else " ".join(unicodedata.normalize("NFKC", str(cell)).split())


def _is_unit(text: str) -> bool:
    try:
        return bool(text) and not text[0].isdigit() and bool(parse_measure(f"1 {text}").unit)
    except InputError:
        return False


def _column(heading: str, field_of: Callable[[str], str]) -> Column:
    if field := field_of(heading):
        return Column(heading, field, "")
    if found := _BRACKETED.fullmatch(heading):
        # Brackets may hold a unit that we do not know, so it is kept, and refused with each value.
        return Column(heading, field_of(found[1]), "" if found[2].strip() in ("", "-") else found[2].strip())
    name, _, unit = heading.replace("_", " ").rpartition(" ")
    return Column(heading, field_of(name), unit) if _is_unit(unit) else Column(heading, "", "")


def _joined(upper: list[str], lower: list[str], field_of: Callable[[str], str]) -> list[Column]:
    """Two header rows as one. A blank above is taken to be merged with the heading to its left."""
    columns, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        group = above or group
        readings = [f"{group} {below}", group.removesuffix("s") + f" {below}", below] if below else [above]
        candidates = [_column(reading.strip(), field_of) for reading in readings]
        columns.append(
            next((one for one in candidates if one.field), Column(f"{above} {below}".strip(), "", ""))
        )
    return columns


def _units_row(columns: list[Column], cells: list[str]) -> list[str]:
    """Each column's unit, if this row names no member and holds no figure. An unknown one is kept too."""
    units = ["" if (unit := cell.strip("()[] ")).lower() in _UNITLESS else unit for cell in cells]
    stated = [
        (column.field, unit) for column, unit in zip(columns, units, strict=True) if column.field and unit
    ]
    is_data = any(
        field in _NAMING or (re.search(r"\d", unit) and not _is_unit(unit)) for field, unit in stated
    )
    return units if stated and not is_data else []


def find_header(grid: Grid, names: Mapping[str, str], suffices: Callable[[set[str]], bool]) -> Header | None:
    """The first row, or pair of rows, whose fields suffice. `names` maps a folded heading to its field."""

    def field_of(heading: str) -> str:
        return names.get(folded(heading), "")

    def fields(columns: list[Column]) -> set[str]:
        return {column.field for column in columns} - {""}

    top = grid.rows[: HEADER_SEARCH_ROWS + 2]
    width = max(map(len, top), default=0)
    texts = [[_text(cell) for cell in row] + [""] * (width - len(row)) for row in [*top, [], []]]
    for index, row in enumerate(texts[: min(len(top), HEADER_SEARCH_ROWS)]):
        columns, body = [_column(heading, field_of) for heading in row], index + 1
        below = texts[body]
        if sum(map(bool, row)) > 1 and not any(re.match(r"[-+]?\d", cell) for cell in below):
            both = _joined(row, below, field_of)
            alone = fields([_column(heading, field_of) for heading in below])
            if len(fields(both)) > max(len(fields(columns)), len(alone)):
                columns, body = both, body + 1
        if suffices(fields(columns)):
            if units := _units_row(columns, texts[body]):
                columns = [
                    one._replace(unit=unit or one.unit) for one, unit in zip(columns, units, strict=True)
                ]
                body += 1
            return Header(index, body, columns)
    return None
