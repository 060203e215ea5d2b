"""The steps that every code's list of checks takes in the same way."""

from xl_tension.formula import step
from xl_tension.model.findings import Findings
from xl_tension.model.tie import Tie
from xl_tension.units import Dimension

# Limits are met to this ratio, so that a dimension typed in other units does not fail by a rounding.
TOLERANCE = 1e-6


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
