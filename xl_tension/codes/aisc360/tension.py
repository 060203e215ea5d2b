"""Strength of the section (D1 to D4), of connecting elements (J4) and under bending too (H1.2)."""

import math

from xl_tension.codes.aisc360.factors import RUPTURE, SHEAR_YIELDING, YIELDING, available
from xl_tension.errors import require
from xl_tension.formula import choose, minimum, sqrt, step
from xl_tension.units import Dimension, UnitSystem

ADVISED_SLENDERNESS = 300


def yielding(fy: float, ag: float, method: str) -> float:
    return available(step("Pn", fy * ag, Dimension.FORCE, "D2-1"), YIELDING, method)


def rupture(fu: float, ae: float, method: str) -> float:
    return available(step("Pn", fu * ae, Dimension.FORCE, "D2-2"), RUPTURE, method)


def effective_area(an: float, u: float) -> float:
    return step("Ae", an * u, Dimension.AREA, "D3-1")


def shear_yielding(fy: float, agv: float, method: str) -> float:
    return available(step("Rn", 0.6 * fy * agv, Dimension.FORCE, "J4-3"), SHEAR_YIELDING, method)


def shear_rupture(fu: float, anv: float, method: str) -> float:
    return available(step("Rn", 0.6 * fu * anv, Dimension.FORCE, "J4-4"), RUPTURE, method)


def block_shear(fy: float, fu: float, agv: float, anv: float, ant: float, ubs: float, method: str) -> float:
    rn = minimum(0.6 * fu * anv, 0.6 * fy * agv) + ubs * fu * ant
    return available(step("Rn", rn, Dimension.FORCE, "J4-5"), RUPTURE, method)


def threaded_rod(fu: float, d: float, method: str) -> float:
    return available(
        step("Rn", 0.75 * fu * math.pi * d**2 / 4, Dimension.FORCE, "J3-1, Table J3.2"), RUPTURE, method
    )


def advised_length(r: float) -> float:
    """The longest member (D1), or the widest spacing of a built-up member's connectors (D4)."""
    return step("L", ADVISED_SLENDERNESS * r, Dimension.LENGTH, "D1, D4")


def tie_plate(distance: float, system: UnitSystem) -> tuple[float, float, float]:
    """Least length, least thickness, and greatest spacing of the fasteners or welds."""
    length = step("length", 2 * distance / 3, Dimension.LENGTH, "D4")
    return length, step("t", distance / 50, Dimension.LENGTH, "D4"), system.pick(6, 150)


def interaction(pr: float, pc: float, bending_share: float) -> float:
    """`bending_share` is Mrx/Mcx + Mry/Mcy."""
    p = step("Pr/Pc", pr / pc, Dimension.NONE, "H1.2")
    ratio = choose(p >= 0.2, p + 8 * bending_share / 9, p / 2 + bending_share)
    return step("ratio", ratio, Dimension.NONE, "H1-1a, H1-1b")


def euler_load(iy: float, lb: float, system: UnitSystem) -> float:
    return step("Pey", math.pi**2 * system.pick(29_000, 200_000) * iy / lb**2, Dimension.FORCE, "H1-2")


def cb_multiplier(pr: float, pey: float, method: str) -> float:
    require(method != "nominal", "method must be LRFD or ASD")
    return step("multiplier", sqrt(1 + (1.6 if method == "ASD" else 1.0) * pr / pey), Dimension.NONE, "H1.2")


def unsymmetric_interaction(pr: float, pc: float, bending_share: float) -> float:
    """The straight sum of H2, with the moments about the principal axes."""
    return step("ratio", pr / pc + bending_share, Dimension.NONE, "H2")
