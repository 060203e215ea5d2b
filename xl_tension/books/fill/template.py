"""Find a template's placeholders, and write values in their places."""

import html
import re
from collections.abc import Callable, Collection, Mapping
from itertools import islice

from xl_tension.errors import CellError, InputError, suggestion
from xl_tension.hosts.headless.recalculation import Recalculation
from xl_tension.ooxml.package import Package, unpacked
from xl_tension.ooxml.sheet import Place, Sheet, address_of, corners_of, escaped
from xl_tension.units.systems import figures

_PLACEHOLDER = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")
_RUN = re.compile(r"<t(?: [^>]*)?(?<!/)>(.*?)</t>", re.S)
_STRING = re.compile(r"<si>(.*?)</si>|<si\s*/>", re.S)
_HEADERS = re.compile(r"(<(?:odd|even|first)(?:Header|Footer)>)([^<]*)")
_NAMED_CELL = re.compile(r"(?:'((?:[^']|'')+)'|([^!']+))!([$A-Z0-9:]+)")
_SHARED = "xl/sharedStrings.xml"


def _text(value: object) -> str:
    if isinstance(value, CellError):
        return "n/a"
    return figures(value) if isinstance(value, float) else "" if value is None else str(value)


def _plain(runs: str) -> str:
    return "".join(_RUN.findall(runs))


class Template:
    """`known` are the fields that may be placed."""

    def __init__(self, content: bytes, known: Collection[str]) -> None:
        self._package, self._known = Package(unpacked(content)), known
        self._typed: dict[tuple[str, Place], str] = {}
        self._worded: dict[tuple[str, Place], str] = {}
        self._headed: set[str] = set()
        package = self._package
        strings = _STRING.findall(package.text(_SHARED)) if _SHARED in package.parts else []
        for name, part in package.sheets.items():
            self._find_in_cells(name, Sheet(package.text(part)), strings)
            for _, header in _HEADERS.findall(package.text(part)):
                for field in _PLACEHOLDER.findall(header):
                    self._field(field, f"the page header or footer of {name}")
                    self._headed.add(name)
        for name, target in package.names:
            if name.lower().startswith("xlt_"):
                found = _NAMED_CELL.fullmatch(target)
                sheet = found and (found[2] or found[1].replace("''", "'"))
                if not found or sheet not in package.sheets or not corners_of(found[3]):
                    raise InputError(f"the name {name} must refer to a cell")
                self._typed[str(sheet), corners_of(found[3])[0]] = self._field(name[4:], f"the name {name}")
        if not (self._typed or self._worded or self._headed):
            raise InputError("the template has no {{field}} placeholder and no xlt_ name")

    def _field(self, name: str, where: str) -> str:
        if name.lower() not in self._known:
            raise InputError(f'{where}: "{name}" is not a field{suggestion(name, self._known)}')
        return name.lower()

    def _find_in_cells(self, name: str, sheet: Sheet, strings: list[str]) -> None:
        for place, cell in sheet.cells():
            kind, where = cell.attributes.get("t"), f"{name}!{address_of(place)}"
            if kind not in ("s", "inlineStr") or not cell.stored:
                continue
            runs = (
                strings[int(re.sub(r"\D", "", cell.stored))]
                if kind == "s"
                else re.sub(r"</?is>", "", cell.stored)
            )
            fields = [self._field(field, where) for field in _PLACEHOLDER.findall(_plain(runs))]
            if _PLACEHOLDER.fullmatch(_plain(runs).strip()):
                self._typed[name, place] = fields[0]
            elif fields:
                self._worded[name, place] = runs

    def filled(self, values: Mapping[str, object]) -> tuple[bytes, list[str]]:
        """The filled and recalculated workbook, and its formulas that could not be evaluated."""
        package = Package(self._package.parts)
        for name in {name for name, _ in (*self._typed, *self._worded)} | self._headed:
            sheet = Sheet(package.text(package.sheets[name]))
            for (owner, place), runs in self._worded.items():
                if owner == name:
                    cell = sheet.cell(place)
                    cell.attributes["t"] = "inlineStr"
                    cell.stored = f"<is>{_in_runs(runs, lambda field: escaped(_text(values[field])))}</is>"
            for (owner, place), field in self._typed.items():
                if owner == name:
                    sheet.cell(place).make_constant(values[field])
            package.set_text(
                package.sheets[name], _HEADERS.sub(lambda found: _in_header(found, values), sheet.xml())
            )
        package.drop_calculation_chain()
        recalculation = Recalculation(package)
        recalculation.store_values()
        # What the template had stored belongs to another member.
        recalculation.clear_unevaluated()
        return recalculation.content(), recalculation.problems()


def _in_header(found: re.Match[str], values: Mapping[str, object]) -> str:
    def doubled(field: re.Match[str]) -> str:
        """In a header, & starts a code."""
        return html.escape(_text(values[field[1].lower()]).replace("&", "&&"), quote=False)

    return found[1] + _PLACEHOLDER.sub(doubled, found[2])


def _in_runs(runs: str, text_of: Callable[[str], str]) -> str:
    """A placeholder may span runs of rich text; its value takes the format of its first character."""
    letters = list(_plain(runs))
    for found in _PLACEHOLDER.finditer(_plain(runs)):
        letters[found.start() : found.end()] = [text_of(found[1].lower())] + [""] * (len(found[0]) - 1)
    remaining = iter(letters)
    return _RUN.sub(
        lambda run: f'<t xml:space="preserve">{"".join(islice(remaining, len(run[1])))}</t>', runs
    )
