"""Spreadsheet functions for AISC 360."""

from xl_tension.functions.aisc360 import bolts, pins, shear_lag, tension, welds

__all__ = ["bolts", "pins", "shear_lag", "tension", "welds"]
