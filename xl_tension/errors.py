"""Reasons for refusing input, and the cell errors that carry them."""

from dataclasses import dataclass


class InputError(ValueError):
    """A user's mistake. The message names the argument, cell or file and the cause."""


@dataclass(frozen=True, slots=True)
class CellError:
    """A spreadsheet error value, such as #VALUE!, with the reason where it is known."""

    code: str
    reason: str = ""

    def __str__(self) -> str:
        return f"{self.code} {self.reason}".rstrip()


def require(holds: bool, reason: str) -> None:
    """Refuse input that lies outside a clause's range."""
    if not holds:
        raise InputError(reason)
