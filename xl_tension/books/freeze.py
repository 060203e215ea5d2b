"""Replace our calls with their values, so that a workbook opens without the add-in."""

import html
import re

from xl_tension.errors import InputError
from xl_tension.hosts.formulas import first_call, literal
from xl_tension.hosts.headless.recalculation import Key, Recalculation
from xl_tension.ooxml.sheet import address_of, corners_of

_SPILL_REFERENCE = re.compile(r"ANCHORARRAY\((?:([^!]+)!)?(\$?[A-Z]+\$?\d+)\)")
SCRATCH = (1, 16_000)  # Beyond any table, with room to spill.


def freeze(recalculation: Recalculation) -> None:
    """A cell that is one of our calls becomes a constant; a call inside a formula becomes a literal."""
    for name, text in recalculation.package.names:
        if first_call(text):
            raise InputError(f"the name {name} calls our functions; move the call into a cell")
    for sheet, place in sorted(recalculation.ours & recalculation.unevaluated.keys()):
        raise InputError(
            f"{sheet}!{address_of(place)} cannot be frozen: {recalculation.unevaluated[sheet, place]}"
        )
    _refuse_what_would_break(recalculation)
    recalculation.store_values()
    formulas = {key: recalculation.formula_of(key) for key in recalculation.ours}
    for key, formula in formulas.items():
        cell = recalculation.formulas[key]
        if first_call(formula) == (0, len(formula)):
            for place in recalculation.filled[key]:
                recalculation.sheets[key[0]].cell(place).make_constant(
                    recalculation.engine.value(key[0], place)
                )
        else:
            cell.formula = _with_literals(recalculation, key, formula)
            if "si" in cell.formula_attributes:
                cell.formula_attributes = {}
    recalculation.package.drop_calculation_chain()


def _refuse_what_would_break(recalculation: Recalculation) -> None:
    package = recalculation.package
    for name, part in package.sheets.items():
        rules = re.findall(r"<(?:formula[12]?|xm:f)>([^<]*)", package.text(part))
        if any(first_call(html.unescape(rule)) for rule in rules):
            raise InputError(
                f"{name}: a conditional format or validation calls our functions; move the call to a cell"
            )
    for (sheet, place), cell in recalculation.formulas.items():
        for owner, anchor in _SPILL_REFERENCE.findall(cell.formula or ""):
            if (owner.strip("'").replace("''", "'") or sheet, corners_of(anchor)[0]) in recalculation.ours:
                raise InputError(
                    f"{sheet}!{address_of(place)} uses {anchor}#, which would be gone; name its range"
                )


def _with_literals(recalculation: Recalculation, key: Key, formula: str) -> str:
    while span := first_call(formula):
        call = formula[span[0] : span[1]]
        if re.search(r"_xlpm\.|\b(?:ROW|COLUMN)\(\)|\[@|#This Row", call, re.IGNORECASE):
            raise InputError(
                f"{key[0]}!{address_of(key[1])} cannot be frozen: give the call a cell of its own"
            )
        rows = recalculation.engine.evaluate(key[0], SCRATCH, call)
        text = literal(rows[0][0] if len(rows) == len(rows[0]) == 1 else rows)
        formula = formula[: span[0]] + (f"({text})" if text.startswith("-") else text) + formula[span[1] :]
    return formula
