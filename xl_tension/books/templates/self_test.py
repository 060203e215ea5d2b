"""A sheet that calls every function on a known answer."""

from openpyxl import Workbook

from xl_tension.books.templates.layout import Page
from xl_tension.functions import FUNCTIONS
from xl_tension.functions.ranges import as_rows, is_range
from xl_tension.hosts.formulas import literal

TOLERANCE = 0.001


def self_test_sheet(book: Workbook) -> None:
    page = Page(book, "Self-test", "Does the add-in work on this computer?", (32, 30, 30, 10))
    page.paragraph(
        "Enable editing and let the sheet calculate. PASS means that every function gave its known answer. "
        "Otherwise run xl-tension doctor. A function that spills is tested on one cell."
    )
    first = page.row + 5
    passes = f'COUNTIF(D{first}:D{first + len(FUNCTIONS) - 1},"PASS")'
    # RAND makes the add-in answer afresh on every opening, so values saved on another computer prove nothing.
    live = "ABS(PHI_PN_YIELD(50,B4)/(45*B4)-1)<0.000001"
    page.verdict(f'=IF(IFERROR(AND({live},{passes}={len(FUNCTIONS)}),FALSE),"PASS","FAIL")')
    page.line("Random gross area", "=1+RAND()")
    page.line("Functions that pass", f'={passes}&" of {len(FUNCTIONS)}"')
    page.band("Function", "Known answer", "This computer", "Result")
    for name, function in FUNCTIONS.items():
        call, answer = (
            f"{name}({','.join(map(literal, function.example.arguments))})",
            function.example.answer,
        )
        if is_range(answer):
            cells = [
                (r, c, cell)
                for r, row in enumerate(as_rows(answer), 1)
                for c, cell in enumerate(row, 1)
                if cell != ""
            ]
            row, column, answer = next(
                (one for one in reversed(cells) if not isinstance(one[2], str)), cells[-1]
            )
            call = f"INDEX({call},{row},{column})"
        known, ours = f"B{page.row}", f"C{page.row}"
        agrees = (
            f"EXACT({ours},{known})"
            if isinstance(answer, str | bool)
            else f"ABS({ours}-{known})<={TOLERANCE}*ABS({known})"
        )
        page.line(name, answer, f"={call}", f'=IF(IFERROR({agrees},FALSE),"PASS","FAIL")')
    page.colour_statuses(f"D{first}:D{page.row}")
