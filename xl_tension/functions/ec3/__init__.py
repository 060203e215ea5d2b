"""Spreadsheet functions for Eurocode 3."""

from xl_tension.functions.ec3 import angles, tension

__all__ = ["angles", "tension"]
