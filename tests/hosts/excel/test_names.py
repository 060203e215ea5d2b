"""Nothing in xlwings checks names, and one illegal name stops the whole VBA module compiling."""

import keyword
import re

import pytest
from pyopenvba.formula._calc.catalog import EXCEL_FUNCTIONS

from xl_tension.functions import FUNCTIONS
from xl_tension.functions.arguments import Argument
from xl_tension.hosts.excel.signatures import LONGEST_HELP

# The reserved identifiers of the VBA language specification, [MS-VBAL] 3.3.5.2.
VBA_RESERVED = """
call case close const declare defbool defbyte defcur defdate defdbl defint deflng deflnglng deflngptr defobj
defsng defstr defvar dim do else elseif end endif enum erase event exit for friend function get global gosub
goto if implements input let lock loop lset next on open option print private public put raiseevent redim
resume return rset seek select set static stop sub type unlock wend while with write rem any as byref byval
each in new shared until withevents optional paramarray preserve spc tab then to addressof and eqv imp is like
mod not or typeof xor abs cbool cbyte ccur cdate cdbl cdec cint clng clnglng clngptr csng cstr cvar cverr date
debug doevents fix int len lenb me pset scale sgn string array circle inputb lbound ubound boolean byte
currency double integer long longlong longptr single variant true false nothing empty null attribute lineinput
cdecl decimal defdec
"""
# xlwings passes the calling cell to an argument named caller; its wrappers use the other names.
XLWINGS_RESERVED = "caller xlpy application err range thisworkbook activeworkbook argsarray"
RESERVED = {*VBA_RESERVED.split(), *XLWINGS_RESERVED.split()}
IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
CELL_ADDRESS = re.compile(r"[A-Z]{1,3}\d+|R\d*|C\d*|R\d*C\d*", re.IGNORECASE)


def faults(name, arguments):
    if not IDENTIFIER.fullmatch(name) or name.lower() in RESERVED:
        yield f"{name} is not legal in VBA"
    if CELL_ADDRESS.fullmatch(name) or name.upper() in EXCEL_FUNCTIONS:
        yield f"{name} already means something in Excel"
    taken, optional = {name.lower()}, False
    for argument in arguments:
        word = argument.name
        if not IDENTIFIER.fullmatch(word) or word.lower() in RESERVED | taken or keyword.iskeyword(word):
            yield f"{name}: {word} is reserved or repeated"
        if optional and not argument.optional:
            yield f"{name}: {word} is required, but follows an optional argument"
        if not 0 < len(argument.help) <= LONGEST_HELP:
            yield f"{name}: the help of {word} is empty or too long"
        taken.add(word.lower())
        optional = argument.optional


def test_every_name_is_legal():
    assert [fault for name, declared in FUNCTIONS.items() for fault in faults(name, declared.arguments)] == []


def test_no_help_is_cut_short():
    assert [f.name for f in FUNCTIONS.values() if not 0 < len(f"{f.help} {f.clause}") <= LONGEST_HELP] == []


@pytest.mark.parametrize(
    "declaration",
    ["PHI x", "EC3 x", "R1C1 x", "TIE type", "TIE Fy fy", "TIE tie", "TIE caller", "TIE lambda"],
)
def test_the_lint_finds_faults(declaration):
    name, *words = declaration.split()
    assert len(list(faults(name, [Argument(word, "help") for word in words]))) == 1
