"""The steps that every code's list of checks takes in the same way."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from xl_tension.errors import FieldError, InputError, blaming
from xl_tension.formula import Term, given, maximum, minimum, step
from xl_tension.geometry.blocks import Block, member_blocks
from xl_tension.geometry.bolted import BoltedEnd, bolted_end
from xl_tension.geometry.gusset import Gusset
from xl_tension.geometry.layout import HoleSize, fields_lacking
from xl_tension.geometry.welded import WeldedEnd, welded_end
from xl_tension.model.findings import Findings
from xl_tension.model.tie import Bolt, Strengths, Tie
from xl_tension.units import US, Dimension
from xl_tension.units.reading import TENSILE_RANGE, Quantity

# Limits are met to this ratio, so that a dimension typed in other units does not fail by a rounding.
TOLERANCE = 1e-6

BlockStrength = Callable[[Strengths, Block], float]


def at_least(tie: Tie, notes: list[str], name: str, actual: float, least: float, clause: str) -> None:
    """Note a length that is under its limit, in `findings.broken_rules` or `findings.warnings`."""
    if actual < least * (1 - TOLERANCE):
        _note_once(notes, f"{name} {tie.show(actual)} is under the least, {tie.show(least)} ({clause})")


def at_most(tie: Tie, notes: list[str], name: str, actual: float, most: float, clause: str) -> None:
    if actual > most * (1 + TOLERANCE):
        _note_once(notes, f"{name} {tie.show(actual)} is over the most, {tie.show(most)} ({clause})")


def _note_once(notes: list[str], note: str) -> None:
    if note not in notes:
        notes.append(note)


def check_slenderness(
    tie: Tie, findings: Findings, notes: list[str], limit: float | None, clause: str
) -> None:
    """Record L/r. The member's own slenderness_limit is always binding; the code's goes to `notes`."""
    member = tie.member
    if member.slenderness_limit is not None:
        notes, limit, clause = findings.broken_rules, member.slenderness_limit, "slenderness_limit"
    if member.length is None:
        if limit is not None:
            record = findings.lacks if notes is findings.broken_rules else findings.skips
            record("slenderness", "length")
        return
    ratio = findings.slenderness = step("L/r", member.length / tie.section.r_min, Dimension.NONE, clause)
    if limit is not None and ratio > limit * (1 + TOLERANCE):
        notes.append(f"slenderness L/r = {ratio:.0f} is over {limit:g} ({clause})")


def bending_share(tie: Tie, findings: Findings) -> float | None:
    """Mx/Mcx + My/Mcy. None where there is no moment, or where a strength is lacking, which is recorded."""
    member = tie.member
    axes = {
        "moment_strength_x": (member.moment_x, member.moment_strength_x),
        "moment_strength_y": (member.moment_y, member.moment_strength_y),
    }
    if lacking := [name for name, (moment, strength) in axes.items() if moment and strength is None]:
        findings.lacks("bending", *lacking)
        return None
    shares = [abs(moment) / strength for moment, strength in axes.values() if moment and strength]
    return step("m", sum(shares[1:], shares[0]), Dimension.NONE, "share of bending") if shares else None


def section_strength(findings: Findings) -> float:
    """The axial strength that goes into an interaction with bending: the least of the cross-section's."""
    names = ("yield", "rupture", "net_yield")
    return minimum(*(state.capacity for name in names for state in findings.tried.get(name, ())))


def build_bolted(tie: Tie, findings: Findings, hole_of: Callable[[Tie, Bolt], HoleSize]) -> BoltedEnd | None:
    """The bolted end, or None where too little is known to place a hole. What is lacking is recorded."""
    lacking = fields_lacking(tie)
    if lacking or tie.bolt is None:
        findings.lacks("rupture, block_shear and bearing", *lacking)
        return None
    end = findings.end = bolted_end(tie, hole_of(tie, tie.bolt))
    if end.unplaced:
        findings.lacks("block_shear and bearing", *end.unplaced)
    return end


def oriented_hole(tie: Tie, width: float, length: float, allowance: float = 0.0) -> HoleSize:
    """A hole of the code's size, turned as hole_type says. `hole` replaces its width."""
    member = tie.member
    if member.hole is not None:
        width, length = (
            member.hole,
            maximum(length, member.hole) if "slot" in member.hole_type else member.hole,
        )
    width = tabled(tie, "dh", width, Dimension.LENGTH)
    deducted_width = (
        step("dh,net", width + allowance, Dimension.LENGTH, "hole in a net area") if allowance else width
    )
    if "slot" not in member.hole_type:
        return HoleSize(width, width, deducted_width, deducted_width)
    length = tabled(tie, "lh", length, Dimension.LENGTH)
    if member.hole_type.endswith("along"):
        return HoleSize(length, width, length + allowance, deducted_width)
    return HoleSize(width, length, deducted_width, length + allowance)


def tabled(tie: Tie, name: str, value: float, dimension: Dimension) -> float:
    """A value from a table, made an input of the working where there is one, so that it shows by name."""
    return (
        given(name, value, dimension) if isinstance(tie.area, Term) and not isinstance(value, Term) else value
    )


def check_blocks(tie: Tie, findings: Findings, end: BoltedEnd, strength: BlockStrength, clause: str) -> None:
    for block in member_blocks(tie, end):
        findings.add("block_shear", strength(tie.steel, block), clause, block.name)


def check_gusset_block(findings: Findings, gusset: Gusset, strength: BlockStrength, clause: str) -> None:
    if gusset.block:
        findings.add("gusset_block_shear", strength(gusset.steel, gusset.block), clause, gusset.block.name)


