"""Call the spreadsheet functions as a host does."""

import pytest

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


def near(expected, rel=1e-3):
    """`expected`, with every number in it compared to a tolerance."""
    if isinstance(expected, list | tuple):
        return [near(item, rel) for item in expected]
    return pytest.approx(expected, rel=rel) if type(expected) in (int, float) else expected
