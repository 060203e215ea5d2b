"""xl-tension addin: build the add-in as a file."""

import argparse
from pathlib import Path

from xl_tension.errors import InputError
from xl_tension.files import write_whole
from xl_tension.hosts.libreoffice.package import build_oxt

BUILDERS = {".oxt": build_oxt}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, help="FILE.oxt for LibreOffice Calc")


def run(options: argparse.Namespace) -> int:
    build = BUILDERS.get(options.output.suffix.lower())
    if build is None:
        raise InputError(f"{options.output}: an add-in's name must end in {' or '.join(BUILDERS)}")
    write_whole(options.output, build())
    print(f"wrote {options.output}")
    return 0
