import itertools
import random

import pytest

from tests.calls import call, reason


def brute_force_net_width(width, hole, holes):
    least = width
    for count in range(1, len(holes) + 1):
        for chain in itertools.combinations(sorted(holes, key=lambda position: position[1]), count):
            steps = [(b[0] - a[0], b[1] - a[1]) for a, b in itertools.pairwise(chain)]
            if all(g > 0 for _, g in steps):
                least = min(least, width - count * hole + sum(s * s / (4 * g) for s, g in steps))
    return least


@pytest.mark.parametrize("seed", range(60))
def test_search_equals_brute_force(seed):
    rng = random.Random(seed)
    grid = [[25 * along, 25 * across] for along in range(7) for across in range(1, 10)]
    holes = rng.sample(grid, rng.randint(1, 9))
    expected = brute_force_net_width(250, 22, holes)
    assert call("NET_AREA_STAGGER", 250, 10, 22, holes) == pytest.approx(10 * expected)
    chain = [holes[int(number) - 1] for (number,) in call("CRITICAL_CHAIN", 250, 22, holes)]
    assert brute_force_net_width(250, 22, chain) == pytest.approx(expected)


def test_a_chain_may_skip_a_line():
    holes = [[0, 40], [150, 100], [0, 160]]
    assert call("NET_AREA_STAGGER", 200, 10, 22, holes) == (200 - 2 * 22) * 10
    assert call("CRITICAL_CHAIN", 200, 22, holes) == [[1], [3]]


def test_five_hundred_holes():
    holes = [[80 * row, 40 + 60 * line] for row in range(25) for line in range(20)]
    assert call("NET_AREA_STAGGER", 1220, 10, 22, holes) == (1220 - 20 * 22) * 10


@pytest.mark.parametrize(("s", "net_width"), [(30, 300 - 4 * 22 + 3 * 900 / 240), (120, 300 - 2 * 22)])
def test_zigzag_takes_the_lesser_of_sloping_and_straight(s, net_width):
    assert call("NET_AREA_ZIGZAG", 3000, 10, 22, 4, s, 60) == pytest.approx(10 * net_width)


@pytest.mark.parametrize(
    ("name", "values", "cause"),
    [
        ("NET_AREA_STAGGER", (200, 10, 22, [[0, 195]]), "hole 1 is off the plate"),
        ("NET_AREA_STAGGER", (200, 10, 22, [[0, 50], [10, 60]]), "holes 1 and 2 overlap"),
        ("NET_AREA_STAGGER", (200, 10, 22, [[0, 50, 1]]), "needs 2 columns"),
        ("NET_AREA_STAGGER", (200, 10, 22, [[0, 50], [None, 90]]), "row 2: along is blank"),
        ("NET_AREA_STAGGER", (200, 10, 22, [[None, None]]), "holes is blank"),
        ("NET_AREA", (2, 0.5, 1, 4), "no net area"),
        ("NET_AREA_CHAIN", (6, 0.5, 1, 2, [[2, 3], [2, 3]]), "fewer between them"),
        ("NET_AREA_CHAIN", (6, 0.5, 1, 2, [[9, 3]]), "cannot govern"),
        ("NET_AREA_ZIGZAG", (3000, 10, 22, 3, 5, 15), "overlap"),
        ("ANGLE_HEEL_GAUGE", (0.4, 2, 0.5), "from the heel"),
    ],
)
def test_impossible_geometry(name, values, cause):
    assert cause in reason(name, *values)
