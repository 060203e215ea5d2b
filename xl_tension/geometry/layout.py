"""Place a bolted end's lines on the elements of its section, and refuse holes that cannot be made."""

import math
from itertools import pairwise
from typing import NamedTuple

from xl_tension.errors import FieldError
from xl_tension.formula import minimum, step
from xl_tension.model.tie import Tie
from xl_tension.sections import Shape
from xl_tension.units import Dimension

# How far a flange's typed edge and gauge may disagree with its width, as a share of that width.
FLANGE_FIT = 0.02


class HoleSize(NamedTuple):
    """The nominal hole, along and across the force, and what a net area loses to it each way."""

    along: float
    across: float
    deducted_along: float
    deducted_across: float


class Line(NamedTuple):
    """A line of bolts `y` across its element, set back by `offset` from the member's end.

    `edge` is to a free edge beside it; `gauge` is to the nearest other line. Either may be None.
    """

    y: float
    offset: float
    edge: float | None
    gauge: float | None


class Element(NamedTuple):
    """A flat strip with bolt lines; the whole member has `copies` of it.

    kind is "plate" or "unfolded" (both edges free), "leg" (y = 0 is the free edge), "flange" (the web
    is in the middle) or "web" (no free edge). Lines before `fold` lie on the near side of a heel or web.
    Where `placed` is False the edge distance is unknown, and only the lines' spacing means anything.
    """

    name: str
    kind: str
    width: float
    t: float
    copies: int
    lines: tuple[Line, ...]
    fold: int = 0
    placed: bool = True


def fields_lacking(tie: Tie) -> list[str]:
    """The fields without which no hole can be placed."""
    member = tie.member
    needed = ["bolt", "bolts"]
    if (member.bolts or 1) > 1:
        needed.append("pitch")
    winged = tie.section.shape in (Shape.I, Shape.TEE) and tie.connected != "web"
    if winged:
        needed += ["gauge"] if member.edge is None else []
        needed += ["gauge_2"] if member.lines == 4 else []
    elif (member.lines or 1) > 1:
        needed.append("gauge")
    if tie.connected == "all" and tie.section.shape is Shape.ANGLE:
        needed += ["edge", "gauge_2"] if (member.lines_2 or 1) > 1 and member.gauge is None else ["edge"]
    elif tie.connected == "all" and tie.section.shape is not Shape.PLATE:
        needed += ["web_lines", "web_gauge"] if (member.web_lines or 1) > 1 else ["web_lines"]
    return tie.absent(*needed)


def place_elements(tie: Tie, hole: HoleSize) -> tuple[Element, ...]:
    """The bolted elements. Call only when `fields_lacking` is empty."""
    section, member, connected = tie.section, tie.member, tie.connected
    lines, gauge, count = member.lines or 1, member.gauge or 0.0, section.count
    if section.shape is Shape.PLATE:
        return (_plate(tie, hole, lines, gauge),)
    if section.shape is Shape.ANGLE:
        if connected == "all":
            return (_unfolded_angle(tie, hole, lines, gauge),)
        width = section.d if connected == "long leg" else section.b
        return (_leg(tie, hole, connected, width, section.t, section.k, count, lines, gauge, member.edge),)
    elements = []
    if connected != "web":
        if section.shape is Shape.CHANNEL:
            size = (section.b, section.tf, section.k1, 2 * count)
            elements.append(_leg(tie, hole, "flange", *size, lines, gauge, member.edge))
        else:
            elements.append(_flange(tie, hole))
    if connected == "web":
        elements.append(_web(tie, hole, lines, gauge, member.edge))
    elif connected == "all":
        elements.append(_web(tie, hole, member.web_lines or 1, member.web_gauge or 0.0, None))
    return tuple(elements)


def _plate(tie: Tie, hole: HoleSize, lines: int, gauge: float) -> Element:
    width, edge = tie.section.d, tie.member.edge
    ys = _spaced((width - (lines - 1) * gauge) / 2 if edge is None else edge, lines, gauge)
    if ys[0] <= hole.across / 2 or ys[-1] >= width - hole.across / 2:
        field = "edge" if edge is not None else "gauge" if lines > 1 else "bolt"
        raise FieldError(field, f"a hole is off the plate, which is {tie.show(width)} wide")
    placed = _lines(tie, hole, ys, ys[0], width - ys[-1])
    return Element("plate", "plate", width, tie.section.t, tie.section.count, placed)


def _leg(
    tie: Tie,
    hole: HoleSize,
    name: str,
    width: float,
    t: float,
    root: float,
    copies: int,
    lines: int,
    gauge: float,
    edge: float | None,
) -> Element:
    ys = _from_toe(tie, hole, name, width - root, lines, gauge, edge, "edge")
    return Element(name, "leg", width, t, copies, _lines(tie, hole, ys, edge, None), placed=edge is not None)


def _from_toe(
    tie: Tie, hole: HoleSize, name: str, flat: float, lines: int, gauge: float, edge: float | None, field: str
) -> list[float]:
    """Lines on the flat of a leg; in the middle of it where `edge` is not known."""
    ys = _spaced((flat - (lines - 1) * gauge) / 2 if edge is None else edge, lines, gauge)
    if edge is not None and edge <= hole.across / 2:
        raise FieldError(field, f"at {tie.show(edge)} the hole breaks the edge of the {name}")
    if ys[-1] + hole.across / 2 > flat:
        raise FieldError(
            field if edge is not None else "gauge" if lines > 1 else "bolt",
            f"a hole reaches {tie.show(ys[-1] + hole.across / 2)} from the toe, so it is in the root or off "
            f"the {name}, whose flat is {tie.show(flat)} wide",
        )
    return ys


