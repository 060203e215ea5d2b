"""One declaration of each spreadsheet function, and the input layer that every call passes through."""

import inspect
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

from xl_tension.errors import CellError, InputError
from xl_tension.formula import given
from xl_tension.functions.arguments import UNITS, Argument, Count, Quantity, Table, is_blank, read_cell
from xl_tension.functions.ranges import as_rows, is_range, map_over
from xl_tension.functions.shortcut import Shortcut, shortcut
from xl_tension.units import SI, US, Dimension, UnitSystem

Body = TypeVar("Body", bound=Callable[..., Any])

# Wherever a function has both arguments of a pair, the first may not exceed the second.
ORDERED_PAIRS = (("fy", "fu"), ("an", "ag"), ("anet", "a"), ("anv", "agv"), ("avn", "avg"), ("atn", "atg"))

# This advice cannot be followed in a function that has no `units`.
_UNITS_ADVICE = re.compile(r'for (\w+) pass "\w+"')


class Example(NamedTuple):
    """A call and its answer, which comes from a published source or an independent calculation."""

    arguments: tuple[Any, ...]
    answer: Any


class Working(NamedTuple):
    """A result computed on recording numbers, in the engine units of `engine`."""

    result: Any
    engine: UnitSystem


@dataclass(frozen=True)
class Function:
    """A spreadsheet function.

    Hosts pass `call` numbers, text, booleans, None (blank or omitted), CellError, and ranges as
    rows of those. They get back a number, text, a boolean, a CellError, or rows of those.
    """

    name: str
    help: str
    clause: str
    inputs: tuple[Argument, ...]
    returns: Dimension
    example: Example
    body: Callable[..., Any]
    takes_units: bool
    metric_only: bool
    variadic: bool

    @cached_property
    def arguments(self) -> tuple[Argument, ...]:
        """The arguments as the user sees them."""
        return (*self.inputs, UNITS) if self.takes_units else self.inputs

    @property
    def signature(self) -> str:
        names = [f"[{one.name}]" if one.optional else one.name for one in self.arguments]
        return f"{self.name}({', '.join(names)}{'...' if self.variadic else ''})"

    def call(self, *values: Any) -> Any:
        """Evaluate as a cell would: bad input gives a CellError, and a range maps."""
        count, quick_by_units = self._shortcuts
        units = values[-1] if len(values) == count + 1 else None
        if len(values) <= count + self.takes_units and (units is None or type(units) is str):
            quick = quick_by_units.get(units)
            if quick and (result := quick(values)) is not None:
                return result
        if self.variadic:
            return self._guarded(lambda: self.body(*values))
        if len(values) > len(self.arguments):
            return CellError("#VALUE!", f"{self.name} takes at most {len(self.arguments)} arguments")
        shaped = self._shaped(values)
        mapped = [
            i for i, value in enumerate(shaped) if is_range(value) and not self.arguments[i].takes_range
        ]
        if mapped:
            return map_over(self._call_once, shaped, {i: self.arguments[i].name for i in mapped})
        return self._call_once(shaped)

    def work(self, *values: Any) -> Working:
        """Evaluate one call on recording numbers. Raises InputError."""
        outcome = self.call(*values)
        if isinstance(outcome, CellError):
            raise InputError(outcome.reason or f"an argument holds {outcome.code}")
        shaped = self._shaped(values)
        for argument, value in zip(self.arguments, shaped, strict=True):
            if is_range(value) and not argument.takes_range:
                raise InputError(f"{argument.name} is a range; the working is of one value at a time")
        read, _, engine = self._read(shaped)
        recording = [_recording(argument, value) for argument, value in zip(self.inputs, read, strict=True)]
        return Working(self._body_in(engine)(*recording), engine)

    def _shaped(self, values: Sequence[Any]) -> list[Any]:
        """One value an argument: rows where a range is read whole, and a one-cell range as its cell."""
        shaped = [*values, *[None] * (len(self.arguments) - len(values))]
        for index, (argument, value) in enumerate(zip(self.arguments, shaped, strict=True)):
            if is_range(value) or (argument.takes_range and not is_blank(value)):
                rows = as_rows(value)
                single = len(rows) == 1 and len(rows[0]) == 1 and not argument.takes_range
                shaped[index] = rows[0][0] if single else rows
        return shaped

    def _call_once(self, values: Sequence[Any]) -> Any:
        for argument, cell in self._cells(values):
            if isinstance(cell, CellError):
                return CellError(cell.code, cell.reason or f"{argument.name} holds {cell.code}")
        return self._guarded(lambda: self._evaluate(values))

    def _guarded(self, evaluate: Callable[[], Any]) -> Any:
        try:
            return evaluate()
        except InputError as error:
            reason = str(error) if self.takes_units else _UNITS_ADVICE.sub(r"type \1 after it", str(error))
            return CellError("#VALUE!", reason)
        except ArithmeticError:
            return CellError("#NUM!", f"{self.name} has no finite answer for these values")

    def _evaluate(self, values: Sequence[Any]) -> Any:
        read, system, engine = self._read(values)
        factor = system.scale(self.returns) * system.into(engine, self.returns)
        return _in_user_units(self._body_in(engine)(*read), factor)

    def _read(self, values: Sequence[Any]) -> tuple[list[Any], UnitSystem, UnitSystem]:
        system = self._system(values)
        engine = SI if self.metric_only else system
        read = [
            read_cell(arg, value, system, engine) for arg, value in zip(self.inputs, values, strict=False)
        ]
        for lesser, greater in self.ordered_pairs:
            if read[lesser] is not None and read[greater] is not None and read[lesser] > read[greater]:
                first, second = (self._shown(i, read[i], system, engine) for i in (lesser, greater))
                raise InputError(f"{first} cannot be more than {second}")
        return read, system, engine

    def _shown(self, index: int, value: float, system: UnitSystem, engine: UnitSystem) -> str:
        argument = self.inputs[index]
        dimension = argument.dimension if isinstance(argument, Quantity) else Dimension.NONE
        return f"{argument.name} = {system.show(value * engine.into(system, dimension), dimension, 6)}"

    def _system(self, values: Sequence[Any]) -> UnitSystem:
        """The units of bare numbers and of the result."""
        if self.takes_units and not is_blank(values[-1]):
            stated: UnitSystem = UNITS.read(values[-1], US, US)
            return stated
        if self.metric_only:
            return SI
        measures = [
            argument.measure(cell)
            for argument, cell in self._cells(values)
            if isinstance(argument, Quantity)
            and argument.dimension is not Dimension.NONE
            and not is_blank(cell)
        ]
        if not any(measure.metric for measure in measures):
            return US
        if all(measure.metric or (measure.unit and not self.takes_units) for measure in measures):
            return SI
        cure = 'pass units, "US" or "SI"' if self.takes_units else "give every quantity its unit"
        raise InputError(f"metric text is mixed with bare numbers or US units; {cure}")

    def _cells(self, values: Sequence[Any]) -> Iterator[tuple[Argument, Any]]:
        """Each cell with the argument that reads it. A `Cells` range is left to the function itself."""
        for argument, value in zip(self.arguments, values, strict=True):
            if isinstance(argument, Table) and is_range(value):
                for row in value:
                    yield from zip(argument.columns, row, strict=False)
            elif argument.takes_range and is_range(value) and len(value) == len(value[0]) == 1:
                yield argument, value[0][0]
            else:
                yield argument, value

    @cached_property
    def _shortcuts(self) -> tuple[int, dict[str | None, Shortcut]]:
        """The number of inputs, and a quick call for each spelling of `units` that needs no conversion."""
        systems: dict[str | None, UnitSystem] = {None: SI, "SI": SI}
        if not self.metric_only:
            systems |= {None: US, "US": US}
        return len(self.inputs), {
            units: shortcut(
                self.inputs, self.ordered_pairs, self._body_in(system), system, system.scale(self.returns)
            )
            for units, system in systems.items()
            if not self.variadic
        }

    def _body_in(self, engine: UnitSystem) -> Callable[..., Any]:
        return partial(self.body, system=engine) if self.needs_system else self.body

    @cached_property
    def needs_system(self) -> bool:
        return "system" in inspect.signature(self.body).parameters

    @cached_property
    def ordered_pairs(self) -> list[tuple[int, int]]:
        index = {argument.name: position for position, argument in enumerate(self.inputs)}
        return [(index[low], index[high]) for low, high in ORDERED_PAIRS if low in index and high in index]


