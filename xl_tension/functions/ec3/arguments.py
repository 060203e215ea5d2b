"""The arguments that the Eurocode 3 functions share."""

import re
from typing import Any

from xl_tension.codes.ec3.factors import RECOMMENDED
from xl_tension.functions.arguments import REQUIRED, Quantity
from xl_tension.units import Dimension, Measure


class Diameter(Quantity):
    """A length that may also be written as a metric size, such as M20."""

    def measure(self, value: Any) -> Measure:
        size = re.fullmatch(r"[Mm] ?([0-9]{1,3})", value.strip()) if isinstance(value, str) else None
        return Measure(float(size[1]), "mm") if size else super().measure(value)


def force(name: str, meaning: str) -> Quantity:
    return Quantity(name, meaning, Dimension.FORCE)


def length(name: str, meaning: str, default: object = REQUIRED) -> Quantity:
    return Quantity(name, meaning, Dimension.LENGTH, default=default)


def partial_factor(name: str, meaning: str, default: float) -> Quantity:
    return Quantity(name, f"{meaning}; default {default:g}", low=0.9, high=2, default=default)


GAMMA_M0 = partial_factor("gamma_m0", "Partial factor for yield", RECOMMENDED.gamma_m0)
GAMMA_M2_SECTION = partial_factor(
    "gamma_m2", "Partial factor for net sections, of EN 1993-1-1", RECOMMENDED.gamma_m2_section
)
GAMMA_M2_JOINT = partial_factor(
    "gamma_m2", "Partial factor for joints, of EN 1993-1-8", RECOMMENDED.gamma_m2_joint
)

A = Quantity("a", "Gross area", Dimension.AREA)
ANET = Quantity("anet", "Net area", Dimension.AREA)
D0 = length("d0", "Hole diameter")
P1 = length("p1", "Pitch along the force")
E2 = length("e2", "Hole centre to the edge, across the force")
D = Diameter("d", "Nominal diameter, such as 20 or M20", Dimension.LENGTH)
