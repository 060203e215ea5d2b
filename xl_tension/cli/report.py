"""xl-tension report"""

import argparse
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


def configure(parser: argparse.ArgumentParser) -> None:
    add_schedule_options(parser)
    parser.add_argument("-o", "--output", type=Path, required=True, help="the .xlsx or .pdf to write")
    add_paper_option(parser)


def run(options: argparse.Namespace) -> int:
    from xl_tension.books.report.pdf import report_pdf
    from xl_tension.books.report.workbook import report_workbook

    writers, suffix = {".xlsx": report_workbook, ".pdf": report_pdf}, options.output.suffix.lower()
    require(suffix in writers, f"{options.output} must end in .xlsx or .pdf")
    checked = run_schedule(options)
    calculations = [member.calculation() for member in checked.members]
    write_whole(options.output, writers[suffix](calculations, options.paper), input_files(options))
    print(tally(checked))
    return exit_code(checked)
