"""The result workbook: a summary, the members, and the problems by cell."""

import datetime
import heapq
from collections.abc import Iterator
from typing import Any

from xl_tension.model.result import LIMIT_STATES, Status
from xl_tension.schedule.results.styles import NAVY, PROGRAM, Book, wrapped_height
from xl_tension.schedule.results.table import HEADINGS, counts_of, full_table
from xl_tension.schedule.run import Run

WORST_SHOWN = 10
_WIDTHS = {
    "status": 12,
    "governing": 17,
    "unit": 6,
    "section": 19,
    "message": 50,
    "not_checked": 55,
    "warnings": 100,
    "lightest passing": 60,
}


def result_workbook(run: Run, paper: str = "A4") -> bytes:
    book = Book(paper, row_by_row=True)
    _summary(book, run)
    _members(book, run)
    _problems(book, run)
    return book.content()


def _headings(book: Book, sheet: Any, row: int, headings: list[str]) -> None:
    for column, heading in enumerate(headings):
        sheet.write_string(row, column, heading, book.style("heading"))


def _summary(book: Book, run: Run) -> None:
    sheet = book.sheet("Summary")
    for column, width in enumerate((16, 13, 12, 20, 24, 16)):
        sheet.set_column(column, column, width)
    sheet.write_string(0, 0, "Tension member check", book.style("title"))
    sheet.write_string(1, 0, f"{PROGRAM}, {datetime.date.today()}", book.style("note"))
    _headings(book, sheet, 3, ["Status", "Members"])
    for row, (status, count) in enumerate(counts_of(run).items(), start=4):
        sheet.write_string(row, 0, status.value)
        sheet.write_number(row, 1, count)
    book.colour_statuses(sheet, 4, 0, 7)
    rated = (member.result for member in run.members if member.result.utilisation is not None)
    worst = heapq.nlargest(WORST_SHOWN, rated, key=lambda result: result.utilisation or 0.0)
    _headings(book, sheet, 9, ["Worst members", "Status", "Utilisation", "Governing", "Section", "Case"])
    row = 10
    for result in worst:
        sheet.write_row(row, 0, [None, result.status.value, None, result.governing])
        sheet.write_number(row, 2, result.utilisation, book.style("ratio"))
        for column, text in ((0, result.id), (4, result.section), (5, result.case)):
            sheet.write_string(row, column, text)
        row += 1
    if worst:
        book.colour_statuses(sheet, 10, 1, row - 1)
        chart = book.bar_chart("Utilisation of the worst members")
        points = [{"fill": {"color": "#C62828" if one.status is Status.FAIL else NAVY}} for one in worst]
        series = {"categories": ["Summary", 10, 0, row - 1, 0], "values": ["Summary", 10, 2, row - 1, 2]}
        chart.add_series(
            series | {"points": points, "gap": 40, "data_labels": {"value": True, "num_format": "0.00"}}
        )
        chart.set_size({"width": 700, "height": 280})
        sheet.insert_chart(row + 1, 0, chart)
        row += 16
    _headings(book, sheet, row + 1, ["Basis", "", "", "", "", ""])
    bases = dict.fromkeys(member.result.basis for member in run.members if member.result.basis)
    for offset, text in enumerate([*bases, *run.method], start=2):
        sheet.write_string(row + offset, 0, text)


def _members(book: Book, run: Run) -> None:
    sheet = book.sheet("Members")
    headings, rows = full_table(run)
    last, tenths, date = len(run.members), book.style("tenths"), book.style("date")
    styles = [
        book.style("ratio")
        if name == "utilisation"
        else tenths
        if name in ("force", "capacity", "steel saved, kg", *LIMIT_STATES)
        else None
        for name in headings
    ]
    wrapped = [column for column, name in enumerate(headings) if _WIDTHS.get(name, 0) > 20]
    widths = [_WIDTHS.get(name, max(12, len(name) + 4)) for name in headings]
    for column in wrapped:
        styles[column] = book.style("text")
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    _headings(book, sheet, 0, headings)
    for row, cells in enumerate(rows, start=1):
        if (height := wrapped_height((cells[column], widths[column]) for column in wrapped)) > 15:
            sheet.set_row(row, height)
        for column, cell in enumerate(cells):
            if cell is None or cell == "":
                continue
            if type(cell) in (float, int):
                sheet.write_number(row, column, cell, styles[column])
            elif isinstance(cell, datetime.date):
                sheet.write_datetime(row, column, cell, date)
            else:
                sheet.write_string(row, column, str(cell), styles[column])
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, last, len(headings) - 1)
    book.colour_statuses(sheet, 1, 1, last)
    bar = {
        "type": "data_bar",
        "bar_color": "#9DC3E6",
        "bar_solid": True,
        "min_type": "num",
        "min_value": 0,
        "max_type": "num",
        "max_value": 1,
    }
    sheet.conditional_format(1, 2, last, 2, bar)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    sheet.print_area(0, 0, last, HEADINGS.index("not_checked"))


def _problem_rows(run: Run) -> Iterator[tuple[str, str, str, str]]:
    for where, note in run.notes:
        yield where, "", "note", note
    for member in run.members:
        result = member.result
        if result.status is not Status.PASS:
            yield member.row.address(result.field), result.id, result.status.value, result.message
        for warning in member.row.warnings:
            yield member.row.address("id"), result.id, "note", warning


def _problems(book: Book, run: Run) -> None:
    sheet, widths = book.sheet("Problems"), (20, 14, 13, 85)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    _headings(book, sheet, 0, ["Cell", "Member", "Kind", "Problem"])
    row = 0
    for row, texts in enumerate(_problem_rows(run), start=1):
        sheet.set_row(row, wrapped_height(zip(texts, widths, strict=True)))
        for column, text in enumerate(texts):
            sheet.write_string(row, column, text, book.style("text"))
    if not row:
        sheet.write_string(1, 3, "None")
    book.colour_statuses(sheet, 1, 2, max(row, 1))
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
