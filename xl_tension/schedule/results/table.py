"""A run as rows: the columns that every kind of output shares."""

import csv
import io
from collections import Counter
from collections.abc import Iterator
from typing import Any

from xl_tension.model.result import LIMIT_STATES, Result, Status
from xl_tension.schedule.run import Run

HEADINGS = [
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
]
FORCE_UNITS = {"US": "kip", "SI": "kN", "": ""}


def summary_row(result: Result) -> list[Any]:
    return [
        result.id,
        result.status.value,
        result.utilisation,
        result.governing,
        result.force,
        result.capacity,
        FORCE_UNITS[result.units],
        result.section,
        result.case,
        result.message,
        "; ".join(result.not_checked),
        "; ".join(result.warnings),
    ]


def counts_of(run: Run) -> dict[Status, int]:
    counts = Counter(member.result.status for member in run.members)
    return {status: counts[status] for status in Status}


def full_table(run: Run) -> tuple[list[str], Iterator[list[Any]]]:
    """The summary columns, each limit state, any suggestion, then the user's own columns."""
    found = {name for member in run.members for name in member.result.limit_states}
    states = [name for name in LIMIT_STATES if name in found]
    tables = {id(member.row.table): member.row.table for member in run.members}
    # A heading may be repeated, so each column is known by its heading and its turn.
    keys: dict[int, list[tuple[tuple[str, int], int]]] = {key: [] for key in tables}
    for key, table in tables.items():
        turns: Counter[str] = Counter()
        for index, column in enumerate(table.header.columns):
            if column.heading and column.field != "id":
                turns[column.heading] += 1
                keys[key].append(((column.heading, turns[column.heading]), index))
    own = list(dict.fromkeys(name for pairs in keys.values() for name, _ in pairs))
    positions = {key: [dict(pairs).get(name) for name in own] for key, pairs in keys.items()}
    headings = [*HEADINGS, *states, *(["lightest passing", "steel saved, kg"] if run.suggested else [])]
    taken = {heading.lower() for heading in headings}
    headings += [f"{name} (input)" if name.lower() in taken else name for name, _ in own]

    def rows() -> Iterator[list[Any]]:
        for member in run.members:
            cells, result = member.row.cells, member.result
            row = [*summary_row(result), *map(result.limit_states.get, states)]
            row += [member.lightest, member.saving] if run.suggested else []
            yield row + [
                None if at is None or at >= len(cells) else cells[at]
                for at in positions[id(member.row.table)]
            ]

    return headings, rows()


def result_csv(run: Run) -> bytes:
    def guarded(cell: Any) -> Any:
        """A spreadsheet would run text that starts like a formula."""
        return f"'{cell}" if isinstance(cell, str) and cell[:1] in ("=", "+", "-", "@", "\t", "\r") else cell

    headings, rows = full_table(run)
    text = io.StringIO()
    csv.writer(text).writerows(map(guarded, row) for row in (headings, *rows))
    return text.getvalue().encode("utf-8-sig")
