"""Answer the extension's calls: one line of JSON in, one line out. An error is {"error": code}."""

import json
import sys
from typing import Any

from xl_tension.errors import CellError, InputError
from xl_tension.functions import FUNCTIONS
from xl_tension.functions.ranges import as_rows
from xl_tension.hosts.libreoffice.blanks import restored


def answer(name: str, values: list[Any], decimal_mark: str) -> list[list[Any]]:
    function = FUNCTIONS.get(name)
    if function is None:
        return [[CellError("#NAME?")]]
    try:
        return as_rows(function.call(*restored(function, values, decimal_mark)))
    except InputError as error:
        # TENSION_EXPLAIN shows reasons as text.
        return [[str(error) if function.variadic else CellError("#VALUE!")]]


def serve() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps(answer(*request), default=lambda error: {"error": error.code}), flush=True)


if __name__ == "__main__":
    serve()
