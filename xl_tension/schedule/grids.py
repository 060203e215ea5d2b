"""Read a file, however it was saved, into grids of cells."""

import codecs
import csv
import io
import re
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from xl_tension.errors import InputError
from xl_tension.ooxml.package import WORKBOOK, Package, unpacked
from xl_tension.ooxml.sheet import address_of
from xl_tension.schedule.hidden_cells import refuse_vast_sheets, restore_errors

MOST_BYTES = 300_000_000
MOST_ROWS = 1_048_576
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


class Grid(NamedTuple):
    """Rows from A1. A blank is "" or None. `decimal_comma` is True where commas cannot be the separator."""

    name: str
    rows: list[list[Any]]
    decimal_comma: bool = False
    caveat: str = ""

    def address(self, row: int, column: int | None = None) -> str:
        place = f"row {row + 1}" if column is None else address_of((row + 1, column + 1))
        return f"{self.name}!{place}" if self.name else place


def read_grids(path: Path, encoding: str | None = None) -> list[Grid]:
    """The kind of file is told by its content, since exports are often misnamed."""
    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path} is over {MOST_BYTES // 1_000_000} MB")
    content = path.read_bytes()
    try:
        return _workbook(content) if content[:4] in (_ZIP, _OLE) else [_text(content, encoding)]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _workbook(content: bytes) -> list[Grid]:
    import python_calamine as calamine

    if content[:4] == _OLE and "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError("it is encrypted; save a copy with no password")
    parts = unpacked(content) if content[:4] == _ZIP else {}
    package = Package(parts) if WORKBOOK in parts else None
    if package:
        refuse_vast_sheets(package)
    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [
            sheet.name for sheet in book.sheets_metadata if sheet.typ == calamine.SheetTypeEnum.WorkSheet
        ]
        grids = [Grid(name, book.get_sheet_by_name(name).to_python(skip_empty_area=False)) for name in names]
    except calamine.PasswordError:
        raise InputError("it is encrypted; save a copy with no password") from None
    except calamine.CalamineError as error:
        raise InputError(f"it is not a readable workbook ({error})") from None
    if package:
        for grid in grids:
            restore_errors(package, grid.name, grid.rows)
    return grids


def _decode(content: bytes, encoding: str | None) -> tuple[str, str]:
    """The text, and a caveat if its encoding was a guess."""
    encoding = encoding or next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if encoding is None and content[:400].count(0) > len(content[:400]) / 4:
        encoding = "utf-16-le" if content[1:400:2].count(0) > content[:400:2].count(0) else "utf-16-be"
    try:
        try:
            return content.decode(encoding or "utf-8"), ""
        except UnicodeDecodeError:
            return content.decode(
                encoding or "cp1252"
            ), "read as Windows-1252; if letters look wrong, give --encoding"
    except (UnicodeDecodeError, LookupError):
        raise InputError("its text cannot be decoded; give --encoding") from None


def _text(content: bytes, encoding: str | None) -> Grid:
    text, caveat = _decode(content, encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise InputError("it is neither a workbook nor text")
    if "MEMBER END FORCES" in text:
        return Grid("", [[line] for line in text.splitlines()])
    declared = re.match(r'"?sep=(.)"?\s*\n', text)
    sample = text[:20_000].splitlines()[:60]
    # The header has no decimal commas, so the separator is what most often stands between two words.
    between_words = Counter(
        found
        for line in sample
        for found in re.findall(r'(?<=[^\W\d]|[])"]) *([,;\t|]) *(?=[^\W\d]|")', line)
    )
    separator = declared[1] if declared else max(",;\t|", key=between_words.__getitem__)
    try:
        rows: list[list[Any]] = list(
            csv.reader(
                io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=False
            )
        )
    except csv.Error as error:
        raise InputError(f"it is not readable as a table ({error})") from None
    if len(rows) > MOST_ROWS:
        raise InputError(f"it has over {MOST_ROWS:,} rows")
    return Grid("", rows, separator != ",", caveat)
