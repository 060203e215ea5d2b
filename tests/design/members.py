"""Members that the tests vary."""

from xl_tension.design import check_member

ANGLE = {
    "code": "AISC", "section": "L4X4X1/2", "grade": "A572-50", "force": 120, "length": "15 ft",
    "connection": "bolted", "bolt": "3/4", "bolts": 4, "pitch": 3, "end": 1.5, "edge": 1.5,
}  # fmt: skip
EC3_ANGLE = {
    "code": "EC3", "section": "L120x80x12", "grade": "S275", "force": 250, "length": 3000,
    "connection": "bolted", "bolt": "M20", "bolts": 3, "pitch": 80, "end": 50, "edge": 80,
}  # fmt: skip
PLATE = {
    "code": "IS800", "section": "PL 200x10", "grade": "E250", "force": 400, "length": 1000,
    "connection": "bolted", "bolt": "M20", "lines": 2, "bolts": 4, "pitch": 60, "gauge": 100, "end": 40,
}  # fmt: skip


def checked(member, **changes):
    return check_member(member | changes)
