"""Section catalogues and steel grades."""

from xl_tension.sections.section import Section, Shape

__all__ = ["Section", "Shape"]
