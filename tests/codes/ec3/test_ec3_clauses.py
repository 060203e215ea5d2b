"""Each table, branch and refusal, against values worked from the standard's formulas."""

import math
import random

import pytest

from tests.calls import call, near, reason

BEARING = (400, 8.8, 20, 22, 10)  # fu d t / gamma M2 = 64 kN
VALUES = [
    ("NT_RD", (235, 360, 1000, 950), 235),
    ("NT_RD", (235, 360, 1000, 800), 207.36),
    ("NT_RD", (235, 360, 1000, 800, True), 188),
    ("NT_RD", (355, 470, 1000, 800, True), 270.72),
    ("IS_DUCTILE", (235, 360, 1000, 900), False),
    ("GAMMA", ("UK", "M2 joint"), 1.25),
    ("GAMMA", ("Norway", "M0"), 1.05),
    ("ANGLE_BETA", (2, 45, 20), 0.4),
    ("ANGLE_BETA", (2, 75, 20), 0.55),
    ("ANGLE_BETA", (3, 45, 20), 0.5),
    ("ANGLE_BETA", (6, 200, 20), 0.7),
    ("ANGLE_ANET", (2270, 120, 80, 12, 22), 2006),
    ("ANGLE_WELDED", (275, 2270, 120, 80, 12), 624.25),
    *[("HOLE", (d,), d0) for d, d0 in {12: 13, 14: 15, 16: 18, "M24": 26, 27: 30}.items()],
    *[("HOLE", (d, "oversize"), d0) for d, d0 in {12: 15, 22: 26, 24: 30, 30: 38}.items()],
    *[("HOLE", (d, "short slot across"), d0) for d, d0 in {12: 16, 22: 28, 24: 32, 30: 40}.items()],
    ("HOLE", (20, "long slot across"), 50),
    ("HOLE", (20, "long slot along"), 22),
    *[("BOLT_SHEAR", (name, 20), fv) for name, fv in {"4.8": 39.2, 5.8: 49, 6.8: 58.8}.items()],
    ("BOLT_SHEAR", (10.9, 20, 2, False), 301.6),
    ("BOLT_SHEAR", (8.8, 12, 1, True, 13), 32.37),
    ("BOLT_SHEAR", (8.8, 42, 1, True, None, 1120), 430.08),
    ("BOLT_BEARING", (*BEARING, 100, None, 50), 160),
    ("BOLT_BEARING", (*BEARING, 100, None, 50, None, None, True), 96),
    ("BOLT_BEARING", (500, 4.6, 20, 22, 10, 100, None, 50), 160),
    ("LONG_JOINT", (200, 20), 1),
    ("LONG_JOINT", (2000, 20), 0.75),
    ("PACKING", (5, 20), 1),
    ("BOLT_GROUP", (120, [[100, 1], [140, 2]]), 300),
    ("BOLT_GROUP", (90, [[100, 1], [140, 2]]), 270),
    ("BOLT_SLIP", (8.8, 20, 0.4, 2, 0.85), 74.64),
    ("ROD", (355, 490, 20, False), 86.44),
    ("ROD", (235, 500, 20, False), 73.83),
    *[("BETA_W", (grade,), beta) for grade, beta in {"S235": 0.8, "s275jr": 0.85, "S460 N": 1}.items()],
    ("FILLET_WELD", (360, 0.8, 4, 1200), 798.1),
    ("PIN_BEARING", (355, 24, 10, True), 51.12),
    ("PIN_BENDING", (355, 24, True), 0.3854),
    ("PIN_PLATE", (355, 10, 30, 30, 35), 71),
    ("TENSION_BENDING", (1000, 100, 500, -20, 50, -10), 0.9),
    ("MN_RD", (100, 1000, 100, "I major", 0.4), 100),
    ("MN_RD", (100, 1000, 600, "RHS", 0.4), 50),
    ("MN_RD", (100, 1000, 300, "I minor", 0.4), 100),
    ("SPACING", (20, 10, 23), "e1 = 23 mm is under the least, 24 mm"),
    ("SPACING", (20, 10, 81), "e1 = 81 mm is over the most, 80 mm"),
    ("SPACING", (20, 10, 500, 500, None, None, "sheltered"), "OK"),
    ("SPACING", (20, 20, 160, 180, None, None, "weathering"), "p1 = 180 mm is over the most, 175 mm"),
    ("SPACING", (20, 10, None, 100, None, 24, None, 50), "OK"),
    ("SPACING", (20, 10, None, 100, None, 24, None, 100), "p2 = 24 mm is under the least, 48 mm"),
]
REFUSALS = [
    ("ANGLE_BETA", (1, 100, 18), "EC3_ANGLE_ONE_BOLT"),
    ("ANGLE_BETA", (2, 10, 18), "overlap"),
    ("ANGLE_ONE_BOLT", (360, 6, 9, 18), "breaks the edge"),
    ("ANGLE_WELDED", (275, 4540, 80, 120, 12), "one angle"),
    ("ANGLE_SEVERAL_LINES", (355, 4300, 150, 15, 22, 7), "do not fit"),
    ("GAMMA", ("UK", "M2"), "M2 section"),
    ("HOLE", (14, "oversize"), "give the hole size"),
    ("BOLT_SHEAR", (9.9, 20), "8.8"),
    ("BOLT_SHEAR", (8.8, 19), "give stress_area"),
    ("BOLT_BEARING", (*BEARING, 20, None, 50), "Table 3.3"),
    ("BOLT_BEARING", (*BEARING, 40), "give e2"),
    ("BOLT_BEARING", (*BEARING, None, None, 40), "give e1"),
    ("BOLT_SLIP", (4.6, 20, 0.5), "preloaded"),
    ("BETA_W", ("S3555",), "no beta_w"),
    ("FW_RD", (360, 0.8, 2), "under 3 mm"),
    ("FILLET_WELD", (360, 0.8, 6, 35), "carries no load"),
    ("FILLET_WELD", (360, 0.8, 4, 2000), "450 throats"),
    ("PIN_PLATE", (355, 10, 30, 20, 35), "Table 3.9"),
    ("TENSION_BENDING", (1000, 100, 500, 20, None, 10), "both"),
    ("MN_RD", (100, 1000, 1000, "flat"), "no moment resistance"),
    ("MN_RD", (100, 1000, 500, "RHS"), "web_share"),
    ("SPACING", (20, 10), "at least one"),
]


