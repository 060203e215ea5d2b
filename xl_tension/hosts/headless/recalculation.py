"""Evaluate a copy of a workbook, then store the values in the original's cells."""

import html
import re
import zipfile
from typing import Any

from xl_tension.errors import CellError, InputError
from xl_tension.hosts.formulas import QUOTED, first_call
from xl_tension.hosts.headless.engine import Engine, Unevaluated, obstacle, prepared, qualified
from xl_tension.ooxml.package import WORKBOOK, Package
from xl_tension.ooxml.sheet import Cell, Place, Sheet, address_of, corners_of, places_of

Key = tuple[str, Place]
MOST_REASONS = 200
_DEFINED_NAME = re.compile(r'(<definedName\b[^>]*\bname="([^"]*)"[^>]*>)([^<]*)</definedName>')
_SPILL_METADATA = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
    '<metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" '
    'xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">'
    '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" '
    'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" '
    'coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>'
    '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">'
    '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/>'
    '</ext></extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>'
    "</metadata>"
)


def _array_of(place: Place, cell: Cell) -> list[Place]:
    attributes = cell.formula_attributes
    return places_of(attributes["ref"]) if attributes.get("t") in ("array", "dataTable") else [place]


class Recalculation:
    """A workbook, evaluated. `unevaluated` has each formula whose value cannot be known, and why."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.sheets = {name: Sheet(package.text(part)) for name, part in package.sheets.items()}
        self.formulas = {
            (name, place): cell
            for name, sheet in self.sheets.items()
            for place, cell in sheet.formulas().items()
        }
        self.unevaluated: dict[Key, str] = {}
        self.ours: set[Key] = set()
        try:
            self.engine = Engine(self._evaluable_copy())
            self.engine.book.evaluate_all()
        except InputError:
            raise
        except Exception as error:  # The engine raises several kinds, with no common base.
            raise InputError(f"the workbook cannot be evaluated: {error}") from None
        self.filled = {key: places_of(self.engine.spill(*key)) for key in self.formulas}
        self._find_failures()

    def _evaluable_copy(self) -> bytes:
        """Stored results are dropped from the copy: a stored spill would block its own formula."""
        copy = Package(self.package.parts)
        names = {name.upper() for name, _ in copy.names}
        names |= {
            name.upper()
            for part in copy.parts
            if part.startswith("xl/tables/")
            for name in re.findall(r'displayName="([^"]*)"', copy.text(part))
        }
        while broken := {
            name.upper()
            for name, text in copy.names
            if name.upper() in names and obstacle(prepared(text), names)
        }:
            names -= broken

        def usable(found: re.Match[str]) -> str:
            text = html.escape(prepared(html.unescape(found[3])), quote=False)
            return f"{found[1]}{text}</definedName>" if found[2].upper() in names else ""

        copy.set_text(WORKBOOK, _DEFINED_NAME.sub(usable, copy.text(WORKBOOK)))
        for name, part in copy.sheets.items():
            sheet = Sheet(copy.text(part))
            shared: dict[str | None, tuple[str, bool]] = {}
            for place, cell in sheet.formulas().items():
                group, reason, ours = cell.formula_attributes.get("si"), "it is a data table", False
                for covered in _array_of(place, cell):
                    sheet.cell(covered).store(None)
                if cell.formula:
                    cell.formula = prepared(cell.formula)
                    reason, ours = shared[group] = (
                        obstacle(cell.formula, names),
                        first_call(cell.formula) is not None,
                    )
                elif group is not None:
                    reason, ours = shared.get(group, ("its shared formula is missing", False))
                if ours:
                    self.ours.add((name, place))
                if reason:
                    self.unevaluated[name, place] = reason
                    cell.formula, cell.formula_attributes = "NA()", {}
                elif group is None:
                    cell.formula_attributes = {}
                cell.attributes.pop("cm", None)
            copy.set_text(part, sheet.xml())
        return copy.content(zipfile.ZIP_STORED)

    def _find_failures(self) -> None:
        for key, cell in self.formulas.items():
            value, resized = self.engine.value(*key), self.filled[key] != _array_of(key[1], cell)
            if isinstance(value, Unevaluated):
                self.unevaluated.setdefault(key, value.reason)
            elif resized and key not in self.ours and "cm" not in cell.attributes:
                self.unevaluated.setdefault(key, "its result is not the size of its range")
        # Each formula with the cells of it that the engine does not hold: a fixed range's padding too.
        pending = [(key, self._cells_of(key)) for key in self.unevaluated]
        for key in self.ours - self.unevaluated.keys():
            padding = self._cells_of(key) - set(self.filled[key])
            if padding and "cm" not in self.formulas[key].attributes:
                pending.append((key, padding))
        if pending:
            pending += self._untraceable()
        while pending:
            key, places = pending.pop()
            for place in places:
                found = self.engine.book.dependents(
                    qualified(key[0], place), max_results=10**6, max_work=10**9
                )
                for dependent in found.to_dict()["dependents"]:
                    sheet, _, address = dependent["cell"].rpartition("!")
                    sheet = sheet if sheet in self.sheets else sheet[1:-1].replace("''", "'")
                    other = (sheet, corners_of(address)[0])
                    if other in self.formulas and other not in self.unevaluated:
                        self.unevaluated[other] = f"it depends on {key[0]}!{address_of(place)}"
                        pending.append((other, self._cells_of(other)))

    def _cells_of(self, key: Key) -> set[Place]:
        return {*self.filled[key], *_array_of(key[1], self.formulas[key])}

    def _untraceable(self) -> list[tuple[Key, set[Place]]]:
        """Give up on formulas that may reach an unknown value by a way that the engine does not report."""
        ways = {"INDIRECT", "OFFSET", *(name.upper() for name, _ in self.package.names)}
        keys = [
            key
            for key in self.formulas
            if key not in self.unevaluated
            and not ways.isdisjoint(re.findall(r"[\w.]+", re.sub(QUOTED, "", self.formula_of(key)).upper()))
        ]
        self.unevaluated |= dict.fromkeys(
            keys, "by a name, INDIRECT or OFFSET it may use a cell that is not known"
        )
        return [(key, self._cells_of(key)) for key in keys]

    def store_values(self, spill_arrays: bool = False) -> None:
        """`spill_arrays` saves our fixed array formulas as spilling ones, which openpyxl cannot write."""
        evaluated = [key for key in self.formulas if key not in self.unevaluated]
        for name, place in evaluated:
            for covered in _array_of(place, self.formulas[name, place]):
                self.sheets[name].cell(covered).store(None)
        for key in evaluated:
            (name, place), cell, filled = key, self.formulas[key], self.filled[key]
            array = _array_of(place, cell)
            is_array = cell.formula_attributes.get("t") == "array"
            if "cm" in cell.attributes or not set(filled) <= set(array) or (is_array and spill_arrays):
                self._mark_spilling(key, filled)
            else:
                for padding in set(array) - set(filled):
                    self.sheets[name].cell(padding).store(
                        self.engine.value(*key) if len(filled) == 1 else CellError("#N/A")
                    )
            for covered in filled:
                self.sheets[name].cell(covered).store(self.engine.value(name, covered))

    def clear_unevaluated(self) -> None:
        for name, place in self.unevaluated:
            for covered in _array_of(place, self.formulas[name, place]):
                self.sheets[name].cell(covered).store(None)

    def _mark_spilling(self, key: Key, filled: list[Place]) -> None:
        cell = self.formulas[key]
        if "si" in cell.formula_attributes:
            raise InputError(
                f"{key[0]}!{address_of(key[1])}: a filled-down formula spills; enter it again by itself"
            )
        extent = ":".join(dict.fromkeys(map(address_of, (filled[0], filled[-1]))))
        cell.formula_attributes |= {"t": "array", "ref": extent}
        if "xl/metadata.xml" not in self.package.parts:
            self.package.add_to_workbook("metadata.xml", "sheetMetadata", _SPILL_METADATA)
        if b"XLDAPR" in self.package.parts["xl/metadata.xml"]:
            cell.attributes.setdefault("cm", "1")

    def content(self) -> bytes:
        for name in {name for name, _ in self.formulas}:
            self.package.set_text(self.package.sheets[name], self.sheets[name].xml())
        return self.package.content()

    def problems(self) -> list[str]:
        """Each formula that was not evaluated, and each of our calls that gave an error. Call it last."""
        lines = [
            f"{name}!{address_of(place)}: not evaluated: {why}"
            for (name, place), why in sorted(self.unevaluated.items())
        ]
        errors: dict[Key, Any] = {}
        for key in sorted(self.ours - self.unevaluated.keys()):
            values = (self.engine.value(key[0], place) for place in self.filled[key])
            if error := next((value for value in values if isinstance(value, CellError)), None):
                errors[key] = error
        for count, ((name, place), error) in enumerate(errors.items()):
            self.engine.reasons.clear()
            if count < MOST_REASONS:
                self.engine.evaluate(name, place, self.formula_of((name, place)))
            lines.append(
                f"{name}!{address_of(place)}: {error.code} {next(iter(self.engine.reasons), '')}".rstrip()
            )
        return lines

    def formula_of(self, key: Key) -> str:
        """As the engine evaluates it; a shared formula is written out for this cell."""
        own = self.formulas[key].formula
        return prepared(own) if own else str(self.engine.book.get_formula(key[0], *key[1])).removeprefix("=")
