"""xl-tension freeze"""

import argparse

from xl_tension.books.freeze import freeze
from xl_tension.cli.calc import configure, rewrite

__all__ = ["configure", "run"]


def run(options: argparse.Namespace) -> int:
    return rewrite(options, freeze)
