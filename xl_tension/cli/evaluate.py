"""xl-tension eval"""

import argparse
import sys

from xl_tension.errors import CellError
from xl_tension.hosts.headless.engine import Unevaluated, evaluate_formula


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("formula", help='as typed in a cell, such as "=PHI_PN_YIELD(50,6.16)"')


def _shown(value: object) -> str:
    if isinstance(value, Unevaluated):
        return "#VALUE!"
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.10g}" if isinstance(value, float) else "" if value is None else str(value)


def run(options: argparse.Namespace) -> int:
    rows, reasons = evaluate_formula(options.formula)
    for row in rows:
        print("\t".join(map(_shown, row)))
    if not any(isinstance(value, CellError | Unevaluated) for row in rows for value in row):
        return 0
    for reason in dict.fromkeys(reasons):
        print(reason, file=sys.stderr)
    return 2