def _recording(argument: Argument, value: Any) -> Any:
    if isinstance(argument, Quantity) and not isinstance(argument, Count) and value is not None:
        return given(argument.name, value, argument.dimension)
    return value


def _in_user_units(result: Any, factor: float) -> Any:
    if isinstance(result, list | tuple):
        return [_in_user_units(item, factor) for item in result]
    if isinstance(result, int | float) and not isinstance(result, bool):
        return float(result) / factor
    return result


FUNCTIONS: dict[str, Function] = {}


def function(
    name: str,
    *inputs: Argument,
    returns: Dimension,
    clause: str,
    example: tuple[tuple[Any, ...], Any],
    units: bool = True,
    metric_only: bool = False,
    variadic: bool = False,
) -> Callable[[Body], Body]:
    """Declare a spreadsheet function; the body's docstring is its help.

    The body gets `inputs` in order, checked and in engine units, and `system=` if it has that parameter.
    `returns` is the dimension of every number in its result. `units` adds the last argument [units].
    `metric_only` (EC3, IS 800) makes SI the default and has the body always work in N and mm.
    A `variadic` body gets its arguments unread; the last of `inputs` stands for any number of them.
    """

    def register(body: Body) -> Body:
        if name in FUNCTIONS:
            raise ValueError(f"{name} is declared twice")
        summary = " ".join((body.__doc__ or "").split())
        FUNCTIONS[name] = Function(
            name, summary, clause, inputs, returns, Example(*example), body, units, metric_only, variadic
        )
        return body

    return register
