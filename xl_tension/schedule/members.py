"""Read a schedule's rows into member fields."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from xl_tension.errors import FieldError, InputError, suggestion
from xl_tension.model.member import FIELDS
from xl_tension.schedule.grids import Grid
from xl_tension.schedule.headers import FIELD_NAMES, Column, Header, find_header, folded
from xl_tension.schedule.numbers import decimal_mark, plain_number
from xl_tension.units import Dimension
from xl_tension.units.reading import Quantity, is_blank

MOST_MEMBERS = 250_000
_NUMERIC = {name for name, kind in FIELDS.items() if isinstance(kind, Quantity)} | {"bolt"}
_MEASURED = {
    name for name, kind in FIELDS.items() if getattr(kind, "dimension", Dimension.NONE) is not Dimension.NONE
}
_TOTALS = {"total", "totals", "sum", "subtotal", "grandtotal"}


@dataclass(slots=True)
class Table:
    grid: Grid
    header: Header
    column_of: dict[str, int]


@dataclass(slots=True)
class Row:
    """One member as the schedule has it. `fault` is set where a cell could not be read."""

    table: Table
    index: int
    fields: dict[str, object]
    fault: FieldError | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def cells(self) -> list[Any]:
        return self.table.grid.rows[self.index]

    def address(self, field: str = "") -> str:
        return self.table.grid.address(self.index, self.table.column_of.get(field))


def mark_text(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else "" if cell is None else str(cell).strip()


def read_rows(
    grids: Sequence[Grid], common: Mapping[str, object], column_map: Mapping[str, str]
) -> tuple[list[Row], list[tuple[str, str]]]:
    """The members of every sheet that is a schedule, and notes by cell on what was not read."""
    for name in [*common, *column_map.values()]:
        if name not in FIELDS:
            raise InputError(f'"{name}" is not a field{suggestion(name, FIELDS)}')
    names = FIELD_NAMES | {folded(heading): name for heading, name in column_map.items()}
    rows: list[Row] = []
    notes: list[tuple[str, str]] = []

    def suffices(found: set[str]) -> bool:
        return (
            len(found) >= 2
            and bool({"section", "shape"} & {*found, *common})
            and not {"status", "capacity"} <= found
        )

    for grid in grids:
        header = find_header(grid, names, suffices)
        if header is None or {"status", "utilisation"} <= {
            folded(column.heading) for column in header.columns
        }:
            if any(grid.rows):
                notes.append((grid.name, "this sheet was not read: it has no schedule with a section column"))
            continue
        notes += [("text", grid.caveat)] if grid.caveat else []
        table = Table(grid, header, _columns_of(grid, header, notes))
        rows += _rows_of(table, common, notes)
    if not rows:
        raise InputError(
            "no members were found: a schedule needs a header row with a section column, and rows below it"
        )
    if len(rows) > MOST_MEMBERS:
        raise InputError(f"the schedule has {len(rows):,} members; the most is {MOST_MEMBERS:,}")
    first_with: dict[object, Row] = {}
    for row in rows:
        if (mark := row.fields.get("id")) and (first := first_with.setdefault(mark, row)) is not row:
            row.warnings.append(f"the mark is repeated from {first.address('id')}")
    return rows, notes


def _columns_of(grid: Grid, header: Header, notes: list[tuple[str, str]]) -> dict[str, int]:
    column_of: dict[str, int] = {}
    for index, column in enumerate(header.columns):
        where = grid.address(header.row, index)
        if column.field in column_of:
            first = header.columns[column_of[column.field]].heading
            raise InputError(
                f'{where}: "{column.heading}" and "{first}" both give {column.field}; rename one'
            )
        if column.field:
            column_of[column.field] = index
        elif column.heading:
            nearest = suggestion(column.heading.split("(")[0].strip(), FIELDS)
            notes.append((where, f'"{column.heading}" is not a field, so it is kept but not used{nearest}'))
    return column_of


def _rows_of(table: Table, common: Mapping[str, object], notes: list[tuple[str, str]]) -> Iterator[Row]:
    grid, header = table.grid, table.header
    used = [(index, header.columns[index]) for index in table.column_of.values()]
    numeric = [index for index, column in used if column.field in _NUMERIC]
    mark = decimal_mark(
        row[index] for row in grid.rows[header.body :] for index in numeric if index < len(row)
    )
    is_service_load = any(
        column.field == "force" and re.match(r"p_?a\b", column.heading, re.I) for _, column in used
    )
    width = max(index for index, column in enumerate(header.columns) if column.heading) + 1
    for index in range(header.body, len(grid.rows)):
        cells = grid.rows[index]
        given = [(column, cells[at]) for at, column in used if at < len(cells) and not is_blank(cells[at])]
        if all(map(is_blank, cells)) if not given else cells == grid.rows[header.row]:
            continue
        if not any(column.field in ("section", "shape") for column, _ in given):
            first = next(cell for cell in cells if not is_blank(cell))
            if folded(first) in _TOTALS or not given:
                notes.append(
                    (grid.address(index), f'"{str(first)[:40]}" is not a member, so the row was passed over')
                )
                continue
        row = Row(table, index, dict(common))
        for column, cell in given:
            try:
                row.fields[column.field] = _value(column, cell, mark, grid.decimal_comma)
            except InputError as error:
                row.fault = row.fault or FieldError(column.field, str(error))
        if is_service_load and folded(row.fields.setdefault("method", "ASD")) != "asd":
            row.fault = FieldError("method", "the force is headed Pa, which is for ASD")
        if not grid.name and not all(map(is_blank, cells[width:])):
            row.fault = FieldError(
                "row", "it has more cells than the header; a comma in a value needs quotes"
            )
        yield row


def _value(column: Column, cell: Any, mark: str, comma_likely: bool) -> object:
    name = column.field
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError(f"the cell is a date ({cell}); a value such as 3/4 or 8.8 must be typed as text")
    if name == "id":
        return mark_text(cell)
    if isinstance(cell, str):
        cell = cell.strip()
        if name == "bolt_grade":
            return cell.replace(",", ".")
        if name in _NUMERIC:
            cell = plain_number(cell, mark, comma_likely)
    if column.unit and name in _MEASURED:
        bare = (
            cell[-1].isdigit() and not any(map(str.isalpha, cell.replace("e", "").replace("E", "")))
            if isinstance(cell, str)
            else type(cell) in (int, float)
        )
        return f"{cell} {column.unit}" if bare and "'" not in str(cell) else cell
    return cell
