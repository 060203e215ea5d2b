"""xl-tension install: put the add-in where the spreadsheet program loads it."""

import argparse

from xl_tension.cli.host_option import configure, is_excel
from xl_tension.hosts.excel import installation as excel
from xl_tension.hosts.libreoffice import installation as libreoffice

__all__ = ["configure", "run"]


def run(options: argparse.Namespace) -> int:
    if is_excel(options):
        print(f"installed {excel.install()}; restart Excel")
    else:
        libreoffice.install()
        print("installed the extension; restart LibreOffice")
    print("then try =PHI_PN_YIELD(50,6.16), which gives 277.2")
    return 0
