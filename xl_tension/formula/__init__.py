"""Write-once formulas: the same arithmetic gives a number, worked steps and spreadsheet formulas."""

from xl_tension.formula.operations import (
    asin,
    choose,
    clamp,
    maximum,
    minimum,
    sin,
    sqrt,
    step,
    tan,
)
from xl_tension.formula.terms import Term, given
from xl_tension.formula.working import WorkedStep, sheet_formula, symbols_of, worked_steps

__all__ = [
    "Term",
    "WorkedStep",
    "asin",
    "choose",
    "clamp",
    "given",
    "maximum",
    "minimum",
    "sheet_formula",
    "sin",
    "sqrt",
    "step",
    "symbols_of",
    "tan",
    "worked_steps",
]
