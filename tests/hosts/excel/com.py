"""Values as pywin32 hands them over, and the shared cases as Excel would show them."""

from tests.calls import near
from xl_tension.errors import CellError
from xl_tension.functions.ranges import as_rows, is_range

# From xlwings' `cell_errors` and `call_udf`.
RAW_ERRORS = {"#N/A": -2146826246, "#DIV/0!": -2146826281, "#VALUE!": -2146826273}
RAW_SPILL = -2146826243
OMITTED = -2147352572


def marshalled(value):
    if is_range(value):
        return tuple(map(marshalled, value))
    if isinstance(value, CellError):
        return RAW_ERRORS[value.code]
    return float(value) if type(value) is int else value


def shown(expected, error):
    """Rows to compare a result with; `error` gives the form that an error's code takes."""
    return near(
        [
            [
                error(cell.code) if isinstance(cell, CellError) else "" if cell is None else cell
                for cell in row
            ]
            for row in as_rows(expected)
        ]
    )
