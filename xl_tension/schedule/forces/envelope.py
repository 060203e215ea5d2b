"""Each member's greatest forces over the cases, joined to the schedule by mark."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

from xl_tension.errors import FieldError, InputError
from xl_tension.schedule.forces.layouts import Export
from xl_tension.schedule.members import Row, mark_text
from xl_tension.units import convert

# Below this, in kN and kN-m, a value is the solver's noise.
NOISE = 1e-3


@dataclass(slots=True)
class Envelope:
    tension: float
    case: str
    least: float
    major: float = 0.0
    minor: float = 0.0


@cache
def _scale(unit: str, target: str) -> float:
    try:
        return 1.0 if unit == target else convert(1.0, unit, target)
    except InputError as error:
        raise InputError(f"the force table's units: {error}") from None


def apply_forces(
    rows: Sequence[Row], exports: Sequence[Export], cases: Sequence[str]
) -> tuple[list[str], list[tuple[str, str]]]:
    """Set each row's forces. Gives how they were taken, and notes on members that only the export has."""
    combined: dict[str, Envelope] = {}
    others: dict[str, Envelope] = {}
    first_units: tuple[str, str] | None = None
    matched: set[str] = set()

    @cache
    def wanted(case: str) -> bool:
        patterns = {one for one in cases if case == one or fnmatchcase(case.lower(), one.lower())}
        matched.update(patterns)
        return bool(patterns) or not cases

    for export in exports:
        for member, case, combination, force, major, minor, unit, moment_unit in export.forces:
            if not wanted(case):
                continue
            first_units = first_units or (unit, moment_unit)
            force, per_moment = force * _scale(unit, first_units[0]), _scale(moment_unit, first_units[1])
            envelopes = others if combination is False and not cases else combined
            if (envelope := envelopes.get(member)) is None:
                envelope = envelopes[member] = Envelope(force, case, force)
            if force > envelope.tension:
                envelope.tension, envelope.case = force, case
            envelope.least = min(envelope.least, force)
            envelope.major = max(envelope.major, abs(major) * per_moment)
            envelope.minor = max(envelope.minor, abs(minor) * per_moment)
    if unmatched := [one for one in cases if one not in matched]:
        raise InputError(f"the force table has no case {', '.join(unmatched)}")
    if first_units is None:
        raise InputError("the force table has no rows")
    method = list(dict.fromkeys(export.rule for export in exports))
    if combined and others:
        method.append("Only combinations are used; unfactored cases are left out")
    envelopes = combined or others
    if not combined:
        method.append(
            "The export has no combinations, so its cases are used as they stand: they must be factored"
        )
    if not first_units[0]:
        method.append("The export states no units, so its numbers are read in each member's units")
    for row in rows:
        _set_forces(
            row,
            envelopes.get(mark_text(row.fields.get("id"))),
            *(f" {unit}".rstrip() for unit in first_units),
        )
    marks = {mark_text(row.fields.get("id")) for row in rows}
    return method, [
        ("forces", f"member {mark} is not in the schedule") for mark in envelopes if mark not in marks
    ]


def _set_forces(row: Row, envelope: Envelope | None, force_unit: str, moment_unit: str) -> None:
    fields = row.fields
    if envelope is None:
        kept = "; the schedule's own force is used" if "force" in fields else ""
        row.warnings.append(f"the mark is not in the force table{kept}")
        return
    if "force" in fields:
        row.warnings.append(f"the schedule's force, {fields['force']}, is replaced by the force table's")
    if isinstance(row.fault, FieldError) and row.fault.field == "force":
        row.fault = None
    force_noise, moment_noise = (
        NOISE * _scale(base, unit.strip()) if unit else NOISE
        for base, unit in (("kN", force_unit), ("kN-m", moment_unit))
    )
    fields["force"] = f"{envelope.tension if abs(envelope.tension) > force_noise else 0.0:.9g}{force_unit}"
    fields["case"] = envelope.case
    sizes = {
        "compression": (-envelope.least, force_unit, force_noise),
        "moment_x": (envelope.major, moment_unit, moment_noise),
        "moment_y": (envelope.minor, moment_unit, moment_noise),
    }
    fields |= {name: f"{size:.9g}{unit}" for name, (size, unit, noise) in sizes.items() if size > noise}
