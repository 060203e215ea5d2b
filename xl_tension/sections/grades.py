"""Steel grades by name and thickness."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from xl_tension.errors import InputError, suggestion
from xl_tension.units import SI, US, Dimension, UnitSystem

Bands = tuple[tuple[float, float, float], ...]  # greatest thickness, fy, fu
ANY = math.inf
TOLERANCE = 1e-9

# Fy and Fu in ksi, then the greatest thickness (in) at which they are taken to hold.
ASTM = {
    "A36": (36, 58, 8),
    "A992": (50, 65, ANY),
    "A572-42": (42, 60, 6),
    "A572-50": (50, 65, 4),
    "A572-55": (55, 70, ANY),
    "A572-60": (60, 75, ANY),
    "A572-65": (65, 80, ANY),
    "A913-50": (50, 65, ANY),
    "A913-65": (65, 80, ANY),
    "A913-70": (70, 90, ANY),
    "A588": (50, 70, 4),
    "A529-50": (50, 65, ANY),
    "A500-B": (46, 58, ANY),
    "A500-C": (50, 62, ANY),
    "A1085": (50, 65, ANY),
    "A53-B": (35, 60, ANY),
    "F1554-36": (36, 58, ANY),
    "F1554-55": (55, 75, ANY),
    "F1554-105": (105, 125, ANY),
    "A193-B7": (105, 125, 2.5),
}
EN_1993: dict[str, Bands] = {
    "S235": ((40, 235, 360), (80, 215, 360)),
    "S275": ((40, 275, 430), (80, 255, 410)),
    "S355": ((40, 355, 490), (80, 335, 470)),
    "S450": ((40, 440, 550), (80, 410, 550)),
    "S420N": ((40, 420, 520), (80, 390, 520)),
    "S460N": ((40, 460, 540), (80, 430, 540)),
    "S420M": ((40, 420, 520), (80, 390, 500)),
    "S460M": ((40, 460, 540), (80, 430, 530)),
    "S235H": ((40, 235, 360), (80, 215, 340)),
    "S275H": ((40, 275, 430), (80, 255, 410)),
    "S355H": ((40, 355, 510), (80, 335, 490)),
}
# fy for each of EN_10025_LIMITS, then fu up to 100 mm and beyond. The higher fu below 3 mm is not used.
EN_10025_LIMITS = (16, 40, 63, 80, 100, 150)
EN_10025 = {
    "S235": ((235, 225, 215, 215, 215, 195), 360, 350),
    "S275": ((275, 265, 255, 245, 235, 225), 410, 400),
    "S355": ((355, 345, 335, 325, 315, 295), 470, 450),
    "S450": ((450, 430, 410, 390, 380, 380), 550, 530),
}
# fy below 20 mm, from 20 to 40 mm and above 40 mm, then fu.
IS_2062 = {
    "E165": (165, 165, 165, 290),
    "E250": (250, 240, 230, 410),
    "E275": (275, 265, 255, 430),
    "E300": (300, 290, 280, 440),
    "E350": (350, 330, 320, 490),
    "E410": (410, 390, 380, 540),
    "E450": (450, 430, 420, 570),
    "E450E": (450, 430, 420, 590),
    "E550": (550, 530, 520, 650),
    "E600": (600, 580, 570, 730),
    "E650": (650, 630, 620, 780),
}
ALIASES = {
    "FE290": "E165",
    "FE410": "E250",
    "FE440": "E300",
    "FE490": "E350",
    "FE540": "E410",
    "FE570": "E450",
    "FE590": "E450E",
    "E450D": "E450",
    "A99250": "A992",
    "A53": "A53-B",
    "A1085A": "A1085",
}
UNCONFIRMED = ("A529-50", "F1554-36", "F1554-55", "F1554-105", "A193-B7", "E275", "E550", "E600", "E650")
_NAMES = {name.replace("-", ""): name for name in (*ASTM, *EN_1993, *IS_2062)} | ALIASES


@dataclass(frozen=True, slots=True)
class Steel:
    """Strengths in engine units, with the table and thickness band that they come from."""

    name: str
    fy: float
    fu: float
    source: str
    notes: tuple[str, ...] = ()
    nominal_wall: bool = False


@lru_cache(maxsize=4096)
def find_grade(
    name: str,
    thickness: float,
    system: UnitSystem,
    *,
    product_standard: bool = False,
    round_tube: bool = False,
    edition: int = 2022,
) -> Steel:
    """`product_standard` takes EN 10025-2 in place of EN 1993-1-1 Table 3.1, as the UK annex asks."""
    grade = _grade_name(name)
    units = US if grade in ASTM else SI
    table, bands = _bands(grade, product_standard)
    t = thickness * system.into(units, Dimension.LENGTH)
    label, lower = units.labels[Dimension.LENGTH], 0.0
    for limit, fy, fu in bands:
        if 0 < t <= limit + TOLERANCE:
            if round_tube and grade == "A500-B":
                fy = 42
            elif round_tube and grade == "A500-C" and edition < 2022:
                fy = 46
            band = (f", from {lower:g} {label}" if lower else "") + (
                f", up to {limit:g} {label}" if limit < ANY else ""
            )
            notes = (
                (f"the strengths of {grade} are unconfirmed; give fy and fu to override them",)
                if grade in UNCONFIRMED
                else ()
            )
            scale = units.into(system, Dimension.STRESS)
            return Steel(grade, fy * scale, fu * scale, table + band, notes, grade == "A1085")
        lower = limit
    raise InputError(f"{table} gives no strength for {grade} at a thickness of {t:g} {label}; give fy and fu")


def _grade_name(text: str) -> str:
    word = re.sub(r"ASTM|GRADE|GR|IS ?2062|[\s._-]", "", text.upper())
    # Toughness, delivery and quality letters do not change the strengths.
    word = re.sub(r"^(S\d{3}(?:J[R02]|K2)?)\+(?:AR|N|M)$", r"\1", word)
    word = re.sub(r"^(S\d{3})(?:J[R02]|K2)", r"\1", word)
    word = re.sub(r"^(S\d{3}[NM])L$", r"\1", word)
    word = re.sub(r"^(F?E\d{3})W?(?:A|B[R0O]?|C)?$", r"\1", word)
    if word not in _NAMES:
        raise InputError(f'"{text[:40]}" is not a known grade{suggestion(text, _NAMES.values())}')
    return _NAMES[word]


def _bands(grade: str, product_standard: bool) -> tuple[str, Bands]:
    if grade in ASTM:
        fy, fu, limit = ASTM[grade]
        return f"ASTM {grade}", ((limit, fy, fu),)
    if grade in IS_2062:
        thin, middle, thick, fu = IS_2062[grade]
        # Exactly 20 mm is in the middle band.
        return "IS 2062", ((20 - 1e-6, thin, fu), (40, middle, fu), (ANY, thick, fu))
    if not product_standard:
        return "EN 1993-1-1 Table 3.1", EN_1993[grade]
    if grade not in EN_10025:
        raise InputError(
            f"the product standard's strengths for {grade} are not held, only those of EN 10025-2 "
            f"({', '.join(EN_10025)}); give fy and fu"
        )
    yields, fu, thick_fu = EN_10025[grade]
    return "EN 10025-2", tuple(
        (top, value, fu if top <= 100 else thick_fu)
        for top, value in zip(EN_10025_LIMITS, yields, strict=True)
    )
