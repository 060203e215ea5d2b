"""Check one member; pick the lightest section."""

from xl_tension.design.check import Calculation, calculate, check_member
from xl_tension.design.sizing import ConnectionSize, Selection, select_section, size_connection

__all__ = [
    "Calculation",
    "ConnectionSize",
    "Selection",
    "calculate",
    "check_member",
    "select_section",
    "size_connection",
]
