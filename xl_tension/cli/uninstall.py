"""xl-tension uninstall: remove what install placed."""

import argparse

from xl_tension.cli.host_option import configure, is_excel
from xl_tension.hosts.excel import installation as excel
from xl_tension.hosts.libreoffice import installation as libreoffice

__all__ = ["configure", "run"]


def run(options: argparse.Namespace) -> int:
    removed = excel.uninstall() if is_excel(options) else libreoffice.uninstall()
    print("removed the add-in" if removed else "the add-in was not installed")
    return 0
