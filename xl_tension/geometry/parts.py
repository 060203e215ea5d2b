"""Which part of a section an end connects, and where the section's centroid lies from it."""

from typing import NamedTuple

from xl_tension.model.tie import Tie
from xl_tension.sections import Shape

# What may be connected, the default first.
CONNECTABLE = {
    Shape.PLATE: ("all",),
    Shape.ROD: ("all",),
    Shape.ANGLE: ("long leg", "short leg", "all"),
    Shape.CHANNEL: ("web", "flanges", "all"),
    Shape.I: ("flanges", "web", "all"),
    Shape.TEE: ("flange", "web", "all"),
    Shape.RECTANGULAR_TUBE: ("slotted", "side plates", "all"),
    Shape.ROUND_TUBE: ("slotted", "all"),
}


class Part(NamedTuple):
    """One connected element. The whole member has `copies` of it, which meet `gussets` plates.

    `xbar` runs from the connection plane to the centroid of what the element serves.
    """

    width: float
    t: float
    copies: int
    gussets: int
    xbar: float

    @property
    def area(self) -> float:
        return self.width * self.t * self.copies


def connected_part(tie: Tie) -> Part | None:
    """None where every element of a shape is connected. A tube's xbar is 0: each code has its own rule."""
    section, count = tie.section, tie.section.count
    d, b, t, tf = section.d, section.b, section.t, section.tf
    match section.shape, tie.connected:
        case Shape.PLATE, _:
            return Part(d, t, count, 1, section.x)
        case _, "all":
            return None
        case Shape.ANGLE, "short leg":
            return Part(b, t, count, 1, section.y)
        case Shape.TEE, "flange":
            return Part(b, tf, count, 1, section.y)
        case Shape.TEE, "web":
            return Part(d, t, count, 1, (b**2 * tf + (d - tf) * t**2) / (4 * section.area))
        case Shape.I, "flanges":
            return Part(b, tf, 2 * count, 2, section.y)
        case Shape.CHANNEL, "flanges":
            web = d / 2 - tf
            half_channel = (b * tf**2 / 2 + web * t * (tf + web / 2)) / (b * tf + web * t)
            return Part(b, tf, 2 * count, 2, half_channel)
        case _, "slotted":
            return Part(d, t, 2, 1, 0.0)
        case _, "side plates":
            return Part(d, t, 2, 2, 0.0)
    return Part(d, t, count, 1, section.x)
