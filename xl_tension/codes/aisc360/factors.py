"""From nominal to available strength (B3.1, B3.2)."""

from typing import NamedTuple

from xl_tension.formula import step
from xl_tension.units import Dimension

# Sizes typed in other units find their row of a table within this ratio.
SIZE_TOLERANCE = 1e-4


class Factors(NamedTuple):
    phi: float
    omega: float


YIELDING = Factors(0.90, 1.67)
RUPTURE = Factors(0.75, 2.00)
SHEAR_YIELDING = Factors(1.00, 1.50)


def available(nominal: float, factors: Factors, method: str) -> float:
    """`method` is LRFD, ASD or nominal."""
    if method == "LRFD":
        return step("φRn", factors.phi * nominal, Dimension.FORCE, "B3-1")
    if method == "ASD":
        return step("Rn/Ω", nominal / factors.omega, Dimension.FORCE, "B3-2")
    return nominal
