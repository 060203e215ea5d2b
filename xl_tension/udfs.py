"""Every spreadsheet function under its own name: the module that xlwings and xlwings Lite import.

From Python, bad input returns a `CellError`, which carries the reason and supports no arithmetic.
"""

from xl_tension.functions import FUNCTIONS
from xl_tension.hosts.excel.binding import bind

__all__ = list(FUNCTIONS)

globals().update({name: bind(declared, __name__) for name, declared in FUNCTIONS.items()})
