"""A bolted end: its bolts, its critical net section and its length."""

from dataclasses import dataclass
from typing import NamedTuple

from xl_tension.errors import FieldError
from xl_tension.formula import step
from xl_tension.geometry import chains
from xl_tension.geometry.layout import Element, HoleSize, Line, place_elements
from xl_tension.geometry.parts import Part, connected_part
from xl_tension.model.tie import Tie
from xl_tension.sections import Shape
from xl_tension.units import Dimension


class Place(NamedTuple):
    """A number of bolts that bear alike, on a thickness `t` of the member.

    `end` is set for the bolts nearest the member's end, and `gusset_end` for those nearest the gusset's edge.
    """

    bolts: int
    t: float
    line: Line
    end: float | None
    gusset_end: float | None


@dataclass(slots=True)
class BoltedEnd:
    """Areas are of the whole member.

    `bolts` is the number in each line, and `pitch` is 0 where that is one. `length` is from the first bolt
    to the last, out to out. `chains` has each element's critical holes, as (distance from the last bolt, y),
    and `hole_area` is what they remove. Each bolt passes through `plies` parts of the member.
    """

    hole: HoleSize
    elements: tuple[Element, ...]
    part: Part | None
    bolts: int
    pitch: float
    end: float | None
    length: float
    chains: tuple[list[chains.Hole], ...]
    hole_area: float
    net_area: float
    plies: int
    shear_planes: int

    @property
    def bolt_count(self) -> int:
        return (
            self.bolts * sum(len(element.lines) * element.copies for element in self.elements) // self.plies
        )

    def places(self, gusset_end: float | None) -> list[Place]:
        """Every bolt, by its place in the group. Call only when `unplaced` is empty."""
        places = []
        for element in self.elements:
            t = element.t if self.plies == 1 else self.plies * element.t
            deepest = max(line.offset for line in element.lines)
            alike: dict[tuple[float | None, ...], list[Line]] = {}
            for line in element.lines:
                alike.setdefault((line.offset, line.edge, line.gauge), []).append(line)
            for line, *twins in alike.values():
                each = (1 + len(twins)) * element.copies // self.plies
                near = (self.end or 0.0) + line.offset if line.offset else self.end
                far = gusset_end if gusset_end is None or line.offset == deepest else gusset_end + deepest
                if self.bolts == 1 or far is None:
                    places.append(Place(each, t, line, near, far))
                else:
                    places += [Place(each, t, line, near, None), Place(each, t, line, None, far)]
                if between := self.bolts - (1 if self.bolts == 1 or far is None else 2):
                    places.append(Place(each * between, t, line, None, None))
        return places

    @property
    def unplaced(self) -> list[str]:
        """The fields that block shear, bearing and edge distances still need."""
        lacking = ["end"] if self.end is None else []
        return lacking if all(element.placed for element in self.elements) else [*lacking, "edge"]


def bolted_end(tie: Tie, hole: HoleSize) -> BoltedEnd:
    """Build the end. Call only when `layout.fields_lacking` is empty."""
    member = tie.member
    bolts = member.bolts or 1
    pitch = member.pitch if member.pitch and bolts > 1 else 0.0
    if tie.bolt and min(hole.along, hole.across) < tie.bolt.diameter:
        raise FieldError("hole", f"it is smaller than the bolt, {tie.show(tie.bolt.diameter)}")
    if bolts > 1 and pitch <= hole.deducted_along:
        raise FieldError("pitch", f"at {tie.show(pitch)} holes of {tie.show(hole.deducted_along)} overlap")
    if bolts > 1 and member.stagger >= pitch:
        raise FieldError("stagger", f"it must be less than the pitch, {tie.show(pitch)}")
    if member.end is not None and member.end <= hole.deducted_along / 2:
        raise FieldError("end", f"at {tie.show(member.end)} the hole breaks the member's end")
    elements = place_elements(tie, hole)
    staggered = member.stagger > 0 and any(len(element.lines) > 1 for element in elements)
    length = (bolts - 1) * pitch + member.stagger if staggered else (bolts - 1) * pitch
    critical = tuple(_critical_holes(element, hole, pitch) for element in elements)
    removed = [
        element.copies
        * element.t
        * chains.width_removed(hole.deducted_across, len(chain), chains.chain_steps(chain))
        for element, chain in zip(elements, critical, strict=True)
    ]
    hole_area = step("Ah", sum(removed[1:], removed[0]), Dimension.AREA, "holes on the critical chain")
    if hole_area >= tie.area:
        raise FieldError("bolt", "the holes leave no net area")
    part = connected_part(tie)
    back_to_back = part is not None and part.gussets == 1 and tie.section.shape is not Shape.I
    plies = tie.section.count if back_to_back else 1
    return BoltedEnd(
        hole,
        elements,
        part,
        bolts,
        pitch,
        member.end,
        step("l", length, Dimension.LENGTH, "first bolt to last"),
        critical,
        hole_area,
        step("An", tie.area - hole_area, Dimension.AREA, "net section"),
        plies,
        member.shear_planes or plies,
    )


def _critical_holes(element: Element, hole: HoleSize, pitch: float) -> list[chains.Hole]:
    holes: list[chains.Hole] = [(line.offset, line.y) for line in element.lines]
    if not any(line.offset for line in element.lines):
        return holes
    # The pattern repeats, so two holes of each line hold every chain.
    if pitch:
        holes += [(line.offset + pitch, line.y) for line in element.lines]
    return [holes[index] for index in chains.critical_chain(holes, hole.deducted_across)]
