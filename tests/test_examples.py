"""Every function gives the answer that its help shows."""

import pytest

from tests.calls import call
from xl_tension.functions import FUNCTIONS
from xl_tension.functions.ranges import as_rows


@pytest.mark.parametrize("name", FUNCTIONS)
def test_example_gives_its_answer(name):
    example = FUNCTIONS[name].example
    rows = as_rows(call(name, *example.arguments))
    assert rows == [pytest.approx(row, rel=1e-3) for row in as_rows(example.answer)]
