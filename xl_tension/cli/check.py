"""xl-tension check"""

import argparse
import json
from pathlib import Path

from xl_tension.cli.schedule_options import (
    add_paper_option,
    add_schedule_options,
    exit_code,
    input_files,
    run_schedule,
    tally,
)
from xl_tension.errors import require
from xl_tension.files import write_whole
from xl_tension.schedule.results.table import FORCE_UNITS, result_csv
from xl_tension.schedule.run import Checked, Run
from xl_tension.units.systems import figures


def configure(parser: argparse.ArgumentParser) -> None:
    add_schedule_options(parser)
    parser.add_argument("-o", "--output", type=Path, help="write the results to an .xlsx or .csv file")
    parser.add_argument("--json", action="store_true", help="print a list of results and nothing else")
    parser.add_argument(
        "--suggest", action="store_true", help="add the lightest passing section of each member's family"
    )
    add_paper_option(parser)


def run(options: argparse.Namespace) -> int:
    suffix = options.output.suffix.lower() if options.output else ".xlsx"
    require(suffix in (".xlsx", ".csv"), f"{options.output} must end in .xlsx or .csv")
    checked = run_schedule(options, options.suggest)
    if options.output:
        from xl_tension.schedule.results.workbook import result_workbook

        content = result_csv(checked) if suffix == ".csv" else result_workbook(checked, options.paper)
        write_whole(options.output, content, input_files(options))
    if options.json:
        print(json.dumps([_as_json(member, checked.suggested) for member in checked.members], indent=1))
    else:
        if not options.output:
            _print_table(checked)
        print(tally(checked))
    return exit_code(checked)


def _as_json(member: Checked, suggested: bool) -> dict[str, object]:
    return member.result.as_dict() | (
        {"lightest": member.lightest, "saving": member.saving} if suggested else {}
    )


def _print_table(checked: Run) -> None:
    rows = [
        ["id", "section", "status", "force", "capacity", "ratio", "governing", "lightest" * checked.suggested]
    ]
    notes: dict[str, list[str]] = {}
    for member in checked.members:
        result = member.result
        forces = [
            "" if value is None else f"{figures(value)} {FORCE_UNITS[result.units]}"
            for value in (result.force, result.capacity)
        ]
        ratio = "" if result.utilisation is None else f"{result.utilisation:.3f}"
        rows.append(
            [result.id, result.section, result.status, *forces, ratio, result.governing, member.lightest]
        )
        said = [f"{result.status}: {result.message}"] if result.message else []
        said += [f"Not checked: {text}" for text in result.not_checked if text not in result.message]
        for text in [*said, *(f"Warning: {text}" for text in result.warnings)]:
            notes.setdefault(text, []).append(result.id or member.row.address())
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell.rjust(width) if 3 <= index <= 5 else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        print("  ".join(cells).rstrip())
    print()
    for text in sorted(notes):
        print(f"{text} [{', '.join(notes[text])}]")
