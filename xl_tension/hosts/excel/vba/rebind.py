"""The macro that repairs formulas which show #NAME? or carry another PC's path to the add-in."""

from xl_tension.functions import FUNCTIONS

ADDIN_NAME = "xl_tension.xlam"

MODULE = """Option Explicit

Private Const ADDIN_NAME As String = "{addin}"

Public Sub TensionRebind()
    Dim known As Variant, sheet As Object, found As Object, cell As Object
    Dim repaired As String, entered As Long, refused As Long, report As String
    If ActiveWorkbook Is Nothing Then Exit Sub
    known = FunctionNames()
    For Each sheet In ActiveWorkbook.Worksheets
        Set found = FormulaCells(sheet)
        If Not found Is Nothing Then
            For Each cell In found
                repaired = Rebound(FormulaOf(cell), known)
                If Len(repaired) > 0 Then
                    If Reentered(cell, repaired) Then
                        entered = entered + 1
                    Else
                        refused = refused + 1
                        If refused = 1 Then report = sheet.Name & "!" & cell.Address(False, False)
                    End If
                End If
            Next cell
        End If
    Next sheet
    If refused > 0 Then report = " Not changed: " & refused & ", from " & report & ". Is it protected?"
    MsgBox "Cells rebound: " & entered & "." & report
End Sub

Private Function FormulaCells(ByVal sheet As Object) As Object
    ' SpecialCells fails where there are no formulas, and on a protected sheet.
    On Error Resume Next
    If sheet.ProtectContents Then
        Set FormulaCells = sheet.UsedRange
    Else
        Set FormulaCells = sheet.UsedRange.SpecialCells(xlCellTypeFormulas)
    End If
End Function

' Formula2 keeps a formula spilling. Excel 2019 and earlier have only Formula.
Private Function HasFormula2(ByVal cell As Object) As Boolean
    On Error Resume Next
    HasFormula2 = Len(cell.Formula2) > 0
End Function

Private Function FormulaOf(ByVal cell As Object) As String
    If Not cell.HasFormula Then Exit Function
    If HasFormula2(cell) Then FormulaOf = cell.Formula2 Else FormulaOf = cell.Formula
End Function

Private Function Reentered(ByVal cell As Object, ByVal repaired As String) As Boolean
    If cell.Worksheet.ProtectContents And cell.Locked Then Exit Function
    On Error GoTo failed
    If cell.HasArray Then
        cell.CurrentArray.FormulaArray = repaired
    ElseIf HasFormula2(cell) Then
        cell.Formula2 = repaired
    Else
        cell.Formula = repaired
    End If
    Reentered = True
failed:
End Function

' The formula with our functions under their plain names, or nothing if it calls none of them.
Private Function Rebound(ByVal written As String, ByRef known As Variant) As String
    Dim pieces As Variant, piece As Long, opening As Variant, ours As Boolean
    pieces = Split(written, Chr(34))
    ' The odd pieces are text in quotes, which stays as it is.
    For piece = 0 To UBound(pieces) Step 2
        For Each opening In known
            If InStr(1, pieces(piece), opening, vbTextCompare) > 0 Then
                ours = True
                pieces(piece) = Replace(pieces(piece), "_xludf." & opening, opening, 1, -1, vbTextCompare)
                pieces(piece) = WithoutAddin(pieces(piece))
            End If
        Next opening
    Next piece
    If ours Then Rebound = Join(pieces, Chr(34))
End Function

Private Function WithoutAddin(ByVal piece As String) As String
    Dim closing As Long, start As Long
    Do
        closing = InStr(1, piece, ADDIN_NAME & "'!", vbTextCompare)
        If closing = 0 Then Exit Do
        ' An apostrophe within the quoted path is doubled.
        start = InStrRev(Replace(Left(piece, closing), "''", "__"), "'")
        piece = Left(piece, start - 1) & Mid(piece, closing + Len(ADDIN_NAME) + 2)
    Loop
    WithoutAddin = Replace(piece, ADDIN_NAME & "!", "", 1, -1, vbTextCompare)
End Function

Private Function FunctionNames() As Variant
    Dim listed As String
{names}
    FunctionNames = Split(Trim(listed), " ")
End Function
"""


def source() -> str:
    names = "\n".join(f'    listed = listed & "{name}( "' for name in FUNCTIONS)
    return MODULE.format(addin=ADDIN_NAME, names=names)
