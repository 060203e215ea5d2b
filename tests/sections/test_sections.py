import pytest

from xl_tension.errors import InputError
from xl_tension.sections import FAMILIES, Shape, custom_section, family, find_grade, find_section
from xl_tension.units import SI, US


# From the AISC Manual, EN 10056-1, EN 10210-2, EN 10365 mill tables and IS 808.
@pytest.mark.parametrize(
    ("name", "system", "published"),
    [
        ("L4X4X1/2", US, {"area": 3.75, "x": 1.18, "r_min": 0.776}),
        ("L6X4X1/2", US, {"d": 6, "x": 0.981, "y": 1.98}),
        ("W8X21", US, {"area": 6.16, "y": 0.831}),
        ("WT6X20", US, {"area": 5.84, "y": 1.09, "parent_d": 11.9}),
        ("HSS6X4X3/8", US, {"area": 6.18, "t": 0.349}),
        ("2L4X4X1/2", US, {"r_min": 1.21, "weight": 25.6}),
        ("L50x50x5", SI, {"area": 480, "r_min": 9.73, "x": 14.0}),
        ("L60x60x6", SI, {"area": 691}),
        ("L120x80x12", SI, {"area": 2270, "x": 20.3, "y": 40.0}),
        ("IPE200", SI, {"area": 2850, "r_min": 22.4}),
        ("UPN100", SI, {"area": 1350, "x": 15.5, "r_min": 14.7}),
        ("SHS100x5", SI, {"area": 1870, "r_min": 38.6}),
        ("ISA 100x100x10", SI, {"area": 1910, "r_min": 19.7}),
        ("ISMC 300", SI, {"r_min": 26.0}),
        ("UC254x254x73", SI, {"area": 9310}),
        ("ISA 90x60x6", SI, {"area": 865}),
        ("PL 200x10 mm", US, {"area": 3.1}),
    ],
)
def test_published_properties(name, system, published):
    section = find_section(name, system)
    assert {key: getattr(section, key) for key in published} == pytest.approx(published, rel=0.006)


@pytest.mark.parametrize("name", FAMILIES)
def test_every_name_finds_itself(name):
    sections = family(name, SI)
    assert sections
    assert tuple(find_section(section.name, SI) for section in sections) == sections


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("W200X31.3", "W8X21"),
        ("L40408", "L4X4X1/2"),
        ("L806010", "L8X6X5/8"),
        ("HSST8X8X0.188", "HSS8X8X3/16"),
        ("2 CAE 50x5", "2L50x50x5"),
        ("ISA 10010010", "ISA 100x100x10"),
        ("MC 100", "ISMC 100"),
        ("SD L4X3X3/8", "2L4X3X3/8SLBB"),
        ("HE 200 B", "HEB200"),
    ],
)
def test_spellings(spelling, name):
    assert find_section(spelling, US).name == name


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("W8X22", "nearest.*W8X2"),
        ("90x60x6", "ambiguous"),
        ("Pipe20STD", "ambiguous"),
        ("PL 200x10", "likely"),
        ("2W8X21", "paired"),
        ("L50x50x40", "thick"),
    ],
)
def test_refused_names(name, cause):
    with pytest.raises(InputError, match=cause):
        find_section(name, US)


def test_custom_section():
    assert custom_section(Shape.I, SI, d=200, b=100, t=6, tf=10).area == pytest.approx(2000 + 180 * 6)
    with pytest.raises(InputError, match="area"):
        custom_section(Shape.ANGLE, SI, d=50, b=50, t=5, area=4800)


@pytest.mark.parametrize(
    ("name", "t", "fy", "fu"),
    [
        ("Fe 410", 20, 240, 410),
        ("E410", 19, 410, 540),
        ("S355J2", 40, 355, 490),
        ("S355", 41, 335, 470),
        ("A572 Gr. 50", 10, 344.74, 448.16),
    ],
)
def test_grades(name, t, fy, fu):
    steel = find_grade(name, t, SI)
    assert (steel.fy, steel.fu) == pytest.approx((fy, fu), rel=1e-4)


def test_grade_options():
    assert find_grade("S275", 17, SI, product_standard=True).fy == 265
    assert find_grade("A500-C", 0.5, US, round_tube=True, edition=2016).fy == 46
    with pytest.raises(InputError, match="no strength"):
        find_grade("S355", 81, SI)