def _unfolded_angle(tie: Tie, hole: HoleSize, lines: int, gauge: float) -> Element:
    section, member = tie.section, tie.member
    width, edge_2 = section.d + section.b - section.t, member.edge_2 or member.edge
    long_leg = _from_toe(tie, hole, "long leg", section.d - section.k, lines, gauge, member.edge, "edge")
    lines_2, gauge_2 = member.lines_2 or lines, member.gauge_2 or gauge
    short_leg = _from_toe(tie, hole, "short leg", section.b - section.k, lines_2, gauge_2, edge_2, "edge_2")
    ys = long_leg + [width - y for y in reversed(short_leg)]
    placed = _lines(tie, hole, ys, member.edge, edge_2)
    return Element("both legs", "unfolded", width, section.t, section.count, placed, fold=lines)


def _flange(tie: Tie, hole: HoleSize) -> Element:
    section, member = tie.section, tie.member
    lines, width = member.lines or 2, section.b
    if lines not in (2, 4):
        raise FieldError("lines", f"a flange has 2 or 4 lines, half on each side of the web, not {lines}")
    outer = (member.gauge_2 or 0.0) if lines == 4 else 0.0
    gauge = member.gauge or width - 2 * ((member.edge or 0.0) + outer)
    edge = step("e", (width - gauge) / 2 - outer if outer else (width - gauge) / 2, Dimension.LENGTH, "edge")
    if member.edge is not None and abs(member.edge - edge) > FLANGE_FIT * width:
        raise FieldError("edge", f"with this gauge the flange leaves {tie.show(edge)}; give only one of them")
    side = _spaced(edge, lines // 2, outer)
    field = "gauge" if member.gauge else "edge"
    if edge <= hole.across / 2:
        raise FieldError(field, f"a hole is off the flange, which is {tie.show(width)} wide")
    if (gauge - hole.across) / 2 < section.k1:
        raise FieldError(field, f"a hole is in the root, within {tie.show(section.k1)} of the web's centre")
    placed = _lines(tie, hole, side + [width - y for y in reversed(side)], edge, edge)
    copies = section.count * (2 if section.shape is Shape.I else 1)
    return Element("flange", "flange", width, section.tf, copies, placed, fold=lines // 2)


def _web(tie: Tie, hole: HoleSize, lines: int, gauge: float, edge: float | None) -> Element:
    section = tie.section
    if section.shape is Shape.TEE:
        if edge is None and tie.connected == "all":
            edge = (section.d - section.k - (lines - 1) * gauge) / 2
        return _leg(tie, hole, "stem", section.d, section.t, section.k, section.count, lines, gauge, edge)
    ys = _spaced((section.d - (lines - 1) * gauge) / 2, lines, gauge)
    if ys[0] - hole.across / 2 < section.k:
        field = "bolt" if lines == 1 else "gauge" if tie.connected == "web" else "web_gauge"
        flat = tie.show(section.d - 2 * section.k)
        raise FieldError(field, f"a hole is in the root or off the web, whose flat is {flat} deep")
    return Element("web", "web", section.d, section.t, section.count, _lines(tie, hole, ys, None, None))


def _spaced(first: float, lines: int, gauge: float) -> list[float]:
    return [first + line * gauge if line else first for line in range(lines)]


def _lines(
    tie: Tie, hole: HoleSize, ys: list[float], near_edge: float | None, far_edge: float | None
) -> tuple[Line, ...]:
    ys = [step(f"y{number}", y, Dimension.LENGTH, "line, from the edge") for number, y in enumerate(ys, 1)]
    if len(ys) == 1:
        edges = [edge for edge in (near_edge, far_edge) if edge is not None]
        return (Line(ys[0], 0.0, minimum(*edges) if len(edges) > 1 else near_edge, None),)
    gaps = [after - before for before, after in pairwise(ys)]
    shift = nearest_stagger(tie)
    # A slot is two half-circles and the straight between them.
    round_size = min(hole.along, hole.across)
    for gap in gaps:
        clear = math.hypot(max(0, shift - hole.along + round_size), max(0, gap - hole.across + round_size))
        if clear <= round_size:
            raise FieldError("gauge", f"at {tie.show(gap)} the holes of neighbouring lines overlap")
    if any(first + second <= hole.across for first, second in pairwise(gaps)):
        raise FieldError("gauge", "the holes of alternate lines overlap")
    last = len(ys) - 1
    return tuple(
        Line(
            y,
            tie.member.stagger if index % 2 else 0.0,
            near_edge if index == 0 else far_edge if index == last else None,
            gaps[0] if index == 0 else gaps[-1] if index == last else minimum(gaps[index - 1], gaps[index]),
        )
        for index, y in enumerate(ys)
    )


def nearest_stagger(tie: Tie) -> float:
    """The least distance along the force between holes of neighbouring lines."""
    member = tie.member
    if member.stagger and member.pitch and (member.bolts or 1) > 1:
        return minimum(member.stagger, member.pitch - member.stagger)
    return member.stagger
