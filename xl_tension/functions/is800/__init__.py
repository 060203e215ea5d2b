"""Spreadsheet functions for IS 800."""

from xl_tension.functions.is800 import fasteners, tension

__all__ = ["fasteners", "tension"]
