"""Map a function over ranges: a column against a row gives a grid."""

from collections.abc import Callable, Sequence
from typing import Any

from xl_tension.errors import CellError

MOST_CELLS = 1_048_576


def is_range(value: object) -> bool:
    return isinstance(value, list | tuple)


def as_rows(value: Any) -> list[list[Any]]:
    """A cell, a flat row or rows, as rows."""
    if not is_range(value):
        return [[value]]
    if value and all(map(is_range, value)):
        return [list(row) or [None] for row in value]
    return [list(value) or [None]]


def map_over(call: Callable[[Sequence[Any]], Any], values: Sequence[Any], names: dict[int, str]) -> Any:
    """Call once a cell. `names` has the position and name of each argument that is mapped."""
    height = max(len(values[index]) for index in names)
    width = max(len(row) for index in names for row in values[index])
    if height * width > MOST_CELLS:
        return CellError("#VALUE!", f"the ranges make {height} by {width} results; the most is {MOST_CELLS}")
    for index, name in names.items():
        rows = values[index]
        if len(rows) not in (1, height) or {len(row) for row in rows} not in ({1}, {width}):
            size = f"{len(rows)} by {len(rows[0])}"
            return CellError("#VALUE!", f"{name} is {size} cells, which does not fit {height} by {width}")

    def cell(row: int, column: int) -> Any:
        chosen = list(values)
        for index in names:
            cells = values[index][row % len(values[index])]
            chosen[index] = cells[column % len(cells)]
        result = call(chosen)
        if is_range(result):
            return CellError("#VALUE!", "this function spills, so it cannot also map over a range")
        return result

    return [[cell(row, column) for column in range(width)] for row in range(height)]
