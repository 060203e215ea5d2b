"""LibreOffice 7 finds our functions in an .xlsx only by their long names, which Excel does not know."""

import html
import io
import re
import zipfile
from pathlib import Path

from xl_tension.errors import InputError
from xl_tension.functions import FUNCTIONS
from xl_tension.hosts.libreoffice.package import SERVICE

FORMULA = re.compile(rb"(<(?:\w+:)?(?:f|formula[12]?|definedName)(?:\s[^>]*)?(?<!/)>)([^<]+)")
# Text and quoted sheet names are matched first, so that a name inside them is left alone.
TEXT_OR_CALL = re.compile(r""""[^"]*"|'[^']*'(?!!\w+\()|(?:'[^']*'!|\[\d+\]!)?([\w.]+)\(""")
PREFIX = re.compile(rf"^(?:_xludf\.|_xll\.|{re.escape(SERVICE)}\.)+", re.IGNORECASE)


def with_long_names(workbook: Path) -> bytes:
    return _renamed(workbook, f"{SERVICE}.")


def with_plain_names(workbook: Path) -> bytes:
    return _renamed(workbook, "")


def _renamed(workbook: Path, prefix: str) -> bytes:
    def call(match: re.Match[str]) -> str:
        name = PREFIX.sub("", match[1] or "").upper()
        return f"{prefix}{name}(" if name in FUNCTIONS else match[0]

    def formula(match: re.Match[bytes]) -> bytes:
        text = html.unescape(match[2].decode())
        renamed = TEXT_OR_CALL.sub(call, text)
        return match[0] if renamed == text else match[1] + html.escape(renamed, quote=False).encode()

    content = io.BytesIO()
    try:
        with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(content, "w") as target:
            source.getinfo("xl/workbook.xml")
            for entry in source.infolist():
                part = source.read(entry)
                has_formulas = re.fullmatch(r"xl/(workbook|worksheets/[^/]+)\.xml", entry.filename)
                target.writestr(entry, FORMULA.sub(formula, part) if has_formulas else part)
    except (zipfile.BadZipFile, KeyError):
        raise InputError(f"{workbook} is not an .xlsx or .xlsm workbook") from None
    return content.getvalue()
