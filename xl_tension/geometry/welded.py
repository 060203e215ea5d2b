"""A welded end: its welds, and what a slot takes from a tube."""

from dataclasses import dataclass

from xl_tension.errors import FieldError
from xl_tension.formula import step
from xl_tension.geometry.parts import Part, connected_part
from xl_tension.model.tie import Tie
from xl_tension.units import Dimension


@dataclass(slots=True)
class WeldedEnd:
    """`part` is None where the end is welded all round; its welds are then not described here.

    The member has `runs` welds of each of `lengths` along the force, and `transverse` of weld across it.
    `length` is the mean of the two: 0 with a transverse weld alone, and None where it was not given.
    `net_area` is None for a slotted tube without gusset_t.
    """

    part: Part | None
    lengths: tuple[float, float]
    runs: int
    length: float | None
    transverse: float
    net_area: float | None


def welded_end(tie: Tie) -> WeldedEnd:
    member, part = tie.member, connected_part(tie)
    first = member.weld_length or 0.0
    second = first if member.weld_length_2 is None else member.weld_length_2
    if not first and member.weld_length_2 is not None:
        raise FieldError("weld_length", "it is needed where weld_length_2 is given")
    if member.weld_length == 0 and not member.transverse_weld and part:
        raise FieldError("weld_length", "it is zero and there is no transverse weld, so nothing is welded")
    slotted = tie.connected == "slotted"
    if member.transverse_weld and tie.connected in ("slotted", "side plates"):
        raise FieldError("transverse_weld", "a tube's end is checked with welds along the force only")
    length = None
    if first or member.transverse_weld:
        length = step(
            "l", first if second is first else (first + second) / 2, Dimension.LENGTH, "weld length"
        )
    runs = part.copies if part else 0
    transverse = runs * part.width if part and member.transverse_weld else 0.0
    return WeldedEnd(part, (first, second), runs, length, transverse, _slotted(tie) if slotted else tie.area)


def _slotted(tie: Tie) -> float | None:
    member, section = tie.member, tie.section
    if member.gusset_t is None:
        return None
    gap = member.slot_gap
    if gap is None:
        gap = tie.shown_in.pick(1 / 16, 2) * tie.shown_in.into(tie.system, Dimension.LENGTH)
    slot = member.gusset_t + gap
    if slot >= section.b - 2 * section.t:
        raise FieldError("gusset_t", f"a slot of {tie.show(slot)} is as wide as the tube's bore")
    return step("An", tie.area - 2 * section.t * slot, Dimension.AREA, "net section at the slot")
