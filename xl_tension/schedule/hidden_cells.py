"""Errors, and formulas with no stored value, which the workbook reader gives as blanks."""

import re
from typing import Any

from xl_tension.errors import CellError, InputError
from xl_tension.ooxml.package import Package
from xl_tension.ooxml.sheet import Sheet, corners_of

MOST_CELLS = 40_000_000
_UNCALCULATED = CellError("#N/A", "(a formula with no stored value; open the workbook and save it)")


def refuse_vast_sheets(package: Package) -> None:
    """The reader makes a cell for every place up to the last one used."""
    for name, part in package.sheets.items():
        if size := re.search(rb'dimension ref="([A-Z]+\d+:[A-Z]+\d+)"', package.parts[part][:4096]):
            rows, columns = corners_of(size[1].decode())[-1]
            if rows * columns > MOST_CELLS:
                raise InputError(
                    f"sheet {name} spans over {MOST_CELLS:,} cells; delete what is not the table"
                )


def restore_errors(package: Package, name: str, rows: list[list[Any]]) -> None:
    """Put a CellError in each such cell, so that it is never taken for a field left out."""
    part = package.sheets[name]
    if not re.search(rb'[<:]f[ >]| t="e"', package.parts[part]):
        return
    sheet = Sheet(package.text(part))
    for (row, column), cell in (*sheet.cells("<f"), *sheet.cells('t="e"')):
        kind, stored = cell.attributes.get("t"), re.sub(r"<[^>]*>", "", cell.stored)
        if kind == "e" or (cell.formula is not None and not stored and kind != "str"):
            rows.extend([] for _ in range(row - len(rows)))
            rows[row - 1].extend([""] * (column - len(rows[row - 1])))
            rows[row - 1][column - 1] = CellError(stored) if stored else _UNCALCULATED