def gusset_bears(tie: Tie, findings: Findings, gusset: Gusset | None) -> Gusset | None:
    """The gusset, if its bearing can be checked."""
    if gusset and tie.member.gusset_end is None:
        findings.skips("gusset_bearing", "gusset_end")
        return None
    return gusset


def group_total(name: str, shares: Iterable[tuple[float, int]], clause: str) -> float:
    """The sum over (strength of one, how many)."""
    first, *others = (strength if count == 1 else count * strength for strength, count in shares)
    return step(name, sum(others, first), Dimension.FORCE, clause)


def check_connectors(tie: Tie, findings: Findings, notes: list[str], most: float, clause: str) -> None:
    if tie.section.count == 2 and tie.member.connector_spacing is None:
        findings.skips("connector spacing", "connector_spacing")
    elif tie.section.count == 2 and tie.member.connector_spacing is not None:
        at_most(tie, notes, "connector_spacing", tie.member.connector_spacing, most, clause)


def pin_hole(tie: Tie, findings: Findings, width: float | None, *needed: str) -> tuple[float, float] | None:
    """The pin and its hole, in a plate or head of this width. None where a field is lacking, as recorded."""
    member = tie.member
    if (lacking := tie.absent("pin", "hole", *needed)) or not (member.pin and member.hole and width):
        findings.lacks("the pin end", *lacking)
        return None
    if member.hole < member.pin:
        raise FieldError("hole", "it is smaller than the pin")
    if member.hole >= width:
        raise FieldError("hole", f"it leaves nothing of a width of {tie.show(width)}")
    if "end" in needed and (member.end or 0.0) <= member.hole / 2:
        raise FieldError("end", "the hole breaks the member's end")
    findings.skips("the pin itself")
    return member.pin, member.hole


def tension_of(tie: Tie) -> float:
    return 0.0 if tie.member.force is None else maximum(tie.member.force, 0)


def for_the_member(tie: Tie, one: float) -> float:
    """A pair is twice one section."""
    return one if tie.section.count == 1 else step("Pair", 2 * one, Dimension.FORCE, "two sections")


def thinner_ply(tie: Tie, end: BoltedEnd) -> float:
    return min(float(tie.member.gusset_t or math.inf), *(float(element.t) for element in end.elements))


def check_spacing(
    tie: Tie, findings: Findings, end: BoltedEnd, limits: dict[str, tuple[float, float]], clause: str
) -> None:
    """Hold end, edge, pitch and gauge to their (least, most). The gusset's end has only a least."""
    sizes = [("end", end.end), ("pitch", end.pitch)]
    for element in end.elements:
        for line in element.lines:
            sizes += [("edge", line.edge), ("gauge", line.gauge)]
    for name, size in sizes:
        if size and not limits[name][0] <= size <= limits[name][1]:
            at_least(tie, findings.broken_rules, name, size, limits[name][0], clause)
            at_most(tie, findings.broken_rules, name, size, limits[name][1], clause)
    if tie.member.gusset_end is not None:
        at_least(tie, findings.broken_rules, "gusset_end", tie.member.gusset_end, limits["end"][0], clause)


@contextmanager
def unless_spacing_is_broken(findings: Findings) -> Iterator[None]:
    """Bearing formulas have no value for some illegal spacings. The member then fails; it is no error."""
    try:
        yield
    except InputError as error:
        if isinstance(error, FieldError) or not findings.broken_rules:
            raise
        findings.missing.append(f"bearing ({error})")


def build_welded(tie: Tie, findings: Findings) -> WeldedEnd:
    end = findings.end = welded_end(tie)
    if end.net_area is None:
        findings.lacks("rupture at the slot", "gusset_t")
    if end.part is None:
        findings.warnings.append("the end is taken as welded all round, so that every element is connected")
    return end


def wall_shear_area(tie: Tie, findings: Findings, end: WeldedEnd) -> float | None:
    """A tube's wall along its four welds. None for other shapes."""
    if tie.connected not in ("slotted", "side plates"):
        return None
    if not end.length:
        findings.lacks("shear of the wall", "weld_length")
        return None
    return step("Av", 4 * end.length * tie.section.t, Dimension.AREA, "wall along the welds")


def weld_leg(tie: Tie, findings: Findings, end: WeldedEnd) -> float | None:
    """The fillet leg, or None where the welds cannot be checked, as recorded."""
    if end.part is None or end.length is None or tie.member.weld_size is None:
        findings.skips("weld", *(tie.absent("weld_size", "weld_length") if end.part else ()))
        return None
    if tie.gusset is None:
        findings.warnings.append("the welds take the gusset to be no weaker than the member")
    return tie.member.weld_size


def thread_area(tie: Tie, findings: Findings, listed: Callable[[float], float]) -> float | None:
    """The area typed, or the code's for this diameter. None where it lists none, as recorded."""
    typed = tie.member.thread_area
    if typed is not None and typed > tie.area:
        raise FieldError("thread_area", "it is more than the area of the shank")
    try:
        return listed(tie.section.d) if typed is None else typed
    except InputError:
        findings.lacks("rupture at the thread", "thread_area")
        return None


def electrode_strength(tie: Tie) -> float | None:
    """From a class such as E70, E70XX or E7018, or a strength as typed."""
    if (name := tie.member.electrode) is None:
        return None
    with blaming("electrode"):
        if found := re.fullmatch(r"E(60|70|80|90|100|110)(XX|\d\d)?", name.upper()):
            return float(found[1]) * US.into(tie.system, Dimension.STRESS)
        strength = Quantity("electrode", "", Dimension.STRESS, steel=TENSILE_RANGE)
        return float(strength.read(name, tie.shown_in, tie.system))
