"""The formula engine, with our functions registered in it."""

import re
from collections.abc import Collection
from functools import cache, partial
from typing import Any, NamedTuple

import formualizer

from xl_tension.errors import CellError, InputError, require, suggestion
from xl_tension.functions import FUNCTIONS, Function
from xl_tension.hosts.formulas import QUOTED, renamed_calls
from xl_tension.ooxml.sheet import address_of, places_of

_CODES = {
    "Div": "#DIV/0!",
    "Na": "#N/A",
    "Name": "#NAME?",
    "Null": "#NULL!",
    "Num": "#NUM!",
    "Ref": "#REF!",
    "Value": "#VALUE!",
}
_KINDS = {code: kind for kind, code in _CODES.items()}
# Results that say the engine gave up; no such value is ever stored.
_FAILURES = {"Circ": "it is circular", "Spill": "its result has no room to spill"}
_WORD = re.compile(
    rf"{QUOTED}|(\[\d+\])|\[(?:[^][]|\[[^]]*\])*\]|#[\w/]+[!?]?|[\d.]+(?:E[-+]?\d+)?|([\w.\\$]+)([(!\[]?)",
    re.I,
)
_REFERENCE = re.compile(r"\$?[A-Z]{1,3}\$?\d+|\$\d+|TRUE|FALSE|_xlpm\..*", re.I)


class Unevaluated(NamedTuple):
    reason: str


class Engine:
    """`reasons` collects why our functions gave errors."""

    def __init__(self, content: bytes | None = None) -> None:
        self.book: Any = (
            formualizer.Workbook() if content is None else formualizer.load_workbook_bytes(content)
        )
        self.book.set_temporal_egress("serial")
        self.reasons: list[str] = []
        for name, function in FUNCTIONS.items():
            self.book.register_function(
                name, partial(_call, function, self.reasons), min_args=0, max_args=None
            )

    def value(self, sheet: str, place: tuple[int, int]) -> Any:
        """A cell's value, a CellError, or Unevaluated."""
        value = self.book.get_value(sheet, *place)
        if isinstance(value, dict) and value["kind"] not in _CODES:
            return Unevaluated(_FAILURES.get(value["kind"], "the engine cannot evaluate it"))
        return _ours(value)

    def spill(self, sheet: str, place: tuple[int, int]) -> str:
        """The range that a formula fills."""
        role = self.book.inspect_cell(qualified(sheet, place)).to_dict()["cell"]["spill"]
        return str(role["extent"].rpartition("!")[2]) if role and role["extent"] else address_of(place)

    def evaluate(self, sheet: str, place: tuple[int, int], formula: str) -> list[list[Any]]:
        """Put a formula in a cell and give its rows, with `reasons` holding only its own."""
        self.reasons.clear()
        self.book.set_formula(sheet, *place, f"={formula}")
        self.book.evaluate_cell(sheet, *place)
        rows: dict[int, list[Any]] = {}
        for filled in places_of(self.spill(sheet, place)):
            rows.setdefault(filled[0], []).append(self.value(sheet, filled))
        return list(rows.values())


def qualified(sheet: str, place: tuple[int, int]) -> str:
    return "'" + sheet.replace("'", "''") + "'!" + address_of(place)


def _ours(value: Any) -> Any:
    if isinstance(value, list):
        return [_ours(item) for item in value]
    return CellError(_CODES.get(value["kind"], "#VALUE!")) if isinstance(value, dict) else value


def _call(function: Function, reasons: list[str], *values: Any) -> Any:
    def theirs(result: Any) -> Any:
        if isinstance(result, list):
            return [theirs(item) for item in result]
        if isinstance(result, CellError):
            reasons.append(f"{function.name}: {result.reason}")
            return {"type": "Error", "kind": _KINDS.get(result.code, "Value")}
        return result

    return theirs(function.call(*map(_ours, values)))


def prepared(formula: str) -> str:
    """Our calls under plain names, with "" for an omitted argument, which the engine would read as 0."""
    text, ours, pieces, last = renamed_calls(formula, ""), [False], [], ""
    for token in re.findall(rf"{QUOTED}|[\w.]+\(|\s+|.", text, re.S):
        if ours[-1] and ((token == "," and last[-1:] in "(,") or (token == ")" and last == ",")):
            pieces.append('""')
        if token[-1] in "({[":
            ours.append(token[:-1] in FUNCTIONS)
        elif token in ")}]" and len(ours) > 1:
            ours.pop()
        pieces.append(token)
        last = token.strip() or last
    return "".join(pieces)


@cache
def _is_built_in(name: str) -> bool:
    book = formualizer.Workbook()
    book.add_sheet("S")
    try:
        book.set_formula("S", 1, 1, f"={name}()")
        value = book.evaluate_cell("S", 1, 1)
    except formualizer.ExcelEvaluationError as error:
        return "#NAME?" not in str(error)
    return not (isinstance(value, dict) and value["kind"] in ("Name", "NImpl"))


def obstacle(formula: str, names: Collection[str]) -> str:
    """Why a prepared formula cannot be evaluated, found beforehand because IFERROR would hide it."""
    for found in _WORD.finditer(formula):
        link, word, follower = found.groups()
        if link or re.match(r"'[^']*\[", found[0]):
            return "it refers to another workbook"
        if follower == "(" and word not in FUNCTIONS and not _is_built_in(word.upper()):
            return f"{word} is not a known function{suggestion(word, FUNCTIONS)}"
        in_range = ":" in formula[max(found.start() - 1, 0) : found.end() + 1]
        if (
            word
            and not follower
            and not in_range
            and not _REFERENCE.fullmatch(word)
            and word.upper() not in names
        ):
            return f"{word} is not a name that can be evaluated; text needs quotes"
    try:
        formualizer.parse(f"={formula}")
    except (formualizer.ParserError, formualizer.TokenizerError):
        return "it cannot be read as a formula"
    return ""


def evaluate_formula(formula: str) -> tuple[list[list[Any]], list[str]]:
    """The rows that a formula gives with no workbook round it, and the reasons for its errors."""
    text = prepared(formula.strip().removeprefix("="))
    if reason := obstacle(text, ()):
        raise InputError(f"{formula[:80]}: {reason}")
    words = (found[2] for found in _WORD.finditer(text) if found[2] and found[3] != "(")
    require(
        all(word.upper() in ("TRUE", "FALSE") for word in words), "there are no cells here; type the values"
    )
    engine = Engine()
    engine.book.add_sheet("S")
    try:
        return engine.evaluate("S", (1, 1), text), engine.reasons
    except formualizer.ExcelEvaluationError as error:
        raise InputError(f"{formula[:80]}: {error}") from None
