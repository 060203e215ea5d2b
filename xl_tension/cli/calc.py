"""xl-tension calc"""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from xl_tension.errors import InputError
from xl_tension.files import write_whole
from xl_tension.hosts.headless.recalculation import Recalculation
from xl_tension.ooxml.package import Package, unpacked


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("workbook", type=Path, help="an .xlsx or .xlsm")
    parser.add_argument("-o", "--output", type=Path, required=True, help="the copy to write")


def rewrite(options: argparse.Namespace, change: Callable[[Recalculation], None]) -> int:
    try:
        recalculation = Recalculation(Package(unpacked(options.workbook.read_bytes())))
        change(recalculation)
    except InputError as error:
        raise InputError(f"{options.workbook}: {error}") from None
    write_whole(options.output, recalculation.content(), [options.workbook])
    problems = recalculation.problems()
    for problem in problems:
        print(problem, file=sys.stderr)
    return 2 if problems else 0


def run(options: argparse.Namespace) -> int:
    return rewrite(options, Recalculation.store_values)
