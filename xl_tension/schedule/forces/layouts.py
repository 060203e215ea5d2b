"""Recognise an export and apply its program's sign rule. A sign is never guessed from the numbers."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from xl_tension.errors import InputError
from xl_tension.schedule.grids import Grid
from xl_tension.schedule.headers import Header, find_header
from xl_tension.schedule.members import mark_text
from xl_tension.schedule.numbers import decimal_mark, plain_number
from xl_tension.units.reading import is_blank

_HEADINGS = {
    "member": "member id mark bar frame beam memberno uniquename",
    "compound": "membernodecase barnodecase barranócaso barrenoeudcas memberpointmcase",
    "case": "case outputcase lc loadcase combination combo loading",
    "case_type": "casetype",
    "node": "node nodeno",
    "axial": "p fx n axial force axialforce tension ned pu",
}
_NAMES = {heading: role for role, headings in _HEADINGS.items() for heading in headings.split()}
_NAMES |= {name: name for name in ("m2", "m3", "mx", "my", "mz")}
_NAMES |= dict.fromkeys(("moment", "bending", "med", "mu"), "mx")
_STAAD_UNITS = {
    "KN": "kN",
    "KNS": "kN",
    "KIP": "kip",
    "KIPS": "kip",
    "POUN": "lb",
    "NEWT": "N",
    "MTON": "tf",
    "KG": "kgf",
}
_STAAD_LENGTHS = {"METE": "m", "FEET": "ft", "INCH": "in", "MMS": "mm", "MM": "mm", "CM": "cm"}

# Member, case, whether it is a combination (None if not known), tension, two moments, and their units.
Force = tuple[str, str, bool | None, float, float, float, str, str]


class Export(NamedTuple):
    rule: str
    forces: Iterator[Force]


def exports_in(grids: Sequence[Grid], tension: str | None) -> list[Export]:
    """One for each sheet of member forces. `tension` is "positive" or "negative", for a plain table."""
    exports = [export for grid in grids if (export := _export(grid, tension))]
    if not exports:
        raise InputError(
            "no table of member forces was found: it needs a member column and an axial force column"
        )
    return exports


def _export(grid: Grid, tension: str | None) -> Export | None:
    if any(len(row) == 1 and "MEMBER END FORCES" in str(row[0]) for row in grid.rows[:5000]):
        return _stated(
            Export(
                "STAAD.Pro output: tension is negative at a member's start and positive at its end",
                _staad_text(grid),
            ),
            tension,
        )
    title = " ".join(str(cell) for row in grid.rows[:1] for cell in row)
    if title.startswith("TABLE:") and "Element Forces" not in title:
        return None
    if re.search(r"Members - Internal", grid.name):
        return _stated(Export("RFEM or RSTAB: tension is positive", _rfem(grid)), tension)
    header = find_header(
        grid, _NAMES, lambda found: "axial" in found and bool({"member", "compound"} & found)
    )
    if header is None:
        return None
    roles = {column.field for column in header.columns}
    headings = {
        column.heading.split("(")[0].split("[")[0].strip().lower().replace(" ", "")
        for column in header.columns
    }
    if {"outputcase", "p"} <= headings and {"frame", "uniquename"} & headings:
        program = "SAP2000" if "frame" in headings else "ETABS"
        return _stated(
            Export(f"{program}: tension is positive", _table(grid, header, 1, ("m3", "m2"))), tension
        )
    if "compound" in roles:
        return _stated(Export("Robot: tension is negative", _table(grid, header, -1, ("my", "mz"))), tension)
    if {"beam", "l/c", "node"} <= headings:
        rule = "STAAD.Pro end forces: tension is negative at a member's start and positive at its end"
        return _stated(Export(rule, _table(grid, header, 0, ("mz", "my"))), tension)
    if tension is None:
        raise InputError(
            f"{grid.address(header.row)}: the layout is not known; give --tension positive or negative"
        )
    # Beside both My and Mz, Mx is torsion.
    moments = ("m3", "m2") if {"m3", "m2"} & roles else ("my", "mz") if "mz" in roles else ("mx", "my")
    read = {"member", "case", "case_type", "axial", *moments}
    unused = ", ".join(
        column.heading for column in header.columns if column.heading and column.field not in read
    )
    return Export(
        f"Plain table: tension is {tension}, as stated" + (f"; columns not used: {unused}" if unused else ""),
        _table(grid, header, 1 if tension == "positive" else -1, moments),
    )


def _stated(export: Export, tension: str | None) -> Export:
    if tension and not export.rule.endswith(f"tension is {tension}"):
        raise InputError(f"--tension {tension} contradicts the layout. {export.rule}")
    return export


def _number(grid: Grid, row: int, column: int, mark: str) -> float:
    cells = grid.rows[row]
    cell = cells[column] if column < len(cells) else ""
    if type(cell) is float:
        return cell
    try:
        number = float(
            plain_number(cell, mark, grid.decimal_comma).replace("−", "-")
            if isinstance(cell, str)
            else mark_text(cell)
        )
    except InputError as error:
        raise InputError(f"{grid.address(row, column)}: {error}") from None
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f'{grid.address(row, column)}: "{str(cell)[:40]}" is not a number')
    return number


def _table(grid: Grid, header: Header, sign: int, moment_roles: tuple[str, str]) -> Iterator[Force]:
    """`sign` 0 is STAAD's: rows come in pairs, the start node's first."""
    at = {column.field: index for index, column in enumerate(header.columns) if column.field}
    if sum(column.field == "axial" for column in header.columns) > 1:
        raise InputError(f"{grid.address(header.row)}: more than one column could be the axial force")
    axial, moments = at["axial"], [at.get(role) for role in moment_roles]
    unit = header.columns[axial].unit
    moment_unit = next((header.columns[index].unit for index in moments if index is not None), "")
    numeric = [column for column in (axial, *moments) if column is not None]
    sample = grid.rows[header.body : header.body + 20_000]
    mark = decimal_mark(row[column] for row in sample for column in numeric if column < len(row))
    key, member, case, at_start = at.get("compound", at.get("member", 0)), "", "", False
    for index in range(header.body, len(grid.rows)):
        row: list[Any] = grid.rows[index]
        if len(row) <= axial or is_blank(row[axial]):
            if all(map(is_blank, row)) or (
                sum(not is_blank(cell) for cell in row) == 1 and is_blank(row[key])
            ):
                continue
            raise InputError(f"{grid.address(index, axial)}: the force is blank")
        named, combination = mark_text(row[key]), None
        labelled = mark_text(row[at["case"]]) if "case" in at and at["case"] < len(row) else ""
        if "compound" in at:
            named, *_, labelled = (part.strip() for part in [*named.split("/", 1), named.rpartition("/")[2]])
            combination = labelled.endswith("(C)")
        if sign == 0:
            # A sorted sheet has labels on other rows, and its starts can no longer be told from its ends.
            at_start = not at_start
            if bool(labelled) != at_start or (named and not at_start):
                raise InputError(f"{grid.address(index)}: rows are not in start and end pairs; do not sort")
        member, case = named or member, labelled or case
        if not member:
            raise InputError(f"{grid.address(index, key)}: the member is blank")
        if "case_type" in at:
            kind = str(row[at["case_type"]]).strip().lower()
            if ("mod" in kind and "hist" not in kind) or "buck" in kind:
                continue
            # Only a type that is known to be a plain case is ever left out.
            combination = not kind.startswith(("lin", "non"))
        major, minor = (
            0.0 if one is None or one >= len(row) or is_blank(row[one]) else _number(grid, index, one, mark)
            for one in moments
        )
        force = _number(grid, index, axial, mark) * (sign or (-1 if at_start else 1))
        yield member, case, combination, force, major, minor, unit, moment_unit


def _rfem(grid: Grid) -> Iterator[Force]:
    """One sheet a case. The member is in column A of its first row, N in column D, My and Mz in H and I."""
    second = next(
        (index for index, row in enumerate(grid.rows[:10]) if len(row) > 8 and re.match(r"N\b", str(row[3]))),
        None,
    )
    if second is None:
        raise InputError(f"{grid.name}: column D is not headed N")
    headings = [
        " ".join(str(row[column]) for row in grid.rows[: second + 1] if column < len(row))
        for column in range(9)
    ]
    unit, moment_unit = (
        next(iter(re.findall(r"\[(.*?)\]", " ".join(part))), "") for part in (headings[3:4], headings[6:8])
    )
    case, member = grid.name.split(" - ")[0], ""
    mark = decimal_mark(row[3] for row in grid.rows if len(row) > 3)
    for index in range(second + 1, len(grid.rows)):
        row = grid.rows[index]
        if len(row) > 8 and not is_blank(row[3]):
            member = mark_text(row[0]) or member
            force, major, minor = (_number(grid, index, column, mark) for column in (3, 7, 8))
            yield member, case, not case.startswith("LC"), force, major, minor, unit, moment_unit


def _staad_text(grid: Grid) -> Iterator[Force]:
    reading, member, case, unit, moment_unit = False, "", "", "", ""
    for (line,) in grid.rows:
        words = line.split()
        if "MEMBER END FORCES" in line:
            reading = True
        elif "END OF LATEST" in line or re.search(
            r"SUPPORT REACTIONS|JOINT DISPLACEMENT|INTERMEDIATE|ENVELOPE", line
        ):
            reading = False
        elif reading and (found := re.search(r"ALL UNITS ARE -+ +(\w+) +(\w+)", line)):
            if found[1] not in _STAAD_UNITS or found[2] not in _STAAD_LENGTHS:
                raise InputError(f"the units {found[1]} {found[2]} are not known")
            unit = _STAAD_UNITS[found[1]]
            moment_unit = f"{unit}-{_STAAD_LENGTHS[found[2]]}"
        elif reading and 7 <= len(words) <= 9 and words[0].isdigit():
            try:
                axial, *_, minor, major = map(float, words[-6:])
            except ValueError:
                raise InputError(f'"{line.strip()}" is not a row of end forces') from None
            member, case = words[0] if len(words) == 9 else member, words[-8] if len(words) > 7 else case
            yield member, case, None, axial if len(words) == 7 else -axial, major, minor, unit, moment_unit
