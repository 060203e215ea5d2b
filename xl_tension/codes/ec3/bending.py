"""Tension with bending, for the cross-section only (EN 1993-1-1 6.2.1 and 6.2.9)."""

from typing import Literal

from xl_tension.errors import InputError, require
from xl_tension.formula import maximum, minimum, step
from xl_tension.units import Dimension

CLAUSE = "EN 1993-1-1 6.2.9.1"
Shape = Literal["flat", "I major", "I minor", "RHS"]


def linear_interaction(n_ed: float, n_rd: float, bending_share: float) -> float:
    """`bending_share` is the sum of MEd/MRd over both axes."""
    return step("utilisation", n_ed / n_rd + bending_share, Dimension.NONE, "EN 1993-1-1 6.2.1(7)")


def mpl_rd(fy: float, wpl: float, gamma_m0: float) -> float:
    return step("Mpl,Rd", wpl * fy / gamma_m0, Dimension.MOMENT, "EN 1993-1-1 (6.13)")


def web_share(a: float, b: float, tf: float) -> float:
    require(a > 2 * b * tf, "the two flanges are not less than the whole area")
    return step("aw", minimum((a - 2 * b * tf) / a, 0.5), Dimension.NONE, CLAUSE)


def mn_rd(mpl: float, npl: float, n_ed: float, shape: Shape, share: float | None) -> float:
    """Plastic moment of a class 1 or 2 section, reduced for the axial force."""
    require(n_ed < npl, "n_ed is not less than npl_rd, so no moment resistance is left")
    n = step("n", n_ed / npl, Dimension.NONE, CLAUSE)
    if shape == "flat":
        left = 1 - n**2
    elif share is None:
        raise InputError(f"web_share is needed for the shape {shape}")
    elif shape == "I minor":
        left = 1 - (maximum(n - share, 0) / (1 - share)) ** 2
    else:
        left = minimum((1 - n) / (1 - 0.5 * share), 1)
    return step("MN,Rd", mpl * left, Dimension.MOMENT, CLAUSE)
