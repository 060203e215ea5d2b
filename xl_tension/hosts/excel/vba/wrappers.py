"""One VBA function for each spreadsheet function."""

from xl_tension.functions import FUNCTIONS, Function
from xl_tension.hosts.excel.signatures import parameters

DECLARED = {"required": "{}", "optional": "Optional {}", "repeating": "ParamArray {}()"}

FIXED = """
Public Function {name}({signature})
    {name} = TensionCall("{name}", Array({values}))
End Function
"""

VARIADIC = """
Public Function {name}({signature})
    Dim sentValues As Variant, restIndex As Long
    sentValues = Array({values})
    For restIndex = LBound({rest}) To UBound({rest})
        ReDim Preserve sentValues(0 To UBound(sentValues) + 1)
        sentValues(UBound(sentValues)) = TensionValue({rest}(restIndex))
    Next restIndex
    {name} = TensionCall("{name}", sentValues)
End Function
"""


def source() -> str:
    return "Option Explicit\n" + "".join(map(_wrapper, FUNCTIONS.values()))


def _wrapper(declared: Function) -> str:
    listed = parameters(declared)
    return (VARIADIC if declared.variadic else FIXED).format(
        name=declared.name,
        signature=", ".join(DECLARED[kind].format(name) for name, _, kind in listed),
        values=", ".join(f"TensionValue({name})" for name, _, kind in listed if kind != "repeating"),
        rest=listed[-1].name if listed else "",
    )
