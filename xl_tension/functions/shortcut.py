"""The quick way through the input layer, for the usual call: bare numbers, all in range."""

from collections.abc import Callable, Sequence
from typing import Any

from xl_tension.errors import InputError
from xl_tension.functions.arguments import REQUIRED, Argument, Choice, Count, Quantity
from xl_tension.units import UnitSystem

Shortcut = Callable[[Sequence[Any]], float | None]

# Compiled for each function, because a loop over the arguments costs more than most clauses.
CALL = """
def call(values):
    [{values}] = values[:{count}] if len(values) >= {count} else (*values, *[None] * ({count} - len(values)))
{reads}{orders}
    try:
        result = body({values})
    except REFUSALS:
        return None
    return result / result_scale if type(result) is float else None
"""
READ = """
    kind = type(v{i})
    if (kind is float or kind is int) and low{i} <= v{i} <= high{i}:
        v{i} *= scale{i}
    elif v{i} is None and default{i} is not REQUIRED:
        v{i} = default{i}
    elif (kind is str or kind is float or kind is int) and v{i} in words{i}:
        v{i} = words{i}[v{i}]
    else:
        return None
"""
ORDER = """
    if v{0} is None or v{1} is None or v{0} > v{1}:
        return None
"""


def shortcut(
    inputs: Sequence[Argument],
    ordered_pairs: Sequence[tuple[int, int]],
    body: Callable[..., Any],
    system: UnitSystem,
    result_scale: float,
) -> Shortcut:
    """A call that gives None for anything unusual, leaving the full input layer to read or refuse it."""
    names: dict[str, Any] = {
        "body": body,
        "result_scale": result_scale,
        "REQUIRED": REQUIRED,
        "REFUSALS": (InputError, ArithmeticError),
    }
    for i, argument in enumerate(inputs):
        plan = zip(("low", "high", "scale", "default", "words"), _plan(argument, system), strict=True)
        names |= {f"{part}{i}": value for part, value in plan}
    source = CALL.format(
        count=len(inputs),
        values="".join(f"v{i}, " for i in range(len(inputs))),
        reads="".join(READ.format(i=i) for i in range(len(inputs))),
        orders="".join(ORDER.format(*pair) for pair in ordered_pairs),
    )
    exec(source, names)
    call: Shortcut = names["call"]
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
