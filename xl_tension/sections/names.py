"""Read a section's name as people and analysis programs spell it."""

import re
import unicodedata
from typing import NamedTuple

from xl_tension.errors import require
from xl_tension.units import parse_measure

SIZE = r"(?:(?:\d+[- ])?\d+/\d+|\d+\.?\d*|\.\d+)"
SYNONYMS = {
    "UKA": "L",
    "RSA": "L",
    "CAE": "L",
    "CAI": "L",
    "LNP": "L",
    "UNP": "UPN",
    "HSST": "HSS",
    "HSSP": "HSS",
    "UKB": "UB",
    "UKC": "UC",
    "MB": "ISMB",
    "WB": "ISWB",
    "CFSHS": "SHSCF",
    "CFRHS": "RHSCF",
}
# The prefixes of STAAD and Robot, and the legs that each puts together.
PAIR_PREFIXES = (
    (r"LD ", "", "long"),
    (r"SD ", "", "short"),
    (r"DLL(?= ?\d)", "L", "long"),
    (r"DLS(?= ?\d)", "L", "short"),
    (r"DL(?= ?\d)", "L", ""),
    (r"D ", "", ""),
    (r"2[ X-]?(?=[A-WYZ])", "", ""),
)


class Name(NamedTuple):
    """A single component's name, the same however it was spelt."""

    prefix: str
    sizes: tuple[float, ...]
    suffix: str = ""


def tidy(text: str) -> str:
    spaced = re.sub(r"(?<=\d)([¼-¾⅛-⅞])", r" \1", text)
    plain = " ".join(unicodedata.normalize("NFKC", spaced).upper().replace("⁄", "/").split())
    return re.sub(r" ?[X×*] ?", "X", plain)


def split_pair(text: str) -> tuple[str, int, str]:
    """Tidy text as the component's name, the count and the legs that are together."""
    require(
        not re.match(r"(SA|FR|T) ", text), f"{text}: star, toe-to-toe and cut-tee prefixes are not supported"
    )
    for pattern, prefix, together in PAIR_PREFIXES:
        if found := re.match(pattern, text):
            single = prefix + text[found.end() :]
            if legs := re.search(r"[ -]?([LS])LBB$", single):
                stated = "long" if legs[1] == "L" else "short"
                require(together in ("", stated), f"{text}: it names both the long and the short legs")
                single, together = single[: legs.start()], stated
            return re.sub(r" SP ?", "X", single), 2, together
    return re.sub(r"^(ST|RA) (?=[A-Z])", "", text), 1, ""


def read_name(text: str) -> Name | None:
    """Tidy text as a name, or None if it has not the form of one."""
    text = re.sub(r"^HE ?(\d+) ?([ABM])$", r"HE\2\1", text)
    text = re.sub(r"^([\dX]+) ?(UK?[BC])$", r"\2\1", text)
    found = re.fullmatch(rf"([A-Z]+)[ -]?({SIZE}(?:X{SIZE})*) ?(.*)", text)
    if not found:
        return None
    prefix = SYNONYMS.get(found[1], found[1])
    sizes = tuple(parse_measure(size).magnitude for size in found[2].split("X"))
    if prefix == "MC" and len(sizes) == 1:
        prefix = "ISMC"
    if prefix == "L" and (packed := re.fullmatch(r"([2-8][05])([2-8][05])([2-9]|1[0-8])", found[2])):
        sizes = (int(packed[1]) / 10, int(packed[2]) / 10, int(packed[3]) / 16)
    if prefix == "ISA" and (
        packed := re.fullmatch(r"([12]\d[05]|[2-9][05])(1\d[05]|200|[2-9][05])([3-9]|[12]\d)", found[2])
    ):
        sizes = tuple(map(float, packed.groups()))
    if prefix in ("L", "ISA", "SHS", "SHSCF") and len(sizes) == 2:
        sizes = (sizes[0], *sizes)
    if prefix in ("L", "ISA", "RHS", "RHSCF", "HSS") and len(sizes) >= 3:
        d, b, t, *gap = sizes
        # Programs round sixteenths of an inch to three decimals.
        if t < 2 and abs(t - round(16 * t) / 16) < 6e-4:
            t = round(16 * t) / 16
        sizes = (max(d, b), min(d, b), t, *gap)
    return Name(prefix, sizes, found[3].replace(" ", ""))
