"""Call the spreadsheet functions as a host does."""

from xl_tension.errors import CellError
from xl_tension.functions import FUNCTIONS


def call(name, *values):
    """The result of a call that must succeed."""
    result = FUNCTIONS[name].call(*values)
    assert not isinstance(result, CellError), f"{name}{values}: {result}"
    return result


def reason(name, *values):
    """The reason of a call that must give a cell error."""
    result = FUNCTIONS[name].call(*values)
    assert isinstance(result, CellError), f"{name}{values} gave {result}"
    return result.reason
