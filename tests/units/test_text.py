import pytest

from xl_tension.errors import InputError
from xl_tension.units import convert, parse_measure


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("345 MPa", "MPa", 345),
        ("3/4 in", "mm", 19.05),
        ('1-1/8"', "in", 1.125),
        ("1 1/8 in.", "in", 1.125),
        ("1½ in", "in", 1.5),
        ("12'-6\"", "in", 150),
        ("12 ft 6 1/2 in", "in", 150.5),
        ("-1'-6\"", "in", -18),
        ("4.8 cm²", "mm²", 480),
        ("35.5 kN/cm2", "MPa", 355),
        ("275 N/mm^2", "MPa", 275),
        ("50000 psi", "ksi", 50),
        ("2 kNm", "N-mm", 2e6),
        ("1 kip-ft", "kip*in", 12),
        ("100 KN", "N", 1e5),
        ("1e3 lb", "kip", 1),
    ],
)
def test_quantities_as_people_type_them(text, unit, expected):
    assert convert(*parse_measure(text), unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "9**9**9 in",
        "2*3 in",
        "1,5 mm",
        "1,500",
        "nan",
        "inf",
        "1e999",
        "3/0 in",
        "1-9/8 in",
        "10² mm",
        "5 cubits",
        "in",
        "1 in**9",
        "1" * 500,
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(InputError):
        parse_measure(text)


def test_dimensions_must_agree():
    with pytest.raises(InputError, match="cannot be converted"):
        convert(1, "kN", "mm")
