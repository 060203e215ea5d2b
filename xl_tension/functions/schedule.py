"""The function that checks a whole schedule. The reader loads on first use, to keep start-up quick."""

from typing import Any

from xl_tension.functions.arguments import Cells
from xl_tension.functions.registry import function
from xl_tension.units import Dimension


@function(
    "TENSION_SCHEDULE",
    Cells("table", "A schedule with its header row"),
    returns=Dimension.NONE,
    clause="",
    # The shank yields at 0.9 × 36 × π/4 = 25.45 kips.
    example=(
        (
            [
                ["id", "code", "section", "grade", "force", "connection"],
                ["R1", "AISC", "ROD 1", "A36", 20, "threaded"],
            ],
        ),
        [
            [
                "id",
                "status",
                "utilisation",
                "governing",
                "force",
                "capacity",
                "unit",
                "section",
                "case",
                "message",
                "not_checked",
                "warnings",
            ],
            ["R1", "PASS", 0.786, "yield", 20, 25.45, "kip", "ROD 1", "", "", "", ""],
        ],
    ),
    units=False,
)
def tension_schedule(table: list[list[Any]]) -> list[list[Any]]:
    """Check every member of a schedule. Spills a row of results for each, then a row for each note."""
    from xl_tension.schedule.grids import Grid
    from xl_tension.schedule.members import read_rows
    from xl_tension.schedule.results.table import HEADINGS, summary_row
    from xl_tension.schedule.run import check_rows

    rows, notes = read_rows([Grid("table", table)], {}, {})
    results = [["" if cell is None else cell for cell in summary_row(one.result)] for one in check_rows(rows)]
    return [HEADINGS, *results, *([""] * (len(HEADINGS) - 1) + [f"{where}: {note}"] for where, note in notes)]
