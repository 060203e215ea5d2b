"""Hole sizes (EN 1090-2 Table 11) and their spacing (EN 1993-1-8 Table 3.3)."""

import math
from typing import Literal, NamedTuple

from xl_tension.errors import require
from xl_tension.formula import step
from xl_tension.units import Dimension

SIZE_TOLERANCE = 0.01  # mm, for a size typed in other units


class HoleType(NamedTuple):
    across: str  # the row of Table 11 that gives its size across the force
    bearing_factor: float  # Table 3.4
    ks: float  # Table 3.6


HOLE_TYPES = {
    "normal": HoleType("normal", 1.0, 1.0),
    "oversize": HoleType("oversize", 0.8, 0.85),
    "short slot across": HoleType("short slot", 0.6, 0.85),
    "long slot across": HoleType("long slot", 0.6, 0.7),
    "short slot along": HoleType("normal", 1.0, 0.76),
    "long slot along": HoleType("normal", 1.0, 0.63),
}
NORMAL = HOLE_TYPES["normal"]

# Rows of (least d, greatest d, clearance).
CLEARANCES = {
    "normal": ((12, 14, 1), (16, 24, 2), (27, math.inf, 3)),
    "oversize": ((12, 12, 3), (16, 22, 4), (24, 24, 6), (27, math.inf, 8)),
    "short slot": ((12, 12, 4), (16, 22, 6), (24, 24, 8), (27, math.inf, 10)),
    "long slot": ((12, math.inf, 0),),
}

Exposure = Literal["sheltered", "exposed", "weathering"]


def hole_size(d: float, hole_type: HoleType) -> float:
    """Size across the force, which is what a net section loses."""
    rows = CLEARANCES[hole_type.across]
    found = [gap for low, high, gap in rows if low - SIZE_TOLERANCE <= d <= high + SIZE_TOLERANCE]
    require(bool(found), f"no {hole_type.across} hole is listed for d = {d:g} mm; give the hole size")
    clearance = 1.5 * d if hole_type.across == "long slot" else found[0]
    return step("d0", d + clearance, Dimension.LENGTH, "EN 1090-2 Table 11")


def least_spacings(d0: float, stagger: float = 0.0) -> dict[str, float]:
    """Staggered lines may close to 1.2 d0 while their holes stay 2.4 d0 apart."""
    p2 = math.sqrt(max((2.4 * d0) ** 2 - stagger**2, (1.2 * d0) ** 2))
    return {"e1": 1.2 * d0, "e2": 1.2 * d0, "p1": 2.2 * d0, "p2": p2}


def greatest_spacings(t: float, exposure: Exposure) -> dict[str, float]:
    """For a tie, whose thinner outer ply is `t`. A sheltered one has no maxima."""
    if exposure == "sheltered":
        edge = pitch = math.inf
    elif exposure == "exposed":
        edge, pitch = 4 * t + 40, min(14 * t, 200)
    else:
        edge, pitch = max(8 * t, 125), min(14 * t, 175)
    return {"e1": edge, "e2": edge, "p1": pitch, "p2": pitch}


def spacing_faults(
    spacings: dict[str, float | None], d0: float, t: float, exposure: Exposure, stagger: float = 0.0
) -> list[str]:
    """What Table 3.3 forbids among e1, e2, p1 and p2. A spacing of None is not checked."""
    if p1 := spacings.get("p1"):
        stagger = min(stagger % p1, -stagger % p1)  # to the nearest hole of the next line
    least, greatest = least_spacings(d0, stagger), greatest_spacings(t, exposure)
    faults = []
    for name, size in spacings.items():
        if size is not None and size < least[name] - SIZE_TOLERANCE:
            faults.append(f"{name} = {size:g} mm is under the least, {least[name]:.4g} mm")
        if size is not None and size > greatest[name] + SIZE_TOLERANCE:
            faults.append(f"{name} = {size:g} mm is over the most, {greatest[name]:.4g} mm")
    return faults
