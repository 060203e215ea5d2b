"""What the commands that read a schedule share."""

import argparse
import sys
from pathlib import Path

from xl_tension.errors import InputError
from xl_tension.model.result import Status
from xl_tension.schedule.forces.envelope import apply_forces
from xl_tension.schedule.forces.layouts import exports_in
from xl_tension.schedule.grids import read_grids
from xl_tension.schedule.members import read_rows
from xl_tension.schedule.results.table import counts_of
from xl_tension.schedule.run import Run, check_rows


def _pair(text: str) -> tuple[str, str]:
    left, equals, right = text.rpartition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'"{text}" has no =')
    return left.strip(), right.strip()


def add_schedule_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "schedule", type=Path, help="a table of members: .xlsx, .xlsm, .xls, .ods, CSV or tab text"
    )
    parser.add_argument(
        "--set",
        type=_pair,
        action="append",
        default=[],
        metavar="FIELD=VALUE",
        help="a value for every row that leaves it blank",
    )
    parser.add_argument(
        "--column",
        type=_pair,
        action="append",
        default=[],
        metavar="HEADING=FIELD",
        help="the field that a column holds",
    )
    parser.add_argument("--encoding", help="of text files that are not UTF-8, UTF-16 or Windows-1252")
    parser.add_argument(
        "--forces", type=Path, metavar="EXPORT", help="member forces from an analysis program, joined by mark"
    )
    parser.add_argument(
        "--tension", choices=("positive", "negative"), help="the sign of tension in a plain force table"
    )
    parser.add_argument(
        "--case", action="append", default=[], metavar="NAME", help="use only this load case; * is a wildcard"
    )


def add_paper_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--paper", choices=("A4", "Letter"), default="A4", help="paper size; A4 if omitted")


def input_files(options: argparse.Namespace) -> list[Path]:
    return [path for path in (options.schedule, options.forces) if path]


def _show_progress(done: int, total: int) -> None:
    print(f"\rChecked {done:,} of {total:,}\r", end="", file=sys.stderr, flush=True)


def run_schedule(options: argparse.Namespace, suggest: bool = False) -> Run:
    """Read and check the schedule, and tell the user what was not read."""
    rows, notes = read_rows(
        read_grids(options.schedule, options.encoding), dict(options.set), dict(options.column)
    )
    method: list[str] = []
    if options.forces:
        exports = exports_in(read_grids(options.forces, options.encoding), options.tension)
        method, unmatched = apply_forces(rows, exports, options.case)
        notes += unmatched
    elif options.tension or options.case:
        raise InputError(
            "--tension and --case apply to --forces; a schedule's own forces are tension positive"
        )
    shown = sys.stderr.isatty() and len(rows) > 200
    run = Run(check_rows(rows, suggest, _show_progress if shown else None), notes, method, suggest)
    if shown:
        print(" " * 40, end="\r", file=sys.stderr)
    lines = [*method, *(f"{where}: {note}" for where, note in notes[:20])]
    lines += [f"and {len(notes) - 20} more notes, which -o OUT.xlsx lists"] if len(notes) > 20 else []
    for line in lines:
        print(line, file=sys.stderr)
    return run


def tally(run: Run) -> str:
    return ", ".join(f"{count} {status}" for status, count in counts_of(run).items() if count)


def exit_code(run: Run) -> int:
    statuses = {member.result.status for member in run.members}
    return 2 if Status.ERROR in statuses else 0 if statuses == {Status.PASS} else 1
