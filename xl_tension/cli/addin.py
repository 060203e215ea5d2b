"""xl-tension addin: build the add-in as a file."""

import argparse
from pathlib import Path

from xl_tension.errors import require
from xl_tension.files import write_whole
from xl_tension.hosts.excel.package import build_xlam, build_xlsm
from xl_tension.hosts.libreoffice.package import build_oxt


def configure(parser: argparse.ArgumentParser) -> None:
    kinds = "FILE.xlam for Excel, FILE.oxt for LibreOffice Calc, or FILE.xlsm with --workbook"
    parser.add_argument("-o", "--output", type=Path, required=True, help=kinds)
    parser.add_argument(
        "--workbook", type=Path, help="an .xlsx to copy with the VBA in it, to need no add-in"
    )
    parser.add_argument("--python", help="the full path of the pythonw.exe that Excel is to start")


def run(options: argparse.Namespace) -> int:
    output, workbook, python = options.output, options.workbook, options.python
    kind = output.suffix.lower()
    require(kind in (".xlam", ".xlsm", ".oxt"), f"{output}: the name must end in .xlam, .xlsm or .oxt")
    require((kind == ".xlsm") == (workbook is not None), "--workbook and an .xlsm output go together")
    require(kind != ".oxt" or python is None, "--python is for Excel only")
    if workbook:
        write_whole(output, build_xlsm(workbook.read_bytes(), python), inputs=[workbook])
    else:
        write_whole(output, build_oxt() if kind == ".oxt" else build_xlam(python))
    print(f"wrote {output}")
    return 0
