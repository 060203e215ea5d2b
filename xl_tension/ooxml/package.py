"""The parts of an .xlsx or .xlsm."""

import io
import posixpath
import re
import zipfile
import zlib
from xml.etree import ElementTree

from xl_tension.errors import InputError

MOST_UNPACKED = 1_000_000_000
MOST_COMPRESSION = 200
WORKBOOK, LINKS, CONTENT_TYPES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"


def unpacked(content: bytes) -> dict[str, bytes]:
    """The parts of any zip. One that swells beyond what a workbook needs is refused before it is read."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("it is encrypted or an old .xls; save it as .xlsx with no password")
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
            if size > min(MOST_UNPACKED, max(20_000_000, MOST_COMPRESSION * len(content))):
                raise InputError(f"it unpacks to {size // 1_000_000} MB, which is too much for its size")
            return {name: archive.read(name) for name in archive.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError) as error:
        raise InputError(f"it is not a readable workbook ({error})") from None


class Package:
    """`sheets` maps each worksheet's name to its part, and `names` has each defined name with its formula."""

    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = dict(parts)
        try:
            links = ElementTree.fromstring(parts[LINKS])
            workbook = ElementTree.fromstring(parts[WORKBOOK])
        except (KeyError, ElementTree.ParseError):
            raise InputError("it is not an .xlsx or .xlsm workbook") from None
        targets = {
            link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:]
            for link in links
            if link.get("Type", "").endswith("/worksheet")
        }
        self.sheets = {
            sheet.get("name", ""): targets[link]
            for sheet in workbook.iterfind(".//{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and link in targets
        }
        # A list, because a name may be defined once on each sheet.
        self.names = [
            (name.get("name", ""), name.text or "") for name in workbook.iterfind(".//{*}definedName")
        ]
        if lost := [name for name, part in self.sheets.items() if part not in parts]:
            raise InputError(f"the workbook is damaged: sheet {lost[0]} is missing")

    def text(self, part: str) -> str:
        try:
            return self.parts[part].decode("utf-8")
        except UnicodeDecodeError:
            raise InputError(f"{part} is not UTF-8; open the workbook and save it") from None

    def set_text(self, part: str, text: str) -> None:
        self.parts[part] = text.encode("utf-8")

    def add_to_workbook(self, name: str, kind: str, xml: str) -> None:
        """Add a part that the workbook links to, such as its sheet metadata."""
        self.set_text(f"xl/{name}", xml)
        relation = f"http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}"
        link = f'<Relationship Id="rId{kind}" Type="{relation}" Target="{name}"/></Relationships>'
        media = f"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"
        override = f'<Override PartName="/xl/{name}" ContentType="{media}"/></Types>'
        self.set_text(LINKS, self.text(LINKS).replace("</Relationships>", link))
        self.set_text(CONTENT_TYPES, self.text(CONTENT_TYPES).replace("</Types>", override))

    def drop_calculation_chain(self) -> None:
        """Excel rebuilds a missing chain, but calls one damaged that lists a cell with no formula."""
        if self.parts.pop("xl/calcChain.xml", None) is not None:
            for part in (LINKS, CONTENT_TYPES):
                self.set_text(part, re.sub(r"<[^<>]*calcChain\.xml[^<>]*/>", "", self.text(part)))

    def content(self, compression: int = zipfile.ZIP_DEFLATED) -> bytes:
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, part in self.parts.items():
                archive.writestr(zipfile.ZipInfo(name), part, compression)
        return content.getvalue()
