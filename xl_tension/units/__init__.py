"""Dimensions, the two unit systems, and reading quantities that people type."""

from xl_tension.units.systems import SI, US, Dimension, UnitSystem
from xl_tension.units.text import Measure, convert, parse_measure

__all__ = ["SI", "US", "Dimension", "Measure", "UnitSystem", "convert", "parse_measure"]
