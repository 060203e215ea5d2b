"""Evaluate recorded working as a spreadsheet would, with an engine that knows nothing of ours."""

import formualizer

from xl_tension.formula import sheet_formula, symbols_of


def recalculated(values, system, inputs=None):
    """Each symbol behind `values`, with its cell in engine units. `inputs` overrides inputs by name."""
    symbols = symbols_of(*values)
    rows = {id(symbol): row for row, symbol in enumerate(symbols, start=1)}
    book = formualizer.Workbook()
    book.add_sheet("S")
    for row, symbol in enumerate(symbols, start=1):
        if symbol.operands:
            book.set_formula("S", row, 1, sheet_formula(symbol, lambda used: f"A{rows[id(used)]}", system))
        else:
            value = (inputs or {}).get(symbol.name, float(symbol))
            book.set_value("S", row, 1, value / system.scale(symbol.dimension))
    book.evaluate_all()
    return [
        (symbol, book.get_value("S", row, 1) * system.scale(symbol.dimension))
        for row, symbol in enumerate(symbols, start=1)
    ]