@pytest.mark.parametrize(("name", "arguments", "expected"), VALUES)
def test_value(name, arguments, expected):
    assert call(f"EC3_{name}", *arguments) == near(expected)


@pytest.mark.parametrize(("name", "arguments", "cause"), REFUSALS)
def test_refusal(name, arguments, cause):
    assert cause in reason(f"EC3_{name}", *arguments)


@pytest.mark.parametrize(
    ("d", "pitch"), [(12, 1.75), (14, 2), (18, 2.5), (22, 2.5), (27, 3), (30, 3.5), (36, 4)]
)
def test_stress_area_follows_from_the_thread(d, pitch):
    assert call("EC3_STRESS_AREA", d) == near(math.pi / 4 * (d - 0.9382 * pitch) ** 2, rel=5e-3)


@pytest.mark.parametrize("name", ["EC3_NT_RD", "EC3_BLOCK_TEARING"])
def test_units_agree_and_more_area_is_never_weaker(name):
    draw = random.Random(3).uniform
    ksi, square_inch, kip = 6.894757, 645.16, 4.448222
    for _ in range(100):
        fy, fu, first, second, flag = (
            draw(235, 420),
            draw(430, 550),
            draw(2000, 4000),
            draw(500, 1500),
            draw(0, 1) < 0.5,
        )
        si = call(name, fy, fu, first, second, flag)
        us = call(name, fy / ksi, fu / ksi, first / square_inch, second / square_inch, flag, None, None, "US")
        assert us * kip == near(si, rel=1e-5)
        assert call(name, fy, fu, first + draw(0, 400), second + draw(0, 400), flag) >= si
