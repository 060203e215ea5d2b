"""Read a member's fields, as typed, into engine units."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from xl_tension.errors import CellError, FieldError, InputError, suggestion
from xl_tension.model.member import EC3, FIELDS, IS800, Member
from xl_tension.model.tie import Bolt
from xl_tension.units import SI, US, Dimension, UnitSystem, convert, parse_measure
from xl_tension.units.reading import Quantity, is_blank, quoted
from xl_tension.units.systems import MM_PER_INCH

# No bolt is under 5 mm or over 4 in, so a bare size needs no unit.
SMALLEST_BOLT_MM, LARGEST_BOLT_IN = 5, 4


def engine_of(code: str, units: UnitSystem) -> UnitSystem:
    return SI if code in (EC3, IS800) else units


def read_member(fields: Mapping[str, object]) -> Member:
    """Raises FieldError. `units` is always set in the member."""
    given = {name: value for name, value in fields.items() if not is_blank(value)}
    for name, value in given.items():
        if name not in FIELDS:
            raise FieldError(name, f"there is no such field{suggestion(name, FIELDS)}")
        if isinstance(value, CellError):
            raise FieldError(name, f"the cell holds {value}")
    if "code" not in given:
        raise FieldError("code", "code is blank; give AISC360-22, AISC360-16, EC3 or IS800")
    code = _read("code", given["code"], US, US)
    units = _read("units", given["units"], US, US) if "units" in given else engine_of(code, US)
    if units is US and "units" not in given:
        _refuse_mixed_units(given)
    engine = engine_of(code, units)
    member = Member(**{name: _read(name, value, units, engine) for name, value in given.items()})
    member.units = units
    if member.method == "ASD" and code in (EC3, IS800):
        raise FieldError("method", f"{code} has no ASD; its forces are factored")
    return member


def _read(name: str, value: object, units: UnitSystem, engine: UnitSystem) -> Any:
    try:
        if type(value) in (str, float, int):
            return _read_remembered(name, value, units, engine)
        return FIELDS[name].read(value, units, engine)
    except InputError as error:
        raise FieldError(name, str(error)) from None


@lru_cache(maxsize=8192, typed=True)
def _read_remembered(name: str, value: object, units: UnitSystem, engine: UnitSystem) -> Any:
    """A schedule repeats most of its values."""
    return FIELDS[name].read(value, units, engine)


def _refuse_mixed_units(given: Mapping[str, object]) -> None:
    """Metric text beside bare numbers suggests that those are metric too, though the default is US."""
    metric = bare = ""
    for name, value in given.items():
        field = FIELDS[name]
        if isinstance(field, Quantity) and field.dimension is not Dimension.NONE and value != 0:
            try:
                measure = field.measure(value)
            except InputError as error:
                raise FieldError(name, str(error)) from None
            if not measure.unit:
                bare = name
            elif measure.metric:
                metric = name
    if metric and bare:
        raise FieldError("units", f'{metric} is metric but {bare} is a bare number; give units, "US" or "SI"')


def read_bolt(value: object, engine: UnitSystem) -> Bolt:
    """A size such as M20, 20, 3/4 or 0.75."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise FieldError("bolt", f"{quoted(value)} is not a bolt size; if 3/4 became a date, type it as text")
    return _bolt(str(value), engine)


@lru_cache(maxsize=256)
def _bolt(text: str, engine: UnitSystem) -> Bolt:
    try:
        size, unit = parse_measure(re.sub(r"^\s*[mM]\s*(\d+)\s*$", r"\1 mm", text))
        millimetres = (
            convert(size, unit, "mm") if unit else size * (MM_PER_INCH if size <= LARGEST_BOLT_IN else 1)
        )
    except InputError:
        millimetres = 0.0
    if not SMALLEST_BOLT_MM <= millimetres <= LARGEST_BOLT_IN * MM_PER_INCH:
        raise FieldError("bolt", f"{quoted(text)} is not a bolt size such as 3/4 or M20")
    sixteenths = millimetres / MM_PER_INCH * 16
    if abs(sixteenths - round(sixteenths)) < 1e-3:
        return Bolt(round(sixteenths) / 16 * US.into(engine, Dimension.LENGTH), US)
    return Bolt(round(millimetres, 3) * SI.into(engine, Dimension.LENGTH), SI)
