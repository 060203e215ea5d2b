"""Every function gives the answer that its help shows."""

import pytest

from tests.calls import call, near
from xl_tension.functions import FUNCTIONS
from xl_tension.functions.ranges import as_rows


@pytest.mark.parametrize("name", FUNCTIONS)
def test_example_gives_its_answer(name):
    example = FUNCTIONS[name].example
    rows = as_rows(call(name, *example.arguments))
    assert rows == near(as_rows(example.answer))
