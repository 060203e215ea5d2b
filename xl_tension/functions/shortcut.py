"""The quick way through the input layer, for the usual call: bare numbers, all in range."""

from collections.abc import Callable, Sequence
from typing import Any

from xl_tension.errors import InputError
from xl_tension.functions.arguments import REQUIRED, Argument, Choice, Count, Quantity
from xl_tension.units import UnitSystem

Shortcut = Callable[[Sequence[Any]], float | None]


def shortcut(
    inputs: Sequence[Argument],
    ordered_pairs: Sequence[tuple[int, int]],
    body: Callable[..., Any],
    system: UnitSystem,
    result_scale: float,
) -> Shortcut:
    """A call that gives None for anything unusual, leaving the full input layer to read or refuse it."""
    plans = [_plan(argument, system) for argument in inputs]
    padding = (None,) * len(plans)

    def call(values: Sequence[Any]) -> float | None:
        if len(values) < len(plans):
            values = (*values, *padding)
        read = []
        for value, (low, high, scale, default, words) in zip(values, plans):  # noqa: B905 (a keyword is slow)
            kind = type(value)
            if (kind is float or kind is int) and low <= value <= high:
                read.append(value * scale)
            elif value is None and default is not REQUIRED:
                read.append(default)
            elif (kind is str or kind is float or kind is int) and value in words:
                read.append(words[value])
            else:
                return None
        try:
            for lesser, greater in ordered_pairs:
                if read[lesser] is None or read[greater] is None or read[lesser] > read[greater]:
                    return None
            result = body(*read)
        except (InputError, ArithmeticError):
            return None
        return result / result_scale if type(result) is float else None

    return call


def _plan(argument: Argument, system: UnitSystem) -> tuple[float, float, float, Any, dict[Any, Any]]:
    """The range and scale of a number, the default, and other values that are taken as they stand."""
    if type(argument) is Quantity:
        return (*argument.bounds(system), system.scale(argument.dimension), argument.default, {})
    words: dict[Any, Any] = {}
    if type(argument) is Count:
        words = {count: count for count in range(int(argument.low), int(min(argument.high, 50)) + 1)}
    elif type(argument) is Choice:
        words = argument.options
    return 1.0, 0.0, 1.0, argument.default, words
