"""What a declaration is made of: the kinds of argument, and the arguments that all codes share."""

from xl_tension.units import SI, US, Dimension
from xl_tension.units.reading import (
    LARGEST,
    REQUIRED,
    SMALLEST,
    TENSILE_RANGE,
    YIELD_RANGE,
    Argument,
    Cells,
    Choice,
    Count,
    Flag,
    Quantity,
    Table,
    Text,
    is_blank,
    quoted,
    read_cell,
)

__all__ = [
    "AG",
    "FU",
    "FY",
    "LARGEST",
    "REQUIRED",
    "SMALLEST",
    "TENSILE_RANGE",
    "UNITS",
    "YIELD_RANGE",
    "Argument",
    "Cells",
    "Choice",
    "Count",
    "Flag",
    "Quantity",
    "T",
    "Table",
    "Text",
    "is_blank",
    "quoted",
    "read_cell",
]

FY = Quantity("fy", "Yield strength", Dimension.STRESS, steel=YIELD_RANGE)
FU = Quantity("fu", "Tensile strength", Dimension.STRESS, steel=TENSILE_RANGE)
AG = Quantity("ag", "Gross area", Dimension.AREA)
T = Quantity("t", "Thickness", Dimension.LENGTH)
UNITS = Choice(
    "units",
    '"US" (in, ksi, kip, kip-ft) or "SI" (mm, MPa, kN, kN-m), for bare numbers and the result',
    {"US": US, "SI": SI},
    default=None,
)
